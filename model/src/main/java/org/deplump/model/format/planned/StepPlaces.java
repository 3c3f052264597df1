package org.deplump.model.format.planned;

import org.deplump.model.format.core.MemoryAccount;

/**
 * Where the latest steps of {@link CopiedText} began, listed by the byte before them. A copy mostly
 * follows the same byte as its source does, and is then named by a small rank.
 */
public final class StepPlaces {
  private static final int LISTS = 1 << Byte.SIZE;
  private static final int FIRST_LENGTH = 16;

  private final MemoryAccount memory;

  /** Each doubles when it is full, or else becomes a ring. */
  private final int[][] lists = new int[LISTS][FIRST_LENGTH];

  private final int[] counts = new int[LISTS];

  /** By how many places the lists may still grow. */
  private int room;

  StepPlaces(Bounds bounds, MemoryAccount memory) {
    this.memory = memory;
    room = bounds.stepPlaces();
  }

  /** Takes a place in the tokens' texts that is later than all the others. */
  public void add(byte[] text, int place) {
    int before = text[place - 1] & 0xFF;
    int count = counts[before]++;
    if (count == lists[before].length && count <= room) {
      room -= count;
      lists[before] = memory.resized(lists[before], 2 * count);
    }
    int[] list = lists[before];
    list[count & (list.length - 1)] = place;
  }

  /** Returns how many places there have been after a byte, of which it holds the latest. */
  public int count(byte before) {
    return counts[before & 0xFF];
  }

  /** Returns how many places after the same byte are later than one, or -1 if it is not held. */
  public int rankOf(byte[] text, int place) {
    byte before = text[place - 1];
    int rank = 0;
    for (int open = held(before); open > 1; open -= open / 2) {
      rank += at(before, rank + open / 2) >= place ? open / 2 : 0;
    }
    return held(before) > 0 && at(before, rank) == place ? rank : -1;
  }

  int held(byte before) {
    return Math.min(count(before), lists[before & 0xFF].length);
  }

  int at(byte before, int rank) {
    int[] list = lists[before & 0xFF];
    return list[(count(before) - 1 - rank) & (list.length - 1)];
  }
}
