package org.deplump.model.format.comparison.textbook;

import org.deplump.model.format.memoizer.tree.ContextTree;
import org.deplump.model.format.memoizer.tree.Nodes;

/**
 * How large the parts of a {@link Store} may grow. A coding model starts afresh when one is full,
 * so these formulas are part of the format.
 *
 * @param particles how many pairs of counts a side row holds; 0 if rows only hold overflow
 */
public record Capacity(int symbolBits, int particles, int sequenceBytes, int arenaInts, int rows) {
  /** A smaller budget is raised to this, so that an empty store has room for any symbol. */
  private static final long MIN_MEMORY = 2 << 20;

  /** Keeps every index within an int. */
  private static final int MAX_INTS = Integer.MAX_VALUE - 1024;

  private static final int MAX_SEQUENCE_BYTES = 1 << 30;

  /** Covers the arrays whose size does not depend on the input. */
  static final int SCRATCH_BYTES = 1 << 19;

  /** What the tree takes for a byte of prose, which also fills about one row of particles. */
  private static final int TYPICAL_TREE_BYTES = 24;

  /** A suffix automaton has at most one inner node and three edges for each symbol. */
  private static final int MAX_ROWS_PER_SYMBOL = 4;

  /** Four ints for the node, and eight for an edge in a half-empty run with those it outgrew. */
  private static final int MAX_INTS_PER_SYMBOL = 4 + 3 * 8;

  /** Divides {@code memory} bytes so that prose fills the parts at about the same time. */
  public static Capacity of(long memory, int symbolBits, int particles) {
    long budget = Math.min(Math.max(memory, MIN_MEMORY), 1L << 40);
    int sequenceBytes = (int) Math.min(Long.highestOneBit(budget / 16), MAX_SEQUENCE_BYTES);
    long left = budget - 2L * sequenceBytes - SCRATCH_BYTES;
    int columns = columns(particles);
    long rowBytes = SideTable.bytesPerRow(columns);
    long rows =
        particles == 0
            ? sequenceBytes / Nodes.MAX_COUNT + 3
            : Math.min(left / (rowBytes + TYPICAL_TREE_BYTES), SideTable.maxRows(columns));
    // A quarter of the tree's share is for the arenas that it outgrows.
    long arenaInts = (left - rows * rowBytes) * 3 / 4 / Integer.BYTES;
    return new Capacity(
        symbolBits, particles, sequenceBytes, (int) Math.min(arenaInts, MAX_INTS), (int) rows);
  }

  /** Bounds the heap, in bytes, that a model takes for any {@code inputBytes} of input. */
  public long memoryNeeded(long inputBytes) {
    long bytes = Math.min(inputBytes, sequenceBytes);
    long symbols = bytes * Byte.SIZE / symbolBits;
    long usedRows = particles == 0 ? rows : Math.min(rows, MAX_ROWS_PER_SYMBOL * symbols);
    return SCRATCH_BYTES
        + ContextTree.memoryNeeded(bytes, MAX_INTS_PER_SYMBOL * symbols, arenaInts)
        + usedRows * SideTable.bytesPerRow(columns());
  }

  int columns() {
    return columns(particles);
  }

  private static int columns(int particles) {
    return Math.max(1, 2 * particles);
  }
}
