package org.deplump.model.format.words;

/**
 * White space with one line feed, packed in an int.
 *
 * <pre>
 * break  | 1 | trailing spaces:2 | carriage return:1 | indent:4 |
 * </pre>
 */
public final class LineBreak {
  public static final int NONE = 0;

  /** The bits below the leading one. */
  static final int BITS = 7;

  public static final int MAX_LENGTH = 20;

  private static final int MAX_TRAILING = 3;
  private static final int TRAILING_SHIFT = 5;
  private static final int RETURN = 1 << 4;
  private static final int MAX_INDENT = 15;

  private LineBreak() {}

  /** Returns the break that is exactly this white space, or {@link #NONE}. */
  public static int parse(byte[] data, int from, int to) {
    int trailing = Letters.skipSpaces(data, from, to) - from;
    if (from + trailing == to) {
      return NONE;
    }
    int carriage = data[from + trailing] == '\r' ? 1 : 0;
    int feed = Math.min(from + trailing + carriage, to - 1);
    int indent = to - feed - 1;
    // Each term is 0 if it is in order: the feed, the two lengths, and only spaces after the feed.
    int faults =
        (data[feed] ^ '\n')
            | trailing / (MAX_TRAILING + 1)
            | indent / (MAX_INDENT + 1)
            | (to - Letters.skipSpaces(data, feed + 1, to));
    return faults != 0 ? NONE : 1 << BITS | trailing << TRAILING_SHIFT | carriage * RETURN | indent;
  }

  static int indent(int lineBreak) {
    return lineBreak & MAX_INDENT;
  }

  static int length(int lineBreak) {
    return feed(lineBreak) + 1 + indent(lineBreak);
  }

  /** Writes a break over as many spaces. */
  static void write(int lineBreak, BlockText block, int start) {
    block.set(start + trailing(lineBreak), '\r');
    block.set(start + feed(lineBreak), '\n');
  }

  private static int trailing(int lineBreak) {
    return lineBreak >>> TRAILING_SHIFT & MAX_TRAILING;
  }

  private static int feed(int lineBreak) {
    return trailing(lineBreak) + (lineBreak & RETURN) / RETURN;
  }
}
