package org.deplump.model.bytes.quick;

import static org.deplump.model.bytes.quick.FavouriteNodes.NONE;

import org.deplump.model.shared.core.History;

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
final class LazyContextTree {
  /** More ints than one symbol can add: the longest run at every depth, and one copy. */
  private static final int ROOM_FOR_SYMBOL =
      (FavouriteNodes.MAX_DEPTH + 3) * 256 * FavouriteNodes.EDGE_INTS;

  /**
   * More than real data takes. A tree that outgrows it starts again, so small inputs need little.
   */
  private static final int INTS_PER_BYTE = 7;

  /** The first node of an arena. */
  static final int ROOT = FavouriteNodes.NODE_INTS;

  private static final int UNSETTLED = 1;

  // A new count starts higher the likelier its symbol is above, which makes up for a short climb.
  private static final float SHARE_PRIOR = 4f;
  private static final float EDGE_INHERITANCE = 6f;
  private static final float RIVAL_INHERITANCE = 3f;
  private static final float NODE_INHERITANCE = 6f;
  private static final int MAX_INHERITANCE = 12;

  private final FavouriteNodes arena;
  private final History history;
  private int maxDepth;
  private int context;

  LazyContextTree(FavouriteNodes arena, History history) {
    this.arena = arena;
    this.history = history;
    plantRoot();
  }

  /** Bounds the heap of the arena, in bytes. */
  static long memoryNeeded(long inputBytes, int arenaInts) {
    return FavouriteNodes.memoryNeeded(allowance(inputBytes), arenaInts);
  }

  int context() {
    return context;
  }

  /** Makes no more nodes deeper than this. Those that exist stay in use. */
  void limitDepth(int depth) {
    maxDepth = depth;
  }

  /** Sends for the node that an edge leads to. */
  void prefetchTarget(int edge) {
    arena.prefetch(Math.max(arena.target(edge), NONE));
  }

  /** Sends for what a wrong guess will need first. */
  void prefetchRivals() {
    arena.prefetch(arena.firstRival(context));
    arena.prefetch(arena.parent(context));
  }

  /** Learns that the history's last byte was the symbol of one of the context's edges. */
  void follow(int edge) {
    moveOn(context, arena.raise(context, edge));
  }

  /**
   * Learns the history's last byte, which the context need not have seen.
   *
   * @param known a node on the context's path, above which there is no need to look
   * @param knownEdge its edge for the byte, or {@link FavouriteNodes#NONE} if it is the root and
   *     has none
   */
  void learn(int symbol, int known, int knownEdge) {
    int holder = context;
    int edge = NONE;
    while (holder != known && (edge = arena.find(holder, symbol)) == NONE) {
      holder = arena.parent(holder);
    }
    edge = holder == known ? knownEdge : edge;
    if (edge == NONE) {
      addEdges(NONE, symbol, 0);
    } else {
      if (holder != context) {
        addEdges(holder, symbol, shareOf(holder, edge));
      }
      edge = arena.raise(holder, edge);
    }
    moveOn(holder, edge);
  }

  /** Finds the context again after bytes that the tree was not shown. It counts none of them. */
  void catchUp() {
    context = ROOT;
    for (int at = Math.max(0, history.length() - maxDepth); at < history.length(); at++) {
      int node = context;
      int edge;
      while ((edge = arena.find(node, history.at(at))) == NONE && node != ROOT) {
        node = arena.parent(node);
      }
      moveOn(node, edge);
    }
  }

  void resetTo(LazyContextTree original) {
    arena.resetTo(original.arena);
    maxDepth = original.maxDepth;
    context = original.context;
  }

  private void addEdges(int holder, int symbol, float share) {
    int place = placeAt(history.length());
    for (int node = context; node != holder; node = arena.parent(node)) {
      float inherited = share * (EDGE_INHERITANCE + RIVAL_INHERITANCE * arena.rivals(node));
      int count = FavouriteNodes.ONCE + Math.min(MAX_INHERITANCE, (int) (inherited + 0.5f));
      arena.addEdge(node, symbol, count, place);
    }
  }

  private float shareOf(int node, int edge) {
    return arena.count(edge) / (arena.total(node) + SHARE_PRIOR);
  }

  private void moveOn(int node, int edge) {
    context = successor(node, edge);
    if (arena.room() < ROOM_FOR_SYMBOL) {
      makeRoom();
    }
  }

  private int successor(int node, int edge) {
    int target = edge == NONE ? ROOT : arena.target(edge);
    return (target & UNSETTLED) == 0 ? target : settle(node, edge);
  }

  /** Finds or makes the context that an edge leads to. It is long on purpose; see the package. */
  private int settle(int node, int edge) {
    int above = arena.parent(node);
    int depth = Math.min(arena.depth(node) + 1, maxDepth);
    int symbol = arena.symbol(edge);
    int target = arena.target(edge);
    int made = NONE;
    int next;
    if (above != NONE && arena.depth(above) + 1 >= depth) {
      // The oldest symbol drops out of the context, so the parent knows the way.
      next = successor(above, arena.find(above, symbol));
    } else if (target < 0) {
      // A second occurrence gets a node, and the ancestors that shared the place are told.
      int position = Math.min((target & Integer.MAX_VALUE) >> 1, history.length() - 1);
      next = made = arena.newNode(ROOT, depth, history.at(position), placeAt(position + 1));
      for (; above != NONE; above = arena.parent(above)) {
        int shared = arena.find(above, symbol);
        if (arena.target(shared) != target) {
          arena.setParent(made, successor(above, shared));
          break;
        }
        arena.setTarget(shared, made | UNSETTLED);
      }
    } else {
      // The target's ancestor at the right depth may lie between two nodes.
      next = target - UNSETTLED;
      for (; arena.depth(next) > depth; next = arena.parent(next)) {
        if (arena.depth(arena.parent(next)) < depth) {
          made = arena.newCopy(next, depth, UNSETTLED);
          arena.setParent(next, made);
        }
      }
    }
    if (made != NONE) {
      int parent = arena.parent(made);
      int inherited = FavouriteNodes.favourite(parent);
      if (arena.symbol(inherited) == arena.symbol(FavouriteNodes.favourite(made))) {
        float share = shareOf(parent, inherited);
        arena.strengthen(made, (int) (NODE_INHERITANCE * share * share + 0.9f));
      }
    }
    arena.setTarget(edge, next);
    return next;
  }

  /** Grows the arena ahead of the next symbol, or starts again if it may not grow. */
  private void makeRoom() {
    if (!arena.grow(allowance(history.length()))) {
      arena.clear();
      plantRoot();
    }
  }

  private static long allowance(long inputBytes) {
    return ROOM_FOR_SYMBOL + INTS_PER_BYTE * inputBytes;
  }

  /** The root starts with an edge, so that every node has a favourite. */
  private void plantRoot() {
    context = arena.newNode(NONE, 0, 0, placeAt(0));
  }

  /** A position beyond 2^30 wraps to an earlier one, which only predicts badly. */
  private static int placeAt(int position) {
    return Integer.MIN_VALUE | position << 1 | UNSETTLED;
  }
}
