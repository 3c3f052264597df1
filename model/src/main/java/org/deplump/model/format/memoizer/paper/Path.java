package org.deplump.model.format.memoizer.paper;

import static org.deplump.model.format.comparison.textbook.Climb.MAX_NODES;
import static org.deplump.model.format.memoizer.tree.Nodes.NONE;

import org.deplump.model.format.comparison.textbook.Masses;
import org.deplump.model.format.comparison.textbook.Store;
import org.deplump.model.format.memoizer.tree.Nodes;

/** The paper's equation 1 for one particle, along the nodes from a context up to the root. */
final class Path {
  private static final double MIN_REUSED_WEIGHT = 1e-3;

  private final Store store;
  private final Nodes nodes;
  private final Seating seating;
  private final Discounts discounts;
  private final double rootMix;
  private final Tally tally = new Tally();

  private int particle;
  private int length;

  // By step, from the deepest node. These are set by a climb.
  private final int[] node = new int[MAX_NODES];
  private final int[] depth = new int[MAX_NODES];
  private final int[] parentDepth = new int[MAX_NODES];
  private final double[] discount = new double[MAX_NODES];
  private final double[] perCustomer = new double[MAX_NODES];

  /** The share of its prediction that the node takes from its parent. */
  private final double[] backOff = new double[MAX_NODES];

  /** The share of the final prediction that is the node's. */
  private final double[] weight = new double[MAX_NODES];

  // These are set for one symbol: what the node's prediction owes to the parent's, what it owes to
  // the node's counts, and what the discount took from those.
  private final double[] inherited = new double[MAX_NODES];
  private final double[] own = new double[MAX_NODES];
  private final double[] withheld = new double[MAX_NODES];

  Path(Store store, Seating seating, Discounts discounts, double rootMix) {
    this.store = store;
    this.nodes = store.nodes();
    this.seating = seating;
    this.discounts = discounts;
    this.rootMix = rootMix;
  }

  void climb(int start, int particle) {
    this.particle = particle;
    length = 0;
    double left = 1;
    for (int at = start; at != NONE; at = store.above(at, left, ++length)) {
      seating.readNode(at, particle, tally);
      boolean empty = tally.customers == 0;
      node[length] = at;
      depth[length] = nodes.depth(at);
      parentDepth[length] = store.parentDepth(at);
      discount[length] = discounts.between(parentDepth[length], depth[length]);
      perCustomer[length] = empty ? 0 : 1.0 / tally.customers;
      backOff[length] = empty ? 1 : discount[length] * tally.tables * perCustomer[length];
      weight[length] = left * (1 - rootMix);
      left *= backOff[length];
    }
    weight[length - 1] += rootMix;
  }

  int length() {
    return length;
  }

  int node(int step) {
    return node[step];
  }

  /** Adds the distribution, scaled by {@code share}. */
  void predict(Masses masses, double share) {
    for (int step = 0; step < length; step++) {
      double unit = share * weight[step] * perCustomer[step];
      int first = nodes.firstEdge(node[step]);
      int fanOut = nodes.fanOut(node[step]);
      for (int i = 0; i < fanOut; i++) {
        int at = Nodes.edgeAfter(first, i);
        seating.readEdge(node[step], at, particle, tally);
        masses.add(nodes.symbol(at), unit * (tally.customers - discount[step] * tally.tables));
      }
    }
    masses.addUniform(share * weight[length - 1] * backOff[length - 1]);
  }

  /** Returns one symbol's probability, and readies the methods below for that symbol. */
  double probability(int symbol) {
    double atRoot = evaluate(length - 1, symbol, 1.0 / store.alphabetSize());
    double atStep = atRoot;
    for (int step = length - 2; step >= 0; step--) {
      atStep = evaluate(step, symbol, atStep);
    }
    return (1 - rootMix) * atStep + rootMix * atRoot;
  }

  /**
   * Returns the step of a node that has seen the symbol just evaluated. Climbs again from there if
   * the path is another particle's, or ends too soon after the node to be accurate for it.
   */
  int stepOf(int holder, int symbol, int holderParticle) {
    if (holderParticle == particle) {
      for (int step = 0; step < length - 1 && weight[step] > MIN_REUSED_WEIGHT; step++) {
        if (node[step] == holder) {
          return step;
        }
      }
    }
    climb(holder, holderParticle);
    probability(symbol);
    return 0;
  }

  /** Returns the posterior chance that the node took the symbol from its parent. */
  double chanceOfNewTable(int step) {
    return inherited[step] / (inherited[step] + own[step]);
  }

  /** Tells the discounts how the probability, scaled by {@code share}, changes with them. */
  void addSlopes(double share) {
    // An empty root passes the base on, whatever its discount.
    for (int step = 0; step < length && perCustomer[step] > 0; step++) {
      double slope = share * weight[step] * (inherited[step] - withheld[step]);
      discounts.addSlope(parentDepth[step], depth[step], slope);
    }
  }

  private double evaluate(int step, int symbol, double atParent) {
    int edge = nodes.find(node[step], symbol);
    inherited[step] = backOff[step] * atParent;
    if (edge == NONE) {
      withheld[step] = 0;
      own[step] = 0;
    } else {
      seating.readEdge(node[step], edge, particle, tally);
      withheld[step] = discount[step] * tally.tables * perCustomer[step];
      own[step] = tally.customers * perCustomer[step] - withheld[step];
    }
    return inherited[step] + own[step];
  }
}
