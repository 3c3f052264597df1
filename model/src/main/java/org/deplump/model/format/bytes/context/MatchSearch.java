package org.deplump.model.format.bytes.context;

import org.deplump.model.format.core.History;

/** The steps by which both byte match models find an earlier occurrence of the last bytes. */
public final class MatchSearch {
  /** A match this long is as good as new; a candidate is compared no further. */
  public static final int SOUND_LENGTH = 32;

  /** A match is dropped after this many wrong bytes. */
  public static final int MAX_MISSES = 8;

  private static final long MULTIPLIER = 0x2545F4914F6CDD1DL;

  private MatchSearch() {}

  /** Adds a byte to a hash of the last {@code 64 / shift} or so: older ones are shifted out. */
  public static long roll(long rolling, int shift, int symbol) {
    return (rolling << shift) + symbol * MULTIPLIER;
  }

  /** Returns the latest position in the history whose bits under the mask are {@code wrapped}. */
  public static int unwrap(History history, int wrapped, int mask) {
    int last = history.length() - 1;
    return last - ((last - wrapped) & mask);
  }

  /** Counts the bytes before {@code start} that equal the history's last, up to a sound length. */
  public static int commonLength(History history, int start) {
    int now = history.length();
    int limit = Math.min(start, SOUND_LENGTH);
    int common = 0;
    while (common < limit && history.at(start - 1 - common) == history.at(now - 1 - common)) {
      common++;
    }
    return common;
  }
}
