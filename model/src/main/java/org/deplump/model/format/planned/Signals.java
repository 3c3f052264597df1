package org.deplump.model.format.planned;

/**
 * What each column last had, for plans to name. A <em>source</em> is a column's number times {@link
 * #ASPECTS} plus an aspect, counted from {@link #FIRST}.
 */
public final class Signals {
  /** A source that is always 0. */
  public static final int NOTHING = 0;

  /** The token's number, or a negative hash of a number that was not kept as a token. */
  public static final int TOKEN = 0;

  /** The {@link #TOKEN} before that. */
  public static final int PREVIOUS = 1;

  /** The column's last token itself, which for a number is its shape. */
  public static final int SHAPE = 2;

  /** How many bits the last number was from its estimate. */
  public static final int MISS = 3;

  /** The last number's bucket, at a precision of 1. */
  public static final int SIZE = 4;

  /** The field that last led to a column of values. */
  public static final int ORIGIN = 5;

  public static final int ASPECTS = 6;
  static final int FIRST = 1;

  private final int[] keys;
  private final long[] numbers;

  public Signals(int columns) {
    keys = new int[source(columns, 0)];
    numbers = new long[columns];
  }

  public static int source(int column, int aspect) {
    return FIRST + column * ASPECTS + aspect;
  }

  /** Returns the column of a source, or -1 for {@link #NOTHING}. */
  public static int columnOf(int source) {
    return Math.floorDiv(source - FIRST, ASPECTS);
  }

  public static int aspectOf(int source) {
    return (source - FIRST) % ASPECTS;
  }

  /** Tells whether a source holds tokens, which may be copied. */
  public static boolean holdsTokens(int source) {
    return source >= FIRST && aspectOf(source) <= SHAPE;
  }

  public static int hash(int first, int second) {
    return (first * 0x2F0B4C47 + second) * 0x9E3779B1;
  }

  static int topBits(int hash, int bits) {
    return (int) (Integer.toUnsignedLong(hash) >>> (Integer.SIZE - bits));
  }

  public int key(int source) {
    return keys[source];
  }

  public void setKey(int source, int key) {
    keys[source] = key;
  }

  public long number(int column) {
    return numbers[column];
  }

  public void setNumber(int column, long number) {
    numbers[column] = number;
  }

  int hashOf(Keys context) {
    return hash(keys[context.first()], keys[context.second()]);
  }
}
