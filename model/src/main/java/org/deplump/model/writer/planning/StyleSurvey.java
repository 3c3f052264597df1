package org.deplump.model.writer.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deplump.model.format.planned.Shapes;
import org.deplump.model.format.tokens.Ascii;
import org.deplump.model.writer.pages.Fields;
import org.deplump.model.writer.pages.Letters;
import org.deplump.model.writer.pages.ShapeParser;
import org.deplump.model.writer.pages.Style;
import org.deplump.model.writer.pages.Style.Kind;
import org.jspecify.annotations.Nullable;

/** Chooses the style in which a column's values would cost least when they are new. */
final class StyleSurvey {
  private static final int VALUES = 160;

  /** Values are looked at in runs of this many, since an estimate comes from the one before. */
  private static final int RUN = 20;

  // Rough prices, in bits: of a shape that is not the last, and of the mantissa's and sign's step.
  private static final int OTHER_SHAPE = 4;
  private static final int NUMBER = 2;

  // The same of a new text, and of each of its bytes.
  private static final int NEW_TEXT = 12;
  private static final double LETTER = 4.5;
  private static final int DIGIT = 4;
  private static final int MASK = 1;

  /** A style with more shapes than one for so many values only gets in the way of copies. */
  private static final int VALUES_PER_SHAPE = 6;

  private static final double RAGGED_FACTOR = 1.4;

  /** A style stays until it costs this factor of another. */
  private static final double LOYALTY = 1.15;

  /** So many shapes are never too many. */
  private static final int FEW = 4;

  private final Bench bench;
  private final Fields fields;
  private final int[] places;

  private StyleSurvey(Bench bench, int column) {
    this.bench = bench;
    fields = bench.sample.fields();
    int[] all = bench.sample.places(column);
    int[] changed = new int[VALUES];
    int count = 0;
    // A block's first and last values may be clipped.
    for (int at = 1, run = 0; at < all.length - 1 && count < VALUES; at++) {
      if (bench.sample.word(all[at]) != bench.sample.word(all[at - 1])) {
        changed[count++] = all[at];
        at = count % RUN == 0 ? Math.max(at, ++run * (all.length / (VALUES / RUN))) : at;
      }
    }
    places = Arrays.copyOf(changed, count);
  }

  /** Takes the style that has been chosen before, if one has. */
  static Style of(Bench bench, int column, @Nullable Style present) {
    StyleSurvey survey = new StyleSurvey(bench, column);
    Style style = survey.choose();
    boolean stays = present != null && survey.cost(present) < LOYALTY * survey.cost(style);
    return present != null && stays ? present : style;
  }

  /** Returns about what a token would cost as new text, after another. */
  private double textBits(int place, int before, boolean countsDigits) {
    byte[] text = fields.text();
    int from = fields.start(place);
    int to = fields.end(place);
    int shareable = place == before ? 0 : Math.min(to - from, fields.length(before));
    for (int at = fields.start(before); shareable > 0 && text[at] == text[from]; at++, from++) {
      shareable--;
    }
    for (int at = fields.end(before); shareable > 0 && text[at - 1] == text[to - 1]; at--, to--) {
      shareable--;
    }
    double bits = NEW_TEXT;
    for (int at = from; at < to; at++) {
      bits += !Ascii.isDigit(text[at]) ? LETTER : countsDigits ? DIGIT : MASK;
    }
    return bits;
  }

  private Style choose() {
    Style other = cheapest(candidates());
    Style random = cheapest(new IdSurvey(fields, places).candidates());
    // As text, such letters would cost more than the price that words have.
    double factor = other.hasNumbers() ? 0.95 : 0.6;
    boolean isRandom = random.kind() == Kind.RANDOM && factor * cost(random) < cost(other);
    return isRandom ? random : other;
  }

  private Style cheapest(List<Style> candidates) {
    Shortlist<Style> styles = new Shortlist<>(1);
    for (Style style : candidates) {
      styles.offer(style, candidates.size() == 1 ? 0 : cost(style));
    }
    return styles.best();
  }

  private List<Style> candidates() {
    // By a count of decimal places: how many values have it, and how many of those end in a zero.
    int[] counts = new int[ShapeParser.MAX_PLACES + 1];
    int[] zeros = new int[counts.length];
    int runs = 0;
    for (int place : places) {
      runs += countPlaces(place, counts, zeros);
    }
    List<Style> styles = new ArrayList<>(List.of(Style.TEXT));
    if (3 * runs < places.length) {
      return styles;
    }
    int most = 0;
    int usual = 0;
    int least = 0;
    for (int count = 1; count < counts.length; count++) {
      most = counts[count] > places.length / 100 ? count : most;
      usual = counts[count] > places.length / 8 ? count : usual;
      least = zeros[count] > zeros[least] + places.length / 100 ? count : least;
    }
    boolean hasSeveralRuns = 20 * runs > 21 * (2 * places.length - counts[0]);
    for (Kind kind : hasSeveralRuns ? List.of(Kind.DIGITS, Kind.LAST_RUN) : List.of(Kind.DIGITS)) {
      if (most > 0) {
        styles.add(Style.decimal(kind, most, Math.min(least, most)));
      }
      if (usual != most && usual > 0) {
        styles.add(Style.decimal(kind, usual, Math.min(least, usual)));
      }
      if (usual == 0 || hasSeveralRuns) {
        styles.add(Style.of(kind));
      }
    }
    styles.add(Style.of(Kind.NUMERAL));
    if (runs >= 3 * places.length) {
      styles.add(Style.of(Kind.OCTETS));
    }
    if (4 * hexLetters() > places.length) {
      styles.add(Style.of(Kind.HEX));
    }
    return styles;
  }

  /** Counts the values that end in a run of hexadecimal digits with a letter in it. */
  private int hexLetters() {
    int count = 0;
    for (int place : places) {
      boolean hasLetter = false;
      for (int at = fields.end(place) - 1;
          at >= Math.max(fields.start(place), fields.end(place) - 5);
          at--) {
        hasLetter |=
            Letters.covers(Shapes.LETTERS, fields.text()[at] | 0x20) && fields.text()[at] > '9';
      }
      count += hasLetter ? 1 : 0;
    }
    return count;
  }

  /**
   * Counts a value under the places of its last run of digits, and returns how many runs it has.
   */
  private int countPlaces(int place, int[] counts, int[] zeros) {
    byte[] text = fields.text();
    int runs = 0;
    int decimals = 0;
    boolean endsInZero = false;
    for (int at = fields.start(place), end = fields.end(place); at < end; at++) {
      int run = at;
      while (at < end && Ascii.isDigit(text[at])) {
        endsInZero = text[at++] == '0';
      }
      if (at > run) {
        boolean isFraction = runs++ > 0 && text[run - 1] == '.' && Ascii.isDigit(text[run - 2]);
        decimals = isFraction && at - run < counts.length ? at - run : 0;
      }
    }
    counts[decimals]++;
    zeros[decimals] += decimals > 0 && endsInZero ? 1 : 0;
    return runs;
  }

  private double cost(Style style) {
    Readings readings = new Readings(bench.sample, places, style);
    ShapeParser parser = new ShapeParser();
    double bits = 0;
    double levels = 0;
    double steps = 0;
    double stepsByShape = 0;
    long[] lastByShape = new long[VALUES];
    int shapes = 0;
    int shaped = 0;
    long unit = style.hasNumbers() ? Ratios.unitOf(readings.numbers) : 1;
    bench.startSearch();
    for (int index = 0; index < places.length; index++) {
      int place = places[index];
      int before = Math.max(0, index - 1);
      shaped += readings.hasShape(index) ? 1 : 0;
      if (bench.meets(readings.symbols[index])) {
        bits += textBits(place, places[before], !readings.hasShape(index));
        shapes += readings.hasShape(index) ? 1 : 0;
      } else if (readings.symbols[index] != readings.symbols[before]) {
        bits += OTHER_SHAPE;
      }
      boolean isNew = readings.hasShape(index) && bench.meets(bench.sample.word(place));
      if (isNew && style.kind() == Kind.RANDOM) {
        parser.parse(style, fields.text(), fields.start(place), fields.end(place));
        bits += Letters.bitsIn(parser.shape(), parser.start(), ShapeParser.END);
      } else if (isNew) {
        levels += NUMBER + Tallies.width(readings.numbers[index] / unit) * 0x1p-23;
        steps +=
            NUMBER
                + Tallies.width((readings.numbers[index] - readings.numbers[before]) / unit)
                    * 0x1p-23;
        int slot = readings.symbols[index] % lastByShape.length;
        stepsByShape +=
            NUMBER + Tallies.width((readings.numbers[index] - lastByShape[slot]) / unit) * 0x1p-23;
        lastByShape[slot] = readings.numbers[index];
      }
    }
    return (bits + Math.min(levels, Math.min(steps, stepsByShape)))
        * (shapes > FEW + shaped / VALUES_PER_SHAPE ? RAGGED_FACTOR : 1);
  }
}
