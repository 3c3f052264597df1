package org.deplump.model.format.records.guessing;

import static org.deplump.model.format.memoizer.tree.Nodes.NONE;

import org.deplump.model.format.memoizer.eager.EagerMemoizer;
import org.deplump.model.format.memoizer.eager.PathDiscounts;
import org.deplump.model.format.memoizer.tree.ContextTree;
import org.deplump.model.format.memoizer.tree.Nodes;

/** A likely next symbol and its probability, from no more than the deepest node and its parent. */
final class Favourite {
  /** How many values {@link #agreement} takes. */
  static final int AGREEMENTS = 8;

  /** A node with this many counts hardly needs its parent, whose edges cost a wait for memory. */
  private static final int WELL_KNOWN = 4;

  private final ContextTree tree;
  private final Nodes nodes;
  private final PathDiscounts smoothing;

  private int edge;
  private int parentEdge;
  private int shape;
  private int agreement;
  private int parentTotal;
  private float inParent;
  private float probability;

  /** Reads the tree and the parameters of a memoizer. */
  Favourite(EagerMemoizer memoizer) {
    tree = memoizer.tree();
    nodes = tree.nodes();
    smoothing = memoizer.smoothing();
  }

  /** Returns the favourite, which is {@code hint} if the context has seen that; -1 is no hint. */
  int pick(int hint) {
    int node = tree.context();
    boolean standsAlone = nodes.total(node) >= WELL_KNOWN || node == tree.root();

    edge = likeliestEdge(node, hint);
    int kind = standsAlone ? doWithoutParent(node) : consultParent(node);
    probability = predict(node, kind, edge, inParent);
    shape = PathDiscounts.shapeOf(kind);
    return nodes.symbol(edge);
  }

  float probability() {
    return probability;
  }

  /** Returns the probability that the parent gives it. */
  float inParent() {
    return inParent;
  }

  /** Returns how many counts {@link #inParent} rests on. */
  int parentTotal() {
    return parentTotal;
  }

  /** Returns the {@link EagerMemoizer#shapeOf} the context. */
  int shape() {
    return shape;
  }

  /** Sums up which of the two nodes saw it last, and whether they have seen anything else. */
  int agreement() {
    return agreement;
  }

  /** Prefetches the next context and its parent, for when the favourite has come true. */
  void prefetch() {
    tree.prefetchTarget(edge);
    tree.prefetchTarget(parentEdge);
  }

  /** Lets the node stand in for its parent, and returns the node's kind. */
  private int doWithoutParent(int node) {
    parentEdge = edge;
    parentTotal = nodes.total(node);
    inParent = estimateAbove();
    agreement = AGREEMENTS - 2 + cameLast(node, edge);
    return kindWithoutGap(node);
  }

  /** Finds what the parent makes of the favourite, and returns the node's kind. */
  private int consultParent(int node) {
    int parent = nodes.parent(node);
    parentEdge = nodes.find(parent, nodes.symbol(edge));
    parentTotal = nodes.total(parent);
    inParent = predict(parent, kindWithoutGap(parent), parentEdge, estimateAbove());
    agreement =
        3 * cameLast(node, edge) + cameLast(parent, parentEdge) + isLone(nodes.fanOut(parent));
    return EagerMemoizer.kindOf(nodes, node);
  }

  private float estimateAbove() {
    return EagerMemoizer.PARENT_ESTIMATE * nodes.count(parentEdge) / (parentTotal + 1);
  }

  /** The true gap is not worth a wait for the next node up. */
  private int kindWithoutGap(int node) {
    return PathDiscounts.kindOf(nodes.depth(node), nodes.fanOut(node), 1);
  }

  private int likeliestEdge(int node, int hint) {
    int first = nodes.firstEdge(node);
    int second = Nodes.edgeAfter(first, 1 - isLone(nodes.fanOut(node)));
    int likeliest = nodes.count(second) > nodes.count(first) ? second : first;
    int hinted = hint < 0 ? NONE : nodes.find(node, hint);
    return hinted == NONE ? likeliest : hinted;
  }

  private float predict(int node, int kind, int symbolEdge, float above) {
    float concentration = smoothing.concentration(kind);
    float discount = smoothing.discount(kind);
    float recency = smoothing.recency(kind);
    float own = nodes.count(symbolEdge) - discount + recency * cameLast(node, symbolEdge);
    float inherited = (concentration + discount * nodes.fanOut(node)) * above;
    return (own + inherited) / (nodes.total(node) + concentration + recency);
  }

  // Both are 1 or 0 by arithmetic, since branches on them would often be mispredicted.
  private int cameLast(int node, int symbolEdge) {
    return (symbolEdge - nodes.firstEdge(node) - 1) >>> 31;
  }

  private static int isLone(int fanOut) {
    return (fanOut - 2) >>> 31;
  }
}
