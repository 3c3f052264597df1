package org.deplump.model.writer.planning;

import org.deplump.model.format.planned.NumberPlan;
import org.deplump.model.format.planned.SymbolPlan;
import org.deplump.model.writer.pages.ColumnPlan;
import org.jspecify.annotations.Nullable;

/** Plans one column whose style is settled: as tokens that are kept, or as a number each time. */
final class ColumnPlanner {
  /** About what it costs to name a token of another column, in bits. */
  private static final float EARLIER_BITS = 16;

  /** A way that costs this many times the other at first sight is not looked into. */
  private static final double HOPELESS = 1.15;

  /** A column that costs less for each case is not worth more search. */
  private static final double NEGLIGIBLE = 0.05;

  /** Tokens that are kept grow cheaper as they recur. */
  private static final double KEEPING_HANDICAP = 0.99;

  /**
   * The time and the room that a new one takes are worth so many bits, and more where room is
   * short.
   */
  private static final double NEW_TOKEN_BITS = 0.4;

  /** A plan that is in force is replaced by one that costs this factor of it. */
  private static final double RENEWAL = 0.97;

  /** A trial starts from nothing, so it may cost this factor of what the model really pays. */
  private static final double REAL_SLACK = 1.15;

  /** A trial has flattered a plan that really costs this factor of it. */
  private static final double FLATTERY = 1.25;

  private final Bench bench;
  private final ColumnPlan present;
  private final Cases cases;
  private final Neighbours near;

  /** Which cases are text that no column has kept before. */
  private final boolean[] isNew;

  private final float[] strangeBits;

  /** What the cases cost at the model's real rate, or infinity if that is not known. */
  private final double realBits;

  private int newCount;
  private double presentBits;
  private double bestBits;

  /** One way to code the column, as far as it has been planned. */
  private final class Way {
    final boolean keeps;
    final SymbolPlanner symbols;
    final @Nullable NumberPlanner numbers;
    final double otherBits;

    Way(boolean keeps, SymbolPlanner symbols, boolean[] hasNumber, double otherBits) {
      this.keeps = keeps;
      this.symbols = symbols;
      this.otherBits = otherBits;
      Cases numbered = cases.subset(hasNumber);
      NumberPlan start = keeps == present.keeps() ? present.numbers() : NumberPlan.DEFAULT;
      numbers = numbered.size() == 0 ? null : new NumberPlanner(bench, numbered, near, start);
    }

    double bits() {
      double bits = symbols.bits() + otherBits + (numbers == null ? 0 : numbers.bits());
      return keeps ? KEEPING_HANDICAP * bits : bits;
    }

    void searchEstimates() {
      if (numbers != null) {
        numbers.searchEstimates();
      }
    }

    void searchOdds() {
      if (numbers != null) {
        numbers.searchOdds();
      }
    }

    ColumnPlan plan() {
      NumberPlan plan = numbers == null ? present.numbers() : numbers.plan();
      return new ColumnPlan(symbols.plan(), plan, present.style(), keeps, present.spells());
    }
  }

  /** Takes what a token really costs, since a trial is too short to show what has been learned. */
  ColumnPlanner(Bench bench, int column, int mostCases, int neighbours, double bitsEach) {
    this.bench = bench;
    present = bench.scheme.plan(column);
    cases = Cases.of(bench, column, mostCases);
    near = new Neighbours(bench, cases, neighbours);
    realBits = bitsEach * (cases.size() - (1 - Cases.EARLY_WEIGHT) * cases.warm);
    isNew = new boolean[cases.size()];
    strangeBits = new float[cases.size()];
    priceStrangers();
  }

  /** Takes how many bits the other columns save for each of its tokens, if they are kept. */
  ColumnPlan plan(double lentBits) {
    Way kept = keeping(lentBits);
    Way numeric = present.style().hasNumbers() ? numeric() : kept;
    Way inForce = present.keeps() ? kept : numeric;
    presentBits = inForce.bits();
    // An empty table of numbers gives the last one, so a trial hides the harm that a full one does.
    boolean isFlattered = Double.isFinite(realBits) && realBits > FLATTERY * presentBits;
    if (isFlattered && inForce.numbers != null && inForce.numbers.dropKeys()) {
      presentBits = realBits;
    }
    Way best = kept;
    // Where most values are new, both ways code the same numbers.
    boolean mostlyNew =
        present.style().hasNumbers() && 25 * newCount > 24 * cases.size() && lentBits < 1;
    if (!mostlyNew) {
      kept.symbols.search();
      kept.searchEstimates();
    }
    if (present.style().hasNumbers() && (mostlyNew || kept.bits() > NEGLIGIBLE * cases.size())) {
      numeric.searchEstimates();
      if (mostlyNew || numeric.bits() < HOPELESS * kept.bits() + numeric.symbols.bits()) {
        numeric.symbols.search();
        numeric.searchOdds();
      }
      best = numeric;
    }
    if (!mostlyNew && kept.bits() <= HOPELESS * best.bits()) {
      kept.searchOdds();
      best = kept.bits() <= best.bits() ? kept : best;
    }
    bestBits = best.bits();
    return best.plan();
  }

  /** Tells whether that plan is worth the loss of what the present one has learned. */
  boolean beatsPresent() {
    return bestBits < RENEWAL * presentBits && bestBits < REAL_SLACK * realBits;
  }

  private Way keeping(double lentBits) {
    SymbolPlan start = present.keeps() ? present.symbols() : SymbolPlan.DEFAULT;
    SymbolPlanner symbols =
        new SymbolPlanner(bench, cases, near, cases.words(), strangeBits, start);
    boolean[] hasNumber = new boolean[cases.size()];
    double bits = -lentBits * cases.size();
    if (present.style().hasNumbers()) {
      bits += shapeBits(hasNumber);
    }
    return new Way(true, symbols, hasNumber, bits);
  }

  /** Marks the new tokens that have numbers, and returns what their shapes and the others cost. */
  private double shapeBits(boolean[] hasNumber) {
    Readings readings = bench.readings(cases.column);
    Cases fresh = cases.subset(isNew);
    for (int index = 0; index < hasNumber.length; index++) {
      hasNumber[index] = isNew[index] && readings.hasShape(cases.indices[index]);
    }
    int[] shapes = Cases.select(readings.symbols, fresh.indices);
    return new SymbolPlanner(
                bench, fresh, near, shapes, new float[shapes.length], SymbolPlan.DEFAULT)
            .bits()
        + NEW_TOKEN_BITS * Math.max(1, bench.bounds.halvings()) * shapes.length;
  }

  /** New text and new shapes cost the same in both ways, so neither counts them. */
  private Way numeric() {
    Readings readings = bench.readings(cases.column);
    boolean[] hasNumber = new boolean[cases.size()];
    float[] strange = new float[cases.size()];
    for (int index = 0; index < hasNumber.length; index++) {
      hasNumber[index] = readings.hasShape(cases.indices[index]);
      strange[index] = hasNumber[index] ? 0 : strangeBits[index];
    }
    SymbolPlan start = present.keeps() ? SymbolPlan.DEFAULT : present.symbols();
    int[] shapes = Cases.select(readings.symbols, cases.indices);
    Neighbours ofShapes = near.withOwnShape(cases.column);
    return new Way(
        false, new SymbolPlanner(bench, cases, ofShapes, shapes, strange, start), hasNumber, 0);
  }

  /** A trial sees only the cases, so a token that is strange to it may be known to the model. */
  private void priceStrangers() {
    TokenSample sample = bench.sample;
    int[] places = sample.places(cases.column);
    int known = 0;
    bench.startSearch();
    for (int at = 0, index = 0; index < cases.size(); at++) {
      int word = sample.word(places[at]);
      boolean isFirst = bench.meets(word);
      known += isFirst ? 1 : 0;
      if (at == cases.indices[index]) {
        int owner = sample.fields().column(sample.firstPlace(word));
        isNew[index] = isFirst && (owner == cases.column || bench.isNumeric(owner));
        strangeBits[index] =
            isNew[index] ? 0 : isFirst ? EARLIER_BITS : (float) Tallies.log2(known);
        newCount += isNew[index++] ? 1 : 0;
      }
    }
  }
}
