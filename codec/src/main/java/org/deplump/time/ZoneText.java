package org.deplump.time;

/** Reads the zone after a time of day. */
final class ZoneText {
  private static final int MOST_HOURS = 18;

  /** As .NET writes it. */
  private static final String PLUS_IN_JSON = "\\u002B";

  private ZoneText() {}

  /** Returns the offset from UTC. If there is none, that is absent, and the cursor stays. */
  static int offsetSeconds(Cursor cursor) {
    int start = cursor.at;
    boolean isApart = cursor.take(' ');
    int letters = cursor.lettersAhead();
    int offset;
    if (letters == 0) {
      offset = signed(cursor, /* needsMinutes= */ isApart);
    } else {
      offset = letters > 4 ? StampFields.ABSENT : named(cursor.text(letters), isApart);
      cursor.at += letters;
      if (isApart && (Cursor.isDigit(cursor.peek(0)) || cursor.peek(0) == '_')) {
        offset = StampFields.ABSENT; // The name is longer.
      }
      int beyond = offset == 0 ? signed(cursor, /* needsMinutes= */ false) : StampFields.ABSENT;
      offset = beyond == StampFields.ABSENT ? offset : beyond;
    }
    if (offset == StampFields.ABSENT) {
      cursor.at = start;
    }
    return offset;
  }

  /** Passes a space and three to five capitals, if they come next. */
  static void passUnknownName(Cursor cursor) {
    int capitals = 0;
    while (cursor.peek(1 + capitals) >= 'A' && cursor.peek(1 + capitals) <= 'Z') {
      capitals++;
    }
    if (capitals >= 3 && capitals <= 5 && cursor.take(' ')) {
      cursor.at += capitals;
    }
  }

  /** After a space, -12 could be any number, while +12 and -05 are offsets. */
  private static int signed(Cursor cursor, boolean needsMinutes) {
    int sign = cursor.peek(0) == '-' ? -1 : 1;
    if (!cursor.takeOneOf("+-") && !cursor.take(PLUS_IN_JSON)) {
      return StampFields.ABSENT;
    }
    int digits = cursor.digitsAhead();
    if (digits == 0 || digits == 3 || digits > 4) {
      return StampFields.ABSENT;
    }
    int hours = (int) cursor.digits(Math.min(digits, 2));
    boolean hasMinutes = digits == 4 || (Cursor.isDigit(cursor.peek(1)) && cursor.take(':'));
    int minutes = hasMinutes ? cursor.number(2, 2) : 0;
    // Zones lie whole quarters of an hour apart, and other numbers of four digits are mostly ids.
    boolean isOffset =
        digits == 4
            ? minutes % 15 == 0
            : hasMinutes || !needsMinutes || (digits == 2 && (sign > 0 || hours < 10));
    boolean isDecimal = !hasMinutes && cursor.peek(0) == '.' && Cursor.isDigit(cursor.peek(1));
    return isOffset && !isDecimal && hours <= MOST_HOURS && minutes >= 0 && minutes < 60
        ? sign * (hours * 3600 + minutes * 60)
        : StampFields.ABSENT;
  }

  /** Names that stand for several offsets, such as CST and IST, are left to the local zone. */
  private static int named(String name, boolean isApart) {
    int hours =
        switch (name) {
          case "Z", "UTC", "GMT", "WET" -> 0;
          case "z" -> isApart ? StampFields.ABSENT : 0;
          case "CET", "WEST" -> 1;
          case "CEST", "EET" -> 2;
          case "EEST", "MSK" -> 3;
          case "HKT", "SGT" -> 8;
          case "JST", "KST" -> 9;
          case "AEST" -> 10;
          case "AEDT" -> 11;
          case "NZST" -> 12;
          case "NZDT" -> 13;
          case "EDT" -> -4;
          case "EST", "CDT" -> -5;
          case "MDT" -> -6;
          case "MST", "PDT" -> -7;
          case "PST" -> -8;
          default -> StampFields.ABSENT;
        };
    return hours == StampFields.ABSENT ? hours : hours * 3600;
  }
}
