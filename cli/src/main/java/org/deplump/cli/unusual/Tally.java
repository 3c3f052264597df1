package org.deplump.cli.unusual;

/** A number for each hash, in bounded memory: once full, it takes no new hashes. */
final class Tally {
  /** They take 16 MiB. */
  private static final int MOST_HASHES = 1 << 19;

  /** A hash, then its number. A free place has the number 0. */
  private long[] places = new long[64];

  private int size;

  /** Returns 0 for a hash that it does not hold. */
  long get(long hash) {
    return places[find(hash) + 1];
  }

  /** Adds a positive amount, and tells whether that made the hash one of those that it holds. */
  boolean add(long hash, long amount) {
    int at = find(hash);
    boolean isNew = places[at + 1] == 0;
    if (isNew && isFull()) {
      return false;
    }
    places[at] = hash;
    places[at + 1] += amount;
    if (isNew && ++size > places.length / 4) {
      grow();
    }
    return isNew;
  }

  boolean isFull() {
    return size == MOST_HASHES;
  }

  private int find(long hash) {
    int mask = places.length - 2;
    int at = (int) (hash >>> 32) & mask;
    while (places[at + 1] != 0 && places[at] != hash) {
      at = (at + 2) & mask;
    }
    return at;
  }

  private void grow() {
    long[] old = places;
    places = new long[2 * old.length];
    for (int from = 0; from < old.length; from += 2) {
      if (old[from + 1] != 0) {
        System.arraycopy(old, from, places, find(old[from]), 2);
      }
    }
  }
}
