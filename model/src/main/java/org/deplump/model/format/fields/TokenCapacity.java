package org.deplump.model.format.fields;

import org.deplump.model.format.learn.Hashes;
import org.deplump.model.format.tokens.Vocabulary;

/**
 * Grows the tables that have a place for each token. They grow as they fill, but never ahead of the
 * input, so that a small input needs little memory whatever it holds.
 */
final class TokenCapacity {
  /** A value and its glue may each be new, and have a new shape. */
  private static final int TOKENS_PER_FIELD = 4;

  private static final int FIRST_TOKENS = 1 << 12;
  private static final int GROWTH = 4;

  private final FieldSettings settings;
  private final FieldVocabulary vocabulary;
  private final ColumnTokenIndex columnTokens;
  private int capacity;
  private int maxTokens;
  private int maxBytes;

  TokenCapacity(FieldSettings settings, FieldVocabulary vocabulary, ColumnTokenIndex columnTokens) {
    this.settings = settings;
    this.vocabulary = vocabulary;
    this.columnTokens = columnTokens;
    growTo(maxTokens(settings, 0));
  }

  /** Bounds the heap in bytes, with the tables that were last outgrown. */
  static long memoryNeeded(FieldSettings settings, long inputBytes) {
    long tokens = maxTokens(settings, inputBytes);
    long perToken =
        Vocabulary.BYTES_PER_TOKEN
            + FieldVocabulary.NUMBER_BYTES_PER_TOKEN
            + ColumnTokenIndex.BYTES_PER_TOKEN;
    return perToken * (tokens + tokens / GROWTH) + 3L * maxBytes(settings, inputBytes) / 2;
  }

  void allowFor(long inputBytes) {
    maxTokens = maxTokens(settings, inputBytes);
    maxBytes = maxBytes(settings, inputBytes);
  }

  /** Tells whether there now is room. */
  boolean makeForField() {

    if (vocabulary.size() + TOKENS_PER_FIELD >= capacity || columnTokens.areFull()) {
      if (capacity == maxTokens) {
        return false;
      }
      growTo(capacity * GROWTH);
    }
    return vocabulary.bytes() + TOKENS_PER_FIELD * FieldSource.MAX_TOKEN <= maxBytes;
  }

  private void growTo(int tokens) {
    capacity = tokens;
    vocabulary.grow(tokens);
    columnTokens.grow(tokens);
  }

  private static int maxTokens(FieldSettings settings, long inputBytes) {
    int tokens = settings.maxTokens();
    while (tokens / GROWTH >= Math.max(FIRST_TOKENS, inputBytes / settings.inputPerToken())) {
      tokens /= GROWTH;
    }
    return tokens;
  }

  private static int maxBytes(FieldSettings settings, long inputBytes) {
    long wanted = 2 * inputBytes + TOKENS_PER_FIELD * FieldSource.MAX_TOKEN;
    return Math.min(Hashes.tableSize(wanted, Integer.SIZE - 2), settings.maxTokenBytes(inputBytes));
  }
}
