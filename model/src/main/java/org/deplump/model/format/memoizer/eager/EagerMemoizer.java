package org.deplump.model.format.memoizer.eager;

import static org.deplump.model.format.memoizer.tree.Nodes.NONE;

import org.deplump.model.format.memoizer.tree.ContextTree;
import org.deplump.model.format.memoizer.tree.Nodes;

/**
 * The sequence memoizer of {@code best} and of kinds 1 and 2: a tree of bounded depth and size, its
 * counts and its smoothing.
 */
public final class EagerMemoizer {
  /** The size of the alphabet. */
  public static final int SYMBOLS = 256;

  /** The largest depth cap. */
  public static final int MAX_DEPTH = 32;

  /** How many values {@link #shapeOf} takes. */
  public static final int SHAPES = PathDiscounts.SHAPES;

  /** More ints than one symbol can add: the longest run at every depth, and a split. */
  public static final int ROOM_FOR_SYMBOL = (MAX_DEPTH + 3) * 2 * SYMBOLS;

  /** Where a climb stops short, the parent is taken to give this much of a relative frequency. */
  public static final float PARENT_ESTIMATE = 0.7f;

  /** Past this count a node's counts shrink by a quarter, so that it can follow a change. */
  private static final int MAX_COUNT = 100;

  /**
   * Gradient steps take time, and gain less and less: one more byte is skipped for each this many.
   */
  private static final int BYTES_PER_SKIP = 1 << 16;

  private static final int MAX_SKIPPED = 62;

  private final ContextTree tree;
  private final Nodes nodes;
  private final PathDiscounts smoothing = new PathDiscounts();
  private final DiscountGradient gradient;
  private int seen;
  private int untilStep;

  /** Starts with nothing seen. When the tree fills {@code treeInts}, it starts again. */
  public EagerMemoizer(int maxDepth, int treeInts) {
    tree = new ContextTree(Byte.SIZE, maxDepth, treeInts);
    nodes = tree.nodes();
    gradient = new DiscountGradient(nodes, smoothing);
    seedRoot();
  }

  /** Bounds the heap in bytes. */
  public static long memoryNeeded(long inputBytes, int treeInts) {
    // A byte adds at most one node of 4 ints. Beyond each node's first, there are no more edges
    // than bytes; each takes 2 ints, in a run that may be half empty and have outgrown as much
    // again.
    long ints = ROOM_FOR_SYMBOL + (4 + 2 * 2 * 2) * inputBytes;
    return ContextTree.memoryNeeded(inputBytes + 1, ints, treeInts);
  }

  public ContextTree tree() {
    return tree;
  }

  /** Classes a node by depth and, in the low three bits, by fan-out. */
  public int shapeOf(int node) {
    return PathDiscounts.shapeOf(kindOf(nodes, node));
  }

  /** Counts a symbol where it was already known, and moves on to the next context. */
  public void update(int symbol) {
    if (--untilStep < 0) {
      gradient.learn(tree.context(), symbol);
      untilStep = Math.min(MAX_SKIPPED, seen / BYTES_PER_SKIP);
    }
    seen++;
    int holder = tree.append(symbol);
    if (holder != NONE) {
      int edge = nodes.firstEdge(holder);
      nodes.addCount(holder, edge, 1);
      if (nodes.count(edge) > MAX_COUNT) {
        shrinkCounts(holder);
      }
    }
    tree.advance();
    if (tree.room() < ROOM_FOR_SYMBOL) {
      tree.clear();
      seedRoot();
    }
  }

  public void resetTo(EagerMemoizer original) {
    tree.resetTo(original.tree);
    smoothing.resetTo(original.smoothing);
    seen = original.seen;
    untilStep = original.untilStep;
  }

  public PathDiscounts smoothing() {
    return smoothing;
  }

  public static int kindOf(Nodes nodes, int node) {
    int depth = nodes.depth(node);
    return PathDiscounts.kindOf(depth, nodes.fanOut(node), depth - nodes.depth(nodes.parent(node)));
  }

  /** Gives the root an edge, so that every node has a symbol to offer. */
  private void seedRoot() {
    tree.append(0);
    tree.advance();
  }

  private void shrinkCounts(int node) {
    for (int i = 0; i < nodes.fanOut(node); i++) {
      int edge = Nodes.edgeAfter(nodes.firstEdge(node), i);
      nodes.addCount(node, edge, -(nodes.count(edge) / 4));
    }
  }
}
