package org.deplump.model.format.comparison.ngram;

import static org.deplump.model.format.comparison.ngram.CountsOfCounts.LAST_COUNT;
import static org.deplump.model.format.memoizer.tree.Nodes.NONE;

import java.util.Arrays;
import org.deplump.model.KneserNeySpec;
import org.deplump.model.format.comparison.textbook.Capacity;
import org.deplump.model.format.comparison.textbook.Masses;
import org.deplump.model.format.memoizer.tree.ContextTree;
import org.deplump.model.format.memoizer.tree.Nodes;

/** Interpolated Kneser-Ney, plain or modified, over a uniform base. */
final class KneserNey extends NgramModel {
  private final CountsOfCounts statistics;

  // By count, for the node at hand.
  private final int[] symbolsHaving = new int[LAST_COUNT + 1];
  private final double[] discounts = new double[LAST_COUNT + 1];

  KneserNey(Capacity capacity, KneserNeySpec spec) {
    super(capacity, spec.order() == KneserNeySpec.UNBOUNDED ? ContextTree.UNBOUNDED : spec.order());
    this.statistics = new CountsOfCounts(spec.isModified());
  }

  @Override
  public void predict(Masses masses) {
    double weight = 1;
    int visited = 0;
    int start = store.length() == 0 ? NONE : store.context();
    for (int node = start; node != NONE; node = store.above(node, weight, ++visited)) {
      weight = predictAt(node, weight, masses);
    }
    masses.addUniform(weight);
  }

  @Override
  void counted(int order, int count) {
    if (order >= 0) {
      statistics.promote(order, count);
    }
    statistics.addSingletons(order + 1, Math.min(store.order(), store.length() - 1));
  }

  @Override
  public void clear() {
    super.clear();
    statistics.clear();
  }

  /** Shares {@code weight} at all the orders that a node stands for, and returns what is left. */
  private double predictAt(int node, double weight, Masses masses) {
    int first = nodes.firstEdge(node);
    int fanOut = nodes.fanOut(node);
    double unit = weight / counts.total(node);
    double backedOff = unit * discount(node);
    double left =
        backedOff
            * statistics.singletonDiscounts(store.parentDepth(node) + 1, nodes.depth(node) - 1);
    double fromShorterOrders = (backedOff - left) / fanOut;
    for (int i = 0; i < fanOut; i++) {
      int edge = Nodes.edgeAfter(first, i);
      int count = counts.count(node, edge);
      double kept = count - discounts[Math.min(count, LAST_COUNT)];
      masses.add(nodes.symbol(edge), unit * kept + fromShorterOrders);
    }
    return left;
  }

  /** Sets the discounts that the node needs, and returns all that they take from its counts. */
  private double discount(int node) {
    Arrays.fill(symbolsHaving, 0);
    int first = nodes.firstEdge(node);
    for (int i = nodes.fanOut(node) - 1; i >= 0; i--) {
      symbolsHaving[Math.min(nodes.count(Nodes.edgeAfter(first, i)), LAST_COUNT)]++;
    }
    double taken = 0;
    for (int count = 1; count <= LAST_COUNT; count++) {
      if (symbolsHaving[count] > 0) {
        discounts[count] = statistics.discount(nodes.depth(node), count);
        taken += symbolsHaving[count] * discounts[count];
      }
    }
    return taken;
  }
}
