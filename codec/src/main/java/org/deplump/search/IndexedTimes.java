package org.deplump.search;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.deplump.time.Layout;
import org.deplump.time.Recogniser;
import org.deplump.time.Span;
import org.deplump.time.Stamp;
import org.deplump.time.TimeRules;
import org.deplump.time.Timeline;
import org.jspecify.annotations.Nullable;

/** What a file's index tells of its times as a whole. */
public final class IndexedTimes {
  private IndexedTimes() {}

  /** Returns the layout that the file's first sample gives, or null if that must be restored. */
  public static @Nullable Layout layout(Parts parts) {
    boolean hadTheSample =
        parts.count() == 1
            || (parts.count() > 1 && parts.get(0).length() >= Recogniser.SAMPLE_BYTES);
    return hadTheSample ? parts.get(0).layout() : null;
  }

  /** Returns the file's first time, or null if the index does not tell. */
  public static @Nullable Stamp first(Parts parts, Layout layout) {
    byte[] line = parts.seam(0);
    List<Span> spans = parts.get(0).spansBy(layout);
    Stamp stamp = line == null ? null : layout.stampOf(line, 0, line.length);
    if (line == null || stamp != null || spans == null || spans.size() != 1) {
      return stamp;
    }
    return new Stamp(spans.get(0).basis(), spans.get(0).first());
  }

  /** Returns all the times without a year, or null if it has none or the index may miss some. */
  public static @Nullable Span yearless(Parts parts, Layout layout) {
    for (int i = 0; i <= parts.count(); i++) {
      if (!parts.hasSeam(i) || (i < parts.count() && parts.get(i).spansBy(layout) == null)) {
        return null;
      }
    }
    Span all = joinYearless(spans(parts));
    return all == null || all.isAdrift() ? null : all;
  }

  /** Returns the earliest and the latest time that the index has; or none. */
  public static List<Instant> extremes(Parts parts, Instant fileTime) {
    List<Span> spans = spans(parts);
    Timeline timeline = new Timeline(TimeRules.NONE, fileTime, joinYearless(spans));
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (Span span : spans) {
      least = Math.min(least, timeline.instantIn(span, span.least()));
      greatest = Math.max(greatest, timeline.instantIn(span, span.greatest()));
      timeline.pass(span);
    }
    return spans.isEmpty() ? List.of() : List.of(Stamp.instantOf(least), Stamp.instantOf(greatest));
  }

  /** Lists the times of seams and inner lines in order, each by the layout of its own part. */
  private static List<Span> spans(Parts parts) {
    List<Span> spans = new ArrayList<>();
    for (int i = 0; i <= parts.count() && parts.count() > 0; i++) {
      Layout layout = parts.get(Math.min(i, parts.count() - 1)).layout();
      byte[] seam = parts.seam(i);
      Stamp stamp = layout == null || seam == null ? null : layout.stampOf(seam, 0, seam.length);
      if (stamp != null) {
        spans.add(Span.of(stamp));
      }
      List<Span> inner = layout == null || i == parts.count() ? null : parts.get(i).spansBy(layout);
      if (inner != null) {
        spans.addAll(inner);
      }
    }
    return spans;
  }

  private static @Nullable Span joinYearless(List<Span> spans) {
    Span all = null;
    for (Span span : spans) {
      if (span.basis() == Stamp.Basis.YEARLESS) {
        all = all == null ? span : all.followedBy(span);
      }
    }
    return all;
  }
}
