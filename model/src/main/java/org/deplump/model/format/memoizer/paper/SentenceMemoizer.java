package org.deplump.model.format.memoizer.paper;

import org.deplump.model.OnePfSpec;
import org.deplump.model.UknSpec;
import org.deplump.model.format.comparison.textbook.Store;
import org.deplump.model.format.memoizer.tree.Context;
import org.deplump.model.format.memoizer.tree.ContextTree;
import org.deplump.model.format.memoizer.tree.Nodes;
import org.deplump.model.format.memoizer.tree.SentenceTree;

/**
 * UKN or 1PF on sentences of words, which can also predict without learning. It serves {@code
 * corpus-bench}, and no file depends on it.
 */
public final class SentenceMemoizer {
  private final SentenceTree tree;
  private final Seating seating;
  private final Discounts discounts;
  private final double rootMix;
  private final PaperMemoizer learner;
  private final Path unmixed;
  private final Tally tally = new Tally();

  private SentenceMemoizer(
      SentenceTree tree,
      Store store,
      Seating seating,
      Discounts discounts,
      double rate,
      double rootMix) {
    this.tree = tree;
    this.seating = seating;
    this.discounts = discounts;
    this.rootMix = rootMix;
    this.learner = new PaperMemoizer(store, seating, discounts, rate, rootMix);
    this.unmixed = new Path(store, seating, discounts, 0);
  }

  public static SentenceMemoizer of(UknSpec spec, int vocabularySize) {
    SentenceTree tree = new SentenceTree(ContextTree.UNBOUNDED);
    Store store = new Store(tree, vocabularySize, 1);
    return new SentenceMemoizer(
        tree, store, new SingleTables(store), new Discounts(), spec.rate(), spec.rootMix());
  }

  public static SentenceMemoizer of(OnePfSpec spec, int vocabularySize) {
    SentenceTree tree = new SentenceTree(ContextTree.UNBOUNDED);
    Store store = new Store(tree, vocabularySize, spec.particles());
    Discounts discounts = new Discounts();
    Seating seating = new SampledTables(store, discounts, spec.particles(), spec.seed());
    return new SentenceMemoizer(tree, store, seating, discounts, spec.rate(), spec.rootMix());
  }

  /** Returns the tree whose contexts {@link #probability} takes. */
  public SentenceTree tree() {
    return tree;
  }

  /** Learns the next word of the tree's present sentence. */
  public void learn(int word) {
    learner.learn(word);
  }

  /** Returns what the learner would predict on reaching the context, and changes nothing. */
  public double probability(Context context, int word) {
    double sum = 0;
    for (int particle = 0; particle < seating.particles(); particle++) {
      double longest = atNode(context.node(), word, particle);
      if (!context.isNode()) {
        longest = betweenNodes(context, word, particle, longest);
      }
      sum += (1 - rootMix) * longest + rootMix * atNode(tree.empty().node(), word, particle);
    }
    return sum / seating.particles();
  }

  private double atNode(int node, int word, int particle) {
    unmixed.climb(node, particle);
    return unmixed.probability(word);
  }

  /** Predicts from the node that a split would insert for the context. */
  private double betweenNodes(Context context, int word, int particle, double atParent) {
    Nodes nodes = tree.tree().nodes();
    double discount = discounts.between(nodes.depth(context.node()), context.length());
    if (context.isOnLeaf()) {
      return (tree.hasSeen(context, word) ? 1 - discount : 0) + discount * atParent;
    }
    int child = context.below();
    double customers = 0;
    double mass = 0;
    for (int i = 0; i < nodes.fanOut(child); i++) {
      int edge = Nodes.edgeAfter(nodes.firstEdge(child), i);
      seating.readEdgeAbove(child, edge, context.length(), particle, tally);
      customers += tally.customers;
      mass += discount * tally.tables * atParent;
      if (nodes.symbol(edge) == word) {
        mass += tally.customers - discount * tally.tables;
      }
    }
    return mass / customers;
  }
}
