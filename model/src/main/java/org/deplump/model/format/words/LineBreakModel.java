package org.deplump.model.format.words;

import org.deplump.arith.Coder;
import org.deplump.model.format.learn.Logistic;

/** Predicts which gaps are line breaks, from where the text after each would end otherwise. */
final class LineBreakModel {
  private static final int MAX_COLUMN = 127;
  private static final int MARKS = 256;
  private static final int STYLES = 1 << LineBreak.BITS;

  /** Distances from a margin are told apart up to this. */
  private static final int REACH = 15;

  private static final int DISTANCES = 2 * REACH + 1;

  /** The margins are judged from the present group of this many lines, and the group before. */
  private static final int GROUP_LINES = 12;

  /** The logit of a break inside the margin, before anything is learned. */
  private static final float INSIDE_LOGIT = -4;

  private static final float RATE = 0.2f;

  private final ThreeFeatureSse sse =
      new ThreeFeatureSse(DISTANCES * DISTANCES, 2 * (MAX_COLUMN + 1), MARKS);
  private final ShiftCounters isUsual = new ShiftCounters(2 * MARKS);

  /** The last break that stood for one space and for two, and the last other break of each. */
  private final int[] usual = {STYLES, STYLES};

  private final int[] former = {STYLES, STYLES};

  /** The longest of the broken lines, and the shortest length that a break avoided. */
  private int longest;

  private int leastAvoided;
  private int groupLongest;
  private int groupLeastAvoided;
  private int groupLines;

  /**
   * Codes whether a gap is a break.
   *
   * @param column where the gap starts
   * @param end where the text after it would end on the same line
   * @param mark the separator that holds the gap, or 0
   */
  boolean codeBreak(Coder coder, boolean breaks, int column, int end, int mark) {
    int beyond = (longest - end) >>> 31;
    int margins = near(end - longest) * DISTANCES + near(end - leastAvoided);
    int place = 2 * Math.min(column, MAX_COLUMN) + beyond;
    float probability = sse.open(INSIDE_LOGIT * (1 - beyond), margins, place, mark & (MARKS - 1));
    breaks = Logistic.decide(coder, probability, breaks);
    sse.learn(breaks, RATE);
    if (breaks) {
      measure(column, end);
    }
    return breaks;
  }

  /** Codes which {@link LineBreak} stands for a gap of one or two spaces. */
  int codeStyle(Coder coder, int lineBreak, int width, int mark) {
    int wide = width - 1;
    if (!isUsual.code(coder, 2 * (mark & (MARKS - 1)) + wide, lineBreak == usual[wide])) {
      int other = codeUnusual(coder, lineBreak, former[wide]);
      former[wide] = usual[wide];
      usual[wide] = other;
    }
    return usual[wide];
  }

  /** Every style has a weight of one, and the likely one lies after them and outweighs them. */
  private static int codeUnusual(Coder coder, int lineBreak, int likely) {
    int total = 4 * STYLES;
    int point = lineBreak == likely ? STYLES : lineBreak - STYLES;
    point = coder.isDecoder() ? (int) coder.point(total) : point;
    boolean isLikely = point >= STYLES;
    coder.take(Math.min(point, STYLES), isLikely ? total - STYLES : 1, total);
    return isLikely ? likely : STYLES + point;
  }

  private static int near(int distance) {
    return Math.max(-REACH, Math.min(distance, REACH)) + REACH;
  }

  private void measure(int column, int end) {
    if (++groupLines == GROUP_LINES) {
      longest = groupLongest;
      leastAvoided = groupLeastAvoided;
      groupLongest = column;
      groupLeastAvoided = end;
      groupLines = 0;
    }
    groupLongest = Math.max(groupLongest, column);
    groupLeastAvoided = Math.min(groupLeastAvoided, end);
    longest = Math.max(longest, column);
    leastAvoided = Math.min(leastAvoided, end);
  }
}
