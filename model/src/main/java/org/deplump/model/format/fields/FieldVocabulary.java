package org.deplump.model.format.fields;

import static org.deplump.model.format.tokens.Vocabulary.NONE;

import java.util.Arrays;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.tokens.Vocabulary;

/** The tokens so far, with the shape and the value of each that came as a number. */
final class FieldVocabulary extends Vocabulary {
  /** The value of a token that is no number: far from any that is, yet safe in arithmetic. */
  static final double NO_VALUE = 1e30;

  static final int NUMBER_BYTES_PER_TOKEN = Integer.BYTES + Double.BYTES;

  private final MemoryAccount memory = MemoryAccount.current();
  private int[] shapes = new int[Nesting.CLOSE + 1];
  private double[] values = new double[Nesting.CLOSE + 1];

  private int lastClockToken = NONE;

  FieldVocabulary(FieldSettings settings) {
    super(settings.maxTokens(), settings.maxTokenBytes(Long.MAX_VALUE));
    if (settings.nests()) {
      // The marks OPEN and CLOSE.
      addUnlisted(new byte[0], 0, 0);
      addUnlisted(new byte[0], 0, 0);
    }
    Arrays.fill(shapes, NONE);
    Arrays.fill(values, NO_VALUE);
  }

  /** Makes room for numbers below {@code tokens}. */
  void grow(int tokens) {
    reserve(tokens);
    shapes = memory.resized(shapes, tokens);
    values = memory.resized(values, tokens);
  }

  /** Returns a token's shape, or {@link Vocabulary#NONE}. */
  int shape(int token) {
    return shapes[token];
  }

  double value(int token) {
    return values[token];
  }

  /** Returns the newest token of a clock, or {@code NONE}. */
  int lastClockToken() {
    return lastClockToken;
  }

  /** Adds a clock's token, which no search will find. */
  int addClockToken(byte[] data, int from, int to) {
    lastClockToken = addUnlisted(data, from, to);
    return lastClockToken;
  }

  int addText(byte[] text, int length) {
    return describe(add(text, 0, length), NONE, NO_VALUE);
  }

  int describe(int token, int shape, double value) {
    shapes[token] = shape;
    values[token] = value;
    return token;
  }
}
