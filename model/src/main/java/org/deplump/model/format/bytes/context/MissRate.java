package org.deplump.model.format.bytes.context;

/**
 * Counts wrong guesses, to say when to save time. Where the likeliest byte often fails to come, as
 * in prose, long contexts and repeats seldom help, and looking for them costs most because little
 * of the model stays in the cache.
 */
public final class MissRate {
  private static final int WINDOW_BYTES = 1 << 16;

  /** Less than this fits the cache, and takes too little time to matter. */
  private static final int FREE_WINDOWS = 6;

  /** English prose misses a little more often than this, and markup and logs far less. */
  private static final int MISS_PERCENT = 35;

  private int seen;
  private int misses;
  private boolean high;

  /** Starts out low. */
  public MissRate() {}

  /** Tells whether there were too many misses in the last window of bytes. */
  public boolean isHigh() {
    return high;
  }

  /**
   * Counts a byte, with {@code missed} 1 or 0. Misses beyond ASCII are left out: there a character
   * takes several bytes, so long contexts do pay.
   */
  public void count(int symbol, int missed) {
    misses += missed & ~(symbol >> 7);
    if (++seen % WINDOW_BYTES == 0) {
      high = seen >= FREE_WINDOWS * WINDOW_BYTES && 100 * misses > MISS_PERCENT * WINDOW_BYTES;
      misses = 0;
    }
  }

  public void resetTo(MissRate original) {
    seen = original.seen;
    misses = original.misses;
    high = original.high;
  }
}
