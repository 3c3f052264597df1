package org.deplump.time;

import org.jspecify.annotations.Nullable;

/** The spellings that need no setting. */
enum KnownSpelling implements Spelling {
  /** A date that can be read in one way only, and a time of day. */
  CALENDAR,
  /** The same, where the time of day may be missing. */
  DATE,
  /** Seconds, or thousandths, millionths or billionths of them, since 1970. */
  EPOCH,
  /** 31/12/2024, with any separator, and perhaps a time of day. */
  DAY_FIRST,
  /** 12/31/2024, likewise. */
  MONTH_FIRST,
  /** 17/06/09 and a time of day. It is only ever recognised, to ask for the order. */
  SHORT_YEAR;

  private static final int SECONDS_DIGITS = 10;
  private static final long YEAR_2100 = 4_102_444_800L;

  @Override
  public @Nullable Stamp read(Cursor cursor) {
    return this == EPOCH ? epoch(cursor) : new CalendarText(cursor).read(this);
  }

  /** From September 2001 on, the count of digits tells the unit. */
  private static @Nullable Stamp epoch(Cursor cursor) {
    int finerDigits = cursor.digitsAhead() - SECONDS_DIGITS;
    if (finerDigits < 0 || finerDigits > 9 || finerDigits % 3 != 0 || cursor.peek(0) == '0') {
      return null;
    }
    long seconds = cursor.digits(SECONDS_DIGITS);
    long nanos = cursor.fraction();
    if (cursor.take('.')) {
      long beyond = cursor.fraction();
      for (int digit = 0; digit < finerDigits; digit++) {
        beyond /= 10;
      }
      nanos += beyond;
    }
    return seconds >= YEAR_2100 || Cursor.isLetter(cursor.peek(0))
        ? null
        : new Stamp(Stamp.Basis.INSTANT, Stamp.nanosOf(seconds, nanos));
  }
}
