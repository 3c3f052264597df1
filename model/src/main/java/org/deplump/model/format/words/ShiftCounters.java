package org.deplump.model.format.words;

import org.deplump.arith.Coder;

/**
 * Codes decisions by how often each context has had a yes, with ever smaller steps.
 *
 * <pre>
 * cell  | probability less a half:22, signed | outcomes seen:10 |
 * </pre>
 *
 * <p>A step is a power of two, where {@code ReciprocalCounters} step by 1 / (n + 8), so the two
 * give different odds.
 */
final class ShiftCounters {
  private static final int COUNT_BITS = 10;
  private static final int MAX_COUNT = (1 << COUNT_BITS) - 1;
  private static final int ONE_BITS = 22;
  private static final int HALF = 1 << (ONE_BITS - 1);

  private final int[] cells;

  ShiftCounters(int contexts) {
    cells = new int[contexts];
  }

  boolean code(Coder coder, int context, boolean yes) {
    int lean = cells[context] >> COUNT_BITS;
    int count = cells[context] & MAX_COUNT;
    yes = coder.decide((HALF + lean) << (Coder.PROBABILITY_BITS - ONE_BITS), yes);
    int shift = Integer.SIZE - Integer.numberOfLeadingZeros(count + 1);
    lean += ((yes ? HALF - 1 : 1 - HALF) - lean) >> shift;
    cells[context] = lean << COUNT_BITS | Math.min(count + 1, MAX_COUNT);
    return yes;
  }
}
