package org.deplump.model.format.core;

import org.jspecify.annotations.Nullable;

/** The bytes of a sequence so far. */
public final class History {
  private static final int FIRST_CAPACITY = 1024;

  private final MemoryAccount memory = MemoryAccount.current();
  private byte[] bytes = new byte[FIRST_CAPACITY];
  private int length;

  /** What the history is known to begin with. */
  private @Nullable History origin;

  /** Starts with no bytes. */
  public History() {}

  /** Bounds the heap, in bytes, that {@code length} bytes take with the arrays they outgrew. */
  public static long memoryNeeded(long length) {
    return 2 * Long.highestOneBit(Math.max(FIRST_CAPACITY, 2 * length - 1));
  }

  public int length() {
    return length;
  }

  public int at(int position) {
    return bytes[position] & 0xFF;
  }

  public void append(int value) {
    if (length == bytes.length) {
      grow();
    }
    bytes[length++] = (byte) value;
  }

  public void clear() {
    length = 0;
    origin = null;
  }

  /** Goes back to being a copy of {@code original}, as {@link Cells#resetTo} does. */
  public void resetTo(History original) {
    if (origin != original) {
      memory.charge(original.bytes.length);
      bytes = original.bytes.clone();
      origin = original;
    }
    length = original.length;
  }

  private void grow() {
    int capacity = (int) Math.min(2L * length, Integer.MAX_VALUE - 8);
    bytes = memory.resized(bytes, capacity);
  }
}
