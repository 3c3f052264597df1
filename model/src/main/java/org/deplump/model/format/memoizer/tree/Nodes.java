package org.deplump.model.format.memoizer.tree;

import java.util.Arrays;
import org.deplump.model.format.core.Cells;

/**
 * The nodes and edges of a {@link ContextTree}, packed in one arena of ints. A node or an edge is
 * named by its index there.
 *
 * <pre>
 * edge            | count:15 symbol:17 | target |
 * lone node       | parent | depth:31 0 | its one edge                 |
 * branching node  | parent | depth:31 1 | total:15 fanOut:17 | edges   |
 * </pre>
 *
 * A branching node's edges lie in a run whose size is a power of two. A node never moves; its edges
 * move when it gains one. The first edge is the most recent, and the second tends to be the most
 * frequent of the rest.
 */
public sealed class Nodes extends Cells permits IndexedNodes {
  /** No node, or no edge. */
  public static final int NONE = 0;

  /** The largest count that an edge can hold. */
  public static final int MAX_COUNT = (1 << 15) - 1;

  private static final int PARENT = 0;
  private static final int DEPTH = 1;
  private static final int SUMMARY = 2;
  private static final int RUN = 3;
  private static final int NODE_INTS = 4;

  private static final int TARGET = 1;
  private static final int EDGE_INTS = 2;

  private static final int BRANCHING = 1;
  private static final int COUNT_SHIFT = 17;
  private static final int ONE_COUNT = 1 << COUNT_SHIFT;
  private static final int LOW_MASK = ONE_COUNT - 1;

  private static final int FIRST_ARENA_INTS = 1 << 14;

  /** The arena grows by this power of two: larger steps copy less and overshoot more. */
  private static final int GROWTH_SHIFT = 2;

  private final int limit;
  private int used = NODE_INTS;

  /** By the log of their size, the heads of the lists of runs that were outgrown. */
  private final int[] freeRuns = new int[COUNT_SHIFT];

  Nodes(int limit) {
    super(arenaSizeFor(FIRST_ARENA_INTS, limit));
    this.limit = limit;
  }

  /** Bounds the heap, in bytes, while the arena grows to hold {@code ints}. */
  static long memoryNeeded(long ints, int limit) {
    long size = arenaSizeFor((int) Math.min(Math.max(ints, FIRST_ARENA_INTS), limit), limit);
    // The smaller arenas before it add up to a third, and may not have been compacted away.
    return Integer.BYTES * (size + size / 3);
  }

  /** Returns the next shorter context, or {@link #NONE} for the root. */
  public int parent(int node) {
    return get(node + PARENT);
  }

  /** Returns the length of the node's context. */
  public int depth(int node) {
    return get(node + DEPTH) >>> 1;
  }

  /** Returns how many different symbols have followed the context. */
  public int fanOut(int node) {
    return pick(node, 1, get(node + SUMMARY) & LOW_MASK);
  }

  /** Returns the sum of the node's counts, modulo {@code MAX_COUNT + 1}. */
  public int total(int node) {
    return get(node + SUMMARY) >>> COUNT_SHIFT;
  }

  /** Returns the first of the node's {@link #fanOut} edges. */
  public int firstEdge(int node) {
    return pick(node, node + SUMMARY, get(node + RUN));
  }

  /** Returns what would be the edge after the node's last. */
  public int edgesEnd(int node) {
    return edgeAfter(firstEdge(node), fanOut(node));
  }

  /** Returns the edge that lies {@code steps} after {@code edge}. */
  public static int edgeAfter(int edge, int steps) {
    return edge + EDGE_INTS * steps;
  }

  public int symbol(int edge) {
    return get(edge) & LOW_MASK;
  }

  public int count(int edge) {
    return get(edge) >>> COUNT_SHIFT;
  }

  /** Returns the node's edge for a symbol, or {@link #NONE}. */
  public int find(int node, int symbol) {
    int end = edgesEnd(node);
    for (int edge = firstEdge(node); edge != end; edge += EDGE_INTS) {
      if (symbol(edge) == symbol) {
        return edge;
      }
    }
    return NONE;
  }

  /** Changes the count of one of the node's edges, which must stay within {@link #MAX_COUNT}. */
  public void addCount(int node, int edge, int change) {
    // A lone node's summary is its edge, which is then written twice with one value.
    int summary = get(node + SUMMARY);
    set(edge, get(edge) + change * ONE_COUNT);
    set(node + SUMMARY, summary + change * ONE_COUNT);
  }

  /** Makes an edge the node's first, and returns its new name. */
  int bringToFront(int node, int edge) {
    int first = firstEdge(node);
    if (edge != first) {
      int label = get(edge);
      int target = target(edge);
      vacateFront(first, edge);
      writeEdge(first, label, target);
    }
    return first;
  }

  /** Moves the first edge away, into second place if it has the higher count. */
  private void vacateFront(int first, int gap) {
    int second = edgeAfter(first, 1);
    int moved = count(first) >= count(second) ? second : gap;
    writeEdge(gap, get(second), target(second));
    writeEdge(moved, get(first), target(first));
  }

  int target(int edge) {
    return get(edge + TARGET);
  }

  void setTarget(int edge, int target) {
    set(edge + TARGET, target);
  }

  void setParent(int node, int parent) {
    set(node + PARENT, parent);
  }

  /** Makes a node with no edges, no parent and no depth. */
  int newRoot() {
    return newEmpty(NONE, 0);
  }

  /** Makes a node with no edges. */
  int newEmpty(int parent, int depth) {
    int node = newNode(parent, depth << 1 | BRANCHING);
    set(node + SUMMARY, 0);
    set(node + RUN, allocateRun(2));
    return node;
  }

  /** Makes a node that has seen one symbol once. */
  int newLone(int parent, int depth, int symbol, int target) {
    int node = newNode(parent, depth << 1);
    writeEdge(node + SUMMARY, ONE_COUNT | symbol, target);
    return node;
  }

  /** Makes a node with the parent and the edges of {@code original}, each with a count of one. */
  int newCopy(int original, int depth) {
    int from = firstEdge(original);
    int fanOut = fanOut(original);
    if (fanOut == 1) {
      return newLone(parent(original), depth, symbol(from), target(from));
    }
    int node = newNode(parent(original), depth << 1 | BRANCHING);
    int run = allocateRun(2 * Integer.highestOneBit(fanOut - 1));
    for (int offset = 0; offset != EDGE_INTS * fanOut; offset += EDGE_INTS) {
      writeEdge(run + offset, ONE_COUNT | symbol(from + offset), target(from + offset));
    }
    set(node + SUMMARY, fanOut * ONE_COUNT + fanOut);
    set(node + RUN, run);
    return node;
  }

  /** Gives the node a new first edge with a count of one. */
  void addEdge(int node, int symbol, int target) {
    int fanOut = fanOut(node);
    if (!isBranching(node) || (fanOut > 1 && Integer.bitCount(fanOut) == 1)) {
      moveToLargerRun(node, fanOut);
    }
    int first = get(node + RUN);
    if (fanOut > 0) {
      vacateFront(first, edgeAfter(first, fanOut));
    }
    writeEdge(first, ONE_COUNT | symbol, target);
    set(node + SUMMARY, total(node) * ONE_COUNT + ONE_COUNT + fanOut + 1);
  }

  /** Returns how many more ints fit in the arena. */
  int room() {
    return limit - used;
  }

  /** Forgets every node, and keeps the memory. */
  void clear() {
    used = NODE_INTS;
    Arrays.fill(freeRuns, NONE);
  }

  void resetTo(Nodes original) {
    super.resetTo(original);
    used = original.used;
    System.arraycopy(original.freeRuns, 0, freeRuns, 0, freeRuns.length);
  }

  private boolean isBranching(int node) {
    return (get(node + DEPTH) & BRANCHING) != 0;
  }

  /** Chooses by the node's form without a branch, which would be mispredicted half the time. */
  private int pick(int node, int ifLone, int ifBranching) {
    return ifLone ^ ((ifLone ^ ifBranching) & -(get(node + DEPTH) & BRANCHING));
  }

  private int newNode(int parent, int depthWord) {
    int node = allocate(NODE_INTS);
    set(node + PARENT, parent);
    set(node + DEPTH, depthWord);
    return node;
  }

  private void writeEdge(int edge, int label, int target) {
    set(edge, label);
    set(edge + TARGET, target);
  }

  private void moveToLargerRun(int node, int fanOut) {
    int from = firstEdge(node);
    int run = allocateRun(2 * fanOut);
    for (int offset = 0; offset != EDGE_INTS * fanOut; offset += EDGE_INTS) {
      writeEdge(run + offset, get(from + offset), target(from + offset));
    }
    if (isBranching(node)) {
      int sizeClass = Integer.numberOfTrailingZeros(fanOut);
      set(from, freeRuns[sizeClass]);
      freeRuns[sizeClass] = from;
    }
    set(node + DEPTH, get(node + DEPTH) | BRANCHING);
    set(node + RUN, run);
  }

  private int allocateRun(int edges) {
    int sizeClass = Integer.numberOfTrailingZeros(edges);
    int run = freeRuns[sizeClass];
    if (run == NONE) {
      return allocate(EDGE_INTS * edges);
    }
    freeRuns[sizeClass] = get(run);
    return run;
  }

  private int allocate(int ints) {
    if (ints > length() - used) {
      if (ints > room()) {
        throw new IllegalStateException("the context tree is full");
      }
      growTo(arenaSizeFor(used + ints, limit));
    }
    used += ints;
    return used - ints;
  }

  /** Sizes count down from the limit, so that the last step is as large as the others. */
  private static int arenaSizeFor(int ints, int limit) {
    int size = limit;
    while (size >> GROWTH_SHIFT >= ints) {
      size >>= GROWTH_SHIFT;
    }
    return size;
  }
}
