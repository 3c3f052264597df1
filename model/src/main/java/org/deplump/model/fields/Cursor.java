package org.deplump.model.fields;

import org.deplump.arith.Coder;
import org.deplump.model.tokens.Vocabulary;

/**
 * Where in its block the next token stands. Only {@link FieldModel} moves it. A decoder knows the
 * start and the room, but not yet the end or the bytes.
 */
final class Cursor {
  private final byte[] data;
  private final int limit;

  private int from;
  private int to;

  Cursor(byte[] data, int limit) {
    this.data = data;
    this.limit = limit;
  }

  void moveTo(int from, int to) {
    this.from = from;
    this.to = to;
  }

  byte[] data() {
    return data;
  }

  int from() {
    return from;
  }

  int to() {
    return to;
  }

  int length() {
    return to - from;
  }

  /** Returns the most bytes that the token can have. */
  int room() {
    return limit - from;
  }

  /** Tells whether the token is a known one. A decoder gets a no, which it ignores. */
  boolean isAt(Coder coder, Vocabulary vocabulary, int token) {
    return !coder.isDecoder() && vocabulary.is(token, data, from, to);
  }
}
