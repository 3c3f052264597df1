package org.deplump.model.writer.pages;

import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.EightBytes;

/**
 * Where in the tokens' texts each run of eight bytes was last seen, and each run of four after a
 * given byte. Of copied text it has only the places where a step began.
 */
final class TextIndex {
  /** How a text without steps was coded. */
  enum Origin {
    SPELLED,
    NUMBER,
    RANDOM
  }

  static final int WAYS = 4;
  static final int SHORT = 4;
  static final int LONG = Long.BYTES;
  private static final int RANDOM_MARK = Integer.MIN_VALUE;
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private final int shortShift;
  private final int longShift;

  // In both, a run has several places side by side, the latest first.
  private final int[] shortRuns;
  private final int[] longRuns;

  private boolean hasRandom;

  TextIndex(Bounds bounds, MemoryAccount memory) {
    memory.charge(memoryNeeded(bounds));
    shortRuns = new int[cellsEach(bounds)];
    longRuns = new int[cellsEach(bounds)];
    shortShift = Long.numberOfLeadingZeros(shortRuns.length - 1);
    longShift = Long.numberOfLeadingZeros(longRuns.length - 1);
  }

  static long memoryNeeded(Bounds bounds) {
    return 2L * Integer.BYTES * cellsEach(bounds);
  }

  int[] shortRuns() {
    return shortRuns;
  }

  int[] longRuns() {
    return longRuns;
  }

  /** Returns where the places of a run start, given the eight bytes that begin with it. */
  int shortSlot(byte before, long bytes) {
    return (int) (((bytes << Integer.SIZE | (before & 0xFF)) * GOLDEN) >>> shortShift) & -WAYS;
  }

  int longSlot(long bytes) {
    return (int) ((bytes * GOLDEN) >>> longShift) & -WAYS;
  }

  /** Notes the runs that start with a step, in a text with a given end. */
  void addStep(byte[] text, int at, int end) {
    if (at + SHORT <= end) {
      long bytes = EightBytes.get(text, at);
      push(shortRuns, shortSlot(text[at - 1], bytes), at);
      if (at + LONG <= end) {
        push(longRuns, longSlot(bytes), at);
      }
    }
  }

  /** Notes a text that had no steps, which only a long copy would be worth. */
  void addText(byte[] text, int from, int end, Origin origin) {
    int mark = origin == Origin.RANDOM ? RANDOM_MARK : 0;
    for (int at = from; at + LONG <= end; at += origin == Origin.SPELLED ? 1 : SHORT) {
      push(longRuns, longSlot(EightBytes.get(text, at)), at | mark);
    }
    hasRandom |= mark != 0;
  }

  boolean hasRandom() {
    return hasRandom;
  }

  static int placeIn(int cell) {
    return cell & ~RANDOM_MARK;
  }

  static boolean isRandom(int cell) {
    return (cell & RANDOM_MARK) != 0;
  }

  private static void push(int[] runs, int slot, int at) {
    runs[slot + 3] = runs[slot + 2];
    runs[slot + 2] = runs[slot + 1];
    runs[slot + 1] = runs[slot];
    runs[slot] = at;
  }

  private static int cellsEach(Bounds bounds) {
    return bounds.textBytes() / 16;
  }
}
