package org.deplump.model.format.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An array of ints that can grow, and can go back cheaply to being a copy of another. The hottest
 * layouts extend it rather than hold one, which saves following a pointer at every access.
 */
public class Cells {
  /** Past this many writes the log is given up, and the next reset copies everything. */
  private static final int MAX_LOGGED = 1 << 20;

  /** What the JVM puts before an array's first element. */
  private static final int HEADER_INTS = 4;

  private final MemoryAccount memory = MemoryAccount.current();
  private int[] values;

  /** What the values equal but for the logged writes. */
  private @Nullable Cells origin;

  /** Writes below this index are logged. */
  private int guarded;

  /** A stream's copy is reset just once, so writes are only logged from the second reset on. */
  private boolean wasReset;

  private int[] log = new int[0];
  private int logged;

  /** Whether this is one of the {@link SparseTables}, whose copies start as overlays on it. */
  private boolean sparse;

  /** While there is one, the values are its lines, and only {@link #indexOf} knows their order. */
  private @Nullable Overlay overlay;

  /** Means nothing, but keeps the compiler from dropping the reads of {@link #prefetch}. */
  @SuppressWarnings("UnusedVariable")
  private int prefetched;

  /** Makes {@code length} zeros. */
  public Cells(int length) {
    values = new int[length];
  }

  public final int length() {
    return overlay == null ? values.length : overlay.length();
  }

  public final int get(int index) {
    return values[index];
  }

  public final void set(int index, int value) {
    if (index < guarded) {
      logWrite(index);
    }
    values[index] = value;
  }

  /**
   * Returns the index for a hash, if the length is a power of two. Hashes that differ only in their
   * low four bits share a cache line, provided that the JVM starts the array on one.
   */
  public final int indexOf(int hash) {
    return overlay == null ? wholeIndexOf(hash, values.length) : indexIn(overlay, hash);
  }

  /** Reads a cell ahead of need, so that the waits for several overlap. Java has no such hint. */
  public final void prefetch(int index) {
    prefetched += values[index];
  }

  /** Appends zeros to reach {@code length}. A reset does not shrink the array again. */
  public final void growTo(int length) {
    values = memory.resized(values, length);
  }

  /** Repeats the values to fill {@code length}: masked with more bits, a hash finds the same. */
  public final void repeatTo(int length) {
    int filled = length();
    if (length <= filled) {
      return;
    }
    if (filled == 1 && values[0] == 0 && SparseTables.take(length)) {
      sparse = true;
      use(new Overlay(new Table.Zeros(length)));
      return;
    }
    makeWhole();
    growTo(length);
    for (; filled < length; filled *= 2) {
      System.arraycopy(values, 0, values, filled, filled);
    }
    stopLogging();
  }

  /**
   * Takes the values of {@code original}, which must never change again. The first two calls copy
   * them; later ones take time in proportion to the writes since.
   */
  public final void resetTo(Cells original) {
    if (original.sparse) {
      use(origin == original && overlay != null ? overlay.emptied() : original.newOverlay());
      origin = original;
    } else if (origin == original) {
      for (int i = 0; i < logged; i++) {
        values[log[i]] = original.values[log[i]];
      }
    } else {
      overlay = null;
      memory.charge((long) Integer.BYTES * Math.max(0, original.values.length - values.length));
      values = values.length == original.values.length ? values : new int[original.values.length];
      System.arraycopy(original.values, 0, values, 0, original.values.length);
      origin = wasReset ? original : null;
      guarded = wasReset ? original.values.length : 0;
    }
    wasReset = true;
    logged = 0;
  }

  static int wholeIndexOf(int hash, int length) {
    return (hash - HEADER_INTS) & (length - 1);
  }

  private int indexIn(Overlay lines, int hash) {
    int index = lines.indexOf(hash);
    if (index == Overlay.CROWDED) {
      makeWhole();
      return indexOf(hash);
    }
    if (values != lines.cells()) {
      values = lines.cells();
    }
    return index;
  }

  private Overlay newOverlay() {
    return new Overlay(overlay == null ? new Table.Whole(values) : overlay);
  }

  private void use(Overlay lines) {
    stopLogging();
    overlay = lines;
    values = lines.cells();
  }

  private void makeWhole() {
    if (overlay != null) {
      values = overlay.toArray();
      overlay = null;
    }
  }

  private void logWrite(int index) {
    if (logged == MAX_LOGGED) {
      stopLogging();
      return;
    }
    if (logged == log.length) {
      log = Arrays.copyOf(log, Math.max(1024, 2 * logged));
    }
    log[logged++] = index;
  }

  private void stopLogging() {
    origin = null;
    guarded = 0;
    log = new int[0];
    logged = 0;
  }
}
