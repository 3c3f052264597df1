package org.deplump.model.format.bytes.quick;

import org.deplump.arith.Coder;
import org.deplump.model.format.core.Cells;

/**
 * Learned corrections to a logit. A cell's step shrinks as its evidence grows. The caller keeps the
 * indexes, so one table serves several contexts.
 *
 * <pre>
 * cell  | bias:20, signed, on the scale of {@link IntegerLogistic} | evidence:12, the sum of 64 p(1 - p) |
 * </pre>
 *
 * <p>Kind 1's {@code FineRateSse} has the same cell, but twice as many rates, and evidence that
 * grows to the top of its field, so the two learn differently.
 */
final class CoarseRateSse extends Cells {
  private static final int ERROR_BITS = 15;

  /** An error of one. */
  static final int WHOLE_ERROR = 1 << ERROR_BITS;

  private static final int EVIDENCE_BITS = 12;
  private static final int EVIDENCE_MASK = (1 << EVIDENCE_BITS) - 1;

  /** A rate serves this power of two of evidence. */
  private static final int RATE_SHIFT = 5;

  CoarseRateSse(int size) {
    super(size);
  }

  /** Returns steps by evidence, which start at {@code floor + boost} and fall towards the floor. */
  static int[] rates(float floor, float boost, float fall) {
    int[] rates = new int[1 << (EVIDENCE_BITS - RATE_SHIFT)];
    for (int i = 0; i < rates.length; i++) {
      rates[i] = (int) ((floor + boost / (1 + fall * i)) * IntegerLogistic.ONE);
    }
    return rates;
  }

  /** Returns the outcome less its probability. */
  static int error(int probability, boolean yes) {
    return ((yes ? Coder.CERTAIN : 0) - probability) >> (Coder.PROBABILITY_BITS - ERROR_BITS);
  }

  /** Returns how much an outcome tells: 64 p(1 - p), rounded up from an eighth. */
  static int evidence(int error) {
    int size = Math.abs(error);
    return (size * (WHOLE_ERROR - size) + (7 << 21)) >> 24;
  }

  int bias(int index) {
    return get(index) >> EVIDENCE_BITS;
  }

  /** The evidence stops growing once its top bit is set. */
  void learn(int index, int[] rates, int error, int evidence) {
    int cell = get(index);
    int step =
        (error * rates[(cell & EVIDENCE_MASK) >> RATE_SHIFT] + WHOLE_ERROR / 2) >> ERROR_BITS;
    int ifGrowing = ~cell << (Integer.SIZE - EVIDENCE_BITS) >> 31;
    set(index, cell + (step << EVIDENCE_BITS) + (evidence & ifGrowing));
  }
}
