package org.deplump.model.levels.words;

import org.deplump.arith.Coder;
import org.deplump.model.levels.learn.Logistic;

/** Predicts which gaps are line breaks, from where the text after each would end otherwise. */
final class Wrapping {
  private static final int MAX_COLUMN = 127;
  private static final int MARKS = 256;

  /** Distances from a margin are told apart up to this. */
  private static final int REACH = 15;

  private static final int DISTANCES = 2 * REACH + 1;

  /** The margins are judged from this many lines. */
  private static final int RECENT = 16;

  private static final float INSIDE_LOGIT = -4;
  private static final float RATE = 0.2f;

  /** A plain space this far from the margin is settled by a counter, which is quicker. */
  private static final int FAR = 8;

  private final Gate gate = new Gate(DISTANCES * DISTANCES, 2 * (MAX_COLUMN + 1), MARKS);
  private final Odds early = new Odds(MAX_COLUMN + 1);
  private final Odds same = new Odds(2 * MARKS);
  private final Odds bits = new Odds(1 << LineBreak.BITS);

  /** The last break that stood for one space, and for two. */
  private final int[] usual = {1 << LineBreak.BITS, 1 << LineBreak.BITS};

  /** Of the last few broken lines: the length, and the length that the break avoided. */
  private final int[] lengths = new int[RECENT];

  private final int[] avoided = new int[RECENT];
  private int lines;
  private int longest;
  private int leastAvoided;

  /**
   * Codes a gap's {@link LineBreak}.
   *
   * @param column where the gap starts
   * @param end where the text after it would end on the same line
   * @param width of the gap, 1 or 2
   * @param mark the separator that holds the gap, or 0
   */
  int code(Coder coder, int lineBreak, int column, int end, int width, int mark) {
    boolean breaks = lineBreak != LineBreak.NONE;
    if (mark == 0 && end < leastAvoided - FAR) {
      breaks = early.code(coder, Math.min(leastAvoided - end, MAX_COLUMN), breaks);
    } else {
      int margins = near(end - longest) * DISTANCES + near(end - leastAvoided);
      int place = 2 * Math.min(column, MAX_COLUMN) + (end > longest ? 1 : 0);
      float prior = end > longest ? 0 : INSIDE_LOGIT;
      float probability = gate.open(prior, margins, place, mark % MARKS);
      breaks = Logistic.decide(coder, probability, breaks);
      gate.learn(breaks, RATE);
    }
    if (!breaks) {
      return LineBreak.NONE;
    }
    measure(column, end);
    return codeStyle(coder, lineBreak, width - 1, mark % MARKS);
  }

  private static int near(int distance) {
    return Math.max(-REACH, Math.min(distance, REACH)) + REACH;
  }

  private void measure(int column, int end) {
    lengths[lines] = column;
    avoided[lines] = end;
    lines = (lines + 1) % RECENT;
    longest = column;
    leastAvoided = end;
    for (int i = 0; i < RECENT; i++) {
      longest = Math.max(longest, lengths[i]);
      leastAvoided = Math.min(leastAvoided, avoided[i]);
    }
  }

  private int codeStyle(Coder coder, int lineBreak, int wide, int mark) {
    if (!same.code(coder, 2 * mark + wide, lineBreak == usual[wide])) {
      int node = 1;
      for (int bit = LineBreak.BITS - 1; bit >= 0; bit--) {
        node = 2 * node + (bits.code(coder, node, (lineBreak >>> bit & 1) != 0) ? 1 : 0);
      }
      usual[wide] = node;
    }
    return usual[wide];
  }
}
