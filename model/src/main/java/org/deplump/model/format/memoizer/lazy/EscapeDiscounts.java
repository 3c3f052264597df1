package org.deplump.model.format.memoizer.lazy;

import org.deplump.model.format.learn.Buckets;

/**
 * The Pitman-Yor parameters of each class of node. They serve only after a wrong guess, so the
 * {@link EscapeGradient} fits them to predict a byte <em>given</em> that it was not the guess.
 *
 * <pre>
 *   count - discount + (recency, if it came last) + (concentration + discount * symbols) * above
 *   --------------------------------------------------------------------------------------------
 *                                 total + concentration + recency
 * </pre>
 */
public final class EscapeDiscounts {
  private static final byte[] DEPTHS = Buckets.startingAt(0, 1, 2, 3, 4, 5, 6, 8, 10);
  private static final byte[] WIDTHS = Buckets.startingAt(0, 1, 2, 3, 5, 9, 19, 49);
  private static final int DEPTH_CLASSES = 9;
  private static final int WIDTH_CLASSES = 8;

  /** How many values {@link #sizeClass} takes. */
  public static final int SIZE_CLASSES = DEPTH_CLASSES * WIDTH_CLASSES;

  /** How many values {@link #classOf} takes. */
  static final int CLASSES = 2 * SIZE_CLASSES;

  /** A node is worn when its mean count is above this. */
  private static final int WORN_COUNT = 10;

  // Gradient steps.
  private static final float DISCOUNT_RATE = 0.05f;
  private static final float CONCENTRATION_RATE = 3f;
  private static final float RECENCY_RATE = 5f;

  // Where learning starts. Discounts rise with depth, and the others with width.
  private static final float ROOT_DISCOUNT = 2.2f;
  private static final float DISCOUNT_RISE = 0.4f;
  private static final float FIRST_CONCENTRATION = 4f;
  private static final float CONCENTRATION_RISE = 0.8f;
  private static final float FIRST_RECENCY = 0.4f;
  private static final float RECENCY_RISE = 0.2f;

  private final FavouriteNodes nodes;
  private final float[] discounts = new float[CLASSES];
  private final float[] concentrations = new float[CLASSES];
  private final float[] recencies = new float[CLASSES];

  public EscapeDiscounts(FavouriteNodes nodes) {
    this.nodes = nodes;
    for (int nodeClass = 0; nodeClass < CLASSES; nodeClass++) {
      int depth = nodeClass / 2 / WIDTH_CLASSES;
      int width = nodeClass / 2 % WIDTH_CLASSES;
      discounts[nodeClass] =
          FavouriteNodes.ONCE - (FavouriteNodes.ONCE - ROOT_DISCOUNT) / (1 + DISCOUNT_RISE * depth);
      concentrations[nodeClass] = FIRST_CONCENTRATION + CONCENTRATION_RISE * width;
      recencies[nodeClass] = FIRST_RECENCY + RECENCY_RISE * width;
    }
  }

  /** Classes a node by its depth and, in the low three bits, by its number of rivals. */
  public static int sizeClass(int depth, int rivals) {
    return DEPTHS[depth] * WIDTH_CLASSES + WIDTHS[rivals];
  }

  /** Classes a node by {@link #sizeClass} and by whether its symbols come again and again. */
  int classOf(int node) {
    int rivals = nodes.rivals(node);
    int worn = (WORN_COUNT * (rivals + 1) - nodes.total(node)) >>> 31;
    return 2 * sizeClass(nodes.depth(node), rivals) + worn;
  }

  float discount(int nodeClass) {
    return discounts[nodeClass];
  }

  float concentration(int nodeClass) {
    return concentrations[nodeClass];
  }

  float recency(int nodeClass) {
    return recencies[nodeClass];
  }

  /** Moves a class's parameters along their slopes, within the range where no share is negative. */
  void step(int nodeClass, float scale, float byDiscount, float byConcentration, float byRecency) {
    move(
        discounts,
        nodeClass,
        DISCOUNT_RATE * scale * byDiscount,
        0.1f,
        FavouriteNodes.ONCE - 0.04f);
    move(concentrations, nodeClass, CONCENTRATION_RATE * scale * byConcentration, 0.04f, 400);
    move(recencies, nodeClass, RECENCY_RATE * scale * byRecency, 0, 400);
  }

  public void resetTo(EscapeDiscounts original) {
    System.arraycopy(original.discounts, 0, discounts, 0, CLASSES);
    System.arraycopy(original.concentrations, 0, concentrations, 0, CLASSES);
    System.arraycopy(original.recencies, 0, recencies, 0, CLASSES);
  }

  /** Keeps the parameter in range even if the change is not a number. */
  private static void move(float[] values, int nodeClass, float change, float least, float most) {
    float value = values[nodeClass] + change;
    values[nodeClass] = value > most ? most : value > least ? value : least;
  }
}
