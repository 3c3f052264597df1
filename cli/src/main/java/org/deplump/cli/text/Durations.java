package org.deplump.cli.text;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as people type them for sleep, systemd and Go's tools. */
public final class Durations {
  private static final String NUMBER = "(\\d+(?:\\.\\d+)?|\\.\\d+)";
  private static final Pattern PART = Pattern.compile(NUMBER + "\\h*([a-z]+)\\h*");
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private Durations() {}

  /**
   * Reads a duration such as {@code 500ms}, {@code 1.5s}, {@code 2 min} or {@code 1m30s}. A bare
   * number is seconds.
   *
   * @throws IllegalArgumentException if it is none, or is not from a millisecond to a century
   */
  public static Duration parse(String text) {
    String words = text.toLowerCase(Locale.ROOT).replaceAll("^\\h+|[\\h\\s]+$", "");
    if (words.matches(NUMBER)) {
      words += "s";
    }
    double millis = 0;
    Matcher part = PART.matcher(words);
    do {
      if (!part.lookingAt()) {
        throw notADuration(text);
      }
      millis += Double.parseDouble(part.group(1)) * (double) unitMillis(part.group(2), text);
    } while (part.region(part.end(), words.length()).regionStart() < words.length());
    if (millis < 1 || millis > (double) LONGEST.toMillis()) {
      throw new IllegalArgumentException("'" + text + "' is not from 1ms to 100y");
    }
    return Duration.ofMillis(Math.round(millis));
  }

  private static long unitMillis(String unit, String text) {
    return switch (unit) {
      case "ms", "msec", "millisecond", "milliseconds" -> 1;
      case "s", "sec", "secs", "second", "seconds" -> 1000;
      case "m", "min", "mins", "minute", "minutes" -> 60_000;
      case "h", "hr", "hrs", "hour", "hours" -> 3_600_000;
      case "d", "day", "days" -> 86_400_000;
      case "w", "week", "weeks" -> 7 * 86_400_000L;
      case "y", "year", "years" -> 365 * 86_400_000L;
      default -> throw notADuration(text);
    };
  }

  private static IllegalArgumentException notADuration(String text) {
    return new IllegalArgumentException(
        "'" + text + "' is not a duration; write it like 500ms, 5s, 1.5m, 1h or 2d");
  }
}
