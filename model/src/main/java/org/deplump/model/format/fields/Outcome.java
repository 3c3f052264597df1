package org.deplump.model.format.fields;

/**
 * A token that has been coded, and how.
 *
 * <pre>
 * outcome  | token:22 | way:4 |
 * </pre>
 */
final class Outcome {
  private static final int WAY_BITS = 4;

  private Outcome() {}

  static int of(int token, int way) {
    return token << WAY_BITS | way;
  }

  /** Is negative for {@code NONE}. */
  static int token(int outcome) {
    return outcome >> WAY_BITS;
  }

  /** Returns its {@link Way}. */
  static int way(int outcome) {
    return outcome & ((1 << WAY_BITS) - 1);
  }
}
