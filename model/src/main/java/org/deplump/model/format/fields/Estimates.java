package org.deplump.model.format.fields;

import static org.deplump.model.format.tokens.Vocabulary.NONE;

/** The ways to estimate a column's next number. */
final class Estimates {
  static final int LAST = 0;
  static final int SAME_SHAPE = 1;

  /** The last number plus its step from the one before. */
  static final int STRIDE = 2;

  static final int LONG_MATCH = 3;
  static final int RECENT_MATCH = 4;
  static final int FIRST_GUESS = 5;
  private static final int PAIRED = 6;

  /** The last number plus the step that the match took. */
  private static final int MATCHED_STRIDE = 7;

  private static final int MEAN = 8;
  private static final int HIGHEST = 9;
  private static final int SECOND_LAST = 10;
  private static final int FOLLOWER = 11;

  /** The rest use one of the last few fields: its value, its change, or what came with it. */
  private static final int FIELDS = 12;

  private static final int FIELD = 12;
  private static final int FIELD_STRIDE = FIELD + FIELDS;
  private static final int FIELD_COMPANION = FIELD_STRIDE + FIELDS;

  // The second edition has these in place of the furthest companions.

  /** The line's first field, and its second. */
  private static final int ANCHORED = FIELD_COMPANION + FIELDS - 5;

  /** The sum of the last two fields. */
  private static final int SUM = ANCHORED + 2;

  private static final int DIFFERENCE = SUM + 1;

  /** The difference in the next larger unit, as a duration often is. */
  private static final int DIFFERENCE_IN_THOUSANDS = SUM + 2;

  static final int COUNT = FIELD_COMPANION + FIELDS;

  private final FieldVocabulary vocabulary;
  private final TokenHistory history;
  private final TokenMatchModel matches;
  private final Guesses guesses;
  private final int companionsEnd;
  private final float[] misses = new float[COUNT];

  Estimates(
      FieldVocabulary vocabulary,
      TokenHistory history,
      TokenMatchModel matches,
      Guesses guesses,
      FieldSettings settings) {
    companionsEnd = settings.looksFurther() ? ANCHORED : COUNT;
    this.vocabulary = vocabulary;
    this.history = history;
    this.matches = matches;
    this.guesses = guesses;
  }

  /** Returns an estimate, given the last token of the number's shape if that is known. */
  double of(int estimate, Column column, int sameShape) {
    NumberSeries series = column.series();
    return switch (estimate) {
      case LAST -> series.last();
      case SAME_SHAPE -> valueOr(sameShape, series.last());
      case STRIDE -> series.last() + series.stride();
      case LONG_MATCH -> valueOr(matches.longMatch(), series.last());
      case RECENT_MATCH -> valueOr(matches.recentMatch(), series.last());
      case FIRST_GUESS -> valueOr(guesses.find(column, column.guesses.get(0)), series.last());
      case PAIRED -> valueOr(guesses.find(column, Guesses.PAIRED), series.last());
      case MATCHED_STRIDE ->
          series.last() + change(matches.longMatchAt(column.lastPosition()), matches.longMatch());
      case MEAN -> series.mean();
      case HIGHEST -> series.highest();
      case SECOND_LAST -> series.last() - series.stride();
      case FOLLOWER -> valueOr(guesses.find(column, Guesses.FOLLOWER), series.last());
      default ->
          estimate < companionsEnd ? fromField(estimate, series) : fromFurther(estimate, series);
    };
  }

  /** Returns the earlier token of the line that an estimate is the value of, or {@code NONE}. */
  int sourceOf(int estimate) {
    if (estimate >= companionsEnd && estimate < SUM) {
      return history.inLine(2 * (estimate - ANCHORED));
    }
    return estimate >= FIELD && estimate < FIELD_STRIDE ? history.back(distanceOf(estimate)) : NONE;
  }

  /** Lets a column's series compare all the estimates with the number that came. */
  void audit(Column column, int sameShape, double value, double unit, int references) {
    for (int estimate = 0; estimate < COUNT; estimate++) {
      misses[estimate] = NumberSeries.miss(of(estimate, column, sameShape), value, unit);
    }
    column.series().audit(misses, references);
  }

  private double fromField(int estimate, NumberSeries series) {
    int distance = distanceOf(estimate);
    if (estimate < FIELD_STRIDE) {
      return valueOr(history.back(distance), series.last());
    } else if (estimate < FIELD_COMPANION) {
      return series.last() + change(history.replacedBy(distance), history.back(distance));
    }
    return valueOr(TokenHistory.tokenOf(history.companion(distance)), series.last());
  }

  private double fromFurther(int estimate, NumberSeries series) {
    if (estimate < SUM) {
      return valueOr(sourceOf(estimate), series.last());
    }
    double later = vocabulary.value(history.back(2));
    double earlier = vocabulary.value(history.back(4));
    if (later == FieldVocabulary.NO_VALUE || earlier == FieldVocabulary.NO_VALUE) {
      return series.last();
    }
    return switch (estimate) {
      case SUM -> later + earlier;
      case DIFFERENCE -> later - earlier;
      case DIFFERENCE_IN_THOUSANDS -> Math.floor((later - earlier) / 1000);
      default -> throw new IllegalArgumentException("estimate " + estimate);
    };
  }

  private static int distanceOf(int estimate) {
    return 2 * ((estimate - FIELD) % FIELDS + 1);
  }

  private double change(int from, int to) {
    double before = vocabulary.value(from);
    double after = vocabulary.value(to);
    return before == FieldVocabulary.NO_VALUE || after == FieldVocabulary.NO_VALUE
        ? 0
        : after - before;
  }

  private double valueOr(int token, double fallback) {
    double value = token == NONE ? FieldVocabulary.NO_VALUE : vocabulary.value(token);
    return value == FieldVocabulary.NO_VALUE ? fallback : value;
  }
}
