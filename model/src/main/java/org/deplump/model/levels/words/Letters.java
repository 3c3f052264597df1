package org.deplump.model.levels.words;

/**
 * Sorts bytes for the parser. Digits count as letters, and so does all beyond ASCII but the two
 * blocks of UTF-8 that hold quotation marks and dashes.
 */
final class Letters {
  /** The bit by which a small letter differs from its capital. */
  static final int CASE_BIT = 0x20;

  private static final byte LATIN_PUNCTUATION = (byte) 0xC2;
  private static final byte GENERAL_PUNCTUATION = (byte) 0xE2;
  private static final boolean[] LETTERS = letters();

  private Letters() {}

  static boolean startsWord(byte symbol) {
    return LETTERS[symbol & 0xFF];
  }

  static boolean isLowerCase(byte symbol) {
    return symbol >= 'a' && symbol <= 'z';
  }

  static boolean isCapital(byte symbol) {
    return symbol >= 'A' && symbol <= 'Z';
  }

  static boolean isWhite(byte symbol) {
    return symbol == ' ' || symbol == '\n' || symbol == '\r';
  }

  /** Returns the length of the mark that begins with this byte. */
  static int markLength(byte symbol) {
    return symbol == GENERAL_PUNCTUATION ? 3 : symbol == LATIN_PUNCTUATION ? 2 : 1;
  }

  /** Returns the length of an apostrophe that a letter follows before {@code to}, or 0. */
  static int suffixMark(byte[] data, int at, int to) {
    if (at + 1 < to && data[at] == '\'') {
      return startsWord(data[at + 1]) ? 1 : 0;
    }
    boolean curly =
        at + 3 < to
            && data[at] == GENERAL_PUNCTUATION
            && data[at + 1] == (byte) 0x80
            && data[at + 2] == (byte) 0x99;
    return curly && startsWord(data[at + 3]) ? 3 : 0;
  }

  private static boolean[] letters() {
    boolean[] letters = new boolean[256];
    for (int i = 0; i < letters.length; i++) {
      byte symbol = (byte) i;
      letters[i] =
          symbol < 0
              ? markLength(symbol) == 1
              : isLowerCase(symbol) || isCapital(symbol) || (symbol >= '0' && symbol <= '9');
    }
    return letters;
  }
}
