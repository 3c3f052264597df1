package org.deplump.model.fields;

import static org.deplump.model.tokens.Vocabulary.NONE;

import org.deplump.model.tokens.Vocabulary;

/**
 * The token that an encoder is about to code, and which way it likes best. A decoder never
 * identifies it, and the answers are ignored.
 */
final class WantedToken {
  /** Numbers this short are learned as well by their digits as by their names. */
  private static final int SHORT_DIGITS = 4;

  /** A short number may have this many other bytes: quotes, a sign, a point, a unit. */
  private static final int SHORT_TEXT = 5;

  // A new shape is worth spelling if it has no more other bytes than these allow.
  private static final int FREE_TEXT = 4;
  private static final int TEXT_PER_DIGIT = 2;

  /** Another column's token costs as much as this many rivals for each token that is newer. */
  private static final int RIVALS_PER_NEWER = 8;

  private final FieldVocabulary lexicon;
  private final Vocabulary vocabulary;
  private final ColumnTokenIndex columnTokens;
  private final DigitMasks masks = new DigitMasks();

  byte[] data = {};
  int from;
  int to;

  /** The most bytes that it can have, which a decoder knows too. */
  int room;

  /** Its number in the vocabulary, or {@code NONE}. */
  int token = NONE;

  /** Whether to code it as a shape and digits. */
  boolean asNumber;

  /** Its shape's number, or {@code NONE}. */
  int shape = NONE;

  WantedToken(FieldVocabulary lexicon, ColumnTokenIndex columnTokens) {
    this.lexicon = lexicon;
    this.vocabulary = lexicon.vocabulary();
    this.columnTokens = columnTokens;
  }

  /** A decoder must not find what it identified while it learned from a stored chunk. */
  void clear() {
    token = NONE;
    shape = NONE;
    asNumber = false;
  }

  void place(byte[] data, int from, int to, int limit) {
    // Storing a reference costs a barrier.
    if (this.data != data) {
      this.data = data;
    }
    this.from = from;
    this.to = to;
    room = limit - from;
  }

  boolean is(int known) {
    return vocabulary.is(known, data, from, to);
  }

  void identify(Column column) {
    if (column.isClock() && DigitMasks.fit(vocabulary, column.shapes().last, data, from, to)) {
      token = NONE;
      shape = column.shapes().last;
      asNumber = true;
      return;
    }
    token = vocabulary.find(data, from, to);
    if (token == NONE) {
      int digits = masks.mask(data, from, to);
      shape = digits == 0 ? NONE : vocabulary.find(masks.shape(), 0, to - from);
      boolean mostlyDigits =
          digits > 0 && to - from - digits <= FREE_TEXT + TEXT_PER_DIGIT * digits;
      asNumber = shape != NONE || mostlyDigits;
    } else {
      shape = lexicon.shape(token);
      asNumber = shape != NONE && isCheaperByDigits(column);
    }
  }

  /** Returns the first rank that guessed it, or else where it is to be found. */
  int way(Column column, Guesses guesses) {
    if (token == NONE) {
      return Way.NEW;
    }
    int rank = guesses.firstFor(token);
    if (rank < Guesses.MAX_RANKS) {
      return rank;
    } else if (asNumber) {
      return Way.NEW;
    }
    return columnTokens.indexOf(column, token) == NONE ? Way.KNOWN_ELSEWHERE : Way.KNOWN_HERE;
  }

  /** Returns the bytes of a shape that is not in the vocabulary. */
  byte[] newShape() {
    return masks.shape();
  }

  /** Compares the error of the closest estimate with the bits that a name would take. */
  private boolean isCheaperByDigits(Column column) {
    if (isShort()) {
      return true;
    }
    boolean here = columnTokens.indexOf(column, token) != NONE;
    int rivals = here ? column.knownCount() : RIVALS_PER_NEWER * (vocabulary.size() - token);
    int nameBits = Integer.SIZE - Integer.numberOfLeadingZeros(rivals);
    NumberSeries series = column.series();
    return series.isTried() && series.errors[0] < nameBits;
  }

  private boolean isShort() {
    if (to - from > SHORT_DIGITS + SHORT_TEXT) {
      return false;
    }
    int digits = 0;
    for (int at = 0; at < to - from; at++) {
      digits += DigitMasks.isMask(vocabulary.byteAt(shape, at)) ? 1 : 0;
    }
    return digits <= SHORT_DIGITS && to - from - digits <= SHORT_TEXT;
  }
}
