package org.deplump.model.format.words;

/**
 * Sorts bytes for the parser. Digits count as letters, and so does all beyond ASCII but the two
 * blocks of UTF-8 that hold quotation marks and dashes.
 */
public final class Letters {
  /** The bit by which a small letter differs from its capital. */
  public static final int CASE_BIT = 0x20;

  /** Bytes beyond ASCII and below this continue a character, whether a letter or a mark. */
  private static final byte FIRST_LEAD = (byte) 0xC0;

  private static final byte LATIN_PUNCTUATION = (byte) 0xC2;
  private static final byte GENERAL_PUNCTUATION = (byte) 0xE2;

  /** The kinds of byte, as bits. */
  private static final int LETTER = 1;

  private static final int SPACE = 2;
  private static final int WHITE = 4;
  private static final int MARK = 8;
  private static final byte[] KINDS = kinds();

  private Letters() {}

  public static boolean startsWord(byte symbol) {
    return (KINDS[symbol & 0xFF] & LETTER) != 0;
  }

  public static boolean isLowerCase(byte symbol) {
    return symbol >= 'a' && symbol <= 'z';
  }

  public static boolean isCapital(byte symbol) {
    return symbol >= 'A' && symbol <= 'Z';
  }

  static boolean isWhite(byte symbol) {
    return (KINDS[symbol & 0xFF] & WHITE) != 0;
  }

  public static int skipLetters(byte[] data, int at, int limit) {
    return skip(data, at, limit, LETTER);
  }

  static int skipSpaces(byte[] data, int at, int limit) {
    return skip(data, at, limit, SPACE);
  }

  public static int skipWhite(byte[] data, int at, int limit) {
    return skip(data, at, limit, WHITE);
  }

  /** Passes over punctuation, with the bytes that continue its characters in UTF-8. */
  public static int skipMarks(byte[] data, int at, int limit) {
    return skip(data, at, limit, MARK);
  }

  /** Returns the length of an apostrophe that a small letter follows before {@code to}, or 0. */
  public static int suffixMark(byte[] data, int at, int to) {
    if (data[at] == '\'') {
      return at + 1 < to && isLowerCase(data[at + 1]) ? 1 : 0;
    }
    boolean curly =
        data[at] == GENERAL_PUNCTUATION
            && at + 3 < to
            && data[at + 1] == (byte) 0x80
            && data[at + 2] == (byte) 0x99;
    return curly && isLowerCase(data[at + 3]) ? 3 : 0;
  }

  /** The limit has no branch of its own: the first to be taken would cost a recompilation. */
  private static int skip(byte[] data, int at, int limit, int kind) {
    while ((KINDS[data[Math.min(at, data.length - 1)] & 0xFF] & kind & (at - limit) >> 31) != 0) {
      at++;
    }
    return at;
  }

  private static byte[] kinds() {
    byte[] kinds = new byte[256];
    for (int i = 0; i < kinds.length; i++) {
      kinds[i] = (byte) kind((byte) i);
    }
    return kinds;
  }

  private static int kind(byte symbol) {
    if (symbol == ' ' || symbol == '\r' || symbol == '\n') {
      return symbol == ' ' ? SPACE | WHITE : WHITE;
    }
    if (symbol >= 0) {
      boolean isDigit = symbol >= '0' && symbol <= '9';
      return isDigit || isLowerCase(symbol) || isCapital(symbol) ? LETTER : MARK;
    }
    if (symbol < FIRST_LEAD) {
      return LETTER | MARK;
    }
    return symbol == LATIN_PUNCTUATION || symbol == GENERAL_PUNCTUATION ? MARK : LETTER;
  }
}
