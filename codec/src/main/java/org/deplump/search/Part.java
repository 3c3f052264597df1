package org.deplump.search;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.deplump.format.Segment;
import org.deplump.index.Edges;
import org.deplump.index.Outline;
import org.deplump.segment.Models;
import org.deplump.time.Layout;
import org.deplump.time.Span;
import org.jspecify.annotations.Nullable;

/**
 * A segment that is not empty, as its file's frame and index show it.
 *
 * @param start how many original bytes of the file come before it
 * @param outline null if it has no sound entry
 * @param mayMatch false if the filter rules out what the search needs
 */
public record Part(
    long start, int length, Segment segment, @Nullable Outline outline, boolean mayMatch) {
  public long fileOffset() {
    return segment.fileOffset();
  }

  public OptionalInt dictionaryId() {
    return segment.parameters().dictionaryId();
  }

  /** Bounds the heap that restoring it takes, leaving out a dictionary. */
  public long memoryNeeded() {
    return Models.UNPRIMED.memoryToRead(segment.parameters(), length);
  }

  /** Tells whether the index has its head and its tail. */
  public boolean hasEdges() {
    return outline != null && outline.edges() != null;
  }

  /** Returns its bytes up to and with its first line feed. It must have its edges. */
  public byte[] head() {
    return edges().head();
  }

  /** Returns its bytes after its last line feed. It must have its edges, or end a line. */
  public byte[] tail() {
    return endsLine() ? new byte[0] : edges().tail();
  }

  Edges edges() {
    return Objects.requireNonNull(Objects.requireNonNull(outline).edges());
  }

  /** Tells whether it has a sound entry. */
  public boolean isIndexed() {
    return outline != null;
  }

  /** Returns its count of line feeds, or -1 if the index does not tell. */
  public int lineFeeds() {
    return outline == null ? -1 : outline.lineFeeds();
  }

  /** Tells whether the index shows that its last byte is a line feed. */
  public boolean endsLine() {
    return outline != null && outline.endsLine();
  }

  /** Returns the length of its inner lines. The index must have its edges. */
  public int innerLength() {
    return length - edges().headLength() - edges().tailLength();
  }

  /** Tells whether the index shows that it has no zero byte. */
  public boolean isText() {
    return outline != null && !outline.hasZero();
  }

  /** Returns the times of its inner lines, if they were read by this layout. */
  public @Nullable List<Span> spansBy(Layout layout) {
    Outline.Times times = times();
    if (times == null || !times.layout().equals(layout.name())) {
      return null;
    }
    for (Span span : times.spans()) {
      if (span.isAdrift()) {
        return null;
      }
    }
    return times.spans();
  }

  Outline.@Nullable Times times() {
    return outline == null ? null : outline.times();
  }

  /** Returns the layout that its entry names, if this release knows it. */
  @Nullable Layout layout() {
    Outline.Times times = times();
    return times == null ? null : Layout.named(times.layout());
  }
}
