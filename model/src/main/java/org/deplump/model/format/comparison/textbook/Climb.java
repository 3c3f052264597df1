package org.deplump.model.format.comparison.textbook;

/** The limits that keep a prediction's time constant and its probabilities positive. */
public final class Climb {
  /** A weight too small to be worth sharing among the ancestors, and the least discount. */
  public static final double NEGLIGIBLE = 1e-12;

  /** Ends a climb through a run, where discounts near one would let it go on and on. */
  public static final int MAX_NODES = 512;

  private Climb() {}

  /** Returns {@code discount * factor^times}, but no less than {@link #NEGLIGIBLE}. */
  public static double compound(double discount, double factor, int times) {
    double product = discount;
    double square = factor;
    for (int left = times; left > 0; left >>= 1) {
      if ((left & 1) != 0) {
        product *= square;
      }
      // Slow subnormal numbers never arise from a square that is cut off here.
      square = square < NEGLIGIBLE ? 0 : square * square;
    }
    return product < NEGLIGIBLE ? NEGLIGIBLE : product;
  }
}
