package org.deplump.model.format.words;

/**
 * The single tokens on offer that agree with the {@link TokenDigits digits} chosen so far, and
 * their weight for each value of the next digit.
 *
 * <pre>
 * entry  | weight:41 | source:6 | token:17 |
 * </pre>
 */
final class OfferedTokens {
  private static final int WEIGHT_SHIFT = 23;
  private static final int SOURCE_MASK = (1 << (WEIGHT_SHIFT - TokenDigits.TOKEN_BITS)) - 1;

  /** Two lists, and one token more. */
  private final long[] offered = new long[2 * TokenDigits.LAST_RADIX + 1];

  /** A row for each digit; all zeros between tokens. */
  private final long[] weights = new long[3 * TokenDigits.RADIX + TokenDigits.LAST_RADIX];

  private int count;

  /** Adds a token, when the next digit is at {@code shift}. */
  void add(int source, int token, int shift, long weight) {
    offered[count++] = weight << WEIGHT_SHIFT | (source << TokenDigits.TOKEN_BITS | token);
    weights[row(shift) + TokenDigits.at(token, shift)] += weight;
  }

  long weight(int shift, int digit) {
    return weights[row(shift) + digit];
  }

  /**
   * Drops those with another digit, which is not the last, without a branch to mispredict. The
   * weights of this digit's row move to the next row, or are dropped, so the row is left all zeros.
   */
  void keep(int shift, int digit) {
    int next = shift + TokenDigits.BITS;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long candidate = offered[i];
      int own = (int) candidate >>> shift & TokenDigits.MASK;
      int agrees = ((own ^ digit) - 1) >> 31;
      weights[row(shift) + own] = 0;
      weights[row(next) + TokenDigits.at((int) candidate, next)] +=
          candidate >>> WEIGHT_SHIFT & agrees;
      offered[kept] = candidate;
      kept -= agrees;
    }
    count = kept;
  }

  /** Drops them all, and adds the weight of those with this last digit to that of their source. */
  void drain(int digit, long[] sources) {
    for (int i = 0; i < count; i++) {
      long candidate = offered[i];
      int own = TokenDigits.at((int) candidate, TokenDigits.LAST_SHIFT);
      int agrees = ((own ^ digit) - 1) >> 31;
      weights[row(TokenDigits.LAST_SHIFT) + own] = 0;
      sources[(int) candidate >>> TokenDigits.TOKEN_BITS & SOURCE_MASK] +=
          candidate >>> WEIGHT_SHIFT & agrees;
    }
    count = 0;
  }

  private static int row(int shift) {
    return shift * (TokenDigits.RADIX / TokenDigits.BITS);
  }
}
