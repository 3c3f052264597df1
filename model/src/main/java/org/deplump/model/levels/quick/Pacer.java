package org.deplump.model.levels.quick;

/** Chooses the pace for each window of bytes, from how the last one went. */
final class Pacer {
  private static final int WINDOW_BYTES = 1 << 13;

  /** Prose and markup miss more often than this, and logs and tables less. */
  private static final int MISS_PERCENT = 20;

  /** With this many bytes beyond ASCII or zero, characters are wide and need long contexts. */
  private static final int WIDE_PERCENT = 20;

  private final Effort effort;
  private Pace pace;
  private int seen;
  private int misses;
  private int wide;

  Pacer(Effort effort) {
    this.effort = effort;
    pace = effort.careful;
  }

  Pace pace() {
    return pace;
  }

  /** Returns how many bytes have been counted, or some large number if that is larger. */
  int seen() {
    return seen;
  }

  /** Counts a byte that was guessed wrong. */
  void miss(int symbol, int lastByte) {
    misses++;
    wide += ((symbol | lastByte - 1) >> 7) & 1;
  }

  /** Counts a byte, and tells whether it ends a window. */
  boolean tick() {
    return (++seen & (WINDOW_BYTES - 1)) == 0;
  }

  void endWindow() {
    if (seen >= effort.patience) {
      boolean costly = 100 * misses > MISS_PERCENT * WINDOW_BYTES;
      pace = costly && 100 * wide < WIDE_PERCENT * misses ? effort.hurried : effort.brisk;
    }
    seen = Math.min(seen, 1 << 30);
    misses = 0;
    wide = 0;
  }

  void resetTo(Pacer original) {
    pace = original.pace;
    seen = original.seen;
    misses = original.misses;
    wide = original.wide;
  }
}
