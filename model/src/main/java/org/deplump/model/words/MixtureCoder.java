package org.deplump.model.words;

import org.deplump.arith.Coder;

/**
 * Codes a token under the exact sum of five sources' weights. It narrows the interval a {@link
 * TokenDigits digit} at a time, so it looks at some twenty sums however large the vocabulary is. A
 * source's <i>scale</i> is the weight of a unit of its mass.
 */
final class MixtureCoder {
  /** The sources that lists and single tokens may come from. */
  static final int SINGLE = 0;

  static final int PAIR = 1;
  static final int ECHO = 2;

  private static final int NO_DIGIT = -1;

  private final FollowerSets followers;
  private final Unigrams unigrams;
  private final OfferedTokens candidates = new OfferedTokens();
  private final long[] sourceWeights = new long[ECHO + 1];

  private long overallScale;
  private long lateScale;
  private long singleScale;
  private long pairScale;
  private int singleSet;
  private int pairSet;
  private long total;

  /** Where the interval starts so far, and a decoder's point, which no other coder reaches. */
  private long start;

  private long point;

  private long weight;
  private long masses;

  MixtureCoder(FollowerSets followers, Unigrams unigrams) {
    this.followers = followers;
    this.unigrams = unigrams;
  }

  void offerEcho(int token, long weight) {
    candidates.add(ECHO, token, 0, weight);
    total += weight;
  }

  /** Offers the followers of the last token. */
  void offerSingle(WordContext context) {
    singleSet = context.set();
    singleScale = context.scale();
    total += context.weight();
  }

  /** Offers the followers of the last two. */
  void offerPair(WordContext context) {
    pairSet = context.set();
    pairScale = context.scale();
    total += context.weight();
  }

  /** The overall scale must be positive, so that every token can be coded. */
  void offerUnigrams(long overallScale, long lateScale) {
    this.overallScale = overallScale;
    this.lateScale = lateScale;
    total += weigh(unigrams.totals());
  }

  /** Codes a token under what has been offered since the last one. */
  int pick(Coder coder, int token) {
    int unknown = coder.isDecoder() ? NO_DIGIT : 0;
    point = coder.isDecoder() ? coder.point(total) : total;
    start = 0;
    weight = total;
    int prefix = 0;
    int row = 0;
    for (int shift = 0; ; shift += TokenDigits.BITS) {
      int single = enter(SINGLE, singleSet, singleScale, shift);
      int pair = enter(PAIR, pairSet, pairScale, shift);
      int known = TokenDigits.at(token, shift) | unknown;
      if (shift == TokenDigits.LAST_SHIFT) {
        return pickLastDigit(coder, prefix, known);
      }
      int digit = findDigit(shift, row, single, pair, known);
      candidates.keep(shift, digit);
      singleSet = followers.child(single, digit);
      pairSet = followers.child(pair, digit);
      row = Unigrams.nextRow(row, digit);
      prefix |= digit << shift;
    }
  }

  /** Returns the weight of the token that was picked. */
  long weight() {
    return weight;
  }

  /** Returns a source's part of that weight. */
  long weight(int source) {
    return sourceWeights[source];
  }

  long overallWeight() {
    return overallScale * Unigrams.overall(masses);
  }

  long lateWeight() {
    return lateScale * Unigrams.lately(masses);
  }

  /** Returns a set as a branch; one that is no branch turns into candidates. */
  private int enter(int source, int set, long scale, int shift) {
    if (FollowerSets.isBranch(set)) {
      return set;
    }
    if (set != FollowerSets.EMPTY) {
      followers.list(set, shift, source, scale, candidates);
    }
    return FollowerSets.BARE_BRANCH;
  }

  /** Passes over digits, from the nearer end, until the known one or the one with the point. */
  private int findDigit(int shift, int row, int single, int pair, int known) {
    long offset = point - start;
    // All ones to go downwards. The third digit of most tokens is small, so it is sought upwards.
    int down = known == NO_DIGIT ? (int) ((weight - 2 * offset) >> 63) : (7 - known) >> 31;
    down &= (shift - 2 * TokenDigits.BITS) >> 31;
    long mirrored = known == NO_DIGIT ? (offset ^ down) + (weight & down) : weight;
    int step = down | 1;
    int digit = (down & TokenDigits.MASK) - step;
    long passed = 0;
    long own;
    do {
      digit += step;
      own =
          candidates.weight(shift, digit)
              + weigh(unigrams.sum(row, digit))
              + singleScale * followers.mass(single, digit);
      if (pair != FollowerSets.BARE_BRANCH) {
        own += pairScale * followers.mass(pair, digit);
      }
      passed += own;
    } while (!isSought(digit, known, mirrored - passed));
    start += ((weight - passed) & down) | ((passed - own) & ~down);
    weight = own;
    return digit;
  }

  private int pickLastDigit(Coder coder, int prefix, int known) {
    for (int digit = 0; ; digit++) {
      int token = digit << TokenDigits.LAST_SHIFT | prefix;
      masses = unigrams.masses(token);
      weight = candidates.weight(TokenDigits.LAST_SHIFT, digit) + weigh(masses);
      if (isSought(digit, known, point - start - weight)) {
        coder.take(start, weight, total);
        total = 0;
        sourceWeights[SINGLE] = 0;
        sourceWeights[PAIR] = 0;
        sourceWeights[ECHO] = 0;
        candidates.drain(digit, sourceWeights);
        return token;
      }
      start += weight;
    }
  }

  /** Tells, with one branch, whether a digit is the known one or ends beyond the point. */
  private static boolean isSought(int digit, int known, long toPoint) {
    return (toPoint | (Integer.toUnsignedLong(digit ^ known) - 1)) < 0;
  }

  private long weigh(long masses) {
    return overallScale * Unigrams.overall(masses) + lateScale * Unigrams.lately(masses);
  }
}
