package org.deplump.model.writer.cut;

import org.deplump.model.format.fields.FieldSource;

/** Cuts one block into fields. The block may begin and end anywhere. */
public abstract class Lexer extends FieldSource {
  protected final byte[] data;
  protected final int limit;

  protected Lexer(byte[] data, int limit) {
    this.data = data;
    this.limit = limit;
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
