package org.deplump.model.format.fields;

import static org.deplump.model.format.tokens.Vocabulary.NONE;

/**
 * Looks up the token that is about to be coded or learned. Decoding skips it, so it must change
 * nothing that a prediction depends on. A reader runs it in a rehearsal and on kind 3's stored
 * chunks, so its answers are part of the format.
 */
final class TokenFinder {
  private final FieldVocabulary vocabulary;
  private final ColumnTokenIndex columnTokens;

  /** Whether a field that repeats a clock's time is found, though no search finds that. */
  private final boolean findsClocks;

  private final DigitMasks masks;

  TokenFinder(FieldVocabulary vocabulary, ColumnTokenIndex columnTokens, FieldSettings settings) {
    masks = new DigitMasks(settings);
    findsClocks = settings.looksFurther();
    this.vocabulary = vocabulary;
    this.columnTokens = columnTokens;
  }

  /** Returns the token's {@link TokenLookup}. */
  long identify(Column column, Cursor cursor) {
    byte[] data = cursor.data();
    int from = cursor.from();
    int to = cursor.to();
    if (from == to) {
      return TokenLookup.of(cursor.blank(), NONE, false);
    } else if (column.isClock() && masks.fit(vocabulary, column.shapes().last(), data, from, to)) {
      return TokenLookup.of(NONE, column.shapes().last(), true);
    }
    int token = vocabulary.find(data, from, to);
    if (token == NONE
        && findsClocks
        && vocabulary.lastClockToken() != NONE
        && vocabulary.is(vocabulary.lastClockToken(), data, from, to)) {
      return TokenLookup.of(vocabulary.lastClockToken(), NONE, false);
    } else if (token == NONE) {
      return identifyNew(column, cursor);
    }
    int shape = vocabulary.shape(token);
    return TokenLookup.of(
        token, shape, shape != NONE && prefersDigits(cursor.policy(), column, token, shape));
  }

  /** Returns the first rank that guessed a token, or else the {@link Way} to find it. */
  int way(Column column, long lookup, Guesses guesses) {
    int token = TokenLookup.token(lookup);
    if (token == NONE) {
      return Way.NEW;
    }
    int rank = guesses.firstFor(token);
    if (rank < Guesses.MAX_RANKS) {
      return rank;
    } else if (TokenLookup.asNumber(lookup)) {
      return Way.NEW;
    }
    return columnTokens.indexOf(column, token) == NONE ? Way.KNOWN_ELSEWHERE : Way.KNOWN_HERE;
  }

  /**
   * Returns the shape of the new token that has just been identified, in a buffer that is reused.
   */
  byte[] newShape() {
    return masks.shape();
  }

  private long identifyNew(Column column, Cursor cursor) {
    int digits = masks.mask(cursor.data(), cursor.from(), cursor.to());
    if (digits >= 0 && cursor.isAtId()) {
      digits +=
          cursor
              .policy()
              .maskLetters(
                  cursor.data(),
                  cursor.from(),
                  cursor.to(),
                  sharedStart(column, cursor),
                  masks.shape());
    }
    if (digits <= 0) {
      return TokenLookup.UNKNOWN;
    }
    int shape = vocabulary.find(masks.shape(), 0, cursor.length());
    return TokenLookup.of(
        NONE, shape, cursor.policy().forNewToken(cursor.length(), digits, shape != NONE));
  }

  /** Counts the bytes with which the token and its column's last two all start. */
  private int sharedStart(Column column, Cursor cursor) {
    int most =
        Math.min(
            cursor.length(),
            Math.min(vocabulary.length(column.last()), vocabulary.length(column.second())));
    for (int at = 0; at < most; at++) {
      int symbol = cursor.data()[cursor.from() + at] & 0xFF;
      if (vocabulary.byteAt(column.last(), at) != symbol
          || vocabulary.byteAt(column.second(), at) != symbol) {
        return at;
      }
    }
    return most;
  }

  private boolean prefersDigits(NumberPolicy policy, Column column, int token, int shape) {
    if (policy.forShape(vocabulary, shape)) {
      return true;
    }
    NumberSeries series = column.series();
    return policy.forKnownToken(
        series.isTried() ? series.error(0) : Float.POSITIVE_INFINITY,
        columnTokens.indexOf(column, token) == NONE ? 0 : column.knownCount(),
        vocabulary.size() - token);
  }
}
