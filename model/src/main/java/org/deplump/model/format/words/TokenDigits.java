package org.deplump.model.format.words;

/**
 * A token's number as four digits, lowest first, each named by its shift. Tokens are numbered as
 * they appear, so a trie of these digits is balanced at every size of the vocabulary, and the high
 * digits of a common token are mostly 0.
 */
final class TokenDigits {
  /** The width of every digit but the last. */
  static final int BITS = 4;

  static final int RADIX = 1 << BITS;
  static final int MASK = RADIX - 1;
  static final int LAST_SHIFT = 3 * BITS;

  /** Every token's number fits in this many bits. */
  static final int TOKEN_BITS = 17;

  static final int LAST_RADIX = 1 << (TOKEN_BITS - LAST_SHIFT);

  private TokenDigits() {}

  static int at(int token, int shift) {
    return token >>> shift & (shift == LAST_SHIFT ? LAST_RADIX - 1 : MASK);
  }
}
