package org.deplump.model.format.fields;

import org.deplump.model.format.tokens.Ascii;
import org.deplump.model.format.tokens.Vocabulary;

/** Makes a token's <em>shape</em>: its bytes, with a mask in place of each digit. */
public final class DigitMasks {
  /** A longer token is never a number. */
  static final int MAX_LENGTH = 127;

  static final byte DECIMAL = 0x10;
  static final byte LOWER_HEX = 0x11;
  static final byte UPPER_HEX = 0x12;

  /** Fewer hex digits in a row may well be a word. */
  private static final int MIN_HEX_DIGITS = 8;

  private final byte[] shape = new byte[MAX_LENGTH];

  /** A token with a byte from {@link #DECIMAL} up to this one has no shape. */
  private final int lastMask;

  private int digits;

  public static boolean isMask(int symbol) {
    return symbol >= DECIMAL && symbol <= UPPER_HEX;
  }

  DigitMasks(FieldSettings settings) {
    lastMask = settings.masksLetters() ? RandomLetters.LAST_MASK : UPPER_HEX;
  }

  /** Tells whether a token has a shape whose digits are all decimal. */
  boolean fit(Vocabulary vocabulary, int shape, byte[] data, int from, int to) {
    if (vocabulary.length(shape) != to - from || to == from || to - from > MAX_LENGTH) {
      return false;
    }
    for (int at = from; at < to; at++) {
      int symbol = data[at] & 0xFF;
      if (isReserved(symbol)
          || vocabulary.byteAt(shape, at - from) != (Ascii.isDigit(symbol) ? DECIMAL : symbol)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the bytes of the last shape, which is as long as its token. */
  byte[] shape() {
    return shape;
  }

  /** Makes a token's shape and returns how many digits it has, or -1 if it can have none. */
  int mask(byte[] data, int from, int to) {
    if (to - from > MAX_LENGTH) {
      return -1;
    }
    digits = 0;
    boolean hasLetters = false;
    for (int at = from; at < to; at++) {
      byte symbol = data[at];
      if (Ascii.isDigit(symbol)) {
        symbol = DECIMAL;
        digits++;
      } else if (isReserved(symbol)) {
        return -1;
      }
      hasLetters |= symbol >= 'A';
      shape[at - from] = symbol;
    }
    if (hasLetters && digits > 0) {
      for (int start = 0; start < to - from; ) {
        start = maskHex(start, to - from) + 1;
      }
    }
    return digits;
  }

  private boolean isReserved(int symbol) {
    return symbol >= DECIMAL && symbol <= lastMask;
  }

  /** Masks a stretch of hex digits and dashes, if one starts here, and returns where it ends. */
  private int maskHex(int start, int length) {
    int lower = 0;
    int upper = 0;
    int decimal = 0;
    int end = start;
    for (; end < length; end++) {
      int symbol = shape[end];
      if (symbol >= 'a' && symbol <= 'f') {
        lower++;
      } else if (symbol >= 'A' && symbol <= 'F') {
        upper++;
      } else if (symbol == DECIMAL) {
        decimal++;
      } else if (symbol != '-') {
        break;
      }
    }
    boolean prefixed = start > 1 && shape[start - 1] == 'x' && shape[start - 2] == DECIMAL;
    boolean whole =
        (end == length || !Ascii.isLetter(shape[end]))
            && (prefixed || start == 0 || !Ascii.isLetter(shape[start - 1]));
    int letters = lower + upper;
    boolean mixed = decimal > 0 && letters > 0 && letters + decimal >= MIN_HEX_DIGITS;
    if (whole && lower * upper == 0 && (prefixed || (mixed && !isExponent(start, letters)))) {
      for (int at = start; at < end; at++) {
        shape[at] = shape[at] == '-' ? shape[at] : upper > 0 ? UPPER_HEX : LOWER_HEX;
      }
      digits += letters;
    }
    return end;
  }

  /** Tells whether the stretch is the tail of a number such as {@code 1.2345678e-05}. */
  private boolean isExponent(int start, int letters) {
    return letters == 1 && start > 1 && shape[start - 1] == '.' && shape[start - 2] == DECIMAL;
  }
}
