package org.deplump.model.format.core;

import java.util.List;

/**
 * Primes a model whose largest hashed tables hold only the lines in use, and whose copies hold only
 * the lines that a message touches. The predictions are the same. It suits short messages, for
 * which such a table is nearly empty.
 *
 * <p>The model must reach those tables through {@link Cells#indexOf} alone, and use each index
 * before it asks for the next. The models of records do.
 */
public final class SparseTables {
  /** A table of up to this many cells is quicker to copy once and then rewind. */
  private static final int MAX_WHOLE_CELLS = 1 << 22;

  /** Reaches the tables that this thread is sizing, since a model does not show them. */
  private static final ThreadLocal<SparseTables> priming = new ThreadLocal<>();

  private long wholeBytes;

  /** A primed model, and the heap that its sparse tables would take if they were whole. */
  public record Primed(PrimedModel model, long wholeBytes) {}

  private SparseTables() {}

  /** As {@link Recipe#prime}. */
  public static Primed prime(Recipe recipe, List<byte[]> samples) {
    SparseTables tables = new SparseTables();
    priming.set(tables);
    try {
      PrimedModel model = recipe.prime(samples);
      return new Primed(model, tables.wholeBytes);
    } finally {
      priming.remove();
    }
  }

  /** Tells whether a new table is to be sparse, and if so counts it. */
  static boolean take(int cells) {
    SparseTables tables = cells > MAX_WHOLE_CELLS ? priming.get() : null;
    if (tables == null) {
      return false;
    }
    tables.wholeBytes += (long) Integer.BYTES * cells;
    return true;
  }
}
