package org.deplump.model.format.memoizer.tree;

import static org.deplump.model.format.memoizer.tree.Nodes.NONE;

import org.deplump.model.format.core.Cells;
import org.deplump.model.format.core.History;

/**
 * The suffix tree of the reversed contexts of a sequence, built in linear time.
 *
 * <p>It is the suffix-link tree of the sequence's suffix automaton. A node has an edge for each
 * symbol that has followed its context, and the edge leads to the context that comes next, so there
 * is never a descent from the root. A context seen only once is a leaf, which takes no memory: an
 * edge to it holds the complement of a position in the sequence.
 *
 * <p>For each symbol call {@link #append}, change whatever counts the model wants, then {@link
 * #advance}. The tree itself only starts counts at one.
 */
public final class ContextTree {
  /** A depth cap that is never reached. */
  public static final int UNBOUNDED = Integer.MAX_VALUE;

  private int maxDepth;
  private final Symbols symbols;
  private final Nodes nodes;
  private final int root;
  private int context;

  /** The deepest node that already had the appended symbol, and its edge. */
  private int holder;

  private int holderEdge;
  private int splitChild;

  /**
   * Starts an empty tree.
   *
   * @param symbolBits 8 or 16
   * @param maxDepth the longest context, at least 1
   * @param arenaInts the most ints that the nodes may take; see {@link #room}
   */
  public ContextTree(int symbolBits, int maxDepth, int arenaInts) {
    this(symbolBits, maxDepth, new Nodes(arenaInts));
  }

  ContextTree(int symbolBits, int maxDepth, Nodes nodes) {
    this.maxDepth = maxDepth;
    this.symbols = new Symbols(symbolBits > Byte.SIZE);
    this.nodes = nodes;
    this.root = nodes.newRoot();
    this.context = root;
  }

  /** Bounds the heap, in bytes, of a tree that fills {@code ints} from {@code inputBytes}. */
  public static long memoryNeeded(long inputBytes, long ints, int arenaInts) {
    return Nodes.memoryNeeded(ints, arenaInts) + History.memoryNeeded(inputBytes);
  }

  public Nodes nodes() {
    return nodes;
  }

  public int root() {
    return root;
  }

  /** Returns the longest suffix of the sequence that has occurred before, within the depth cap. */
  public int context() {
    return context;
  }

  /** Returns how many more ints fit. The model must {@link #clear} the tree before they run out. */
  public int room() {
    return nodes.room();
  }

  /** Lowers the depth cap for good, unless the present context is longer than the new cap. */
  public void lowerDepthCap(int depth) {
    if (depth < maxDepth && nodes.depth(context) <= depth) {
      maxDepth = depth;
    }
  }

  /** Forgets the sequence, and keeps the memory. */
  public void clear() {
    symbols.clear();
    nodes.clear();
    context = nodes.newRoot();
  }

  /** Goes back to being a copy of a tree that has the same arena and no longer changes. */
  public void resetTo(ContextTree original) {
    symbols.resetTo(original.symbols);
    nodes.resetTo(original.nodes);
    context = original.context;
    maxDepth = original.maxDepth;
  }

  /**
   * Climbs from the context, giving an edge to each node that has not seen the symbol.
   *
   * @return the first node that had seen it, whose first edge is now the symbol's; or {@link
   *     Nodes#NONE} for a symbol that is new to the root
   */
  public int append(int symbol) {
    symbols.append(symbol);
    int leaf = ~symbols.length();
    for (holder = context; holder != NONE; holder = nodes.parent(holder)) {
      int edge = nodes.find(holder, symbol);
      if (edge != NONE) {
        holderEdge = nodes.bringToFront(holder, edge);
        break;
      }
      nodes.addEdge(holder, symbol, leaf);
    }
    return holder;
  }

  /** Moves to the context that ends with the appended symbol, splitting a node if need be. */
  public void advance() {
    splitChild = NONE;
    context = holder == NONE ? root : successor(holder, holderEdge);
  }

  /**
   * Returns the node above which the last {@link #advance} inserted the context, or {@link
   * Nodes#NONE} if it inserted none or split a leaf.
   */
  public int splitChild() {
    return splitChild;
  }

  /** Sends for the node that an edge leads to; see {@link Cells#prefetch}. */
  public void prefetchTarget(int edge) {
    nodes.prefetch(Math.max(nodes.target(edge), NONE));
  }

  /** Sends for the edges of the context and of its parent. */
  public void prefetchEdges() {
    nodes.prefetch(nodes.firstEdge(context));
    nodes.prefetch(nodes.firstEdge(nodes.parent(context)));
  }

  /** Sends for the nodes that will make up the path after a symbol, from the longest few. */
  public void prefetchPath(int symbol, int count) {
    for (int node = context; node != NONE && count > 0; node = nodes.parent(node), count--) {
      prefetchTarget(nodes.find(node, symbol));
    }
  }

  /** Makes a node the context, whatever the sequence ends with. */
  void moveTo(int node) {
    context = node;
  }

  /** Returns the one symbol that has followed a leaf's context. */
  int symbolAfter(int leaf) {
    return symbols.at(~leaf);
  }

  private int successor(int node, int edge) {
    int target = nodes.target(edge);
    int depth = Math.min(nodes.depth(node) + 1, maxDepth);
    if (!isLeaf(target) && nodes.depth(target) == depth) {
      return target;
    }
    int parent = nodes.parent(node);
    if (nodes.depth(node) == maxDepth && nodes.depth(parent) == maxDepth - 1) {
      // The oldest symbol drops out of the context, so the parent knows the way.
      int next = successor(parent, nodes.find(parent, nodes.symbol(edge)));
      nodes.setTarget(edge, next);
      return next;
    }
    return split(node, edge, depth);
  }

  /** Inserts a node of the given depth above the edge's target, and leads the edge to it. */
  private int split(int node, int edge, int depth) {
    int symbol = nodes.symbol(edge);
    int child = nodes.target(edge);
    int inserted;
    if (isLeaf(child)) {
      int position = ~child;
      inserted = nodes.newLone(root, depth, symbols.at(position), ~(position + 1));
    } else {
      inserted = nodes.newCopy(child, depth);
      nodes.setParent(child, inserted);
      splitChild = child;
    }
    nodes.setTarget(edge, inserted);
    for (int above = nodes.parent(node); above != NONE; above = nodes.parent(above)) {
      int aboveEdge = nodes.find(above, symbol);
      if (nodes.target(aboveEdge) != child) {
        nodes.setParent(inserted, nodes.target(aboveEdge));
        break;
      }
      nodes.setTarget(aboveEdge, inserted);
    }
    return inserted;
  }

  static boolean isLeaf(int target) {
    return target < 0;
  }
}
