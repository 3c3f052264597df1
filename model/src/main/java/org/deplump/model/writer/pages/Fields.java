package org.deplump.model.writer.pages;

import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.planned.Tokens;

/**
 * Some text as a walk from field to field. Token 2<i>n</i> is the value of step <i>n</i>, and the
 * next one its glue. Each step has a byte at least.
 */
public final class Fields {
  /** A step's most, in arrays that are half full. */
  public static final int BYTES_EACH = 2 * (2 * Integer.BYTES + Character.BYTES);

  private final byte[] text;
  private final MemoryAccount memory;

  /** Where each token starts, and then where the last one ends. */
  private int[] starts = {};

  /** The field of each step, and then the one that the last leads to. */
  private char[] fields = {};

  private int steps;

  // The tokens, if any, that are only parts of what the cut saw.
  private int clippedFirst = -1;
  private int clippedLast = -1;

  /** Takes how many steps there will likely be, which is more than 0. */
  Fields(byte[] text, int from, int likely, MemoryAccount memory) {
    this.text = text;
    this.memory = memory;
    makeRoom(likely);
    starts[0] = from;
  }

  public byte[] text() {
    return text;
  }

  public int steps() {
    return steps;
  }

  public int start(int token) {
    return starts[token];
  }

  public int end(int token) {
    return starts[token + 1];
  }

  public int length(int token) {
    return starts[token + 1] - starts[token];
  }

  public int field(int step) {
    return fields[step];
  }

  public int column(int token) {
    return 2 * fields[token >> 1] + (token & 1);
  }

  /** Returns the field that a token of glue leads to, and 0 for a value. */
  public int successor(int token) {
    return fields[(token >> 1) + 1] & -(token & 1);
  }

  boolean isClipped(int token) {
    return token == clippedFirst || token == clippedLast;
  }

  /** Adds as much of a step as lies between the last one and {@code limit}. */
  void add(int field, int start, int valueEnd, int glueEnd, int limit) {
    if (steps + 1 == fields.length) {
      makeRoom(2 * steps);
    }
    int value = 2 * steps;
    clippedFirst = start < starts[value] ? value : clippedFirst;
    clippedLast = valueEnd > limit ? value : clippedLast;
    starts[value + 1] = Math.max(starts[value], Math.min(valueEnd, limit));
    starts[value + 2] = Math.min(glueEnd, limit);
    fields[steps++] = (char) field;
  }

  /** Lengthens the last glue, and tells whether there is one with room for that. */
  boolean extendTo(int end) {
    if (steps == 0 || end - starts[2 * steps - 1] > Tokens.MAX_LENGTH) {
      return false;
    }
    starts[2 * steps] = end;
    return true;
  }

  void leadTo(int successor) {
    fields[steps] = (char) successor;
  }

  private void makeRoom(int most) {
    fields = memory.resized(fields, most + 1);
    starts = memory.resized(starts, 2 * most + 1);
  }
}
