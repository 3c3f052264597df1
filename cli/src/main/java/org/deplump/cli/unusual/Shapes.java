package org.deplump.cli.unusual;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Set;

/**
 * Masks what looks like a value. A <i>shape</i> is a text's terms, each followed by a space if the
 * next could follow it so in a sentence, and else by a {@link #BREAK}. A line feed counts as a
 * term. A <i>term</i> is what stands between blanks, quotes, brackets and their like, so a path or
 * a class's name is one. {@code took 12 ms, at=/a/7} has the shape {@code took 0 ms at,/a/0 }.
 */
final class Shapes {
  static final char MASK = '0';
  static final char BREAK = ',';

  private static final String NO_BREAK_SPACE = "\u00c2\u00a0";

  private static final int DIGIT = 1;
  private static final int LOWER = 2;
  private static final int UPPER = 4;
  private static final int NOT_HEX = 8;
  private static final int BEYOND_ASCII = 16;
  private static final int JOINER = 32;
  private static final int ALPHANUMERIC = DIGIT | LOWER | UPPER;

  /** By byte; 0 for one that ends a term. */
  private static final byte[] CLASSES = new byte[256];

  private static final Set<String> CALENDAR =
      Set.of(
          "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec Mon Tue Wed Thu Fri Sat Sun AM PM"
              .split(" "));

  /** A shorter run of the letters a to f may well be a word. */
  private static final int LEAST_HEX = 7;

  private static final int LEAST_BASE64 = 16;

  static {
    Arrays.fill(CLASSES, 0x80, 0x100, (byte) BEYOND_ASCII);
    Arrays.fill(CLASSES, '0', '9' + 1, (byte) DIGIT);
    for (int i = 0; i < 26; i++) {
      CLASSES['a' + i] = (byte) (LOWER | (i < 6 ? 0 : NOT_HEX));
      CLASSES['A' + i] = (byte) (UPPER | (i < 6 ? 0 : NOT_HEX));
    }
    "./\\-_+%@$#~*".chars().forEach(c -> CLASSES[c] = JOINER);
  }

  private byte[] text = new byte[0];
  private byte[] shape = new byte[0];
  private int length;

  String of(String entry) {
    text = (entry.replace(NO_BREAK_SPACE, " ") + ' ').getBytes(ISO_8859_1);
    if (shape.length < 3 * text.length) {
      shape = new byte[4 * text.length];
    }
    length = 0;
    for (int at = 0; at < text.length; at++) {
      int from = at;
      int classes = 0;
      for (; classAt(at) != 0; at++) {
        classes |= classAt(at);
      }
      if ((classes & ~JOINER) != 0) {
        addTerm(from, at, classes);
      }
      if (length > 0 && !isPunctuation(at)) {
        shape[length - 1] = BREAK;
      }
      if (text[at] == '\n') {
        shape[length++] = '\n';
        shape[length++] = BREAK;
      }
    }
    return new String(shape, 0, length, ISO_8859_1);
  }

  private void addTerm(int from, int to, int classes) {
    int start = length;
    boolean hasWord = false;
    if ((classes & ~JOINER) != DIGIT && !isBase64(from, to, classes)) {
      hasWord = addWords(from, to, (classes & DIGIT) != 0);
    }
    if (!hasWord) {
      length = start;
      if (start > 1
          && shape[start - 2] == MASK
          && (start == 2 || CLASSES[shape[start - 3] & 0xFF] == 0)) {
        return; // A list of values has one shape, whatever its length.
      }
      shape[length++] = MASK;
    }
    shape[length++] = ' ';
  }

  /** Adds a term with one mask for each run of values, and tells whether it has more than those. */
  private boolean addWords(int from, int to, boolean hasDigit) {
    boolean hasWord = false;
    int afterMask = -1;
    for (int at = from; at < to; ) {
      int start = at;
      int classes = classAt(at++);
      while ((classes & ALPHANUMERIC) != 0 && (classAt(at) & ALPHANUMERIC) != 0) {
        classes |= classAt(at++);
      }
      if ((classes & ALPHANUMERIC) != 0 && isValue(start, at, classes, hasDigit)) {
        length = afterMask < 0 ? length : afterMask - 1;
        shape[length++] = MASK;
        afterMask = length;
      } else {
        System.arraycopy(text, start, shape, length, at - start);
        length += at - start;
        hasWord |= classes != JOINER;
        afterMask = classes == JOINER ? afterMask : -1;
      }
    }
    return hasWord;
  }

  private boolean isValue(int from, int to, int classes, boolean isBesideDigit) {
    return (classes & DIGIT) != 0
        || ((classes & NOT_HEX) == 0 && (isBesideDigit || to - from >= LEAST_HEX))
        || (to - from <= 3
            && (classes & UPPER) != 0
            && CALENDAR.contains(new String(text, from, to - from, ISO_8859_1)));
  }

  /** A name in mixed case has one capital to several small letters, and base 64 as many. */
  private boolean isBase64(int from, int to, int classes) {
    if (to - from < LEAST_BASE64 || (classes & (LOWER | UPPER)) != (LOWER | UPPER)) {
      return false;
    }
    int lower = 0;
    int upper = 0;
    for (int at = from; at < to; at++) {
      if (text[at] == '.') {
        return false;
      }
      lower += (classAt(at) & LOWER) != 0 ? 1 : 0;
      upper += (classAt(at) & UPPER) != 0 ? 1 : 0;
    }
    return 2 * upper > lower;
  }

  /** Tells whether a byte that is no part of a term may stand so in a sentence. */
  private boolean isPunctuation(int at) {
    return switch (text[at]) {
      case ' ', '\'' -> true;
      case ',', ':', ';', '!', '?' -> text[at + 1] == ' ';
      default -> false;
    };
  }

  private int classAt(int at) {
    return CLASSES[text[at] & 0xFF];
  }
}
