package org.deplump.model.format.memoizer.paper;

import java.util.Arrays;
import org.deplump.model.format.comparison.textbook.Climb;

/** One discount for each context length up to 10 and one for all the rest, learned by gradient. */
final class Discounts {
  /** From the paper's second footnote. */
  private static final double[] INITIAL = {
    0.05, 0.7, 0.8, 0.82, 0.84, 0.88, 0.91, 0.92, 0.93, 0.94, 0.95, 0.95
  };

  /** The index of the discount that the long contexts share. */
  private static final int SHARED = INITIAL.length - 1;

  private static final double MIN = 1e-4;
  private static final double MAX = 0.9999;

  private final double[] values = INITIAL.clone();

  /** The derivative of a probability by the log of each discount. */
  private final double[] slopes = new double[INITIAL.length];

  /** Returns the product of the discounts of the lengths above {@code from}, up to {@code to}. */
  double between(int from, int to) {
    double product = 1;
    for (int depth = from + 1; depth <= to && depth < SHARED; depth++) {
      product *= values[depth];
    }
    return Climb.compound(product, values[SHARED], sharedLengths(from, to));
  }

  void clearSlopes() {
    Arrays.fill(slopes, 0);
  }

  /** Notes a probability's derivative by the log of the product {@link #between} two lengths. */
  void addSlope(int from, int to, double slope) {
    for (int depth = from + 1; depth <= to && depth < SHARED; depth++) {
      slopes[depth] += slope;
    }
    slopes[SHARED] += slope * sharedLengths(from, to);
  }

  /** Steps up the gradient of the log of the probability whose slopes were noted. */
  void step(double rate, double probability) {
    for (int depth = 0; depth <= SHARED; depth++) {
      if (slopes[depth] != 0) {
        double value = values[depth] + rate * slopes[depth] / (values[depth] * probability);
        values[depth] = value < MIN ? MIN : value > MAX ? MAX : value;
      }
    }
  }

  private static int sharedLengths(int from, int to) {
    return Math.max(0, to - Math.max(from, SHARED - 1));
  }
}
