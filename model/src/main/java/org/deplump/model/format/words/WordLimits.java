package org.deplump.model.format.words;

/**
 * What a {@link WordModel} holds before it starts again. Full size suits 16 MiB of prose.
 *
 * @param tokens different tokens
 * @param tokenBytes their bytes in all
 * @param history tokens in a row
 * @param followerInts the size of the {@link FollowerSets}
 * @param bigrams contexts of two tokens, or 0 to use none; these fill up with no new start
 * @param matchStride the {@link WordMatchModel} looks for a repeat at one token in this many
 */
record WordLimits(
    int tokens, int tokenBytes, int history, int followerInts, int bigrams, int matchStride) {
  /** Returns the limits during a lean start, which hold over twice what prose needs. */
  WordLimits lean() {
    return new WordLimits(tokens, tokenBytes, history / 8, followerInts / 4, bigrams, matchStride);
  }

  static WordLimits of(int effort, int shrink) {
    if (effort != WordModel.ORDER_1 && effort != WordModel.ORDER_2) {
      throw new IllegalArgumentException("effort " + effort + " is not 0 or 1");
    }
    if (shrink < 0 || shrink > WordModel.MAX_SHRINK) {
      throw new IllegalArgumentException(
          "shrink " + shrink + " is not 0 to " + WordModel.MAX_SHRINK);
    }
    boolean quick = effort == WordModel.ORDER_1;
    return new WordLimits(
        (1 << TokenDigits.TOKEN_BITS) >> shrink,
        (1 << 20) >> shrink,
        WordMatchModel.MAX_HISTORY >> shrink,
        (quick ? 5 << 19 : 9 << 19) >> shrink,
        quick ? 0 : (1 << 20) >> shrink,
        quick ? 4 : 2);
  }
}
