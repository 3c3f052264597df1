package org.deplump.time;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A spelling that a user gives: a pattern of {@link DateTimeFormatter} or of {@code strftime}. */
public final class TimeFormat implements Spelling {
  private static final int LONGEST_TIME = 96;

  /** Each of strftime's letters, followed by its pattern. */
  private static final List<String> STRFTIME =
      List.of(
          ("Yuuuu|yuu|mMM|ddd|eppd|bMMM|hMMM|BMMMM|aEEE|AEEEE|HHH|kppH|Ihh|lpph|Mmm|Sss|pa|Zz"
                  + "|z[XXX][XX]|Fuuuu-MM-dd|THH:mm:ss|RHH:mm|DMM/dd/uu|%'%'")
              .split("\\|"));

  private final String pattern;
  private final DateTimeFormatter formatter;

  /** Throws an {@link IllegalArgumentException} that says what is wrong with the pattern. */
  public TimeFormat(String pattern) {
    this.pattern = pattern;
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    try {
      if (pattern.contains("%")) {
        appendStrftime(builder);
      } else {
        builder.appendPattern(pattern);
      }
    } catch (IllegalArgumentException e) {
      throw unusable("is not a pattern (" + e.getMessage() + ")");
    }
    this.formatter = builder.toFormatter(Locale.ENGLISH);
    requireADate();
  }

  private void appendStrftime(DateTimeFormatterBuilder builder) {
    for (int i = 0; i < pattern.length(); i++) {
      if (pattern.charAt(i) != '%' || i + 1 == pattern.length()) {
        builder.appendLiteral(pattern.charAt(i));
        continue;
      }
      String letter = String.valueOf(pattern.charAt(++i));
      if ("fNL".contains(letter)) {
        builder.appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, false);
      } else {
        builder.appendPattern(
            STRFTIME.stream()
                .filter(entry -> entry.startsWith(letter))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("unknown %" + letter))
                .substring(1));
      }
    }
  }

  /** Catches mm for MM, DD for dd, YYYY for yyyy and hh without a, which would all misread. */
  private void requireADate() {
    ZonedDateTime probe = ZonedDateTime.of(2021, 11, 23, 14, 0, 0, 0, ZoneOffset.UTC);
    TemporalAccessor parsed = parse(formatter.format(probe));
    if (parsed == null
        || !parsed.isSupported(ChronoField.MONTH_OF_YEAR)
        || !parsed.isSupported(ChronoField.DAY_OF_MONTH)
        || (pattern.contains("YY") && fieldsOf(parsed).year == StampFields.ABSENT)) {
      throw unusable("must have a month and a day, and may have a year");
    }
    if (fieldsOf(parsed).hour == 2) {
      throw unusable("has an hour from 1 to 12, but no AM or PM");
    }
  }

  private IllegalArgumentException unusable(String fault) {
    return new IllegalArgumentException(
        "'" + pattern + "' " + fault + "; write it like 'dd/MM/yyyy HH:mm:ss'");
  }

  @Override
  public @Nullable Stamp read(Cursor cursor) {
    String text = new String(cursor.text(LONGEST_TIME).getBytes(ISO_8859_1), UTF_8);
    TemporalAccessor parsed = parse(text);
    if (parsed == null) {
      return null;
    }
    StampFields fields = fieldsOf(parsed);
    Stamp stamp = fields.toStamp();
    ZoneId zone = parsed.query(TemporalQueries.zoneId());
    if (stamp == null || zone == null || stamp.basis() != Stamp.Basis.LOCAL) {
      return stamp;
    }
    return new Stamp(Stamp.Basis.INSTANT, new LocalClock(zone).instantOf(stamp.nanos()));
  }

  /** The fields stay unresolved, so that a wrong weekday or a missing year is no error. */
  private @Nullable TemporalAccessor parse(String text) {
    try {
      return formatter.parseUnresolved(text, new ParsePosition(0));
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static StampFields fieldsOf(TemporalAccessor parsed) {
    StampFields fields = new StampFields();
    fields.year = get(parsed, ChronoField.YEAR, get(parsed, ChronoField.YEAR_OF_ERA, fields.year));
    fields.month = get(parsed, ChronoField.MONTH_OF_YEAR, 0);
    fields.day = get(parsed, ChronoField.DAY_OF_MONTH, 0);
    int ofHalf =
        get(parsed, ChronoField.CLOCK_HOUR_OF_AMPM, get(parsed, ChronoField.HOUR_OF_AMPM, 0)) % 12;
    int otherwise = ofHalf + 12 * get(parsed, ChronoField.AMPM_OF_DAY, 0);
    fields.hour =
        get(
            parsed,
            ChronoField.HOUR_OF_DAY,
            get(parsed, ChronoField.CLOCK_HOUR_OF_DAY, otherwise) % 24);
    fields.minute = get(parsed, ChronoField.MINUTE_OF_HOUR, 0);
    fields.second = get(parsed, ChronoField.SECOND_OF_MINUTE, 0);
    fields.nano = get(parsed, ChronoField.NANO_OF_SECOND, 0);
    fields.offsetSeconds = get(parsed, ChronoField.OFFSET_SECONDS, fields.offsetSeconds);
    return fields;
  }

  private static int get(TemporalAccessor parsed, ChronoField field, int otherwise) {
    return parsed.isSupported(field) ? (int) parsed.getLong(field) : otherwise;
  }

  @Override
  public String toString() {
    return "'" + pattern + "'";
  }
}
