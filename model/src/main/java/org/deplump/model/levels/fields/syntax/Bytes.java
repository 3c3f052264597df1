package org.deplump.model.levels.fields.syntax;

/** Classes of bytes. A byte beyond ASCII may be signed or not, and counts as a letter. */
public final class Bytes {
  private Bytes() {}

  public static boolean isDigit(int symbol) {
    return symbol >= '0' && symbol <= '9';
  }

  public static boolean isLetter(int symbol) {
    int lower = symbol | 0x20;
    return (lower >= 'a' && lower <= 'z') || (symbol & 0x80) != 0;
  }

  static boolean isBlank(int symbol) {
    return symbol == ' ' || symbol == '\t';
  }

  static boolean isLineEnd(int symbol) {
    return symbol == '\n' || symbol == '\r';
  }
}
