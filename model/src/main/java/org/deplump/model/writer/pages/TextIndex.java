package org.deplump.model.writer.pages;

import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.planned.Bounds;

/** Where in the tokens' texts each run of four bytes and of eight was last seen. */
final class TextIndex {
  static final int WAYS = 4;
  static final int SHORT = 4;
  static final int LONG = Long.BYTES;
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private final int shortShift;
  private final int longShift;

  // In both, a run has several places side by side, the latest first.
  private final int[] shortRuns;
  private final int[] longRuns;

  TextIndex(Bounds bounds, MemoryAccount memory) {
    memory.charge(memoryNeeded(bounds));
    shortRuns = new int[longCells(bounds) / 4];
    longRuns = new int[longCells(bounds)];
    shortShift = Long.numberOfLeadingZeros(shortRuns.length - 1);
    longShift = Long.numberOfLeadingZeros(longRuns.length - 1);
  }

  static long memoryNeeded(Bounds bounds) {
    return 5L * longCells(bounds);
  }

  int[] shortRuns() {
    return shortRuns;
  }

  int[] longRuns() {
    return longRuns;
  }

  /** Returns where the places of a run start, given the eight bytes that begin with it. */
  int shortSlot(long bytes) {
    return (int) (((bytes << Integer.SIZE) * GOLDEN) >>> shortShift) & -WAYS;
  }

  int longSlot(long bytes) {
    return (int) ((bytes * GOLDEN) >>> longShift) & -WAYS;
  }

  /** Notes the runs that start from {@code from} up to {@code to}, in a text with a given end. */
  void add(byte[] text, int from, int to, int end) {
    for (int at = from; at < Math.min(to, end - SHORT + 1); at++) {
      long bytes = Bytes.longAt(text, at);
      push(shortRuns, shortSlot(bytes), at);
      if (at + LONG <= end) {
        push(longRuns, longSlot(bytes), at);
      }
    }
  }

  /** Notes a text of random letters, which only a long copy would be worth. */
  void addRandom(byte[] text, int from, int end) {
    for (int at = from; at + LONG <= end; at += SHORT) {
      push(longRuns, longSlot(Bytes.longAt(text, at)), at);
    }
  }

  private static void push(int[] runs, int slot, int at) {
    runs[slot + 3] = runs[slot + 2];
    runs[slot + 2] = runs[slot + 1];
    runs[slot + 1] = runs[slot];
    runs[slot] = at;
  }

  private static int longCells(Bounds bounds) {
    return bounds.textBytes() / 8;
  }
}
