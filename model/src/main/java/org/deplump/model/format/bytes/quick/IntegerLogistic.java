package org.deplump.model.format.bytes.quick;

import org.deplump.arith.Coder;

/**
 * Logits (base 2) and probabilities as integers.
 *
 * <p>Its table has half the steps of {@code Logistic}'s and ends at 16 bits, not 20, so the two
 * give different odds.
 */
final class IntegerLogistic {
  /** A logit of one bit. */
  static final int ONE = 1 << 13;

  /** No outcome costs more bits than this. */
  private static final int LIMIT = 16;

  private static final int STEP_SHIFT = 8;
  private static final int STEPS = (2 * LIMIT * ONE) >> STEP_SHIFT;

  /** The odds grow by this factor, 2^(1/32), at each step. */
  private static final double STEP_RATIO = 1.0218971486541166;

  private static final int[] PROBABILITIES = tabulate();

  private IntegerLogistic() {}

  /** Returns the logit of the odds {@code yes} to {@code no}, both positive, within 0.09 bits. */
  static int of(float yes, float no) {
    // A float's bits are about 2^23 times its logarithm, plus a constant.
    return (Float.floatToRawIntBits(yes) - Float.floatToRawIntBits(no)) >> 10;
  }

  /** Returns a probability for a {@link Coder}: never 0 or 1, whatever the logit is. */
  static int probability(int logit) {
    int step = (logit >> STEP_SHIFT) + STEPS / 2;
    return PROBABILITIES[Math.max(0, Math.min(step, STEPS - 1))];
  }

  private static int[] tabulate() {
    int[] table = new int[STEPS];
    double odds = (1 + STEP_RATIO) / 2 / (1 << LIMIT);
    for (int step = 0; step < STEPS; step++, odds *= STEP_RATIO) {
      table[step] = (int) (Coder.CERTAIN * odds / (1 + odds));
    }
    return table;
  }
}
