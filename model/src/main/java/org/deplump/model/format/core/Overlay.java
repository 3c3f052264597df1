package org.deplump.model.format.core;

import java.util.Arrays;

/**
 * A table that holds its own copy of the lines in use, and leaves the rest to the table under it.
 * The lines lie in order of first use, and a directory with linear probing finds them.
 *
 * <pre>
 * entry  | key:32, the hash of the line's last cell | start:32, of the line in the cells |
 * </pre>
 */
final class Overlay implements Table {
  /** What {@link #indexOf} returns once a whole table would be the smaller. */
  static final int CROWDED = -1;

  /** Enough for a message of a few dozen bytes. */
  private static final int FIRST_LINES = 1 << 10;

  /** Room for a message of a kilobyte or so is kept for the next one. */
  private static final int MAX_KEPT_LINES = 1 << 14;

  /** No key is 0, since its low bits are set. */
  private static final long EMPTY = 0;

  private final Table under;
  private final int length;
  private int[] cells = new int[FIRST_LINES * LINE_CELLS];
  private int used;

  /** At most half full. */
  private long[] directory = new long[2 * FIRST_LINES];

  /** Starts equal to {@code under}, which must never change again. */
  Overlay(Table under) {
    this.under = under;
    this.length = under.length();
  }

  /** Returns an overlay that equals the table under this one: this, emptied, unless it is large. */
  Overlay emptied() {
    if (cells.length > MAX_KEPT_LINES * LINE_CELLS) {
      return new Overlay(under);
    }
    Arrays.fill(directory, EMPTY);
    used = 0;
    return this;
  }

  /** Returns the array that {@link #indexOf} points into. Each new line may replace it. */
  int[] cells() {
    return cells;
  }

  /** Returns where a hash's cell is, taking a copy of its line if there is none yet. */
  int indexOf(int hash) {
    int key = keyOf(hash);
    long entry = directory[placeOf(key)];
    if (entry == EMPTY && used >= length / 2) {
      return CROWDED;
    }
    return (entry == EMPTY ? addLine(key) : (int) entry) + (hash & (LINE_CELLS - 1));
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public void copyLine(int hash, int[] target, int offset) {
    long entry = directory[placeOf(keyOf(hash))];
    if (entry == EMPTY) {
      under.copyLine(hash, target, offset);
    } else {
      System.arraycopy(cells, (int) entry, target, offset, LINE_CELLS);
    }
  }

  @Override
  public int[] toArray() {
    int[] whole = under.toArray();
    for (long entry : directory) {
      for (int i = 0; entry != EMPTY && i < LINE_CELLS; i++) {
        whole[Cells.wholeIndexOf(firstHash(keyIn(entry)) + i, length)] = cells[(int) entry + i];
      }
    }
    return whole;
  }

  private int addLine(int key) {
    if (used == cells.length) {
      grow();
    }
    int start = used;
    used += LINE_CELLS;
    under.copyLine(firstHash(key), cells, start);
    directory[placeOf(key)] = (long) key << Integer.SIZE | start;
    return start;
  }

  private void grow() {
    cells = Arrays.copyOf(cells, 2 * cells.length);
    long[] entries = directory;
    directory = new long[2 * entries.length];
    for (long entry : entries) {
      if (entry != EMPTY) {
        directory[placeOf(keyIn(entry))] = entry;
      }
    }
  }

  /** Returns the key's place in the directory, or the empty one where it belongs. */
  private int placeOf(int key) {
    int mask = directory.length - 1;
    int place = (key / LINE_CELLS) & mask;
    while (keyIn(directory[place]) != key && directory[place] != EMPTY) {
      place = (place + 1) & mask;
    }
    return place;
  }

  private int keyOf(int hash) {
    return (hash & (length - 1)) | (LINE_CELLS - 1);
  }

  private static int keyIn(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }

  private static int firstHash(int key) {
    return key - (LINE_CELLS - 1);
  }
}
