package org.deplump.model.format.memoizer.tree;

import static org.deplump.model.format.memoizer.tree.ContextTree.isLeaf;
import static org.deplump.model.format.memoizer.tree.Nodes.NONE;

/**
 * A context tree of sentences of words, which can be walked without being changed. No context
 * reaches back past the start of its sentence. That start is a child of the root, as if it were a
 * symbol that is never predicted.
 *
 * <p>Every sentence must end with a symbol that occurs nowhere else, and a walk stops before it.
 */
public final class SentenceTree {
  public static final int SYMBOL_BITS = 16;

  /** The most symbols whose nodes fit in an array, whatever they are. */
  public static final int MAX_LENGTH = 1 << 26;

  private final int maxDepth;
  private final Nodes nodes;
  private final ContextTree tree;
  private final Context empty;
  private final Context start;

  /** Holds contexts of up to {@code maxDepth} symbols, which may be 0. */
  public SentenceTree(int maxDepth) {
    this.maxDepth = maxDepth;
    this.nodes = new IndexedNodes(Integer.MAX_VALUE - 1024);
    this.tree = new ContextTree(SYMBOL_BITS, Math.max(1, maxDepth), nodes);
    this.empty = at(tree.root());
    this.start = maxDepth == 0 ? empty : at(nodes.newEmpty(tree.root(), 1));
  }

  /** Returns the tree, through which it learns. */
  public ContextTree tree() {
    return tree;
  }

  public int maxDepth() {
    return maxDepth;
  }

  /** Makes the next symbol that the tree learns the first of a sentence. */
  public void startSentence() {
    tree.moveTo(start.node());
  }

  public Context empty() {
    return empty;
  }

  /** Returns the context of a sentence's first symbol. */
  public Context start() {
    return start;
  }

  /** Returns the context of a node. */
  public Context at(int node) {
    return new Context(node, NONE, nodes.depth(node));
  }

  /** Returns a context that is not empty, without its oldest symbol. */
  public Context shorter(Context context) {
    int node = context.isNode() ? nodes.parent(context.node()) : context.node();
    int length = context.length() - 1;
    return nodes.depth(node) == length ? at(node) : new Context(node, holder(context), length);
  }

  /** Returns the longest context that the tree has seen, at the end of a context and a symbol. */
  public Context after(Context context, int symbol) {
    if (maxDepth == 0) {
      return empty;
    }
    Context from = context.length() == maxDepth ? shorter(context) : context;
    while (!hasSeen(from, symbol)) {
      if (from.length() == 0) {
        return empty;
      }
      from = at(from.isNode() ? nodes.parent(from.node()) : from.node());
    }
    int target = target(holder(from), symbol);
    int length = from.length() + 1;
    if (isLeaf(target)) {
      return new Context(parentOfLeaf(target, from.node(), symbol), target, length);
    }
    return nodes.depth(target) == length
        ? at(target)
        : new Context(nodes.parent(target), target, length);
  }

  /** Returns whether the symbol has followed the context. */
  public boolean hasSeen(Context context, int symbol) {
    return target(holder(context), symbol) != NONE;
  }

  /** Returns how many different symbols have followed the context. */
  public int fanOut(Context context) {
    return context.isOnLeaf() ? 1 : nodes.fanOut(holder(context));
  }

  /** Returns the symbols that have followed the context. */
  public int[] followers(Context context) {
    if (context.isOnLeaf()) {
      return new int[] {tree.symbolAfter(context.below())};
    }
    int first = nodes.firstEdge(holder(context));
    int[] symbols = new int[fanOut(context)];
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = nodes.symbol(Nodes.edgeAfter(first, i));
    }
    return symbols;
  }

  /** Returns the node or leaf that has the context's edges. */
  private static int holder(Context context) {
    return context.isNode() ? context.node() : context.below();
  }

  /** Returns where a symbol leads from a node or a leaf, or {@link Nodes#NONE}. */
  private int target(int holder, int symbol) {
    if (isLeaf(holder)) {
      // The complement of the next position.
      return tree.symbolAfter(holder) == symbol ? holder - 1 : NONE;
    }
    int edge = nodes.find(holder, symbol);
    return edge == NONE ? NONE : nodes.target(edge);
  }

  /** A leaf has no link to its parent, but the same symbol leads there from a shorter context. */
  private int parentOfLeaf(int leaf, int from, int symbol) {
    for (int above = from; above != NONE; above = nodes.parent(above)) {
      int target = target(above, symbol);
      if (target != leaf) {
        return target;
      }
    }
    return tree.root();
  }
}
