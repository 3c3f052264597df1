package org.deplump.model.format.tokens;

/** Classes of bytes. A byte beyond ASCII may be signed or not, and counts as a letter. */
public final class Ascii {
  private Ascii() {}

  public static boolean isDigit(int symbol) {
    return symbol >= '0' && symbol <= '9';
  }

  public static boolean isLetter(int symbol) {
    int lower = symbol | 0x20;
    return (lower >= 'a' && lower <= 'z') || (symbol & 0x80) != 0;
  }

  public static boolean isBlank(int symbol) {
    return symbol == ' ' || symbol == '\t';
  }

  public static boolean isLineEnd(int symbol) {
    return symbol == '\n' || symbol == '\r';
  }
}
