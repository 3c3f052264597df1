package org.deplump.model.format.comparison.textbook;

import static org.deplump.model.format.memoizer.tree.Nodes.NONE;

import org.deplump.model.format.memoizer.tree.ContextTree;
import org.deplump.model.format.memoizer.tree.Nodes;
import org.deplump.model.format.memoizer.tree.SentenceTree;

/** A context tree and its side table, kept within a {@link Capacity}. */
public final class Store {
  private final Capacity capacity;
  private final int order;
  private final int alphabetSize;
  private final boolean ofWords;
  private final ContextTree tree;
  private final Nodes nodes;
  private final SideTable side;
  private int length;

  /** Holds contexts of up to {@code order} symbols: 0 or more, or {@link ContextTree#UNBOUNDED}. */
  public Store(Capacity capacity, int order) {
    this(
        capacity,
        new ContextTree(capacity.symbolBits(), Math.max(1, order), capacity.arenaInts()),
        order,
        1 << capacity.symbolBits(),
        false);
  }

  /** Holds sentences, for study. No file depends on such a store, and only the heap bounds it. */
  public Store(SentenceTree sentences, int vocabularySize, int particles) {
    this(
        Capacity.of(Long.MAX_VALUE, SentenceTree.SYMBOL_BITS, particles),
        sentences.tree(),
        sentences.maxDepth(),
        vocabularySize,
        true);
  }

  private Store(Capacity capacity, ContextTree tree, int order, int alphabetSize, boolean ofWords) {
    this.capacity = capacity;
    this.order = order;
    this.alphabetSize = alphabetSize;
    this.ofWords = ofWords;
    this.tree = tree;
    this.nodes = tree.nodes();
    this.side = new SideTable(capacity.columns(), capacity.rows());
  }

  public Nodes nodes() {
    return nodes;
  }

  public SideTable side() {
    return side;
  }

  public int order() {
    return order;
  }

  public int alphabetSize() {
    return alphabetSize;
  }

  boolean isOfWords() {
    return ofWords;
  }

  /** Returns how many symbols the tree has seen. */
  public int length() {
    return length;
  }

  /** Returns the longest context that has occurred before. */
  public int context() {
    return tree.context();
  }

  /** Returns the depth of the node's parent, or -1 for the root. */
  public int parentDepth(int node) {
    return node == tree.root() ? -1 : nodes.depth(nodes.parent(node));
  }

  /**
   * Returns the next node of a prediction's climb: the parent, or the root once nothing between
   * matters, or {@link Nodes#NONE} after the root.
   *
   * @param weight what the nodes so far have left for their ancestors
   * @param visited how many they are
   */
  public int above(int node, double weight, int visited) {
    boolean done = weight < Climb.NEGLIGIBLE || visited >= Climb.MAX_NODES - 1;
    return done && node != tree.root() ? tree.root() : nodes.parent(node);
  }

  /** See {@link ContextTree#append}. */
  public int append(int symbol) {
    length++;
    return tree.append(symbol);
  }

  /** Moves to the next context, and returns the {@link ContextTree#splitChild}. */
  public int advance() {
    if (order == 0) {
      return NONE;
    }
    tree.advance();
    return tree.splitChild();
  }

  public boolean hasRoomFor(int symbol) {
    int widest = nodes.fanOut(tree.root());
    // Seating touches an edge and a total at each node of a climb, and a split a whole node.
    int rows = capacity.particles() == 0 ? 2 : 2 * Math.min(length, Climb.MAX_NODES) + widest + 1;
    return length < capacity.sequenceBytes() / (capacity.symbolBits() / Byte.SIZE)
        && rows <= side.freeRows()
        && treeHasRoomFor(symbol, widest);
  }

  public void clear() {
    tree.clear();
    side.clear();
    length = 0;
  }

  /** After a long repeat, one symbol can give an edge to millions of nodes. */
  private boolean treeHasRoomFor(int symbol, int widest) {
    long room = tree.room() - intsToGrow(widest);
    int node = tree.context();
    if (room >= (nodes.depth(node) + 1L) * intsToGrow(widest)) {
      return true;
    }
    for (; node != NONE && nodes.find(node, symbol) == NONE; node = nodes.parent(node)) {
      room -= intsToGrow(nodes.fanOut(node));
    }
    return room >= 0;
  }

  /** Bounds what it takes to copy a node, or to give it one more edge. */
  private static long intsToGrow(int fanOut) {
    return 8L * (fanOut + 1);
  }
}
