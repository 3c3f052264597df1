package org.deplump.model.words;

import org.deplump.arith.Coder;

/**
 * Codes a token under the exact sum of five sources' weights. It narrows the interval a {@link
 * TokenDigits digit} at a time, so it looks at some twenty sums however large the vocabulary is. A
 * source's <i>scale</i> is the weight of a unit of its mass.
 */
final class MixtureCoder {
  /** The sources that lists and single tokens may come from. */
  static final int ORDER_1 = 0;

  static final int ORDER_2 = 1;
  static final int MATCH = 2;

  private static final int NO_DIGIT = -1;

  private final FollowerSets followers;
  private final Unigrams unigrams;
  private final OfferedTokens offered = new OfferedTokens();
  private final long[] sourceWeights = new long[MATCH + 1];

  private long overallScale;
  private long recentScale;
  private long order1Scale;
  private long order2Scale;
  private int order1Set;
  private int order2Set;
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

  void offerMatch(int token, long weight) {
    offered.add(MATCH, token, 0, weight);
    total += weight;
  }

  /** Offers the followers of the last token. */
  void offerOrder1(WordContext context) {
    order1Set = context.set();
    order1Scale = context.scale();
    total += context.weight();
  }

  /** Offers the followers of the last two. */
  void offerOrder2(WordContext context) {
    order2Set = context.set();
    order2Scale = context.scale();
    total += context.weight();
  }

  /** The overall scale must be positive, so that every token can be coded. */
  void offerUnigrams(long overallScale, long recentScale) {
    this.overallScale = overallScale;
    this.recentScale = recentScale;
    total += weigh(unigrams.totals());
  }

  /** Codes a token under what has been offered since the last one. */
  int code(Coder coder, int token) {
    int unknown = coder.isDecoder() ? NO_DIGIT : 0;
    point = coder.isDecoder() ? coder.point(total) : total;
    start = 0;
    weight = total;
    int prefix = 0;
    int row = 0;
    for (int shift = 0; ; shift += TokenDigits.BITS) {
      int order1 = enter(ORDER_1, order1Set, order1Scale, shift);
      int order2 = enter(ORDER_2, order2Set, order2Scale, shift);
      int known = TokenDigits.at(token, shift) | unknown;
      if (shift == TokenDigits.LAST_SHIFT) {
        return codeLastDigit(coder, prefix, known);
      }
      int digit = findDigit(shift, row, order1, order2, known);
      offered.keep(shift, digit);
      order1Set = followers.child(order1, digit);
      order2Set = followers.child(order2, digit);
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

  long recentWeight() {
    return recentScale * Unigrams.recent(masses);
  }

  /** Returns a set as a branch; one that is no branch turns into candidates. */
  private int enter(int source, int set, long scale, int shift) {
    if (FollowerSets.isBranch(set)) {
      return set;
    }
    if (set != FollowerSets.EMPTY) {
      followers.list(set, shift, source, scale, offered);
    }
    return FollowerSets.BARE_BRANCH;
  }

  /** Passes over digits, from the nearer end, until the known one or the one with the point. */
  private int findDigit(int shift, int row, int order1, int order2, int known) {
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
          offered.weight(shift, digit)
              + weigh(unigrams.sum(row, digit))
              + order1Scale * followers.mass(order1, digit);
      if (order2 != FollowerSets.BARE_BRANCH) {
        own += order2Scale * followers.mass(order2, digit);
      }
      passed += own;
    } while (!isSought(digit, known, mirrored - passed));
    start += ((weight - passed) & down) | ((passed - own) & ~down);
    weight = own;
    return digit;
  }

  private int codeLastDigit(Coder coder, int prefix, int known) {
    for (int digit = 0; ; digit++) {
      int token = digit << TokenDigits.LAST_SHIFT | prefix;
      masses = unigrams.masses(token);
      weight = offered.weight(TokenDigits.LAST_SHIFT, digit) + weigh(masses);
      if (isSought(digit, known, point - start - weight)) {
        coder.take(start, weight, total);
        total = 0;
        sourceWeights[ORDER_1] = 0;
        sourceWeights[ORDER_2] = 0;
        sourceWeights[MATCH] = 0;
        offered.drain(digit, sourceWeights);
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
    return overallScale * Unigrams.overall(masses) + recentScale * Unigrams.recent(masses);
  }
}
