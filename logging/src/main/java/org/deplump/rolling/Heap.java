package org.deplump.rolling;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;

/** Keeps our models out of the heap that the application needs. */
final class Heap {
  /** The heap cannot spare what a file needs. */
  static final class NoRoomException extends IOException {
    private static final long serialVersionUID = 1;

    NoRoomException(long bytes) {
      super("the heap has no room for a model of " + ((bytes >> 20) + 1) + " MB");
    }
  }

  private static final Runtime RUNTIME = Runtime.getRuntime();

  /** Bytes that are left to the application, on top of what it holds. */
  private static final long MARGIN = Math.min(RUNTIME.maxMemory() / 8, 64 << 20);

  /** Planning takes up to about this part of a model's bound at once, between two looks. */
  private static final int SPIKE_PART = 4;

  /** Small enough for every collector to treat as an ordinary object. */
  private static final int BLOCK = 64 << 10;

  /** The least that was refused since the last rollover. A refusal costs a full collection. */
  private static volatile long refused = Long.MAX_VALUE;

  private Heap() {}

  static void forgetRefusals() {
    refused = Long.MAX_VALUE;
  }

  /** Asks before a model of this many bytes is made. */
  static void requireRoomFor(long bytes) throws NoRoomException {
    if (bytes >= refused && free() < bytes + MARGIN) {
      throw new NoRoomException(bytes);
    }
    if (!hasFree(bytes + MARGIN)) {
      refused = bytes;
      throw new NoRoomException(bytes);
    }
  }

  /** Asks while that model is in use, so that it gives way to an application that grows. */
  static void requireRoomBeside(long bytes) throws NoRoomException {
    if (!hasFree(Math.min(MARGIN, MARGIN / 2 + bytes / SPIKE_PART))) {
      throw new NoRoomException(bytes);
    }
  }

  /**
   * Garbage counts as used until it is collected. Where that matters, we fill the heap with soft
   * blocks until a collection shows the truth. The JVM drops those before it throws an {@code
   * OutOfMemoryError} in any thread, and a full collection comes only if a small one did not help.
   */
  private static boolean hasFree(long bytes) {
    if (bytes > RUNTIME.maxMemory()) {
      return false;
    }
    List<SoftReference<byte[]>> blocks = new ArrayList<>();
    try {
      while (free() + (long) blocks.size() * BLOCK < bytes) {
        blocks.add(new SoftReference<>(new byte[BLOCK]));
        if (blocks.get(0).get() == null) {
          return free() >= bytes;
        }
      }
      return blocks.stream().allMatch(block -> block.get() != null) || free() >= bytes;
    } finally {
      blocks.forEach(SoftReference::clear);
    }
  }

  private static long free() {
    return RUNTIME.maxMemory() - RUNTIME.totalMemory() + RUNTIME.freeMemory();
  }
}
