package org.deplump.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.deplump.time.Layout;
import org.deplump.time.LineCutter;
import org.deplump.time.Span;
import org.deplump.time.Stamp;
import org.jspecify.annotations.Nullable;

/** Gathers the times of a segment's inner lines. */
final class InnerTimes extends LineCutter {
  private final Layout layout;
  private final List<Span> spans = new ArrayList<>();
  private int lines;
  private boolean startsEntry;

  /** The time of a long line, which is an inner one only if it ends in this segment. */
  private @Nullable Stamp pending;

  InnerTimes(Layout layout) {
    this.layout = layout;
  }

  void add(byte[] bytes) {
    try {
      cut(bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new AssertionError("nothing here reads or writes", e);
    }
  }

  @Override
  protected void startOfLine(byte[] bytes, int from, int to) {
    pending = lines++ == 0 ? null : layout.stampOf(bytes, from, to);
    restOfLine(bytes, from, to);
  }

  @Override
  protected void restOfLine(byte[] bytes, int from, int to) {
    if (pending == null || bytes[to - 1] != '\n') {
      return;
    }
    startsEntry |= lines == 2;
    Span span = Span.of(pending);
    for (int i = spans.size() - 1; i >= 0; i--) {
      if (spans.get(i).basis() == span.basis()) {
        span = spans.remove(i).followedBy(span);
        break;
      }
    }
    spans.add(span);
  }

  Outline.Times result() {
    return new Outline.Times(layout.name(), startsEntry, List.copyOf(spans));
  }
}
