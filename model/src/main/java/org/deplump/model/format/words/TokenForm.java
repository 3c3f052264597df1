package org.deplump.model.format.words;

/**
 * What the layout needs to know of a token, packed in an int. A token is a word; a suffix such as
 * {@code 's}; or a separator, which is punctuation around at most one run of white space. A
 * separator's <i>gap</i> is a run of one or two spaces, which may stand for a line break.
 *
 * <pre>
 * form  | flags:5 | gap's width:2 | gap's start:6 | last line's start:6 | length:6 |
 * </pre>
 */
public final class TokenForm {
  public static final int MAX_LENGTH = 32;

  private static final int MAX_TITLE = 3;
  private static final int FIELD_MASK = 63;
  private static final int LINE_SHIFT = 6;
  private static final int GAP_SHIFT = 12;
  private static final int WIDTH_SHIFT = 18;
  private static final int WORD = 1 << 20;
  private static final int SUFFIX = 1 << 21;
  private static final int LOWER_CASE = 1 << 22;
  private static final int OPENING = 1 << 23;
  private static final int ENDS_IN_GAP = 1 << 24;

  private TokenForm() {}

  static int of(byte[] token, int length) {
    if (length > 0 && Letters.startsWord(token[0])) {
      int lowerCase = Letters.isLowerCase(token[0]) ? LOWER_CASE : 0;
      return length | WORD | lowerCase;
    }
    if (length > 0 && Letters.suffixMark(token, 0, length) > 0) {
      return length | SUFFIX;
    }
    return length | separator(token, length);
  }

  static int length(int form) {
    return form & FIELD_MASK;
  }

  /** Tells whether a space is implied between a token that {@link #endsWord} and this one. */
  static boolean isWord(int form) {
    return (form & WORD) != 0;
  }

  public static boolean endsWord(int form) {
    return (form & (WORD | SUFFIX)) != 0;
  }

  /** Tells whether this is a word whose first letter could be made a capital. */
  static boolean isLowerCase(int form) {
    return (form & LOWER_CASE) != 0;
  }

  /** Tells whether this looks like "Dr" or "Mrs", whose full stop ends no sentence. */
  static boolean isTitle(int form) {
    return isWord(form) && !isLowerCase(form) && length(form) <= MAX_TITLE;
  }

  /** Tells whether a sentence may begin after this token. */
  static boolean opens(int form) {
    return (form & OPENING) != 0;
  }

  static boolean endsInGap(int form) {
    return (form & ENDS_IN_GAP) != 0;
  }

  /** Tells whether there is a gap or a line feed. */
  static boolean hasWhiteSpace(int form) {
    return gapWidth(form) > 0 || lineStart(form) > 0;
  }

  /** Returns the index after the last line feed, or 0. */
  static int lineStart(int form) {
    return form >>> LINE_SHIFT & FIELD_MASK;
  }

  /** Returns where the gap starts, or else the white space around the line feed. */
  static int gapStart(int form) {
    return form >>> GAP_SHIFT & FIELD_MASK;
  }

  /** Returns 0 if there is no gap. */
  static int gapWidth(int form) {
    return form >>> WIDTH_SHIFT & 3;
  }

  /** A line feed, or over two spaces, makes a gap of no width, which never stands for a break. */
  private static int separator(byte[] token, int length) {
    int opening = 0;
    int lineStart = 0;
    int spaces = 0;
    int gapEnd = 0;
    for (int at = 0; at < length; at++) {
      if (token[at] == ' ') {
        spaces = at == gapEnd ? spaces + 1 : 1;
        gapEnd = at + 1;
      } else if (token[at] != ',' && token[at] != ';' && token[at] != '-') {
        opening = OPENING;
        lineStart = token[at] == '\n' ? at + 1 : lineStart;
      }
    }
    if (lineStart > 0 || spaces > 2) {
      return opening | firstWhite(token) << GAP_SHIFT | lineStart << LINE_SHIFT;
    }
    int ending = spaces > 0 && gapEnd == length ? ENDS_IN_GAP : 0;
    return opening | ending | (gapEnd - spaces) << GAP_SHIFT | spaces << WIDTH_SHIFT;
  }

  private static int firstWhite(byte[] token) {
    int white = 0;
    while (!Letters.isWhite(token[white])) {
      white++;
    }
    return white;
  }
}
