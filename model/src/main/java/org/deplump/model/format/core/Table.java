package org.deplump.model.format.core;

import java.util.Arrays;

/** The cells of a hashed table, read a line at a time. Its length is a power of two. */
interface Table {
  /** Hashes that differ only in their low four bits share a line. */
  int LINE_CELLS = 16;

  int length();

  /** Copies the line whose first cell belongs to {@code hash}. */
  void copyLine(int hash, int[] target, int offset);

  /** Returns all the cells in a new array, where {@link Cells#wholeIndexOf} puts them. */
  int[] toArray();

  /** A table that nothing has been written to. */
  record Zeros(int length) implements Table {
    @Override
    public void copyLine(int hash, int[] target, int offset) {
      Arrays.fill(target, offset, offset + LINE_CELLS, 0);
    }

    @Override
    public int[] toArray() {
      return new int[length];
    }
  }

  /** A table in one array. */
  @SuppressWarnings("ArrayRecordComponent") // Only carried, never compared.
  record Whole(int[] cells) implements Table {
    @Override
    public int length() {
      return cells.length;
    }

    @Override
    public void copyLine(int hash, int[] target, int offset) {
      for (int i = 0; i < LINE_CELLS; i++) {
        target[offset + i] = cells[Cells.wholeIndexOf(hash + i, cells.length)];
      }
    }

    @Override
    public int[] toArray() {
      return cells.clone();
    }
  }
}
