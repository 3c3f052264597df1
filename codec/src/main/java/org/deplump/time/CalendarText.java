package org.deplump.time;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one date, with its time of day and its zone. */
final class CalendarText {
  private static final List<String> MONTHS =
      List.of(
          "january february march april may june july august september october november december"
              .split(" "));
  private static final List<String> WEEKDAYS =
      List.of("monday tuesday wednesday thursday friday saturday sunday".split(" "));

  /** What may stand between a date and its time of day, besides one mark and spaces. */
  private static final List<String> JOINERS =
      List.of(
          "\",\"time\":\"",
          "\", \"time\": \"",
          "\",\"",
          " time=",
          " at ",
          " - ",
          " @ ",
          " | ",
          " [",
          "][",
          "] [");

  private final Cursor cursor;
  private final StampFields fields = new StampFields();
  private boolean hasWeekday;

  /** The number after glog's time is a thread's. */
  private boolean isGlog;

  CalendarText(Cursor cursor) {
    this.cursor = cursor;
  }

  @Nullable Stamp read(KnownSpelling spelling) {
    hasWeekday = cursor.name(WEEKDAYS) >= 0;
    if (hasWeekday) { // Logs get it wrong, and the date says it all.
      cursor.take(',');
      cursor.takeSpaces();
    }
    boolean isPlain = spelling == KnownSpelling.CALENDAR || spelling == KnownSpelling.DATE;
    if (!(isPlain ? plainDate() : numericDate(spelling))) {
      return null;
    }
    if (timeOfDay()) {
      zoneAndLateYear();
    } else if (spelling == KnownSpelling.CALENDAR
        || spelling == KnownSpelling.SHORT_YEAR
        || fields.year == StampFields.ABSENT) {
      return null;
    }
    return fields.toStamp();
  }

  private boolean plainDate() {
    return switch (cursor.digitsAhead()) {
      case 0 -> monthNameFirst() || glogDate();
      case 1, 2 -> dayThenMonthName();
      case 4 -> yearFirst();
      case 8 -> basicDate();
      default -> false;
    };
  }

  /** 2024-12-31, 2024/12/31, 2024.12.31 or 2024-Dec-31. */
  private boolean yearFirst() {
    fields.year = cursor.number(4, 4);
    int separator = cursor.peek(0);
    if (!cursor.takeOneOf("-/. ")) {
      return false;
    }
    fields.month =
        separator != ' ' && Cursor.isDigit(cursor.peek(0)) ? cursor.number(1, 2) : month();
    return cursor.take(separator) && day();
  }

  /** 20241231, which only a time of day tells from any other number. */
  private boolean basicDate() {
    fields.year = (int) cursor.digits(4);
    fields.month = (int) cursor.digits(2);
    fields.day = (int) cursor.digits(2);
    return fields.year / 1000 <= 2
        && (cursor.peek(0) == 'T' || cursor.peek(3) == ':')
        && Cursor.isDigit(cursor.peek(1));
  }

  /** 31/Dec/2024, 31-Dec-2024, 31 Dec 2024 or 31 Dec. */
  private boolean dayThenMonthName() {
    if (!day() || !cursor.takeOneOf("/- ")) {
      return false;
    }
    fields.month = month();
    int afterMonth = cursor.at;
    if (!cursor.takeOneOf("/- ") || !year()) {
      cursor.at = afterMonth;
    }
    return fields.month > 0 && (cursor.at > afterMonth || cursor.peek(0) == ' ');
  }

  /** Dec 31, Dec 31 2024 or Dec 31, 2024. */
  private boolean monthNameFirst() {
    fields.month = month();
    cursor.take('.');
    if (fields.month == 0 || !cursor.takeSpaces() || !day()) {
      return false;
    }
    if (cursor.peek(0) == ':' && Cursor.isDigit(cursor.peek(1))) {
      return false; // That was an hour.
    }
    int afterDay = cursor.at;
    cursor.take(',');
    if (!cursor.takeSpaces() || !year()) {
      cursor.at = afterDay;
    }
    return true;
  }

  /** I1231, as glog and klog write a level, a month and a day. */
  private boolean glogDate() {
    if (!cursor.takeOneOf("IWEF")) {
      return false;
    }
    if (cursor.digitsAhead() != 4) {
      return cursor.digitsAhead() == 8 && basicDate();
    }
    isGlog = true;
    fields.month = (int) cursor.digits(2);
    return day();
  }

  private boolean numericDate(KnownSpelling spelling) {
    int first = cursor.number(1, 2);
    int separator = cursor.peek(0);
    int second = first >= 0 && cursor.takeOneOf("/.-") ? cursor.number(1, 2) : -1;
    if (second < 0 || !cursor.take(separator)) {
      return false;
    }
    if (spelling == KnownSpelling.SHORT_YEAR) {
      fields.month = 1;
      fields.day = 1;
      return cursor.number(2, 2) >= 0;
    }
    fields.day = spelling == KnownSpelling.DAY_FIRST ? first : second;
    fields.month = spelling == KnownSpelling.DAY_FIRST ? second : first;
    return year();
  }

  private int month() {
    return cursor.name(MONTHS) + 1;
  }

  private boolean day() {
    fields.day = cursor.number(1, 2);
    return fields.day > 0;
  }

  private boolean year() {
    int year = cursor.number(4, 4);
    fields.year = year < 0 ? fields.year : year;
    return year >= 0;
  }

  /** The time may have a cell of its own, after the date's. */
  private boolean timeOfDay() {
    int afterDate = cursor.at;
    boolean isAttached = cursor.peek(0) == 'T' || cursor.peek(0) == '_';
    passJoiner();
    if (cursor.at == afterDate
        || !(cursor.digitsAhead() > 2 ? isAttached && basicClock() : clock(isAttached))) {
      cursor.at = afterDate;
      return false;
    }
    if (fractionFollows()) {
      cursor.at++;
      fields.nano = cursor.fraction();
    }
    halfOfDay();
    return true;
  }

  private void passJoiner() {
    boolean isUsual = cursor.peek(0) == 'T' || Cursor.isDigit(cursor.peek(1));
    for (int i = 0; !isUsual && i < JOINERS.size(); i++) {
      if (cursor.take(JOINERS.get(i))) {
        return;
      }
    }
    cursor.takeOneOf("Tt:_-,;|\t/@.");
    if (cursor.takeSpaces() && cursor.name(WEEKDAYS) >= 0) {
      cursor.takeSpaces();
    }
  }

  /** 23:59, 23:59:58 or 23.59.58; and where it is attached, 23-59-58. */
  private boolean clock(boolean isAttached) {
    int hour = cursor.number(1, 2);
    int separator = cursor.peek(0);
    int minute =
        hour >= 0 && cursor.takeOneOf(isAttached ? ":.-" : ":.") ? cursor.number(2, 2) : -1;
    boolean hasSecond = cursor.peek(0) == separator && Cursor.isDigit(cursor.peek(1));
    if (minute < 0 || (!hasSecond && separator != ':')) {
      return false;
    }
    fields.hour = hour;
    fields.minute = minute;
    fields.second = hasSecond && cursor.take(separator) ? cursor.number(1, 2) : 0;
    return true;
  }

  /** 235958. */
  private boolean basicClock() {
    if (cursor.digitsAhead() != 6) {
      return false;
    }
    fields.hour = (int) cursor.digits(2);
    fields.minute = (int) cursor.digits(2);
    fields.second = (int) cursor.digits(2);
    return true;
  }

  /** After a comma, digits that another comma ends are more likely the next cell of a table. */
  private boolean fractionFollows() {
    int digits = 0;
    while (Cursor.isDigit(cursor.peek(1 + digits))) {
      digits++;
    }
    return switch (cursor.peek(0)) {
      case '.' -> digits > 0;
      case ',' -> digits > 0 && cursor.peek(1 + digits) != ',';
      case ':' -> digits == 3;
      default -> false;
    };
  }

  private void halfOfDay() {
    int afterClock = cursor.at;
    cursor.takeSpaces();
    boolean isLate = (cursor.peek(0) | 32) == 'p';
    if (fields.hour <= 12
        && cursor.takeOneOf("AaPp")
        && (cursor.takeOneOf("Mm") || cursor.take(".m.") || cursor.take(".M."))
        && !nameGoesOn()) {
      fields.hour = fields.hour % 12 + (isLate ? 12 : 0);
    } else {
      cursor.at = afterClock;
    }
  }

  /** As in pm2, pm-utils, am_proc or pm.example.com. */
  private boolean nameGoesOn() {
    int next = cursor.peek(0);
    return Cursor.isAlphanumeric(next)
        || next == '-'
        || next == '_'
        || (next == '.' && Cursor.isLetter(cursor.peek(1)));
  }

  /** Apache and {@code date} put the year last. Without their weekday, it may be a host's start. */
  private void zoneAndLateYear() {
    fields.offsetSeconds = ZoneText.offsetSeconds(cursor);
    if (fields.year != StampFields.ABSENT || isGlog) {
      return;
    }
    if (hasWeekday && fields.offsetSeconds == StampFields.ABSENT) {
      ZoneText.passUnknownName(cursor);
    }
    int year = cursor.take(' ') ? cursor.number(4, 4) : -1;
    boolean goesOn =
        Cursor.isLetter(cursor.peek(0))
            || (!hasWeekday
                && ":.-_".indexOf(cursor.peek(0)) >= 0
                && (Cursor.isAlphanumeric(cursor.peek(1)) || cursor.peek(1) == ':'));
    if (year >= 1970 && year < 2100 && !goesOn) {
      fields.year = year;
      if (fields.offsetSeconds == StampFields.ABSENT) {
        fields.offsetSeconds = ZoneText.offsetSeconds(cursor);
      }
    }
  }
}
