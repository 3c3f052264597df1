package org.deplump.model.format.fields;

import org.deplump.arith.Coder;
import org.deplump.model.format.tokens.Vocabulary;

/**
 * Where in its block the next token stands. Only {@link FieldModel} moves it. A decoder knows the
 * start and the room, but not yet the end or the bytes.
 */
final class Cursor {
  private final byte[] data;
  private final int limit;

  private final FieldSource lexer;
  private final NumberPolicy policy;
  private int from;
  private int to;
  private int blank;

  Cursor(byte[] data, int limit, FieldSource lexer, NumberPolicy policy) {
    this.policy = policy;
    this.lexer = lexer;
    this.data = data;
    this.limit = limit;
  }

  /** Takes which token it is if it has no bytes. */
  void moveTo(int from, int to, int blank) {
    this.blank = blank;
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

  int blank() {
    return blank;
  }

  /** Tells whether a writer takes the token for a random id. */
  boolean isAtId() {
    return lexer.isId() && to == lexer.valueEnd();
  }

  NumberPolicy policy() {
    return policy;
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
    return !coder.isDecoder()
        && (from == to ? token == blank : vocabulary.is(token, data, from, to));
  }
}
