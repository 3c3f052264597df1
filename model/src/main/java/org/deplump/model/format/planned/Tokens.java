package org.deplump.model.format.planned;

import org.deplump.model.format.core.DamagedCode;
import org.deplump.model.format.core.MemoryAccount;

/**
 * The tokens so far, numbered in order. Their texts lie end to end, each with a zero after it, and
 * are what {@link CopiedText} copies from. Token 0 is the empty one.
 *
 * <pre>
 * entry  | start:32 | length:16 | successor:14 | is a shape:1 | holds a number:1 |
 * </pre>
 */
public final class Tokens {
  public static final int NONE = -1;
  public static final int MAX_LENGTH = 1 << 14;

  static final int FIRST_TOKENS = 1 << 10;

  /** Its entry and its number. */
  static final int BYTES_EACH = 2 * Long.BYTES;

  private static final int NUMBERED = 1;
  private static final int SHAPE = 2;
  private static final int SUCCESSOR_SHIFT = 2;
  private static final int LENGTH_SHIFT = 16;
  private static final int SUCCESSOR_MASK = (1 << LENGTH_SHIFT) - (1 << SUCCESSOR_SHIFT);

  private final MemoryAccount memory;
  private final Bounds bounds;
  private long[] entries = new long[2 * FIRST_TOKENS];
  private byte[] text = new byte[2 * MAX_LENGTH];
  private int size = 1;
  private int textEnd = 1;

  Tokens(Bounds bounds, MemoryAccount memory) {
    this.bounds = bounds;
    this.memory = memory;
  }

  public int size() {
    return size;
  }

  /** Returns the array of texts, which a new token may replace. */
  public byte[] text() {
    return text;
  }

  /** Returns where the next token's text will start. */
  public int textEnd() {
    return textEnd;
  }

  /** Returns how many more bytes of text there is room for, with their zeros. */
  public int textRoom() {
    return bounds.textBytes() - 2 * MAX_LENGTH - textEnd;
  }

  /** Returns how many more tokens there is room for. */
  public int room() {
    return bounds.tokens() - size;
  }

  public long entry(int token) {
    return entries[2 * token];
  }

  /** Returns the number that a token was made from, or 0. */
  long number(int token) {
    return entries[2 * token + 1];
  }

  public static int start(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }

  public static int length(long entry) {
    return (int) entry >>> LENGTH_SHIFT;
  }

  /** Returns the field that comes after a token of glue. */
  public static int successor(long entry) {
    return ((int) entry & SUCCESSOR_MASK) >> SUCCESSOR_SHIFT;
  }

  public static boolean isShape(long entry) {
    return (entry & SHAPE) != 0;
  }

  public static boolean holdsNumber(long entry) {
    return (entry & NUMBERED) != 0;
  }

  /** Makes room for the longest text at {@link #textEnd}, and returns the array to write it in. */
  public byte[] open() {
    if (textRoom() < 0) {
      throw new DamagedCode("the tokens have too much text");
    } else if (textEnd + MAX_LENGTH + Long.BYTES > text.length) {
      text = memory.resized(text, 2 * text.length);
    }
    return text;
  }

  /** Makes a token of the text that has been written since {@link #open}. */
  public int close(int length) {
    return close(length, 0, 0);
  }

  /** Makes a shape of it. */
  public int closeShape(int length) {
    boolean holdsNumber = Shapes.holdsNumber(text, textEnd, textEnd + length);
    return close(length, holdsNumber ? SHAPE | NUMBERED : SHAPE, 0);
  }

  /** Makes a token of it that remembers its number, if the shape that gave it holds one. */
  public int closeShaped(int length, long shapeEntry, long number) {
    return close(length, shapeEntry & NUMBERED, number);
  }

  private int close(int length, long kind, long number) {
    long entry = (long) textEnd << Integer.SIZE | (long) length << LENGTH_SHIFT | kind;
    text[textEnd + length] = 0;
    textEnd += length + 1;
    return add(entry, number);
  }

  /** Makes a token that is another but for its successor. */
  int addVariant(int token, int successor) {
    return add((entry(token) & ~SUCCESSOR_MASK) | successor << SUCCESSOR_SHIFT, number(token));
  }

  /** Gives the newest token, which nothing has used yet, its successor. */
  void leadTo(int successor) {
    entries[2 * (size - 1)] |= successor << SUCCESSOR_SHIFT;
  }

  private int add(long entry, long number) {
    if (size == bounds.tokens()) {
      throw new DamagedCode("there are too many tokens");
    } else if (2 * size == entries.length) {
      entries = memory.resized(entries, 2 * entries.length);
    }
    entries[2 * size] = entry;
    entries[2 * size + 1] = number;
    return size++;
  }
}
