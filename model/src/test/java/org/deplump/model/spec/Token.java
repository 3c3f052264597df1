package org.deplump.model.spec;

import java.util.OptionalLong;

/** One of the "Tokens", whose text lies in the model's array. */
record Token(int start, int length, boolean isShape, OptionalLong kept, int successor) {
  Token leadingTo(int field) {
    return new Token(start, length, isShape, kept, field);
  }
}
