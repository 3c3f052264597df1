package org.deplump.model.format.fields;

import static org.deplump.model.format.tokens.Vocabulary.NONE;

import java.util.Arrays;
import org.deplump.arith.Coder;
import org.deplump.model.format.learn.Hashes;

/** Codes the digits of a token whose shape is known, and keeps the columns' series. */
final class NumberCoder {
  private static final int CACHED_SHAPES = 1 << 10;

  /** Stands for the error of a reference that is no estimate. */
  private static final float UNMEASURED = -100;

  // A clock is at least this old, and its usual error is below this many bits.
  private static final int SETTLED_AGE = 256;
  private static final float CLOCK_ERROR = 14;

  private final FieldVocabulary vocabulary;

  private final TokenMatchModel matches;
  private final Estimates estimates;
  private final DigitCoder digits;
  private final int references;
  private final float leastSecondGain;
  private final boolean allowsClocks;
  private final boolean masksLetters;
  private final Shape[] shapes = new Shape[CACHED_SHAPES];
  private final Shape source = new Shape();
  private final byte[] text = new byte[FieldSource.MAX_TOKEN];
  private final byte[] other = new byte[FieldSource.MAX_TOKEN];

  /** The digits of a part, the last first. A writer fills it, and a decoder reads it. */
  private final byte[] places = new byte[Shape.MAX_PLACES];

  private final double[] estimated = new double[NumberSeries.MAX_REFERENCES];

  NumberCoder(
      FieldVocabulary vocabulary,
      TokenMatchModel matches,
      Estimates estimates,
      DigitCoder digits,
      FieldSettings settings) {
    this.vocabulary = vocabulary;

    this.matches = matches;
    this.estimates = estimates;
    this.digits = digits;
    references = settings.references();
    leastSecondGain = settings.leastSecondGain();
    allowsClocks = !settings.isThorough();
    masksLetters = settings.masksLetters();
    Arrays.fill(shapes, Shape.BLANK);
  }

  /**
   * Codes a number, and returns its token.
   *
   * @param known that token if a writer has found it already, or else {@code NONE}
   */
  int code(Coder coder, Column column, int shapeToken, Cursor cursor, int known) {
    Shape shape = shapeOf(shapeToken);
    boolean decoding = coder.isDecoder();
    byte[] data = decoding ? text : cursor.data();
    int from = decoding ? 0 : cursor.from();
    if (decoding) {
      vocabulary.write(shapeToken, text, 0, text.length);
    }
    double value = FieldVocabulary.NO_VALUE;
    for (int part = 0; part < shape.partCount(); part++) {
      if (!decoding) {
        shape.readPart(part, data, from, places);
      }
      if (part == shape.mainPart()) {
        value = codeMainPart(coder, column, shape);
      } else {
        codeOtherPart(coder, column, shape, part);
      }
      if (decoding) {
        shape.writePart(part, places, text);
      }
    }
    if (masksLetters && shape.hasLetters()) {
      RandomLetters.code(coder, vocabulary, shapeToken, data, from);
    }
    int to = from + vocabulary.length(shapeToken);
    int token = column.isClock() ? clockToken(column, data, from, to) : known;
    token = token == NONE ? vocabulary.findOrAdd(data, from, to) : token;
    column.setTicks(
        allowsClocks
            && shape.isTime()
            && column.age() > SETTLED_AGE
            && column.series().error(0) < CLOCK_ERROR);
    return vocabulary.describe(token, shapeToken, value);
  }

  boolean isLastClockToken(int token) {
    return token == vocabulary.lastClockToken();
  }

  /** Lets a column compare all the estimates with a token, if that is a number. */
  void audit(Column column, int token, int way) {
    double value = vocabulary.value(token);
    if (value == FieldVocabulary.NO_VALUE || !column.hasHadDigits()) {
      return;
    }
    Shape shape = shapeOf(vocabulary.shape(token));
    if (!Way.isDigits(way)) {
      column.series().measure(estimated, estimate(column, shape), value, shape.unit());
    }
    if (column.series().count() > 1) {
      estimates.audit(column, shape.latest, value, shape.unit(), references);
    }
  }

  /** Adds a column's token to its series if it is a number, however it was coded. */
  void learn(Column column, int token) {
    double value = vocabulary.value(token);
    if (value != FieldVocabulary.NO_VALUE) {
      column.series().append(value);
      shapeOf(vocabulary.shape(token)).latest = token;
    }
  }

  private int clockToken(Column column, byte[] data, int from, int to) {
    return vocabulary.is(column.last(), data, from, to)
        ? column.last()
        : vocabulary.addClockToken(data, from, to);
  }

  private double codeMainPart(Coder coder, Column column, Shape shape) {
    NumberSeries series = column.series();
    int used = estimate(column, shape);
    for (int rank = 0; rank < used; rank++) {
      digits.refer(series.reference(rank), estimated[rank] * shape.unit(), series.error(rank));
    }
    double value = digits.code(coder, column, shape, shape.mainPart(), places) / shape.unit();
    series.measure(estimated, used, value, shape.unit());
    return value;
  }

  /** Works out the estimates that a column uses, and returns how many. */
  private int estimate(Column column, Shape shape) {
    int used = column.series().secondGain() < leastSecondGain ? 1 : references;
    for (int rank = 0; rank < used; rank++) {
      estimated[rank] = estimates.of(column.series().reference(rank), column, shape.latest);
    }
    return used;
  }

  /** The other parts have no series, so they are compared with those of like tokens. */
  private void codeOtherPart(Coder coder, Column column, Shape shape, int part) {
    referToSource(column, shape, part);
    int last = vocabulary.shape(column.last()) == shape.token ? column.last() : shape.latest;
    referToToken(Estimates.LAST, last, shape, part);
    referToToken(Estimates.LONG_MATCH, matches.longMatch(), shape, part);
    referToToken(Estimates.SAME_SHAPE, shape.latest, shape, part);
    digits.code(coder, column, shape, part, places);
  }

  /**
   * A number that ends as an earlier field does, such as a hash in an address, may be all of it.
   */
  private void referToSource(Column column, Shape shape, int part) {
    int reference = column.series().reference(0);
    int token = estimates.sourceOf(reference);
    if (token == NONE || vocabulary.shape(token) == NONE) {
      return;
    }
    if (source.token != vocabulary.shape(token)) {
      source.read(vocabulary, vocabulary.shape(token));
    }
    int same = part - shape.partCount() + source.partCount();
    if (same >= 0 && source.places(same) == shape.places(part)) {
      vocabulary.write(token, other, 0, other.length);
      digits.refer(reference, source.valueOf(same, other), UNMEASURED);
    }
  }

  private void referToToken(int name, int token, Shape shape, int part) {
    if (token != NONE && vocabulary.shape(token) == shape.token) {
      vocabulary.write(token, other, 0, other.length);
      digits.refer(name, shape.valueOf(part, other), UNMEASURED);
    }
  }

  private Shape shapeOf(int token) {
    int slot = Hashes.of(token) & (CACHED_SHAPES - 1);
    if (shapes[slot].token != token) {
      shapes[slot] = shapes[slot] == Shape.BLANK ? new Shape() : shapes[slot];
      shapes[slot].read(vocabulary, token);
    }
    return shapes[slot];
  }
}
