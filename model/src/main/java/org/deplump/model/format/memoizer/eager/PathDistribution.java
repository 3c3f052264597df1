package org.deplump.model.format.memoizer.eager;

import static org.deplump.model.format.memoizer.tree.Nodes.NONE;

import org.deplump.model.format.memoizer.tree.Nodes;

/**
 * Sums the memoizer's distribution over the nodes of a path, as far up as they have weight. A
 * parent has every symbol of its children, so the edges of the last node list all that got a share.
 */
public final class PathDistribution {
  /** Masses are probabilities scaled to about this; their sum stays below four times it. */
  public static final int WHOLE = 1 << 28;

  /** The weight that passes the last node is dealt out by that node's counts, times this. */
  private static final float STAND_IN_FOR_ANCESTORS = 2.5f;

  private final Nodes nodes;
  private final PathDiscounts smoothing;

  // At the node being visited: an edge's share is count * unit - cut.
  private int unit;
  private int cut;
  private float rest;

  /** Reads the tree and the parameters of a memoizer. */
  public PathDistribution(EagerMemoizer memoizer) {
    nodes = memoizer.tree().nodes();
    smoothing = memoizer.smoothing();
  }

  /**
   * Climbs from {@code node}, adding each node's shares to {@code masses}, until at most {@code
   * negligible} of the probability is left.
   *
   * @return the last node, whose shares the caller adds, by {@link #share} or {@link #addShares}
   */
  public int climb(int node, float negligible, int[] masses) {
    float enough = negligible * WHOLE;
    rest = WHOLE;
    while (true) {
      visit(node, masses);
      int parent = nodes.parent(node);
      if (parent == NONE) {
        return node;
      }
      if (rest <= enough && nodes.fanOut(node) > 1) {
        unit += (int) (STAND_IN_FOR_ANCESTORS * rest / nodes.total(node));
        return node;
      }
      addShares(node, masses);
      node = parent;
    }
  }

  /** Returns the share of one of the last node's edges. */
  public int share(int edge) {
    return nodes.count(edge) * unit - cut;
  }

  /** Adds the shares of all the last node's edges. */
  public void addShares(int node, int[] masses) {
    int end = nodes.edgesEnd(node);
    for (int edge = nodes.firstEdge(node); edge != end; edge = Nodes.edgeAfter(edge, 1)) {
      masses[nodes.symbol(edge)] += share(edge);
    }
  }

  /** Returns the mass that the last node passes on to its parent. */
  public float rest() {
    return rest;
  }

  private void visit(int node, int[] masses) {
    int kind = EagerMemoizer.kindOf(nodes, node);
    float concentration = smoothing.concentration(kind);
    float discount = smoothing.discount(kind);
    float recency = smoothing.recency(kind);
    float scale = rest / (nodes.total(node) + concentration + recency);
    rest = scale * (concentration + discount * nodes.fanOut(node));
    unit = (int) scale;
    cut = (int) (discount * unit);
    masses[nodes.symbol(nodes.firstEdge(node))] += (int) (recency * scale);
  }
}
