package org.deplump.model.format.words;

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

  // The interval of the tokens that begin with the digits found so far, within the total.
  private long start;
  private long weight;

  /**
   * A decoder's point, which is always in the interval. For any other coder it is the total, which
   * no digit reaches. It only chooses the way to the interval, so it never steers the model.
   */
  private long point;

  /** The unigram masses of the token that was coded. */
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

  /** Returns the weight of the token that was coded. */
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

  /** Returns a set as a branch; one that is no branch turns into offered tokens. */
  private int enter(int source, int set, long scale, int shift) {
    if (FollowerSets.isBranch(set)) {
      return set;
    }
    if (set != FollowerSets.EMPTY) {
      followers.list(set, shift, source, scale, offered);
    }
    return FollowerSets.BARE_BRANCH;
  }

  /**
   * Narrows the interval to the tokens with the next digit, and returns that digit: the known one,
   * or in a decoder the one that holds the point.
   *
   * <p>The digits lie side by side in rising order, and their weights add up to the interval's
   * exactly. So a search from either end gives the same interval, and a writer and a decoder need
   * not start from the same one. Each takes the end that seems nearer.
   */
  private int findDigit(int shift, int row, int order1, int order2, int known) {
    int down = downwardMask(shift, known);
    // No sum of digits exceeds the whole weight, so only the known digit stops a writer.
    long toPoint = known == NO_DIGIT ? distanceToPoint(down) : weight;
    int step = down | 1;
    int digit = (down & TokenDigits.MASK) - step;
    long passed = 0;
    long own;
    do {
      digit += step;
      own = weighDigit(shift, row, order1, order2, digit);
      passed += own;
    } while (!isSought(digit, known, toPoint - passed));
    // What lies below the digit: all that is not passed, or else all that is, but for its own.
    start += ((weight - passed) & down) | ((passed - own) & ~down);
    weight = own;
    return digit;
  }

  /**
   * Returns all ones to search down from the highest digit, or 0 to search up. A branch on it would
   * be mispredicted half the time.
   */
  private int downwardMask(int shift, int known) {
    int inUpperHalf =
        known == NO_DIGIT
            ? (int) ((weight - 2 * (point - start)) >> 63)
            : (TokenDigits.MASK / 2 - known) >> 31;
    // The third digit of most tokens is small, so it is always sought upwards.
    int beforeThirdDigit = (shift - 2 * TokenDigits.BITS) >> 31;
    return inUpperHalf & beforeThirdDigit;
  }

  /** Returns the point's offset in the interval, or downwards {@code weight - 1} less that. */
  private long distanceToPoint(int down) {
    return ((point - start) ^ down) + (weight & down);
  }

  /** Sums, over all the sources, the weight of the interval's tokens that have this next digit. */
  private long weighDigit(int shift, int row, int order1, int order2, int digit) {
    long sum =
        offered.weight(shift, digit)
            + weigh(unigrams.sum(row, digit))
            + order1Scale * followers.mass(order1, digit);
    return order2 == FollowerSets.BARE_BRANCH
        ? sum
        : sum + order2Scale * followers.mass(order2, digit);
  }

  /** No branch is this deep, so a token's weight is its offers and its unigram masses. */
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

  /**
   * Tells, with one branch, whether a digit is the known one or ends beyond the point. The first
   * term is negative once the point is passed, and the second only if the digits are equal.
   */
  private static boolean isSought(int digit, int known, long toPoint) {
    return (toPoint | (Integer.toUnsignedLong(digit ^ known) - 1)) < 0;
  }

  private long weigh(long masses) {
    return overallScale * Unigrams.overall(masses) + recentScale * Unigrams.recent(masses);
  }
}
