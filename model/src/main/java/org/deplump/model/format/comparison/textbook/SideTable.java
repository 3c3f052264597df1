package org.deplump.model.format.comparison.textbook;

import java.util.Arrays;
import org.deplump.model.format.core.MemoryAccount;

/**
 * Rows of ints keyed by node and symbol, for the counts that do not fit in an edge.
 *
 * <pre>
 * row   | node | symbol | column 0 | column 1 | ...
 * </pre>
 *
 * Rows lie end to end in small pages and never move. A row is named by the address of its column 0,
 * and a hash table with linear probing holds those names.
 */
public final class SideTable {
  /** The symbol that keys a row about a whole node. */
  public static final int ALL_SYMBOLS = -1;

  public static final int NO_ROW = 0;

  private static final int NODE = -2;
  private static final int SYMBOL = -1;
  private static final int KEY_INTS = 2;

  private static final int PAGE_SHIFT = 12;
  private static final int PAGE_INTS = 1 << PAGE_SHIFT;

  /** Between 4/3 and 8/3 slots a row, half as many again while they double, and page headers. */
  private static final int INDEX_BYTES_PER_ROW = 17;

  private final MemoryAccount memory = MemoryAccount.current();
  private final int rowInts;
  private final int maxRows;
  private int[][] pages = new int[1][];
  private int[] slots = new int[64];
  private int rows;

  SideTable(int columns, int maxRows) {
    this.rowInts = KEY_INTS + columns;
    this.maxRows = maxRows;
  }

  static int bytesPerRow(int columns) {
    int bytes = Integer.BYTES * (KEY_INTS + columns);
    return bytes + bytes / 64 + INDEX_BYTES_PER_ROW;
  }

  /** Returns the most rows that addresses and slots can reach. */
  static int maxRows(int columns) {
    return (Integer.MAX_VALUE - PAGE_INTS) / (KEY_INTS + columns);
  }

  /** Returns the row for a key, or {@link #NO_ROW}. */
  public int find(int node, int symbol) {
    return slots[slotFor(node, symbol)];
  }

  /** Returns the row for a key, adding one of zeros if need be. */
  public int row(int node, int symbol) {
    int slot = slotFor(node, symbol);
    return slots[slot] == NO_ROW ? newRow(slot, node, symbol) : slots[slot];
  }

  public int get(int row, int column) {
    int address = row + column;
    return pages[address >>> PAGE_SHIFT][address & (PAGE_INTS - 1)];
  }

  public void add(int row, int column, int change) {
    int address = row + column;
    pages[address >>> PAGE_SHIFT][address & (PAGE_INTS - 1)] += change;
  }

  int freeRows() {
    return maxRows - rows;
  }

  void clear() {
    for (int page = 0; page < pages.length && pages[page] != null; page++) {
      Arrays.fill(pages[page], 0);
    }
    Arrays.fill(slots, NO_ROW);
    rows = 0;
  }

  private int slotFor(int node, int symbol) {
    long hash = ((long) node << 20 ^ symbol) * 0x9E3779B97F4A7C15L;
    int mask = slots.length - 1;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != NO_ROW
        && (get(slots[slot], NODE) != node || get(slots[slot], SYMBOL) != symbol)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int newRow(int slot, int node, int symbol) {
    int row = rows++ * rowInts + KEY_INTS;
    // A row is shorter than a page, so only the page where it ends can be new.
    int page = (rows * rowInts - 1) >>> PAGE_SHIFT;
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    if (pages[page] == null) {
      memory.charge(Integer.BYTES * PAGE_INTS);
      pages[page] = new int[PAGE_INTS];
    }
    add(row, NODE, node);
    add(row, SYMBOL, symbol);
    slots[slot] = row;
    if (rows > slots.length / 4 * 3) {
      doubleSlots();
    }
    return row;
  }

  private void doubleSlots() {
    slots = memory.replaced(slots, 2 * slots.length);
    for (int row = KEY_INTS; row < rows * rowInts; row += rowInts) {
      slots[slotFor(get(row, NODE), get(row, SYMBOL))] = row;
    }
  }
}
