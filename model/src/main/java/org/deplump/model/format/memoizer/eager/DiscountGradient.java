package org.deplump.model.format.memoizer.eager;

import static org.deplump.model.format.memoizer.tree.Nodes.NONE;

import org.deplump.model.format.memoizer.tree.Nodes;

/** One gradient step of the smoothing parameters on the log-probability of a symbol. */
final class DiscountGradient {
  /** The climb ends when the ancestors' weight is below this share of the probability found. */
  private static final float NEGLIGIBLE = 0.1f;

  private final Nodes nodes;
  private final PathDiscounts smoothing;

  // The path, deepest node first.
  private final int[] kinds = new int[EagerMemoizer.MAX_DEPTH + 1];
  private final int[] fanOuts = new int[kinds.length];
  private final boolean[] cameLast = new boolean[kinds.length];

  /** The weight that reaches each node, and then the weight that passes the last. */
  private final float[] weights = new float[kinds.length + 1];

  /** What one count at each node adds to the probability. */
  private final float[] units = new float[kinds.length];

  /** What the symbol's count at each node adds to the probability. */
  private final float[] shares = new float[kinds.length];

  DiscountGradient(Nodes nodes, PathDiscounts smoothing) {
    this.nodes = nodes;
    this.smoothing = smoothing;
    weights[0] = 1;
  }

  void learn(int context, int symbol) {
    int length = 0;
    float found = 0;
    int node = context;
    do {
      found += visit(length++, node, symbol);
      node = nodes.parent(node);
    } while (node != NONE && weights[length] >= NEGLIGIBLE * found);

    int last = length - 1;
    float beyond =
        node == NONE
            ? 1f / EagerMemoizer.SYMBOLS
            : EagerMemoizer.PARENT_ESTIMATE * shares[last] / (weights[last] - weights[length]);
    descend(length, beyond, found + weights[length] * beyond);
  }

  private float visit(int index, int node, int symbol) {
    int kind = EagerMemoizer.kindOf(nodes, node);
    int edge = nodes.find(node, symbol);
    float concentration = smoothing.concentration(kind);
    float discount = smoothing.discount(kind);
    float recency = smoothing.recency(kind);
    float unit = weights[index] / (nodes.total(node) + concentration + recency);
    kinds[index] = kind;
    fanOuts[index] = nodes.fanOut(node);
    cameLast[index] = edge == nodes.firstEdge(node);
    units[index] = unit;
    weights[index + 1] = unit * (concentration + discount * fanOuts[index]);
    shares[index] =
        edge == NONE ? 0 : unit * (nodes.count(edge) - discount + (cameLast[index] ? recency : 0));
    return shares[index];
  }

  /** Works down the path from the probability {@code above} its last node. */
  private void descend(int length, float above, float probability) {
    // Deep in a run of escapes the weights underflow, and say nothing.
    if (!(weights[length] > Float.MIN_NORMAL && probability > Float.MIN_NORMAL)) {
      return;
    }
    for (int i = length - 1; i >= 0; i--) {
      float here = (shares[i] + weights[i + 1] * above) / weights[i];
      float slope = units[i] / probability;
      smoothing.step(
          kinds[i],
          slope * (fanOuts[i] * above - (shares[i] > 0 ? 1 : 0)),
          slope * (above - here),
          slope * ((cameLast[i] ? 1 : 0) - here));
      above = here;
    }
  }
}
