package org.deplump.model.format.memoizer.tree;

/**
 * Nodes for an alphabet of words, where a search through a node's edges would be too slow. A hash
 * table holds the place of each edge of a wide node. It cannot be cleared or reset.
 *
 * <p>This is a subclass so that the levels, which never load it, pay for no test in their searches.
 */
final class IndexedNodes extends Nodes {
  /** Up to here a node's edges fill two cache lines, and a search beats the table. */
  private static final int WIDEST_SEARCHED = 16;

  private static final long FREE = 0;

  /** By slot: a node and a symbol, and how many edges come before theirs. */
  private long[] keys = new long[64];

  private int[] places = new int[keys.length];
  private int filled;

  IndexedNodes(int limit) {
    super(limit);
  }

  @Override
  public int find(int node, int symbol) {
    if (fanOut(node) <= WIDEST_SEARCHED) {
      return super.find(node, symbol);
    }
    int slot = slotFor(key(node, symbol));
    return keys[slot] == FREE ? NONE : edgeAfter(firstEdge(node), places[slot]);
  }

  /** Leaves the edge where it is, since order no longer speeds a search. */
  @Override
  int bringToFront(int node, int edge) {
    return edge;
  }

  @Override
  void addEdge(int node, int symbol, int target) {
    super.addEdge(node, symbol, target);
    int last = fanOut(node) - 1;
    if (last == WIDEST_SEARCHED) {
      indexAll(node);
    } else if (last > WIDEST_SEARCHED) {
      // A new first edge moves the two before it, and no others.
      index(node, 0);
      index(node, 1);
      index(node, last);
    }
  }

  @Override
  int newCopy(int original, int depth) {
    int node = super.newCopy(original, depth);
    if (fanOut(node) > WIDEST_SEARCHED) {
      indexAll(node);
    }
    return node;
  }

  private void indexAll(int node) {
    for (int place = 0; place < fanOut(node); place++) {
      index(node, place);
    }
  }

  private void index(int node, int place) {
    put(key(node, symbol(edgeAfter(firstEdge(node), place))), place);
    if (filled > keys.length / 4 * 3) {
      doubleSlots();
    }
  }

  private void put(long key, int place) {
    int slot = slotFor(key);
    filled += keys[slot] == FREE ? 1 : 0;
    keys[slot] = key;
    places[slot] = place;
  }

  private int slotFor(long key) {
    int mask = keys.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (keys[slot] != FREE && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void doubleSlots() {
    long[] oldKeys = keys;
    int[] oldPlaces = places;
    keys = new long[2 * oldKeys.length];
    places = new int[keys.length];
    filled = 0;
    for (int slot = 0; slot < oldKeys.length; slot++) {
      if (oldKeys[slot] != FREE) {
        put(oldKeys[slot], oldPlaces[slot]);
      }
    }
  }

  private static long key(int node, int symbol) {
    return (long) node << SentenceTree.SYMBOL_BITS | symbol;
  }
}
