package org.deplump.time;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/** The parts of a time while it is being read. */
final class StampFields {
  static final int ABSENT = Integer.MIN_VALUE;

  int year = ABSENT;
  int month;
  int day;
  int hour;
  int minute;
  int second;
  int nano;
  int offsetSeconds = ABSENT;

  /** Returns null if no calendar has such a time. A leap second runs into the next minute. */
  @Nullable Stamp toStamp() {
    int anyYear = year == ABSENT ? Stamp.LEAP_YEAR : year;
    if (anyYear < 0
        || anyYear > 9999
        || month < 1
        || month > 12
        || day < 1
        || day > Month.of(month).length(Year.isLeap(anyYear))
        || (hour | minute | second) < 0
        || hour > (minute + second == 0 ? 24 : 23)
        || minute > 59
        || second > 60) {
      return null;
    }
    LocalDate date = LocalDate.of(anyYear, month, day);
    long days = year == ABSENT ? date.getDayOfYear() - 1 : date.toEpochDay();
    long seconds = days * 86_400 + hour * 3600L + minute * 60L + second;
    if (year == ABSENT) {
      return new Stamp(Stamp.Basis.YEARLESS, Stamp.nanosOf(seconds, nano));
    }
    return offsetSeconds == ABSENT
        ? new Stamp(Stamp.Basis.LOCAL, Stamp.nanosOf(seconds, nano))
        : new Stamp(Stamp.Basis.INSTANT, Stamp.nanosOf(seconds - offsetSeconds, nano));
  }
}
