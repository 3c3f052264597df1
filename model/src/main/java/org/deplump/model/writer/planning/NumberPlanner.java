package org.deplump.model.writer.planning;

import java.util.ArrayList;
import java.util.List;
import org.deplump.arith.Encoder;
import org.deplump.model.format.planned.Commons;
import org.deplump.model.format.planned.Flat;
import org.deplump.model.format.planned.Keys;
import org.deplump.model.format.planned.NumberCoder;
import org.deplump.model.format.planned.NumberPlan;
import org.deplump.model.format.planned.NumberPlan.Base;
import org.deplump.model.format.planned.NumberPlan.Term;
import org.deplump.model.format.planned.Signals;

/** Chooses the estimate of a column's numbers, and then how their differences are coded. */
final class NumberPlanner {
  /** A plan must save this share and so many bits, since it has to be said and takes time. */
  private static final double MARGIN = 0.998;

  private static final double PLAN_BITS = 25;

  /** A column that costs less for each case is not worth more search. */
  private static final double NEGLIGIBLE = 0.01;

  /** Estimates are compared at a precision that tells small numbers apart. */
  private static final NumberPlan FAIR = NumberPlan.DEFAULT.withOdds(3, Keys.NONE, 6);

  private final Bench bench;
  private final Cases cases;
  private final Neighbours near;
  private final long[] numbers;
  private Trial best;
  private boolean allowsKeys = true;

  /** What a plan came to, with each number's difference from its estimate. */
  @SuppressWarnings("ArrayRecordComponent") // Only carried, never compared.
  private record Trial(NumberPlan plan, double bits, long[] differences) {}

  NumberPlanner(Bench bench, Cases cases, Neighbours near, NumberPlan start) {
    this.bench = bench;
    this.cases = cases;
    this.near = near;
    Readings readings = bench.readings(cases.column);
    numbers = Cases.select(readings.numbers, cases.indices);
    cases.setKeys(
        Signals.source(cases.column, Signals.SHAPE), Cases.select(readings.symbols, cases.indices));
    best = run(start);
  }

  NumberPlan plan() {
    return best.plan();
  }

  double bits() {
    return best.bits();
  }

  /** Gives up a base that has keys, and every other such. Tells whether the plan had one. */
  boolean dropKeys() {
    allowsKeys = best.plan().baseKeys().bits() == 0;
    best = allowsKeys ? best : run(NumberPlan.DEFAULT);
    return !allowsKeys;
  }

  /** Looks for the best estimate and its unit. */
  void searchEstimates() {
    if (isNegligible()) {
      return;
    }
    Trial start = best;
    // Widths say nothing of numbers that recur, for which no estimate is best.
    best = withUnit(run(FAIR.withEstimate(List.of(), Base.ZERO, Keys.NONE)));
    for (NumberPlan plan :
        new EstimateSearch(bench, cases, near, numbers)
            .leaders(FAIR, bench.leaders + 1, allowsKeys)) {
      keepIfBetter(withUnit(run(plan)));
    }
    best = best.bits() < MARGIN * start.bits() - PLAN_BITS ? best : start;
  }

  /** Looks for the best odds of the differences. */
  void searchOdds() {
    if (isNegligible()) {
      return;
    }
    NumberPlan plan = best.plan();
    if (!consider(plan.withOdds(6, Keys.NONE, 6))) {
      consider(plan.withOdds(1, Keys.NONE, 6));
    } else {
      consider(plan.withOdds(NumberPlan.MAX_PRECISION, Keys.NONE, 6));
    }
    int precision = best.plan().precision();
    Keys ownMiss = new Keys(Signals.source(cases.column, Signals.MISS), Signals.NOTHING, 7);
    List<Keys> contexts = new ArrayList<>(List.of(ownMiss));
    List<Integer> sources = Contexts.withSizes(bench, near);
    sources.add(Signals.source(cases.column, Signals.SHAPE));
    sources.add(Signals.source(cases.column, Signals.SIZE));
    contexts.addAll(Contexts.leaders(bench, cases, sources, buckets(Math.min(precision, 2))));
    for (Keys keys : contexts) {
      consider(plan.withOdds(precision, keys, 6));
    }
    Keys keys = best.plan().oddsKeys();
    if (keys.bits() > 0 && precision > 1) {
      consider(plan.withOdds(precision / 2, keys, 6));
    }
    consider(plan.withOdds(best.plan().precision(), keys, 3));
  }

  private boolean isNegligible() {
    return best.bits() < NEGLIGIBLE * cases.size() + 4 * PLAN_BITS || cases.size() < 8;
  }

  private Trial withUnit(Trial trial) {
    long unit = Ratios.unitOf(trial.differences());
    Trial inUnits = unit == 1 ? trial : run(trial.plan().withUnit(unit));
    return inUnits.bits() < trial.bits() ? inUnits : trial;
  }

  private int[] buckets(int precision) {
    int[] buckets = new int[numbers.length];
    for (int index = 0; index < buckets.length; index++) {
      long difference = best.differences()[index];
      buckets[index] = 2 * Flat.bucket(Math.abs(difference), precision) + (difference < 0 ? 1 : 0);
    }
    return buckets;
  }

  private boolean consider(NumberPlan plan) {
    return keepIfBetter(run(plan));
  }

  private boolean keepIfBetter(Trial trial) {
    boolean isBetter = trial.bits() < MARGIN * best.bits() - PLAN_BITS;
    best = isBetter ? trial : best;
    return isBetter;
  }

  private Trial run(NumberPlan plan) {
    Commons commons = new Commons(bench.signals, bench.bounds, bench.startTrial());
    NumberCoder coder = new NumberCoder(commons, cases.column);
    // The terms are taken off beforehand, so the coder's own size has to be fed.
    coder.follow(plan.withEstimate(List.<Term>of(), plan.base(), plan.baseKeys()));
    long[] left = EstimateSearch.less(numbers, plan.terms(), cases);
    SignalFeed feed =
        new SignalFeed(bench.signals, cases).and(plan.baseKeys()).and(plan.oddsKeys());
    Encoder encoder = new Encoder();
    double early = 0;
    for (int index = 0; index < left.length; index++) {
      early = index == cases.warm ? encoder.bits() : early;
      feed.moveTo(index);
      coder.code(encoder, left[index]);
      left[index] = coder.difference();
    }
    return new Trial(plan, encoder.bits() - (1 - Cases.EARLY_WEIGHT) * early, left);
  }
}
