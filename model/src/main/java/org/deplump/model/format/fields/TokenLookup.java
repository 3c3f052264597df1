package org.deplump.model.format.fields;

import static org.deplump.model.format.tokens.Vocabulary.NONE;

/**
 * What a writer has found out about the token that it is about to code. It only ever supplies the
 * outcomes that a decoder ignores, so a decoder passes {@link #UNKNOWN}.
 *
 * <pre>
 * lookup  | token:32 | shape:31 | comes as a number:1 |
 * </pre>
 */
final class TokenLookup {
  static final long UNKNOWN = of(NONE, NONE, false);

  private TokenLookup() {}

  static long of(int token, int shape, boolean asNumber) {
    return (long) token << 32 | Integer.toUnsignedLong(shape << 1) | (asNumber ? 1 : 0);
  }

  /** Returns its number in the vocabulary, or {@code NONE}. */
  static int token(long lookup) {
    return (int) (lookup >> 32);
  }

  /** Returns its shape's number, or {@code NONE}. */
  static int shape(long lookup) {
    return (int) lookup >> 1;
  }

  /** Tells whether to code it as a shape and digits. */
  static boolean asNumber(long lookup) {
    return (lookup & 1) != 0;
  }
}
