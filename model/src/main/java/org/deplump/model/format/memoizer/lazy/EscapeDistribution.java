package org.deplump.model.format.memoizer.lazy;

import static org.deplump.model.format.memoizer.lazy.FavouriteNodes.EDGE_INTS;
import static org.deplump.model.format.memoizer.lazy.FavouriteNodes.NONE;

import java.util.Arrays;
import org.deplump.arith.Coder;

/**
 * What a byte may be after a wrong guess: the memoizer's distribution, summed over a path as far up
 * as the nodes have weight. There is an option for each edge of the last node, and then an escape.
 */
public final class EscapeDistribution {
  /**
   * Masses are probabilities scaled to about this; with the escape they sum to under 16 times it.
   */
  public static final int WHOLE = 1 << 27;

  private static final int SYMBOLS = 256;

  /** An unseen symbol is likelier for each seen one in its row of the code chart. */
  private static final int ROW = 32;

  private static final int UNSEEN_MASS = 1 << 16;

  /** A mass that stays negative whatever is added. */
  private static final int EXCLUDED = -8 * WHOLE;

  /** The weight that passes the last node is dealt out by that node's counts, times this. */
  private static final float STAND_IN_FOR_ANCESTORS = 2.25f;

  /** A node with this many rivals ends the climb: its ancestors would take long and add little. */
  private static final int WIDE = 56;

  // Where the factors of an escape start, and how fast they follow the escapes.
  private static final float FIRST_ESCAPE_FACTOR = 1.1f;
  private static final float KIND_RATE = 0.12f;
  private static final float BYTE_RATE = 0.08f;
  private static final float MAX_FACTOR = 3f;

  private final FavouriteNodes nodes;
  private final EscapeDiscounts smoothing;

  // Their product is the share of what the last node passes on that goes to symbols new to it.
  private final float[] escapeFactorByKind = new float[4 * EscapeDiscounts.CLASSES];
  private final float[] escapeFactorByByte = new float[SYMBOLS];

  private final int[] masses = new int[SYMBOLS];
  private final int[] cumulative = new int[SYMBOLS + 2];

  /** Whether shares have been dealt into the masses. Clearing them takes long, so it may wait. */
  private boolean massesAreDirty;

  private int wrong;
  private int lastByte;

  /** 1 once this byte has escaped, and 2 more if the last byte that was guessed wrong did. */
  private int escapes;

  private int last;
  private int lastClass;
  private int size;
  private float escape;

  public EscapeDistribution(FavouriteNodes nodes, EscapeDiscounts smoothing) {
    this.nodes = nodes;
    this.smoothing = smoothing;
    Arrays.fill(escapeFactorByKind, FIRST_ESCAPE_FACTOR);
    Arrays.fill(escapeFactorByByte, 1);
  }

  /** Starts a byte, which is not {@code wrong}. */
  public void start(int wrong, int lastByte) {
    if (massesAreDirty || (escapes & 1) != 0) {
      clearMasses();
    }
    masses[this.wrong] = 0;
    masses[wrong] = EXCLUDED;
    this.wrong = wrong;
    this.lastByte = lastByte;
    escapes = 2 * escapes & 2;
  }

  /**
   * Climbs from a node until what is left is {@code negligible} beside what has been dealt, and
   * makes options of that node's edges. At each node, {@code rest} is the mass that reaches it and
   * {@code dealt} is what the nodes below gave out, less the shares of their excluded favourites.
   * An edge's share is {@code count * unit - cut}. It is long on purpose; see {@code bytes.quick}.
   */
  public void list(int node, float negligible) {
    float rest = WHOLE;
    float dealt = 0;
    while (true) {
      int rivals = nodes.rivals(node);
      int total = nodes.total(node);
      int nodeClass = smoothing.classOf(node);
      float discount = smoothing.discount(nodeClass);
      float concentration = smoothing.concentration(nodeClass);
      float recency = smoothing.recency(nodeClass);
      int unit = (int) (rest / (total + concentration + recency));
      int cut = (int) (discount * unit);
      int favourite = FavouriteNodes.favourite(node);
      // The favourite's share if it is excluded, which makes its mass negative, and else 0.
      int wasted = (nodes.count(favourite) * unit - cut) & masses[nodes.symbol(favourite)] >> 31;
      float passed = unit * (concentration + discount * (rivals + 1));
      dealt += rest - passed - wasted;
      rest = passed;
      int latest = nodes.symbol(nodes.latest(node));
      int bonus = (int) (recency * unit);
      masses[latest] += bonus;
      if (rest <= negligible * dealt || rivals >= WIDE || node == LazyContextTree.ROOT) {
        last = node;
        size = rivals + 1;
        lastClass = 4 * nodeClass + escapes;
        escape = rest * escapeFactorByKind[lastClass] * escapeFactorByByte[lastByte];
        gather(node, unit + (int) (STAND_IN_FOR_ANCESTORS * rest / total), cut);
        masses[latest] -= bonus;
        return;
      }
      deal(node, unit, cut);
      node = nodes.parent(node);
    }
  }

  /** Returns the node whose edges are the options. */
  public int last() {
    return last;
  }

  public int size() {
    return size;
  }

  /** Compares the masses with the option in their low byte, which needs no branch. */
  public int likeliest() {
    int best = 0;
    for (int option = 0; option != size; option++) {
      best = Math.max(best, (mass(option) & ~0xFF) | option);
    }
    return best & 0xFF;
  }

  public int edge(int option) {
    return option == 0
        ? FavouriteNodes.favourite(last)
        : nodes.firstRival(last) + EDGE_INTS * (option - 1);
  }

  public int mass(int option) {
    return cumulative[option + 1] - cumulative[option];
  }

  /** Returns the mass of all the options but the escape. */
  public int sum() {
    return cumulative[size];
  }

  public float escape() {
    return escape;
  }

  public void exclude(int option) {
    int mass = mass(option);
    for (int i = option; i != size; i++) {
      cumulative[i + 1] -= mass;
    }
  }

  /** Starts again after an escape. */
  public void excludeAll() {
    escapes |= 1;
    if (massesAreDirty) {
      clearMasses();
      masses[wrong] = EXCLUDED;
    }
    masses[nodes.symbol(FavouriteNodes.favourite(last))] = EXCLUDED;
    int edge = nodes.firstRival(last);
    for (int end = edge + EDGE_INTS * (size - 1); edge != end; edge += EDGE_INTS) {
      masses[nodes.symbol(edge)] = EXCLUDED;
    }
  }

  /**
   * Codes the symbol's option, and returns its edge; {@link FavouriteNodes#NONE} for the escape. A
   * decoder does not look the option up, but the look-up changes nothing.
   */
  public int choose(Coder coder, int symbol) {
    int all = cumulative[size] + (int) escape + 1;
    cumulative[size + 1] = all;
    int choice = coder.choose(cumulative, size + 1, coder.isDecoder() ? 0 : optionOf(symbol));
    float error = ((size - 1 - choice) >>> 31) - escape / all;
    scale(escapeFactorByKind, lastClass, 1 + KIND_RATE * error);
    scale(escapeFactorByByte, lastByte, 1 + BYTE_RATE * error);
    return choice == size ? NONE : edge(choice);
  }

  /** Codes a symbol new to the root. The others keep a sliver, so that damaged input decodes. */
  public int chooseUnseen(Coder coder, int symbol) {
    for (int row = 0; row < SYMBOLS; row += ROW) {
      int mass = UNSEEN_MASS;
      for (int i = row; i < row + ROW; i++) {
        mass += masses[i] < 0 ? UNSEEN_MASS : 0;
      }
      for (int i = row; i < row + ROW; i++) {
        cumulative[i + 1] = cumulative[i] + (masses[i] < 0 ? 1 : mass);
      }
    }
    return coder.choose(cumulative, SYMBOLS, symbol);
  }

  public void resetTo(EscapeDistribution original) {
    System.arraycopy(
        original.escapeFactorByKind, 0, escapeFactorByKind, 0, escapeFactorByKind.length);
    System.arraycopy(original.escapeFactorByByte, 0, escapeFactorByByte, 0, SYMBOLS);
    escapes = original.escapes;
    clearMasses();
  }

  private void clearMasses() {
    Arrays.fill(masses, 0);
    massesAreDirty = false;
  }

  private int optionOf(int symbol) {
    int edge = nodes.find(last, symbol);
    if (edge == NONE) {
      return size;
    }
    return edge == FavouriteNodes.favourite(last)
        ? 0
        : 1 + (edge - nodes.firstRival(last)) / EDGE_INTS;
  }

  private void deal(int node, int unit, int cut) {
    massesAreDirty = true;
    int favourite = FavouriteNodes.favourite(node);
    masses[nodes.symbol(favourite)] += nodes.count(favourite) * unit - cut;
    int edge = nodes.firstRival(node);
    for (int end = edge + EDGE_INTS * nodes.rivals(node); edge != end; edge += EDGE_INTS) {
      masses[nodes.symbol(edge)] += nodes.count(edge) * unit - cut;
    }
  }

  /** Adds the last node's shares to those dealt, and makes the options of them. */
  private void gather(int node, int unit, int cut) {
    int sum = finalMass(FavouriteNodes.favourite(node), unit, cut);
    cumulative[1] = sum;
    int edge = nodes.firstRival(node);
    for (int option = 1; option != size; edge += EDGE_INTS) {
      sum += finalMass(edge, unit, cut);
      cumulative[++option] = sum;
    }
  }

  /** Returns 0 for a symbol that was excluded, and at least 1 for any other. */
  private int finalMass(int edge, int unit, int cut) {
    int mass = masses[nodes.symbol(edge)] + nodes.count(edge) * unit + (1 - cut);
    return mass & ~(mass >> 31);
  }

  private static void scale(float[] factors, int index, float by) {
    float factor = factors[index] * by;
    factors[index] = factor > MAX_FACTOR ? MAX_FACTOR : factor > 0.01f ? factor : 0.01f;
  }
}
