package org.deplump.model.format.fields;

import static org.deplump.model.format.tokens.Vocabulary.NONE;

import org.deplump.model.format.tokens.Ascii;
import org.deplump.model.format.tokens.Vocabulary;

/**
 * Where a shape has its digits. They fall into <em>parts</em> that a double holds exactly. One part
 * gives the token its value: the first of a decimal fraction, and otherwise the last, which in a
 * time or a serial number is the one that moves.
 */
final class Shape {
  private static final int MAX_DECIMAL_DIGITS = 15;
  private static final int MAX_HEX_DIGITS = 12;

  /** The most places in a part. A hex digit has two. */
  static final int MAX_PLACES = 2 * MAX_HEX_DIGITS;

  /** Stands for no shape, and is never read into. */
  static final Shape BLANK = new Shape();

  /** The shape's own number in the vocabulary. */
  int token = NONE;

  /** The last token of this shape, in any column. {@link NumberCoder#learn} keeps it up. */
  int latest;

  private final byte[] masks = new byte[DigitMasks.MAX_LENGTH];
  private final byte[] offsets = new byte[DigitMasks.MAX_LENGTH];

  /** The first digit of each part, and then the count of digits. */
  private final byte[] parts = new byte[DigitMasks.MAX_LENGTH + 1];

  private int digits;
  private int partCount;
  private int mainPart;
  private int decimals;
  private double unit;
  private boolean time;
  private boolean letters;

  /** Becomes the layout of another shape. Any token will do. */
  void read(Vocabulary vocabulary, int shape) {
    token = shape;
    latest = NONE;
    findMasks(vocabulary);
    int runs = 0;
    int lastRun = 0;
    for (int digit = 0; digit < digits; digit++) {
      if (digit == 0 || offsets[digit - 1] != offsets[digit] - 1) {
        runs++;
        lastRun = digit;
      }
    }
    boolean fraction = runs == 2 && followsPoint(vocabulary, lastRun);
    divide(fraction);
    time = hasTime(vocabulary);
    decimals = fraction ? Math.max(0, parts[1] - lastRun) : 0;
    unit = (runs == 1 || fraction) && isNegative(vocabulary) ? -1 : 1;
    for (int decimal = 0; decimal < decimals; decimal++) {
      unit *= 10;
    }
  }

  /** Returns how many digits of the main part come after the point. */
  int decimals() {
    return decimals;
  }

  /** Tells whether it has two digits, a colon, and just two digits more. */
  boolean isTime() {
    return time;
  }

  boolean hasLetters() {
    return letters;
  }

  int partCount() {
    return partCount;
  }

  int mainPart() {
    return mainPart;
  }

  /** Returns the main part, read as a whole number, over the value: -100 for {@code -1.25}. */
  double unit() {
    return unit;
  }

  boolean isHex(int part) {
    return masks[parts[part]] != DigitMasks.DECIMAL;
  }

  int places(int part) {
    return (parts[part + 1] - parts[part]) * (isHex(part) ? 2 : 1);
  }

  /** Reads a part of a token that stands at {@code from} into {@code places}, the last first. */
  void readPart(int part, byte[] data, int from, byte[] places) {
    boolean hex = isHex(part);
    int place = 0;
    for (int digit = parts[part + 1] - 1; digit >= parts[part]; digit--) {
      int value = valueOf(data[from + offsets[digit]]);
      if (hex) {
        places[place++] = (byte) (value & 3);
        value >>= 2;
      }
      places[place++] = (byte) value;
    }
  }

  /** Writes a part's places over the masks of a copy of this shape. */
  void writePart(int part, byte[] places, byte[] copy) {
    boolean hex = isHex(part);
    int letter = masks[parts[part]] == DigitMasks.UPPER_HEX ? 'A' : 'a';
    int place = 0;
    for (int digit = parts[part + 1] - 1; digit >= parts[part]; digit--) {
      int value = places[place++];
      value += hex ? 4 * places[place++] : 0;
      copy[offsets[digit]] = (byte) (value < 10 ? '0' + value : letter + value - 10);
    }
  }

  /** Returns a part of a token of this shape as a whole number. */
  double valueOf(int part, byte[] token) {
    int radix = isHex(part) ? 16 : 10;
    long value = 0;
    for (int digit = parts[part]; digit < parts[part + 1]; digit++) {
      value = value * radix + valueOf(token[offsets[digit]]);
    }
    return (double) value;
  }

  /** Of a hex digit in either case. */
  private static int valueOf(byte symbol) {
    return (symbol & 0xF) + 9 * (symbol >> 6);
  }

  private void findMasks(Vocabulary vocabulary) {
    digits = 0;
    letters = false;
    for (int at = 0; at < Math.min(vocabulary.length(token), DigitMasks.MAX_LENGTH); at++) {
      int symbol = vocabulary.byteAt(token, at);
      letters |= symbol >= RandomLetters.FIRST_MASK && symbol <= RandomLetters.LAST_MASK;
      if (DigitMasks.isMask(symbol)) {
        masks[digits] = (byte) symbol;
        offsets[digits++] = (byte) at;
      }
    }
  }

  private boolean hasTime(Vocabulary vocabulary) {
    for (int digit = 2; digit + 1 < digits; digit++) {
      int at = offsets[digit];
      if (offsets[digit - 2] == at - 3
          && vocabulary.byteAt(token, at - 1) == ':'
          && offsets[digit + 1] == at + 1
          && (digit + 2 == digits || offsets[digit + 2] != at + 2)) {
        return true;
      }
    }
    return false;
  }

  private boolean followsPoint(Vocabulary vocabulary, int digit) {
    int before = vocabulary.byteAt(token, offsets[digit] - 1);
    return offsets[digit - 1] == offsets[digit] - 2 && (before == '.' || before == ',');
  }

  /** A fraction's parts are counted from the front, and the others' from the back. */
  private void divide(boolean fraction) {
    partCount = 0;
    for (int first = 0; first < digits; ) {
      int end = first;
      while (end < digits && masks[end] == masks[first]) {
        end++;
      }
      int most = masks[first] == DigitMasks.DECIMAL ? MAX_DECIMAL_DIGITS : MAX_HEX_DIGITS;
      parts[partCount++] = (byte) first;
      first += fraction ? Math.min(most, end - first) : (end - first - 1) % most + 1;
    }
    parts[partCount] = (byte) digits;
    mainPart = fraction ? 0 : partCount - 1;
  }

  /** A dash after a letter, as in {@code node-7}, is no sign. */
  private boolean isNegative(Vocabulary vocabulary) {
    int first = offsets[0];
    return first > 0
        && vocabulary.byteAt(token, first - 1) == '-'
        && (first == 1 || !Ascii.isLetter(vocabulary.byteAt(token, first - 2)));
  }
}
