package org.deplump.time;

import java.time.LocalDate;

/**
 * Follows times that have no year through their new years. The result is a *running* time: so many
 * years of 366 days, and the time within one.
 */
final class Years {
  static final long YEAR = 366 * Stamp.DAY;

  /** A longer step back is a new year. */
  private static final long LONGEST_STEP_BACK = YEAR / 2;

  /** A longer step on is a small step back, across a new year. */
  private static final long LONGEST_STEP_ON = YEAR - 31 * Stamp.DAY;

  private Years() {}

  /**
   * Returns the running time of a time within its year, which comes next after {@code previous}.
   */
  static long after(long previous, long withinYear) {
    long step = withinYear - Math.floorMod(previous, YEAR);
    return previous
        + step
        + (step < -LONGEST_STEP_BACK ? YEAR : step > LONGEST_STEP_ON ? -YEAR : 0);
  }

  /** Returns the local time. A 29 February that its year lacks is the instant when March starts. */
  static long local(long running, int firstYear) {
    long withinYear = Math.floorMod(running, YEAR);
    int year = firstYear + (int) Math.floorDiv(running, YEAR);
    LocalDate day = LocalDate.ofYearDay(Stamp.LEAP_YEAR, (int) (withinYear / Stamp.DAY) + 1);
    LocalDate dated = day.withYear(year);
    long withinDay =
        dated.getDayOfMonth() == day.getDayOfMonth() ? withinYear % Stamp.DAY : Stamp.DAY;
    return Stamp.nanosOf(dated.toEpochDay() * 86_400, withinDay);
  }
}
