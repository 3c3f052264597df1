package org.deplump.model.format.memoizer.lazy;

import java.util.Arrays;
import org.deplump.model.format.core.Cells;

/**
 * The nodes and edges of a {@link LazyContextTree}, each named by its index in one array of ints.
 *
 * <pre>
 * edge  | unused:16 count:8 symbol:8 | target |
 * node  | parent:24 record:4 depth:4 | run:24 rivals:8 | total:16 count:8 symbol:8 | target |
 * </pre>
 *
 * An edge's <em>label</em> is its count and symbol. A node holds the edge of its
 * <em>favourite</em>, so a byte that is guessed right reads nothing else. The other edges, its
 * <em>rivals</em>, lie in a run whose size is a power of two: the most recent first, and the rest
 * roughly by count. Nodes and runs start at multiples of four.
 */
public final class FavouriteNodes extends Cells {
  /** No node, or no edge. It reads as a node of depth 0 with no counts. */
  public static final int NONE = 0;

  /** What one occurrence adds to a count. No count is less. */
  static final int ONCE = 4;

  static final int MAX_DEPTH = 15;
  static final int EDGE_INTS = 2;
  static final int NODE_INTS = 4;

  private static final int PLACE = 0;
  private static final int RIVALS = 1;
  private static final int FAVOURITE = 2;
  private static final int TARGET = 1;

  private static final int LINK_SHIFT = 6;
  private static final int RECORD_SHIFT = 4;
  private static final int RECORD_MASK = 15 << RECORD_SHIFT;
  private static final int ONE_COUNT = 1 << 8;
  private static final int ONE_TOTAL = 1 << 16;
  private static final int LABEL_MASK = ONE_TOTAL - 1;

  /** Past this count a node's counts shrink by a quarter, so that it can follow a change. */
  private static final int MAX_COUNT = 240;

  /** A rival that has just come takes the favourite's place if it is no further behind. */
  private static final int RECENCY_BONUS = 4;

  private static final int FIRST_INTS = 11 << 10;

  /** The array grows fourfold, so that what it has outgrown adds only a third to the heap. */
  private static final int GROWTH_SHIFT = 2;

  private final int limit;
  private int used = NODE_INTS;

  /** The array's length, unless it grew before a reset. */
  private int capacity;

  /** By the log of their size, the heads of the lists of runs that were outgrown. */
  private final int[] spareRuns = new int[Byte.SIZE + 1];

  /** Makes an array that can grow to {@code limit} ints, from {@link #FIRST_INTS} to 2^26. */
  public FavouriteNodes(int limit) {
    super(lengthFor(FIRST_INTS, limit));
    this.limit = limit;
    capacity = length();
  }

  /** Bounds the heap, in bytes, while the array grows to hold {@code ints}. */
  static long memoryNeeded(long ints, int limit) {
    long length = lengthFor((int) Math.min(Math.max(ints, FIRST_INTS), limit), limit);
    return Integer.BYTES * (length + length / ((1 << GROWTH_SHIFT) - 1));
  }

  /** Returns the bytes of the array from which one of {@code length} ints grows. */
  public static long memoryBefore(int length, int limit) {
    return (long) Integer.BYTES * (lengthFor(length, limit) >> GROWTH_SHIFT);
  }

  public int parent(int node) {
    return link(get(node + PLACE));
  }

  public int depth(int node) {
    return get(node + PLACE) & MAX_DEPTH;
  }

  /** Returns whether the favourite came on each of the last four visits, the latest lowest. */
  public int record(int node) {
    return (get(node + PLACE) & RECORD_MASK) >> RECORD_SHIFT;
  }

  public int total(int node) {
    return get(node + FAVOURITE) >>> 16;
  }

  public static int favourite(int node) {
    return node + FAVOURITE;
  }

  public int rivals(int node) {
    return get(node + RIVALS) & 0xFF;
  }

  int firstRival(int node) {
    return link(get(node + RIVALS));
  }

  /** Returns the edge of the symbol that came last: the favourite, or else the first rival. */
  public int latest(int node) {
    int rival = firstRival(node);
    int ifFavouriteCame = -(record(node) & 1);
    return rival ^ ((rival ^ favourite(node)) & ifFavouriteCame);
  }

  public int symbol(int edge) {
    return get(edge) & 0xFF;
  }

  public int count(int edge) {
    return get(edge) >> 8 & 0xFF;
  }

  int target(int edge) {
    return get(edge + TARGET);
  }

  void setTarget(int edge, int target) {
    set(edge + TARGET, target);
  }

  void setParent(int node, int parent) {
    set(node + PLACE, parent << LINK_SHIFT | (get(node + PLACE) & 0xFF));
  }

  /** Returns the node's edge for a symbol, or {@link #NONE}. */
  public int find(int node, int symbol) {
    if (symbol(favourite(node)) == symbol) {
      return favourite(node);
    }
    int edge = firstRival(node);
    for (int end = edge + EDGE_INTS * rivals(node); edge != end; edge += EDGE_INTS) {
      if (symbol(edge) == symbol) {
        return edge;
      }
    }
    return NONE;
  }

  /** Counts the symbol of one of the node's edges, and returns where that edge now is. */
  int raise(int node, int edge) {
    if (count(edge) >= MAX_COUNT) {
      fade(node);
    }
    if (edge != favourite(node)) {
      return advanceRival(node, edge, get(edge) + ONCE * ONE_COUNT, target(edge), ONCE);
    }
    set(edge, get(edge) + ONCE * (ONE_TOTAL + ONE_COUNT));
    note(node, 2 * record(node) + 1);
    return edge;
  }

  /** Adds to the count of a new node's favourite. */
  void strengthen(int node, int gain) {
    set(node + FAVOURITE, get(node + FAVOURITE) + gain * (ONE_TOTAL + ONE_COUNT));
  }

  void addEdge(int node, int symbol, int count, int target) {
    int rivals = rivals(node);
    int run = firstRival(node);
    if (rivals != 1 && (rivals & (rivals - 1)) == 0) {
      run = enlarge(run, rivals);
    }
    set(node + RIVALS, run << LINK_SHIFT | (rivals + 1));
    advanceRival(node, run + EDGE_INTS * rivals, count * ONE_COUNT | symbol, target, count);
  }

  /** Makes a node that has seen one symbol once. */
  int newNode(int parent, int depth, int symbol, int target) {
    int node = allocate(NODE_INTS);
    set(node + PLACE, parent << LINK_SHIFT | RECORD_MASK | depth);
    set(node + RIVALS, 0);
    write(favourite(node), ONCE * (ONE_TOTAL | ONE_COUNT) | symbol, target);
    return node;
  }

  /** Makes a sibling that has seen each of a node's symbols once, and ors a mark into targets. */
  int newCopy(int original, int depth, int mark) {
    int first = favourite(original);
    int node = newNode(parent(original), depth, symbol(first), target(first) | mark);
    int rivals = rivals(original);
    if (rivals > 0) {
      int from = firstRival(original);
      int run = allocateRun(Integer.highestOneBit(2 * rivals - 1 | 2));
      for (int i = 0; i != EDGE_INTS * rivals; i += EDGE_INTS) {
        write(run + i, ONCE * ONE_COUNT | symbol(from + i), target(from + i) | mark);
      }
      set(node + RIVALS, run << LINK_SHIFT | rivals);
      set(node + FAVOURITE, get(node + FAVOURITE) + rivals * ONCE * ONE_TOTAL);
      note(node, record(original));
    }
    return node;
  }

  /** Returns how many more ints fit without {@link #grow}. Nothing else checks. */
  int room() {
    return capacity - used;
  }

  /** Grows by one step, unless that would pass the limit or {@code allowance} ints fit already. */
  boolean grow(long allowance, int mostForNow) {
    if (capacity >= Math.min(Math.min(limit, mostForNow), allowance)) {
      return false;
    }
    capacity = Math.min(lengthFor(capacity + 1, limit), mostForNow);
    if (capacity > length()) {
      growTo(capacity);
    }
    return true;
  }

  /** Forgets every node, and keeps the memory. */
  void clear() {
    used = NODE_INTS;
    Arrays.fill(spareRuns, NONE);
  }

  void resetTo(FavouriteNodes original) {
    super.resetTo(original);
    used = original.used;
    capacity = original.capacity;
    System.arraycopy(original.spareRuns, 0, spareRuns, 0, spareRuns.length);
  }

  /**
   * Puts a rival that has just come at the front of the run, or makes it the favourite and puts the
   * old one there. Either way the symbol that came last is where {@link #latest} looks, the other
   * edges keep their counts and targets, and the node's total grows by {@code gain}.
   *
   * @param gap the rival's place in the run, whose content is no longer needed
   * @param label its new count and its symbol
   * @return where its edge now is
   */
  private int advanceRival(int node, int gap, int label, int target, int gain) {
    int front = firstRival(node);
    vacateFront(front, gap);
    int favourite = favourite(node);
    int summary = get(favourite) + gain * ONE_TOTAL;
    if ((label >> 8) + RECENCY_BONUS < count(favourite)) {
      write(front, label, target);
      set(favourite, summary);
      note(node, 2 * record(node));
      return front;
    }
    write(front, summary & LABEL_MASK, target(favourite));
    write(favourite, (summary & ~LABEL_MASK) | label, target);
    note(node, recordOfNewFavourite(record(node)));
    return favourite;
  }

  /**
   * Moves the gap to the front in constant time. Of the front edge and the one halfway to the gap,
   * that with the larger count ends up halfway and the other in the gap, which sorts the run a
   * little. Any of the three places may be the same.
   */
  private void vacateFront(int front, int gap) {
    int halfway = front + ((gap - front) >> 2) * EDGE_INTS;
    // Labels compare by count first.
    int moved = get(front) >= get(halfway) ? halfway : gap;
    write(gap, get(halfway), target(halfway));
    write(moved, get(front), target(front));
  }

  /** It came on this visit, and is taken to have come on the last if the old favourite did not. */
  private static int recordOfNewFavourite(int oldRecord) {
    return (~oldRecord & 1) << 1 | 1;
  }

  /** Takes a quarter off every count, and keeps the total equal to their sum. */
  private void fade(int node) {
    int lost = (count(favourite(node)) - 1) / 4;
    int summary = get(node + FAVOURITE) - lost * ONE_COUNT;
    int edge = firstRival(node);
    for (int end = edge + EDGE_INTS * rivals(node); edge != end; edge += EDGE_INTS) {
      int quarter = (count(edge) - 1) / 4;
      set(edge, get(edge) - quarter * ONE_COUNT);
      lost += quarter;
    }
    set(node + FAVOURITE, summary - lost * ONE_TOTAL);
  }

  private void note(int node, int record) {
    set(node + PLACE, (get(node + PLACE) & ~RECORD_MASK) | (record << RECORD_SHIFT & RECORD_MASK));
  }

  private void write(int edge, int label, int target) {
    set(edge, label);
    set(edge + TARGET, target);
  }

  private int enlarge(int full, int edges) {
    int run = allocateRun(Math.max(2, 2 * edges));
    if (edges > 0) {
      for (int i = 0; i != EDGE_INTS * edges; i += EDGE_INTS) {
        write(run + i, get(full + i), target(full + i));
      }
      int size = Integer.numberOfTrailingZeros(edges);
      set(full, spareRuns[size]);
      spareRuns[size] = full;
    }
    return run;
  }

  private int allocateRun(int edges) {
    int size = Integer.numberOfTrailingZeros(edges);
    int spare = spareRuns[size];
    if (spare == NONE) {
      return allocate(EDGE_INTS * edges);
    }
    spareRuns[size] = get(spare);
    return spare;
  }

  private int allocate(int ints) {
    used += ints;
    return used - ints;
  }

  private static int link(int word) {
    return word >>> 8 << 2;
  }

  private static int lengthFor(int ints, int limit) {
    int length = limit;
    while (length >> GROWTH_SHIFT >= ints) {
      length >>= GROWTH_SHIFT;
    }
    return length;
  }
}
