package org.deplump.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.deplump.time.Layout;
import org.deplump.time.Timeline;
import org.deplump.time.Window;

/**
 * What a search need not see.
 *
 * @param inner the parts whose inner lines are of no interest. The index has both their edges.
 * @param seams the seams that are of no interest
 */
public record Skips(BitSet inner, BitSet seams) {
  /** More than grep reads at once. It calls lines binary for a zero that shares their buffer. */
  private static final int GREP_BUFFER_BYTES = 1 << 18;

  public static Skips none() {
    return new Skips(new BitSet(), new BitSet());
  }

  /** Returns what cannot match, given the need that the parts were found with. */
  public static Skips ofText(Parts parts, Need need) {
    Skips skips = ofInnerText(parts);
    for (int i = 0; i <= parts.count(); i++) {
      byte[] seam = parts.seam(i);
      skips.seams.set(i, seam != null && !need.mayBeIn(seam));
    }
    return skips;
  }

  private static Skips ofInnerText(Parts parts) {
    Skips skips = none();
    for (int i = 0; i < parts.count(); i++) {
      skips.inner.set(i, !parts.get(i).mayMatch() && parts.get(i).hasEdges());
    }
    return skips;
  }

  /**
   * Returns the parts whose inner lines can be blanked with no change to what grep prints.
   *
   * @param context the most lines that it prints on either side of a match
   */
  public static BitSet forGrep(Parts parts, Need need, long context) {
    Skips skips = context > 0 ? ofText(parts, need) : ofInnerText(parts);
    BitSet blanked = (BitSet) skips.inner.clone();
    if (context > 0) {
      skips.keepContext(parts, context, /* step= */ 1, blanked);
      skips.keepContext(parts, context, /* step= */ -1, blanked);
    }
    long bytesToZero = GREP_BUFFER_BYTES;
    for (int i = parts.count() - 1; i >= 0; i--) {
      if (bytesToZero < GREP_BUFFER_BYTES) {
        blanked.clear(i);
      }
      bytesToZero = parts.get(i).isText() ? bytesToZero + parts.get(i).length() : 0;
    }
    return blanked;
  }

  /** Goes through the parts one way, and keeps those that come too soon after a possible match. */
  private void keepContext(Parts parts, long context, int step, BitSet blanked) {
    long linesSince = context;
    for (int i = step > 0 ? 0 : parts.count() - 1; i >= 0 && i < parts.count(); i += step) {
      linesSince = seams.get(step > 0 ? i : i + 1) ? linesSince + 1 : 0;
      if (linesSince < context) {
        blanked.clear(i);
      }
      linesSince = inner.get(i) ? linesSince + parts.get(i).lineFeeds() - 1 : 0;
    }
  }

  /**
   * Returns what lies outside a window, for a timeline that is at the file's start.
   *
   * @param unwanted parts to leave out as well, where the index tells enough of their times
   */
  public static Skips ofTime(
      Parts parts, Layout layout, Timeline timeline, Window window, BitSet unwanted) {
    return new WindowWalk(layout, timeline, window).through(parts, unwanted);
  }

  /** Returns the start and end of each stretch that is left, in order. They are whole lines. */
  public List<long[]> remainder(Parts parts) {
    List<long[]> left = new ArrayList<>();
    long from = 0;
    for (int i = 0; i <= parts.count(); i++) {
      Part part = i < parts.count() ? parts.get(i) : null;
      long start = part == null ? parts.originalSize() : part.start();
      long headEnd = start + (part == null || !part.hasEdges() ? 0 : part.edges().headLength());
      if (seams.get(i)) {
        add(left, from, start - (i == 0 ? 0 : parts.get(i - 1).tail().length));
        from = headEnd;
      }
      if (part != null && inner.get(i)) {
        add(left, from, headEnd);
        from = headEnd + part.innerLength();
      }
    }
    add(left, from, parts.originalSize());
    return left;
  }

  private static void add(List<long[]> stretches, long from, long to) {
    if (from < to) {
      stretches.add(new long[] {from, to});
    }
  }
}
