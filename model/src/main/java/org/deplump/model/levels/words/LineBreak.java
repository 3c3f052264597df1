package org.deplump.model.levels.words;

/**
 * White space with one line feed, packed in an int.
 *
 * <pre>
 * break  | 1 | trailing spaces:2 | carriage return:1 | indent:4 |
 * </pre>
 */
final class LineBreak {
  static final int NONE = 0;

  /** The bits below the leading one. */
  static final int BITS = 7;

  static final int MAX_LENGTH = 20;

  private static final int MAX_TRAILING = 3;
  private static final int TRAILING_SHIFT = 5;
  private static final int RETURN = 1 << 4;
  private static final int MAX_INDENT = 15;

  private LineBreak() {}

  /** Returns the break that is exactly this white space, or {@link #NONE}. */
  static int parse(byte[] data, int from, int to) {
    int at = from;
    while (at < to && data[at] == ' ') {
      at++;
    }
    int trailing = at - from;
    int carriage = at < to && data[at] == '\r' ? RETURN : 0;
    at += carriage / RETURN;
    if (at == to || data[at] != '\n' || trailing > MAX_TRAILING || to - at - 1 > MAX_INDENT) {
      return NONE;
    }
    int indent = to - ++at;
    while (at < to && data[at] == ' ') {
      at++;
    }
    return at < to ? NONE : 1 << BITS | trailing << TRAILING_SHIFT | carriage | indent;
  }

  static int indent(int lineBreak) {
    return lineBreak & MAX_INDENT;
  }

  /** Writes a break in place of the space at a position, and returns its length. */
  static int write(int lineBreak, Page page, int space) {
    int trailing = lineBreak >>> TRAILING_SHIFT & MAX_TRAILING;
    int feed = trailing + (lineBreak & RETURN) / RETURN;
    int length = feed + 1 + indent(lineBreak);
    page.widen(space, length);
    page.set(space + trailing, '\r');
    page.set(space + feed, '\n');
    return length;
  }
}
