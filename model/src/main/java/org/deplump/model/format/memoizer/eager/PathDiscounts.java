package org.deplump.model.format.memoizer.eager;

import org.deplump.model.format.learn.Buckets;

/**
 * The parameters of the Pitman-Yor prediction at a node that has {@code F} edges and total {@code
 * T}, where a symbol has count {@code n} and the parent gives it {@code p}:
 *
 * <pre>
 *   n - discount + (recency, if it came last) + (concentration + discount * F) * p
 *   ------------------------------------------------------------------------------
 *                            T + concentration + recency
 * </pre>
 *
 * Nodes of one <em>kind</em> (similar depth, fan-out and distance from the parent) share them.
 */
public final class PathDiscounts {
  private static final byte[] DEPTHS = Buckets.startingAt(0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 14, 20);
  private static final byte[] FAN_OUTS = Buckets.startingAt(0, 2, 3, 4, 6, 10, 20, 50);
  private static final byte[] GAPS = Buckets.startingAt(0, 2, 3, 6);
  private static final int DEPTH_CLASSES = 12;
  private static final int FAN_OUT_CLASSES = 8;
  private static final int GAP_CLASSES = 4;

  /** How many values {@link #shapeOf} takes. */
  static final int SHAPES = DEPTH_CLASSES * FAN_OUT_CLASSES;

  private static final int DISCOUNT = 0;
  private static final int CONCENTRATION = 1;
  private static final int RECENCY = 2;
  private static final int FLOATS_PER_KIND = 4;

  // Gradient steps.
  private static final float DISCOUNT_RATE = 0.005f;
  private static final float CONCENTRATION_RATE = 0.02f;
  private static final float RECENCY_RATE = 0.08f;

  // Where learning starts. Discounts rise with depth, and fall with each class of gap.
  private static final float ROOT_DISCOUNT = 0.55f;
  private static final float DEEP_DISCOUNT = 1f;
  private static final float DISCOUNT_RISE = 0.5f;
  private static final float GAP_FACTOR = 0.88f;
  private static final float LONE_FACTOR = 0.9f;
  private static final float FIRST_CONCENTRATION = 0.07f;
  private static final float CONCENTRATION_RISE = 0.2f;
  private static final float FIRST_RECENCY = 0.1f;
  private static final float RECENCY_RISE = 0.05f;

  private final float[] values = new float[SHAPES * GAP_CLASSES * FLOATS_PER_KIND];

  PathDiscounts() {
    for (int kind = 0; kind < values.length; kind += FLOATS_PER_KIND) {
      int depth = shapeOf(kind) / FAN_OUT_CLASSES;
      int fanOut = shapeOf(kind) % FAN_OUT_CLASSES;
      float discount =
          DEEP_DISCOUNT - (DEEP_DISCOUNT - ROOT_DISCOUNT) / (1 + DISCOUNT_RISE * depth);
      for (int gap = kind / FLOATS_PER_KIND % GAP_CLASSES; gap > 0; gap--) {
        discount *= GAP_FACTOR;
      }
      values[kind + DISCOUNT] = Math.min(0.99f, fanOut == 0 ? discount * LONE_FACTOR : discount);
      values[kind + CONCENTRATION] = FIRST_CONCENTRATION + CONCENTRATION_RISE * fanOut;
      values[kind + RECENCY] = FIRST_RECENCY + RECENCY_RISE * fanOut;
    }
  }

  public static int kindOf(int depth, int fanOut, int gap) {
    int shape = DEPTHS[depth] * FAN_OUT_CLASSES + FAN_OUTS[fanOut];
    return (shape * GAP_CLASSES + GAPS[gap]) * FLOATS_PER_KIND;
  }

  /** Numbers a kind's depth and fan-out, with the class of fan-out in the low three bits. */
  public static int shapeOf(int kind) {
    return kind >> 4;
  }

  public float discount(int kind) {
    return values[kind + DISCOUNT];
  }

  public float concentration(int kind) {
    return values[kind + CONCENTRATION];
  }

  public float recency(int kind) {
    return values[kind + RECENCY];
  }

  /** Steps along the gradient, within the range where every probability stays positive. */
  void step(int kind, float byDiscount, float byConcentration, float byRecency) {
    move(kind + DISCOUNT, DISCOUNT_RATE * byDiscount, 0.02f, 0.995f);
    move(kind + CONCENTRATION, CONCENTRATION_RATE * byConcentration, 0.001f, 100);
    move(kind + RECENCY, RECENCY_RATE * byRecency, 0, 100);
  }

  void resetTo(PathDiscounts original) {
    System.arraycopy(original.values, 0, values, 0, values.length);
  }

  private void move(int index, float change, float least, float most) {
    float value = values[index] + change;
    values[index] = value > most ? most : value > least ? value : least;
  }
}
