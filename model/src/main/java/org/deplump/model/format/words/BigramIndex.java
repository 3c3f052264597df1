package org.deplump.model.format.words;

import java.util.Arrays;
import org.deplump.model.format.core.MemoryAccount;

/**
 * Finds the set of {@link FollowerSets} for the hash of two tokens. Once it is full, a new context
 * takes the place of an old one, for choice one that has only ever had one follower.
 *
 * <pre>
 * slot  | hash | set |
 * </pre>
 */
final class BigramIndex {
  private static final int PROBES = 8;

  private final MemoryAccount memory = MemoryAccount.current();
  private final int maxSlots;
  private int[] slots;
  private int taken;
  private int hash;
  private int slot;

  /** Holds up to {@code maxSlots}, a power of two. */
  BigramIndex(int maxSlots) {
    this.maxSlots = maxSlots;
    // Never empty: Java 17 may run a masked read ahead of its guard, with no check of the range.
    slots = new int[2 * Math.max(1, ArraySizes.length(0, maxSlots))];
  }

  static long memoryNeeded(long contexts, int maxSlots) {
    return ArraySizes.memoryNeeded(2 * contexts + 4, maxSlots, 2 * Integer.BYTES);
  }

  void clear() {
    Arrays.fill(slots, 0);
    taken = 0;
  }

  /** Returns something from where a context would be, so that the wait for memory starts now. */
  int touch(int hash) {
    return slots[2 * hash & (slots.length - 1)];
  }

  /** Returns a context's set, and remembers its place for {@link #store}. */
  int find(int hash) {
    this.hash = hash;
    int victim = 2 * hash & (slots.length - 1);
    for (int probe = 0; probe < PROBES; probe++) {
      slot = 2 * (hash + probe) & (slots.length - 1);
      int set = slots[slot + 1];
      if (slots[slot] == hash || set == FollowerSets.EMPTY) {
        return set;
      }
      victim = set < 0 ? slot : victim;
    }
    slot = victim;
    return FollowerSets.EMPTY;
  }

  void store(int set) {
    taken += slots[slot + 1] == FollowerSets.EMPTY ? 1 : 0;
    slots[slot] = hash;
    slots[slot + 1] = set;
    if (4 * taken > slots.length && slots.length < 2 * maxSlots) {
      grow();
    }
  }

  private void grow() {
    int[] old = slots;
    slots = memory.replaced(old, 2 * ArraySizes.length(old.length, maxSlots));
    for (int at = 0; at < old.length; at += 2) {
      if (old[at + 1] != FollowerSets.EMPTY) {
        find(old[at]);
        slots[slot] = old[at];
        slots[slot + 1] = old[at + 1];
      }
    }
  }
}
