package org.deplump.model.bytes.quick;

/** Chooses the pace for each window of bytes, from how the last one went. */
final class WorkScheduler {
  static final int WINDOW_BYTES = 1 << 12;

  /** Prose and markup miss more often than this, and logs, tables and most source code less. */
  private static final int COSTLY_PERCENT = 24;

  /** Characters are long, and need long contexts, if this many misses are beyond ASCII. */
  private static final int FOREIGN_PERCENT = 40;

  // The tree flounders if it misses this often, and has this many options to offer a byte.
  private static final int FLOUNDERING_PERCENT = 60;
  private static final int FLOUNDERING_OPTIONS = 36;

  /** It also flounders if it misses this often, as in random letters or digits. */
  private static final int HOPELESS_PERCENT = 85;

  private final QuickSettings tempo;
  private WorkLimits pace;
  private int seen;

  // Of this window.
  private int misses;
  private int foreign;
  private int options;

  WorkScheduler(QuickSettings tempo) {
    this.tempo = tempo;
    pace = tempo.careful;
  }

  WorkLimits pace() {
    return pace;
  }

  /** Returns how many bytes have been counted, up to about 2^30. */
  int seen() {
    return seen;
  }

  /** Counts a byte that was guessed wrong, and the options among which it was found. */
  void miss(int symbol, int lastByte, int optionCount) {
    misses++;
    // UTF-16 has zeros where UTF-8 has high bits.
    foreign += (symbol | (lastByte - 1)) >> 7 & 1;
    options += optionCount;
  }

  /** Counts a byte, and tells whether {@link #endWindow} is due. */
  boolean tick() {
    return (++seen & (WINDOW_BYTES - 1)) == 0;
  }

  void endWindow() {
    if (seen >= tempo.patience && misses > 0) {
      boolean costly = 100 * misses > COSTLY_PERCENT * WINDOW_BYTES;
      pace = costly && 100 * foreign < FOREIGN_PERCENT * misses ? tempo.hurried : tempo.brisk;
    }
    seen = Math.min(seen, 1 << 30);
    misses = 0;
    foreign = 0;
    options = 0;
  }

  void resetTo(WorkScheduler original) {
    pace = original.pace;
    seen = original.seen;
    misses = original.misses;
    foreign = original.foreign;
    options = original.options;
  }

  /** Tells whether the tree has been slow and of little use in this window. */
  boolean flounders() {
    boolean crowded = options > FLOUNDERING_OPTIONS * WINDOW_BYTES;
    return 100 * misses > (crowded ? FLOUNDERING_PERCENT : HOPELESS_PERCENT) * WINDOW_BYTES;
  }
}
