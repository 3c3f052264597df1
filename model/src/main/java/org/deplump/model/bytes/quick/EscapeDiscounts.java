package org.deplump.model.bytes.quick;

import static org.deplump.model.bytes.quick.FavouriteNodes.NONE;

import org.deplump.model.shared.learn.Buckets;

/**
 * The Pitman-Yor parameters of each kind of node. They serve only after a wrong guess, so they
 * learn by gradient to predict a byte <em>given</em> that it was not the guess.
 *
 * <pre>
 *   count - discount + (recency, if it came last) + (concentration + discount * symbols) * above
 *   --------------------------------------------------------------------------------------------
 *                                 total + concentration + recency
 * </pre>
 */
final class EscapeDiscounts {
  private static final byte[] DEPTHS = Buckets.startingAt(0, 1, 2, 3, 4, 5, 6, 8, 10);
  private static final byte[] WIDTHS = Buckets.startingAt(0, 1, 2, 3, 5, 9, 19, 49);
  private static final int DEPTH_CLASSES = 9;
  private static final int WIDTH_CLASSES = 8;

  /** How many values {@link #kindOf} takes. */
  static final int KINDS = DEPTH_CLASSES * WIDTH_CLASSES;

  /** How many values {@link #classOf} takes. */
  static final int CLASSES = 2 * KINDS;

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

  /** A step climbs until the ancestors' weight is below this share of the probability found. */
  private static final float NEGLIGIBLE = 0.1f;

  /** Where a climb stops short, the parent is taken to give this much of a relative frequency. */
  private static final float PARENT_ESTIMATE = 0.7f;

  private final FavouriteNodes nodes;
  private final float[] discounts = new float[CLASSES];
  private final float[] concentrations = new float[CLASSES];
  private final float[] recencies = new float[CLASSES];

  // Of the step under way: what the node that was last studied gives the two symbols.
  private int symbol;
  private int guess;
  private float forSymbol;
  private float forGuess;

  // The slopes of the step's log-likelihood in the two probabilities.
  private float bySymbol;
  private float byGuess;

  EscapeDiscounts(FavouriteNodes nodes) {
    this.nodes = nodes;
    for (int kind = 0; kind < CLASSES; kind++) {
      int depth = kind / 2 / WIDTH_CLASSES;
      int width = kind / 2 % WIDTH_CLASSES;
      discounts[kind] =
          FavouriteNodes.ONCE - (FavouriteNodes.ONCE - ROOT_DISCOUNT) / (1 + DISCOUNT_RISE * depth);
      concentrations[kind] = FIRST_CONCENTRATION + CONCENTRATION_RISE * width;
      recencies[kind] = FIRST_RECENCY + RECENCY_RISE * width;
    }
  }

  /** Classes a node by its depth and, in the low three bits, by its number of rivals. */
  static int kindOf(int depth, int rivals) {
    return DEPTHS[depth] * WIDTH_CLASSES + WIDTHS[rivals];
  }

  /** Classes a node by {@link #kindOf} and by whether its symbols come again and again. */
  int classOf(int node) {
    int rivals = nodes.rivals(node);
    int worn = (WORN_COUNT * (rivals + 1) - nodes.total(node)) >>> 31;
    return 2 * kindOf(nodes.depth(node), rivals) + worn;
  }

  float discount(int kind) {
    return discounts[kind];
  }

  float concentration(int kind) {
    return concentrations[kind];
  }

  float recency(int kind) {
    return recencies[kind];
  }

  /** Returns the edge of the symbol that came last in a node. */
  int latest(int node) {
    int rival = nodes.firstRival(node);
    return rival ^ ((rival ^ FavouriteNodes.favourite(node)) & -(nodes.record(node) & 1));
  }

  /**
   * Takes one step on the path from a node, where {@code symbol} came and {@code guess} did not.
   */
  void learn(int node, int symbol, int guess) {
    this.symbol = symbol;
    this.guess = guess;
    study(node, 1, 0, 0);
  }

  void resetTo(EscapeDiscounts original) {
    System.arraycopy(original.discounts, 0, discounts, 0, CLASSES);
    System.arraycopy(original.concentrations, 0, concentrations, 0, CLASSES);
    System.arraycopy(original.recencies, 0, recencies, 0, CLASSES);
  }

  /** Studies the ancestors and then the node, given what the nodes below it found and left. */
  private void study(int node, float weight, float symbolFound, float guessFound) {
    int symbols = nodes.rivals(node) + 1;
    int kind = classOf(node);
    int symbolEdge = nodes.find(node, symbol);
    int guessEdge = nodes.find(node, guess);
    int latest = latest(node);
    float unit = 1 / (nodes.total(node) + concentrations[kind] + recencies[kind]);
    float passed = unit * (concentrations[kind] + discounts[kind] * symbols);
    float symbolShare = unit * strength(kind, symbolEdge, latest);
    float guessShare = unit * strength(kind, guessEdge, latest);
    symbolFound += weight * symbolShare;
    guessFound += weight * guessShare;

    float rest = weight * passed;
    int parent = nodes.parent(node);
    if (parent != NONE && rest >= NEGLIGIBLE * symbolFound) {
      study(parent, rest, symbolFound, guessFound);
    } else {
      forSymbol = parent == NONE ? 1f / 256 : PARENT_ESTIMATE * symbolShare / (1 - passed);
      forGuess = parent == NONE ? 1f / 256 : PARENT_ESTIMATE * guessShare / (1 - passed);
      bySymbol = 1 / (symbolFound + rest * forSymbol + Float.MIN_NORMAL);
      byGuess = 1 / (1.0001f - guessFound - rest * forGuess);
    }

    float above = bySymbol * forSymbol + byGuess * forGuess;
    forSymbol = symbolShare + passed * forSymbol;
    forGuess = guessShare + passed * forGuess;
    float here = bySymbol * forSymbol + byGuess * forGuess;
    float seen = (symbolEdge == NONE ? 0 : bySymbol) + (guessEdge == NONE ? 0 : byGuess);
    float last = symbolEdge == latest ? bySymbol : guessEdge == latest ? byGuess : 0;
    float slope = weight * unit;
    move(
        discounts,
        kind,
        DISCOUNT_RATE * slope * (symbols * above - seen),
        0.1f,
        FavouriteNodes.ONCE - 0.04f);
    move(concentrations, kind, CONCENTRATION_RATE * slope * (above - here), 0.04f, 400);
    move(recencies, kind, RECENCY_RATE * slope * (last - here), 0, 400);
  }

  private float strength(int kind, int edge, int latest) {
    return edge == NONE
        ? 0
        : nodes.count(edge) - discounts[kind] + (edge == latest ? recencies[kind] : 0);
  }

  /** Keeps the parameter in range even if the change is not a number. */
  private static void move(float[] values, int kind, float change, float least, float most) {
    float value = values[kind] + change;
    values[kind] = value > most ? most : value > least ? value : least;
  }
}
