package org.deplump.model.writer.planning;

import static org.deplump.model.format.planned.Signals.NOTHING;

import java.util.ArrayList;
import java.util.List;
import org.deplump.model.format.planned.Keys;
import org.deplump.model.format.planned.NumberPlan;
import org.deplump.model.format.planned.NumberPlan.Base;
import org.deplump.model.format.planned.NumberPlan.Term;
import org.deplump.model.format.planned.Signals;

/** Draws up the estimates of a column's numbers that leave the narrowest differences. */
final class EstimateSearch {
  /** A term must save so many bits a number. */
  private static final double TERM_BITS = 0.05;

  /** It must also save so many in all, or it is likely to be chance. */
  private static final double CHANCE_BITS = 150;

  /** Terms are sought on no more numbers than this. */
  private static final int MAX_NUMBERS = 1200;

  /** Keys are sought among so many of the nearest signals. */
  private static final int KEYS = 10;

  /** Pairs of terms are sought among so many of the nearest numbers. */
  private static final int PAIRED = 4;

  private final Bench bench;
  private final Cases cases;
  private final Neighbours near;
  private final long[] numbers;

  /** Those that terms are sought on. */
  private final Cases fewCases;

  private final long[] few;

  private final List<Integer> others = new ArrayList<>();
  private final List<long[]> theirs = new ArrayList<>();

  /** The terms so far, what they leave, and about how many bits that takes. */
  @SuppressWarnings("ArrayRecordComponent") // Only carried, never compared.
  private record Sum(List<Term> terms, long[] left, double bits) {}

  EstimateSearch(Bench bench, Cases cases, Neighbours near, long[] numbers) {
    this.bench = bench;
    this.cases = cases;
    this.near = near;
    this.numbers = numbers;
    fewCases = cases.thinned(MAX_NUMBERS);
    few = Cases.select(bench.readings(cases.column).numbers, fewCases.indices);
    List<Integer> columns = new ArrayList<>(near.columns);
    if (cases.hasGaps()) {
      // A base knows only the numbers that were coded, and not those of tokens that came again.
      columns.add(0, cases.column);
    }
    for (int other : columns) {
      if (bench.scheme.plan(other).style().hasNumbers()) {
        others.add(other);
        theirs.add(fewCases.numbers(other));
      }
    }
  }

  /** Returns plans that differ from one in their estimates alone, the likeliest first. */
  List<NumberPlan> leaders(NumberPlan plan, int count, boolean allowsKeys) {
    Shortlist<NumberPlan> shortlist = new Shortlist<>(count);
    Sum levels = bestSum(false);
    Sum steps = bestSum(true);
    shortlist.offer(plan.withEstimate(levels.terms(), Base.ZERO, Keys.NONE), levels.bits());
    shortlist.offer(plan.withEstimate(steps.terms(), Base.LAST, Keys.NONE), steps.bits());
    shortlist.offer(
        plan.withEstimate(steps.terms(), Base.MEAN, Keys.NONE), meanWidths(steps.left()));
    if (!allowsKeys) {
      return shortlist.leaders();
    }
    offerKeyed(shortlist, plan, List.of(), numbers);
    Sum better = levels.bits() < steps.bits() ? levels : steps;
    if (!better.terms().isEmpty()) {
      offerKeyed(shortlist, plan, better.terms(), better.left());
    }
    return shortlist.leaders();
  }

  /** Offers the best key for the last number, and the best for the last step. */
  private void offerKeyed(
      Shortlist<NumberPlan> shortlist, NumberPlan plan, List<Term> terms, long[] left) {
    List<Integer> sources = new ArrayList<>();
    for (int source : near.sources) {
      if (sources.size() < KEYS
          || Signals.columnOf(source) == cases.column
          || Signals.aspectOf(source) == Signals.ORIGIN) {
        sources.add(source);
      }
    }
    sources.add(0, Signals.source(cases.column, Signals.SHAPE));
    sources.add(0, NOTHING);
    for (Base base : List.of(Base.KEYED, Base.KEYED_STEP)) {
      Shortlist<Keys> keyed = new Shortlist<>(1);
      for (int source : base == Base.KEYED ? sources.subList(1, sources.size()) : sources) {
        double bits = bench.tallies.keyedWidths(cases.keys(source), left, base == Base.KEYED_STEP);
        Keys keys =
            bench.keys(source, NOTHING, bench.tallies.contexts(), cases.size(), cases.scale());
        keyed.offer(source == NOTHING ? Keys.NONE : keys, bits);
      }
      shortlist.offer(
          plan.withEstimate(terms, base, keyed.best()),
          keyed.leastCost() + TERM_BITS * left.length);
    }
  }

  /** Adds terms for as long as one saves enough. */
  private Sum bestSum(boolean ofSteps) {
    Sum sum = new Sum(List.of(), few, widths(few, ofSteps));
    for (boolean grew = true; grew && sum.terms().size() < NumberPlan.MAX_TERMS; ) {
      Shortlist<List<Term>> next = new Shortlist<>(1);
      for (int index = 0; index < others.size(); index++) {
        offerTerms(next, sum.left(), index, ofSteps);
      }
      if (sum.terms().isEmpty() && !ofSteps) {
        offerDifferences(next);
      }
      grew = next.leastCost() < sum.bits() - TERM_BITS * few.length - CHANCE_BITS;
      sum = grew ? with(sum, next.best(), next.leastCost()) : sum;
    }
    long[] left = less(numbers, sum.terms(), cases);
    return new Sum(sum.terms(), left, widths(left, ofSteps));
  }

  private void offerTerms(Shortlist<List<Term>> next, long[] left, int index, boolean ofSteps) {
    long[] other = theirs.get(index);
    Term same = new Term(others.get(index), 1, 1);
    next.offer(List.of(same), widthsLess(left, same, other, ofSteps));
    Term fitted = Ratios.fit(others.get(index), left, other, ofSteps);
    if (fitted.times() != 0 && fitted.times() != fitted.over()) {
      next.offer(List.of(fitted), widthsLess(left, fitted, other, ofSteps));
    }
  }

  /** Neither end of a span says anything alone of its length. */
  private void offerDifferences(Shortlist<List<Term>> next) {
    long[] span = new long[few.length];
    for (int first = 0; first < Math.min(PAIRED, others.size()); first++) {
      for (int second = 0; second < first; second++) {
        long[] ends = theirs.get(second);
        long[] starts = theirs.get(first);
        for (int index = 0; index < span.length; index++) {
          span[index] = ends[index] - starts[index];
        }
        Term end = Ratios.fit(others.get(second), few, span, false);
        if (end.times() != 0 && (Math.abs(end.times()) == 1 || end.over() == 1)) {
          Term start = new Term(others.get(first), -end.times(), end.over());
          next.offer(
              List.of(end, start), widthsLess(few, end, span, false) + TERM_BITS * span.length);
        }
      }
    }
  }

  private Sum with(Sum sum, List<Term> more, double bits) {
    List<Term> terms = new ArrayList<>(sum.terms());
    terms.addAll(more);
    return new Sum(terms, less(sum.left(), more, fewCases), bits);
  }

  /** Returns what some terms leave of the cases' numbers. */
  static long[] less(long[] numbers, List<Term> terms, Cases cases) {
    long[] left = numbers.clone();
    for (Term term : terms) {
      long[] other = cases.numbers(term.column());
      for (int index = 0; index < left.length; index++) {
        left[index] -= term.of(other[index]);
      }
    }
    return left;
  }

  static double widths(long[] values, boolean ofSteps) {
    return widthsLess(values, new Term(0, 0, 1), values, ofSteps);
  }

  private static double widthsLess(long[] values, Term term, long[] other, boolean ofSteps) {
    long widths = 0;
    long last = 0;
    for (int index = 0; index < values.length; index++) {
      long left = values[index] - term.of(other[index]);
      widths += index == 0 ? 0 : Tallies.width(left - last);
      last = ofSteps ? left : 0;
    }
    return widths * 0x1p-23;
  }

  private static double meanWidths(long[] values) {
    long widths = 0;
    long mean = values[0];
    for (int index = 1; index < values.length; index++) {
      widths += Tallies.width(values[index] - mean);
      mean += (values[index] - mean + 2) >> 2;
    }
    return widths * 0x1p-23;
  }
}
