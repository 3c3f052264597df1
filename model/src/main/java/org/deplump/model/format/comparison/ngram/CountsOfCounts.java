package org.deplump.model.format.comparison.ngram;

import java.util.Arrays;
import org.deplump.model.format.comparison.textbook.Climb;

/** For each order, how many N-grams have a count of 1 to 4, and the discounts that follow. */
public final class CountsOfCounts {
  /** Longer contexts take the discounts of this order. */
  public static final int LAST_ORDER = 64;

  /** Counts from this one up share a discount. */
  public static final int LAST_COUNT = 3;

  // The estimates are undefined or wild until an order has seen enough.
  private static final double FIRST_GUESS = 0.5;
  private static final double MIN_DISCOUNT = 0.05;
  private static final double MIN_KEPT = 0.01;

  private final boolean modified;

  /** By count, then by order. */
  private final int[][] having = new int[LAST_COUNT + 2][LAST_ORDER + 1];

  public CountsOfCounts(boolean modified) {
    this.modified = modified;
  }

  /** Notes a new N-gram at each order from {@code from} to {@code to}. */
  public void addSingletons(int from, int to) {
    for (int order = from; order <= Math.min(to, LAST_ORDER); order++) {
      having[1][order]++;
    }
  }

  /** Notes that the count of an N-gram went up by one, to {@code count}. */
  public void promote(int order, int count) {
    if (order <= LAST_ORDER && count <= having.length) {
      having[count - 1][order]--;
      if (count < having.length) {
        having[count][order]++;
      }
    }
  }

  /** Returns what is taken from a count of 1 to {@link #LAST_COUNT}. */
  public double discount(int order, int count) {
    double most = (modified ? count : 1) - MIN_KEPT;
    return Math.max(MIN_DISCOUNT, Math.min(estimate(order, count), most));
  }

  /** Returns Chen and Goodman's estimate of a {@link #discount}, which may be out of range. */
  public double estimate(int order, int count) {
    int at = Math.min(order, LAST_ORDER);
    double once = having[1][at];
    double twice = having[2][at];
    double discount = once > 0 && twice > 0 ? once / (once + 2 * twice) : FIRST_GUESS;
    if (modified && having[count][at] > 0 && having[count + 1][at] > 0) {
      discount = count - (count + 1) * discount * having[count + 1][at] / having[count][at];
    }
    return discount;
  }

  /** Returns the product of the discounts on a count of 1, at the orders from one to another. */
  double singletonDiscounts(int from, int to) {
    double product = 1;
    int order = from;
    for (; order <= to && order < LAST_ORDER; order++) {
      product *= discount(order, 1);
    }
    return Climb.compound(product, order <= to ? discount(LAST_ORDER, 1) : 1, to - order + 1);
  }

  void clear() {
    for (int[] byOrder : having) {
      Arrays.fill(byOrder, 0);
    }
  }
}
