package org.deplump.model.shared.core;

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

  private int[] values;

  /** What the values equal but for the logged writes. */
  private @Nullable Cells origin;

  /** Writes below this index are logged. */
  private int guarded;

  private int[] log = new int[0];
  private int logged;

  /** Means nothing, but keeps the compiler from dropping the reads of {@link #prefetch}. */
  @SuppressWarnings("UnusedVariable")
  private int prefetched;

  /** Makes {@code length} zeros. */
  public Cells(int length) {
    values = new int[length];
  }

  public final int length() {
    return values.length;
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
    return (hash - HEADER_INTS) & (values.length - 1);
  }

  /** Reads a cell ahead of need, so that the waits for several overlap. Java has no such hint. */
  public final void prefetch(int index) {
    prefetched += values[index];
  }

  /** Appends zeros to reach {@code length}. A reset does not shrink the array again. */
  public final void growTo(int length) {
    values = Arrays.copyOf(values, length);
  }

  /** Repeats the values to fill {@code length}: masked with more bits, a hash finds the same. */
  public final void repeatTo(int length) {
    int filled = values.length;
    if (length <= filled) {
      return;
    }
    growTo(length);
    for (; filled < length; filled *= 2) {
      System.arraycopy(values, 0, values, filled, filled);
    }
    stopLogging();
  }

  /**
   * Takes the values of {@code original}, which must never change again. The first call copies
   * them; later ones take time in proportion to the writes since.
   */
  public final void resetTo(Cells original) {
    if (origin == original) {
      for (int i = 0; i < logged; i++) {
        values[log[i]] = original.values[log[i]];
      }
    } else {
      values = original.values.clone();
      origin = original;
      guarded = values.length;
    }
    logged = 0;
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
