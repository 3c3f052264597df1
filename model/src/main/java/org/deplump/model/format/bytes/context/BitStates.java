package org.deplump.model.format.bytes.context;

import java.util.Arrays;

/**
 * Numbers the summaries of a sequence of bits: a count of zeros, a count of ones, and the last bits
 * exactly. A bit wears down a large count of the other value, so the counts favour the recent past.
 * State 0 has seen nothing.
 */
public final class BitStates {
  /** A power of two above every state. */
  public static final int LIMIT = 2048;

  private static final int MAX_COUNT = 40;

  /** A count above this loses a quarter of its excess, rounded up, when the other bit comes. */
  private static final int SAFE_COUNT = 3;

  private static final int RECENT_BITS = 3;

  // A summary is | zeros:6 | ones:6 | recent bits |.
  private static final int COUNT_BITS = 6;
  private static final int[] SUMMARIES = new int[LIMIT];

  /** By twice a state plus a bit, the next state. */
  private static final short[] SUCCESSORS = explore();

  private BitStates() {}

  public static int after(int state, int bit) {
    return SUCCESSORS[2 * state + bit];
  }

  /** Returns how many of {@code bit} the state remembers. */
  public static int count(int state, int bit) {
    return countIn(SUMMARIES[state], bit);
  }

  /** Numbers the summaries in the order in which a breadth-first search reaches them. */
  private static short[] explore() {
    short[] successors = new short[2 * LIMIT];
    short[] states = new short[1 << (2 * COUNT_BITS + RECENT_BITS)];
    Arrays.fill(states, 1, states.length, (short) -1);
    short found = 1;
    for (int step = 0; step < 2 * found; step++) {
      int summary = extend(SUMMARIES[step / 2], step % 2);
      if (states[summary] < 0) {
        SUMMARIES[found] = summary;
        states[summary] = found++;
      }
      successors[step] = states[summary];
    }
    return successors;
  }

  private static int extend(int summary, int bit) {
    int same = Math.min(countIn(summary, bit) + 1, MAX_COUNT);
    int other = countIn(summary, 1 - bit);
    other -= (Math.max(0, other - SAFE_COUNT) + 3) / 4;
    int counts = bit == 0 ? (same << COUNT_BITS) | other : (other << COUNT_BITS) | same;
    return (counts << RECENT_BITS) | ((2 * summary + bit) & ((1 << RECENT_BITS) - 1));
  }

  private static int countIn(int summary, int bit) {
    return (summary >> (RECENT_BITS + (1 - bit) * COUNT_BITS)) & ((1 << COUNT_BITS) - 1);
  }
}
