package org.deplump.time;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;

/** A place in a line. Each method moves past what it recognises, and otherwise stays. */
final class Cursor {
  private final byte[] line;
  private final int end;
  int at;

  Cursor(byte[] line, int at, int end) {
    this.line = line;
    this.at = at;
    this.end = end;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(int c) {
    return (c | 32) >= 'a' && (c | 32) <= 'z';
  }

  static boolean isAlphanumeric(int c) {
    return isDigit(c) || isLetter(c);
  }

  /** Returns a byte from 0 to 255, or -1 past the end. */
  int peek(int ahead) {
    return at + ahead < end ? line[at + ahead] & 0xFF : -1;
  }

  boolean take(int c) {
    boolean found = peek(0) == c;
    at += found ? 1 : 0;
    return found;
  }

  boolean takeOneOf(String choices) {
    return peek(0) >= 0 && choices.indexOf(peek(0)) >= 0 && take(peek(0));
  }

  /** Takes bytes, given as one character each. */
  boolean take(String bytes) {
    for (int i = 0; i < bytes.length(); i++) {
      if (peek(i) != bytes.charAt(i)) {
        return false;
      }
    }
    at += bytes.length();
    return true;
  }

  /** Takes spaces, among them the narrow one that newer Javas put before PM. */
  boolean takeSpaces() {
    int start = at;
    while (take(' ') || (peek(0) > 127 && (take("\342\200\257") || take("\302\240")))) {}
    return at > start;
  }

  int digitsAhead() {
    int count = 0;
    while (isDigit(peek(count))) {
      count++;
    }
    return count;
  }

  /** Takes digits that are known to be there. */
  long digits(int count) {
    long value = 0;
    for (int i = 0; i < count; i++) {
      value = value * 10 + line[at++] - '0';
    }
    return value;
  }

  /** Takes a whole number of so many digits, or returns -1. */
  int number(int fewest, int most) {
    int count = digitsAhead();
    return count < fewest || count > most ? -1 : (int) digits(count);
  }

  /** Takes the digits after a decimal point, and returns them in billionths. */
  int fraction() {
    int value = 0;
    for (int weight = 100_000_000; isDigit(peek(0)); weight /= 10) {
      value += weight * (line[at++] - '0');
    }
    return value;
  }

  int lettersAhead() {
    int count = 0;
    while (isLetter(peek(count))) {
      count++;
    }
    return count;
  }

  /** Takes one of some names in any case, whole or cut after three letters or more; or -1. */
  int name(List<String> lowerCaseNames) {
    int length = lettersAhead();
    for (int i = 0; length >= 3 && i < lowerCaseNames.size(); i++) {
      String name = lowerCaseNames.get(i);
      int same = 0;
      while (same < Math.min(length, name.length()) && (peek(same) | 32) == name.charAt(same)) {
        same++;
      }
      if (same == length) {
        at += length;
        return i;
      }
    }
    return -1;
  }

  /** Returns the next bytes as one character each, and stays. */
  String text(int most) {
    return new String(line, at, Math.min(most, end - at), ISO_8859_1);
  }
}
