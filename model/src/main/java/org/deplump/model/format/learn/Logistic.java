package org.deplump.model.format.learn;

import org.deplump.arith.Coder;

/** Converts between probabilities and logits (base 2), with the same bits on every machine. */
public final class Logistic {
  /** Logits are clamped to this size, so no outcome costs more bits. */
  private static final int LIMIT = 20;

  private static final int STEPS_PER_UNIT = 64;
  private static final int MIDDLE = LIMIT * STEPS_PER_UNIT;
  private static final float[] PROBABILITIES = probabilities();

  private static final int FRACTION_BITS = 23;
  private static final int FRACTION_MASK = (1 << FRACTION_BITS) - 1;
  private static final float FRACTION_UNIT = 1f / (1 << FRACTION_BITS);

  /** Bends a float's fraction into its logarithm, to within 0.008. */
  private static final float CURVATURE = 0.3466f;

  private Logistic() {}

  /** Returns the logit of the odds {@code yes} to {@code no}, both positive. */
  public static float logit(float yes, float no) {
    int bits = Float.floatToRawIntBits(yes / no);
    float fraction = (bits & FRACTION_MASK) * FRACTION_UNIT;
    int aboveOne = bits - Float.floatToRawIntBits(1);
    return aboveOne * FRACTION_UNIT + CURVATURE * fraction * (1 - fraction);
  }

  /** Returns the logit to within 0.09, without a division. */
  public static float roughLogit(float yes, float no) {
    return (Float.floatToRawIntBits(yes) - Float.floatToRawIntBits(no)) * FRACTION_UNIT;
  }

  /** Returns the probability for a logit: never 0 or 1, whatever the logit is. */
  public static float probability(float logit) {
    int step = (int) (logit * STEPS_PER_UNIT + (MIDDLE + 0.5f));
    return PROBABILITIES[Math.max(0, Math.min(step, 2 * MIDDLE))];
  }

  /** Codes an outcome at a probability from {@link #probability}. */
  public static boolean decide(Coder coder, float probability, boolean yes) {
    return coder.decide((int) (probability * Coder.CERTAIN), yes);
  }

  private static float[] probabilities() {
    float[] table = new float[2 * MIDDLE + 1];
    double ratio = StrictMath.pow(2, 1.0 / STEPS_PER_UNIT);
    double odds = 1.0 / (1 << LIMIT);
    for (int step = 0; step < table.length; step++, odds *= ratio) {
      table[step] = (float) (odds / (1 + odds));
    }
    return table;
  }
}
