package org.deplump.model.writer.pages;

import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.learn.Hashes;

/** A map from longs to ints that are not negative, with linear probing. */
public final class LongMap {
  public static final int ABSENT = -1;

  /** An entry's most, in tables that are a quarter full. */
  static final int BYTES_EACH = 4 * (Long.BYTES + Integer.BYTES);

  private final MemoryAccount memory;
  private long[] keys = new long[4];

  /** Each is one more than its value, so that 0 is a free place. */
  private int[] values = new int[4];

  private int size;

  public LongMap(MemoryAccount memory) {
    this.memory = memory;
  }

  public static long pair(int first, int second) {
    return (long) first << Integer.SIZE | Integer.toUnsignedLong(second);
  }

  public int size() {
    return size;
  }

  public int get(long key) {
    return values[placeOf(key)] - 1;
  }

  public void put(long key, int value) {
    int place = placeOf(key);
    size += values[place] == 0 ? 1 : 0;
    keys[place] = key;
    values[place] = value + 1;
    if (2 * size > keys.length) {
      grow();
    }
  }

  private int placeOf(long key) {
    int place = Hashes.of(key);
    while (values[place &= keys.length - 1] != 0 && keys[place] != key) {
      place++;
    }
    return place;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldValues = values;
    long oldBytes = (long) (Long.BYTES + Integer.BYTES) * keys.length;
    memory.charge(2 * oldBytes);
    keys = new long[2 * oldKeys.length];
    values = new int[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldValues[old] != 0) {
        int place = placeOf(oldKeys[old]);
        keys[place] = oldKeys[old];
        values[place] = oldValues[old];
      }
    }
    memory.refund(oldBytes);
  }
}
