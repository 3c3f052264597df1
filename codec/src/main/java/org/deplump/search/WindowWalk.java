package org.deplump.search;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.deplump.time.Layout;
import org.deplump.time.Span;
import org.deplump.time.Stamp;
import org.deplump.time.Timeline;
import org.deplump.time.Window;
import org.jspecify.annotations.Nullable;

/**
 * Goes through an index as a reader would through the lines, and notes what a window leaves out.
 */
final class WindowWalk {
  private final Layout layout;
  private final Timeline timeline;
  private final Window window;
  private final Skips skips = Skips.none();

  /** Whether the present entry is known to lie outside. Lines before the first time do. */
  private boolean isOutside = true;

  /** After lines that the index does not show, new years may have passed. */
  private boolean knowsTheYear = true;

  WindowWalk(Layout layout, Timeline timeline, Window window) {
    this.layout = layout;
    this.timeline = timeline;
    this.window = window;
  }

  Skips through(Parts parts, BitSet unwanted) {
    for (int i = 0; i <= parts.count(); i++) {
      passSeam(parts.seam(i));
      skips.seams().set(i, isOutside);
      if (i < parts.count()) {
        skips.inner().set(i, passInner(parts.get(i), unwanted.get(i)) && parts.get(i).hasEdges());
      }
    }
    return skips;
  }

  private void passSeam(byte @Nullable [] seam) {
    if (seam == null) {
      loseTrack();
      return;
    }
    Stamp stamp = layout.stampOf(seam, 0, seam.length);
    if (stamp != null) {
      pass(Span.of(stamp));
    }
  }

  /** Tells whether the inner lines can be left out. */
  private boolean passInner(Part part, boolean isUnwanted) {
    List<Span> spans = part.spansBy(layout);
    if (spans == null) {
      loseTrack();
      return false;
    }
    boolean allOutside = isOutside || Objects.requireNonNull(part.times()).startsEntry();
    for (Span span : spans) {
      allOutside &= isKnown(span) && !window.meets(timeline.earliest(span), timeline.latest(span));
      pass(span);
    }
    return (allOutside || isUnwanted) && !timeline.isAdrift();
  }

  private void pass(Span span) {
    isOutside = !window.holds(timeline.pass(span)) && isKnown(span);
  }

  private boolean isKnown(Span span) {
    return knowsTheYear || span.basis() != Stamp.Basis.YEARLESS;
  }

  private void loseTrack() {
    isOutside = false;
    knowsTheYear = false;
  }
}
