package org.deplump.model.format.bytes.quick;

/** Chooses the limits for each window of bytes, from how the last one went. */
final class WorkScheduler {
  static final int WINDOW_BYTES = 1 << 12;

  /** Prose and markup miss more often than this, and logs, tables and most source code less. */
  private static final int COSTLY_PERCENT = 24;

  /** Characters are long, and need long contexts, if this many misses are beyond ASCII. */
  private static final int BEYOND_ASCII_PERCENT = 40;

  // The tree is failing if it misses this often, and has this many options to offer a byte.
  private static final int CROWDED_MISS_PERCENT = 60;
  private static final int CROWDED_OPTIONS = 36;

  /** It is also failing if it misses this often, as in random letters or digits. */
  private static final int FAILING_MISS_PERCENT = 85;

  private final QuickSettings settings;
  private WorkLimits limits;
  private int seen;

  // Of this window.
  private int misses;
  private int beyondAscii;
  private int options;

  WorkScheduler(QuickSettings settings) {
    this.settings = settings;
    limits = settings.firstLimits;
  }

  WorkLimits limits() {
    return limits;
  }

  /** Returns how many bytes have been counted, up to about 2^30. */
  int seen() {
    return seen;
  }

  /** Counts a byte that was guessed wrong, and the options among which it was found. */
  void miss(int symbol, int lastByte, int optionCount) {
    misses++;
    // UTF-16 has zeros where UTF-8 has high bits.
    beyondAscii += (symbol | (lastByte - 1)) >> 7 & 1;
    options += optionCount;
  }

  /** Counts a byte, and tells whether {@link #endWindow} is due. */
  boolean tick() {
    return (++seen & (WINDOW_BYTES - 1)) == 0;
  }

  void endWindow() {
    if (seen >= settings.firstBytes && misses > 0) {
      boolean costly = 100 * misses > COSTLY_PERCENT * WINDOW_BYTES;
      limits =
          costly && 100 * beyondAscii < BEYOND_ASCII_PERCENT * misses
              ? settings.shallowLimits
              : settings.laterLimits;
    }
    seen = Math.min(seen, 1 << 30);
    misses = 0;
    beyondAscii = 0;
    options = 0;
  }

  void resetTo(WorkScheduler original) {
    limits = original.limits;
    seen = original.seen;
    misses = original.misses;
    beyondAscii = original.beyondAscii;
    options = original.options;
  }

  /** Tells whether the tree has been slow and of little use in this window. */
  boolean treeIsFailing() {
    boolean crowded = options > CROWDED_OPTIONS * WINDOW_BYTES;
    return 100 * misses > (crowded ? CROWDED_MISS_PERCENT : FAILING_MISS_PERCENT) * WINDOW_BYTES;
  }
}
