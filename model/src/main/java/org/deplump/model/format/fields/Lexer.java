package org.deplump.model.format.fields;

import org.deplump.model.format.tokens.Vocabulary;

/**
 * Cuts one block into fields. A field is a value and the glue after it, of which one may be empty.
 * The block may begin and end anywhere.
 */
public abstract class Lexer {
  /** A longer token is cut. */
  public static final int MAX_TOKEN = 1 << 14;

  protected final byte[] data;
  protected final int limit;
  protected int valueEnd;
  protected int glueEnd;
  protected int blank = Vocabulary.EMPTY;

  protected Lexer(byte[] data, int limit) {
    this.data = data;
    this.limit = limit;
  }

  /**
   * Finds both ends of the next field, which starts at {@code from}. They stay in fields, since an
   * object for each would be garbage that the bounds on memory leave no room for.
   */
  public abstract void scan(int from);

  /** Returns the token of a value with no bytes: the empty one, or a mark of {@link Nesting}. */
  public int blank() {
    return blank;
  }

  /** Tells whether the value is likely to hold {@link RandomLetters}. */
  public boolean isId() {
    return false;
  }

  public int valueEnd() {
    return valueEnd;
  }

  public int glueEnd() {
    return glueEnd;
  }

  /** Returns where a token that starts at {@code from} ends at the latest. */
  protected int latestEnd(int from) {
    return from + Math.min(limit - from, MAX_TOKEN);
  }

  /** Returns where a quote or a line feed next stands, or {@code to}. */
  protected int nextQuoteOrLineFeed(int quote, int from, int to) {
    for (int at = from; at < to; at++) {
      if (data[at] == quote || data[at] == '\n') {
        return at;
      }
    }
    return to;
  }

  /** Returns a byte, or 0 beyond the block. */
  protected int peek(int at) {
    return at < limit ? data[at] : 0;
  }
}
