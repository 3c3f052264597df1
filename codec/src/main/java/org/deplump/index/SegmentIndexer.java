package org.deplump.index;

import java.util.ArrayList;
import java.util.List;
import org.deplump.time.Layout;
import org.jspecify.annotations.Nullable;

/** Makes one segment's entry. One thread at a time gives it the chunks, in order. */
public final class SegmentIndexer {
  /** An entry's share of its segment's compressed size. It trades bytes for segments not read. */
  private static final int PERCENT = 13;

  // What even the smallest segment may spend.
  private static final int LEAST_EDGE_BYTES = 1024;
  private static final int LEAST_FILTER_BYTES = 24;

  private static final int MOST_FILTER_BYTES = 1 << 21;

  private final int segmentSize;
  final LineSurvey survey = new LineSurvey();
  private @Nullable Fingerprints fingerprints;
  private boolean isEmpty = true;

  /** The chunks that came before the layout was chosen: a sample's worth at most. */
  private final List<byte[]> untimed = new ArrayList<>();

  private @Nullable InnerTimes times;
  private volatile boolean isLayoutChosen;

  SegmentIndexer(int segmentSize) {
    this.segmentSize = segmentSize;
  }

  /**
   * Bounds the heap that it takes while the segment's model lives. Its last step takes less than
   * that.
   */
  public static long memoryNeeded(int segmentSize) {
    return (1L << Fingerprints.widthFor(segmentSize)) / Byte.SIZE
        + Math.min(2L * segmentSize, 1 << 19);
  }

  /** Any thread may call it, before the last chunk. Only the first call counts. */
  void choose(@Nullable Layout layout) {
    if (!isLayoutChosen) {
      times = layout == null ? null : new InnerTimes(layout);
      isLayoutChosen = true;
    }
  }

  /** May keep the array, which must not change. */
  public void add(byte[] chunk) {
    isEmpty &= chunk.length == 0;
    survey.add(chunk);
    // Binary data is always read, so its keys would be of no use.
    if (!survey.hasZero()) {
      fingerprints().add(chunk);
    }
    untimed.add(chunk);
    if (isLayoutChosen) {
      for (int i = 0; times != null && i < untimed.size(); i++) {
        times.add(untimed.get(i));
      }
      untimed.clear();
    }
  }

  /** Returns the entry of a segment whose payloads took so many bytes; null if it is empty. */
  public byte @Nullable [] finish(long payloadBytes) {
    if (isEmpty) {
      return null;
    }
    int budget = (int) Math.min(payloadBytes * PERCENT / 100, MOST_FILTER_BYTES);
    Outline outline = survey.outline(survey.edges(Math.max(LEAST_EDGE_BYTES, budget / 2)), times());
    byte[] unfiltered = new IndexEntry(outline, TextFilter.NONE).toBytes();
    if (outline.hasZero()) {
      return unfiltered;
    }
    int filterBytes =
        Math.max(budget - unfiltered.length, Math.max(budget / 2, LEAST_FILTER_BYTES));
    int rows = Math.max(1 << 12, Math.min(segmentSize / 8, 1 << 21));
    TextFilter filter = FilterSolver.solve(fingerprints(), filterBytes, rows);
    fingerprints = null;
    return new IndexEntry(outline, filter).toBytes();
  }

  Outline.@Nullable Times times() {
    return times == null ? null : times.result();
  }

  Fingerprints fingerprints() {
    if (fingerprints == null) {
      fingerprints = new Fingerprints(Fingerprints.widthFor(segmentSize));
    }
    return fingerprints;
  }
}
