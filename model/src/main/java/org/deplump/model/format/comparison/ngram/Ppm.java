package org.deplump.model.format.comparison.ngram;

import static org.deplump.model.format.memoizer.tree.Nodes.NONE;

import java.util.Arrays;
import org.deplump.model.PpmSpec;
import org.deplump.model.format.comparison.textbook.Capacity;
import org.deplump.model.format.comparison.textbook.Masses;
import org.deplump.model.format.memoizer.tree.Nodes;

/**
 * PPM with full exclusion. The contexts between a node and its parent have only symbols that the
 * node has excluded, so they escape for free and need no visit.
 */
final class Ppm extends NgramModel {
  private static final int ALPHABET_SIZE = 1 << Byte.SIZE;

  /** What each symbol gives up of its count, and what the escape gets for each. */
  private final double symbolDiscount;

  private final double escapePerSymbol;
  private final boolean[] excluded = new boolean[ALPHABET_SIZE];

  Ppm(Capacity capacity, PpmSpec spec) {
    super(capacity, spec.order());
    boolean methodD = spec.escape() == PpmSpec.Escape.D;
    this.symbolDiscount = methodD ? 0.5 : 0;
    this.escapePerSymbol = methodD ? 0.5 : 1;
  }

  @Override
  public void predict(Masses masses) {
    Arrays.fill(excluded, false);
    double weight = 1;
    int seen = 0;
    for (int node = store.context(); node != NONE; node = nodes.parent(node)) {
      // A parent has seen all that its child has, so the fan-out tells what is new.
      if (nodes.fanOut(node) > seen) {
        weight = predictAt(node, seen, weight, masses);
        seen = nodes.fanOut(node);
      }
    }
    for (int symbol = 0; symbol < ALPHABET_SIZE; symbol++) {
      if (!excluded[symbol]) {
        masses.add(symbol, weight / (ALPHABET_SIZE - seen));
      }
    }
  }

  /** Shares {@code weight} among the symbols not yet excluded, and returns what escapes. */
  private double predictAt(int node, int seen, double weight, Masses masses) {
    int first = nodes.firstEdge(node);
    int fanOut = nodes.fanOut(node);
    int total = 0;
    for (int i = 0; i < fanOut; i++) {
      int edge = Nodes.edgeAfter(first, i);
      total += excluded[nodes.symbol(edge)] ? 0 : counts.count(node, edge);
    }
    int offered = fanOut - seen;
    double escape = fanOut == ALPHABET_SIZE ? 0 : escapePerSymbol * offered;
    double unit = weight / (total - symbolDiscount * offered + escape);
    for (int i = 0; i < fanOut; i++) {
      int edge = Nodes.edgeAfter(first, i);
      int symbol = nodes.symbol(edge);
      if (!excluded[symbol]) {
        excluded[symbol] = true;
        masses.add(symbol, unit * (counts.count(node, edge) - symbolDiscount));
      }
    }
    return unit * escape;
  }
}
