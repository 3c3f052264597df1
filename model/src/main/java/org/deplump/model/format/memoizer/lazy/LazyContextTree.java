package org.deplump.model.format.memoizer.lazy;

import static org.deplump.model.format.memoizer.lazy.FavouriteNodes.NONE;

import org.deplump.model.format.core.History;
import org.deplump.model.format.core.LeanStart;

/**
 * The contexts of a history, as the suffix links of its suffix automaton, built lazily.
 *
 * <p>An edge's target is <em>settled</em> if it is the next context, and then it is even. An odd
 * target is a node that may be too deep or, if negative, a place in the history where a context
 * occurred once. Such an edge is settled when it is next followed.
 *
 * <p>The history may hold bytes that the tree was not shown, so a parent may lack a symbol of its
 * child. All that is certain is that a parent is shallower, and that a settled edge leads at most
 * one deeper.
 */
public final class LazyContextTree {
  /** More ints than one symbol can add: the longest run at every depth, and one copy. */
  private static final int ROOM_FOR_SYMBOL =
      (FavouriteNodes.MAX_DEPTH + 3) * 256 * FavouriteNodes.EDGE_INTS;

  /**
   * More than real data takes. A tree that outgrows it starts again, so small inputs need little.
   */
  private static final int INTS_PER_BYTE = 7;

  /** The first node that is made. */
  public static final int ROOT = FavouriteNodes.NODE_INTS;

  private static final int UNSETTLED = 1;

  // A new count starts higher the likelier its symbol is above, which makes up for a short climb.
  private static final float SHARE_PRIOR = 4f;
  private static final float EDGE_INHERITANCE = 6f;
  private static final float RIVAL_INHERITANCE = 3f;
  private static final float NODE_INHERITANCE = 6f;
  private static final int MAX_INHERITANCE = 12;

  private final FavouriteNodes nodes;
  private final History history;
  private final int leanInts;
  private int maxDepth;
  private int context;

  /** The nodes may take {@code leanInts} during the {@link LeanStart}. */
  public LazyContextTree(FavouriteNodes nodes, History history, int leanInts) {
    this.leanInts = leanInts;
    this.nodes = nodes;
    this.history = history;
    plantRoot();
  }

  /** Bounds the heap of the nodes, in bytes. */
  public static long memoryNeeded(long inputBytes, int treeInts) {
    return FavouriteNodes.memoryNeeded(allowance(inputBytes), treeInts);
  }

  public int context() {
    return context;
  }

  /** Makes no more nodes deeper than this. Those that exist stay in use. */
  public void limitDepth(int depth) {
    maxDepth = depth;
  }

  /** Prefetches the node that an edge leads to. */
  public void prefetchTarget(int edge) {
    nodes.prefetch(Math.max(nodes.target(edge), NONE));
  }

  /** Prefetches what a wrong guess will need first. */
  public void prefetchRivals() {
    nodes.prefetch(nodes.firstRival(context));
    nodes.prefetch(nodes.parent(context));
  }

  /** Learns that the history's last byte was the symbol of one of the context's edges. */
  public void follow(int edge) {
    moveOn(context, nodes.raise(context, edge));
  }

  /**
   * Learns the history's last byte, which the context need not have seen.
   *
   * @param known a node on the context's path, above which there is no need to look
   * @param knownEdge its edge for the byte, or {@link FavouriteNodes#NONE} if it is the root and
   *     has none
   */
  public void learn(int symbol, int known, int knownEdge) {
    int holder = context;
    int edge = NONE;
    while (holder != known && (edge = nodes.find(holder, symbol)) == NONE) {
      holder = nodes.parent(holder);
    }
    edge = holder == known ? knownEdge : edge;
    if (edge == NONE) {
      addEdges(NONE, symbol, 0);
    } else {
      if (holder != context) {
        addEdges(holder, symbol, shareOf(holder, edge));
      }
      edge = nodes.raise(holder, edge);
    }
    moveOn(holder, edge);
  }

  /** Finds the context again after bytes that the tree was not shown. It counts none of them. */
  public void catchUp() {
    context = ROOT;
    for (int at = Math.max(0, history.length() - maxDepth); at < history.length(); at++) {
      int node = context;
      int edge;
      while ((edge = nodes.find(node, history.at(at))) == NONE && node != ROOT) {
        node = nodes.parent(node);
      }
      moveOn(node, edge);
    }
  }

  public void resetTo(LazyContextTree original) {
    nodes.resetTo(original.nodes);
    maxDepth = original.maxDepth;
    context = original.context;
  }

  private void addEdges(int holder, int symbol, float share) {
    int place = placeAt(history.length());
    for (int node = context; node != holder; node = nodes.parent(node)) {
      float inherited = share * (EDGE_INHERITANCE + RIVAL_INHERITANCE * nodes.rivals(node));
      int count = FavouriteNodes.ONCE + Math.min(MAX_INHERITANCE, (int) (inherited + 0.5f));
      nodes.addEdge(node, symbol, count, place);
    }
  }

  private float shareOf(int node, int edge) {
    return nodes.count(edge) / (nodes.total(node) + SHARE_PRIOR);
  }

  private void moveOn(int node, int edge) {
    context = successor(node, edge);
    if (nodes.room() < ROOM_FOR_SYMBOL) {
      makeRoom();
    }
  }

  private int successor(int node, int edge) {
    int target = edge == NONE ? ROOT : nodes.target(edge);
    return (target & UNSETTLED) == 0 ? target : settle(node, edge);
  }

  /**
   * Finds or makes the context that an edge leads to: the node's context and the symbol, cut to the
   * depth limit. The result is at most one deeper than the node, and becomes the edge's settled
   * target. It is long on purpose; see {@code bytes.quick}.
   */
  private int settle(int node, int edge) {
    int above = nodes.parent(node);
    int depth = Math.min(nodes.depth(node) + 1, maxDepth);
    int symbol = nodes.symbol(edge);
    int target = nodes.target(edge);
    int made = NONE;
    int next;
    if (above != NONE && nodes.depth(above) + 1 >= depth) {
      // The oldest symbol drops out of the context, so the parent knows the way.
      next = successor(above, nodes.find(above, symbol));
    } else if (target < 0) {
      // A second occurrence gets a node, and the ancestors that shared the place are told.
      int position = Math.min((target & Integer.MAX_VALUE) >> 1, history.length() - 1);
      next = made = nodes.newNode(ROOT, depth, history.at(position), placeAt(position + 1));
      for (; above != NONE; above = nodes.parent(above)) {
        int shared = nodes.find(above, symbol);
        if (nodes.target(shared) != target) {
          nodes.setParent(made, successor(above, shared));
          break;
        }
        nodes.setTarget(shared, made | UNSETTLED);
      }
    } else {
      // The target's ancestor at the right depth may lie between two nodes.
      next = target - UNSETTLED;
      for (; nodes.depth(next) > depth; next = nodes.parent(next)) {
        if (nodes.depth(nodes.parent(next)) < depth) {
          made = nodes.newCopy(next, depth, UNSETTLED);
          nodes.setParent(next, made);
        }
      }
    }
    if (made != NONE) {
      // A new node trusts its favourite more if the parent has the same one.
      int parent = nodes.parent(made);
      int inherited = FavouriteNodes.favourite(parent);
      if (nodes.symbol(inherited) == nodes.symbol(FavouriteNodes.favourite(made))) {
        float share = shareOf(parent, inherited);
        nodes.strengthen(made, (int) (NODE_INHERITANCE * share * share + 0.9f));
      }
    }
    nodes.setTarget(edge, next);
    return next;
  }

  /** Grows the array of nodes ahead of the next symbol, or starts again if it may not grow. */
  private void makeRoom() {
    int mostForNow = history.length() <= LeanStart.BYTES ? leanInts : Integer.MAX_VALUE;
    if (!nodes.grow(allowance(history.length()), mostForNow)) {
      nodes.clear();
      plantRoot();
    }
  }

  private static long allowance(long inputBytes) {
    return ROOM_FOR_SYMBOL + INTS_PER_BYTE * inputBytes;
  }

  /** The root starts with an edge, so that every node has a favourite. */
  private void plantRoot() {
    context = nodes.newNode(NONE, 0, 0, placeAt(0));
  }

  /** A position beyond 2^30 wraps to an earlier one, which only predicts badly. */
  private static int placeAt(int position) {
    return Integer.MIN_VALUE | position << 1 | UNSETTLED;
  }
}
