package org.deplump.model.format.planned;

import java.util.List;

/**
 * How a column's numbers are estimated: as the sum of some terms, plus a guess at what those leave.
 *
 * @param baseKeys for a base that has a table
 * @param unit a difference that is a multiple of this is coded as a count of them
 * @param precision of the difference's bucket
 * @param oddsKeys choose the odds of the bucket
 * @param patience those odds remember two to this power hits for each entry
 */
public record NumberPlan(
    List<Term> terms,
    Base base,
    Keys baseKeys,
    long unit,
    int precision,
    Keys oddsKeys,
    int patience) {
  public static final int MAX_TERMS = 3;
  public static final int MAX_PRECISION = 10;
  public static final int MAX_PATIENCE = 10;

  /** The most that a plan's code can say, which is less than a difference may be. */
  public static final long MAX_UNIT = Flat.MAX_SIZE;

  public static final NumberPlan DEFAULT =
      new NumberPlan(List.of(), Base.LAST, Keys.NONE, 1, 1, Keys.NONE, 6);

  /** A column's last number, times a fraction. */
  public record Term(int column, long times, long over) {
    public long of(long number) {
      return over == 1 ? number * times : number * times / over;
    }
  }

  /** The guess at what the terms leave. */
  public enum Base {
    ZERO,

    /** What they left the last time. */
    LAST,

    /** A running mean, which moves a quarter of the way. */
    MEAN,

    /** What they left when the keys were last as they are. */
    KEYED,

    /** The last, plus the step that came when the keys were last as they are. */
    KEYED_STEP
  }

  public NumberPlan withEstimate(List<Term> sum, Base guess, Keys keys) {
    return new NumberPlan(sum, guess, keys, unit, precision, oddsKeys, patience);
  }

  public NumberPlan withUnit(long size) {
    return new NumberPlan(terms, base, baseKeys, size, precision, oddsKeys, patience);
  }

  public NumberPlan withOdds(int bits, Keys keys, int memory) {
    return new NumberPlan(terms, base, baseKeys, unit, bits, keys, memory);
  }

  int cells() {
    return baseKeys.cells() + oddsKeys.cells();
  }
}
