package org.deplump.model.format.fields;

/** How a token came, in four bits. Below {@link #KNOWN_HERE}, it is the rank of a right guess. */
final class Way {
  static final int FIRST_GUESS = 0;
  static final int KNOWN_HERE = Guesses.MAX_RANKS;
  static final int KNOWN_ELSEWHERE = KNOWN_HERE + 1;

  /** As a choice, either spelled or by its digits; as a record, spelled. */
  static final int NEW = KNOWN_HERE + 2;

  static final int PALETTE = KNOWN_HERE + 3;
  static final int DIGITS = KNOWN_HERE + 4;

  /** Is added to the last two if the token repeats the column's last. */
  static final int AGAIN = 2;

  private Way() {}

  static boolean isPalette(int way) {
    return way == PALETTE || way == PALETTE + AGAIN;
  }

  static boolean isDigits(int way) {
    return way == DIGITS || way == DIGITS + AGAIN;
  }

  /** Tells whether neither a guess nor the palette had the token. */
  static boolean isSurprise(int way) {
    return way >= KNOWN_HERE && !isPalette(way);
  }
}
