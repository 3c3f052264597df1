package org.deplump.cli.command;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import org.deplump.cli.window.TimeQuery;
import org.deplump.time.TimeFormat;
import org.deplump.time.TimeRules;
import org.deplump.time.Window;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a window of time, and say how to read a log's times. */
final class TimeFlags {
  @Option(
      names = "--since",
      paramLabel = "TIME",
      order = 50,
      description =
          "Keep a log's entries from TIME on: a date, a date and time, or an age such as 2h.")
  private @Nullable String since;

  @Option(
      names = "--until",
      paramLabel = "TIME",
      order = 51,
      description = "Keep those before TIME.")
  private @Nullable String until;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      order = 52,
      description =
          "The zone of times that name none, such as UTC or Europe/Paris. The default is local.")
  private @Nullable String zone;

  @Option(
      names = "--year",
      paramLabel = "YEAR",
      order = 53,
      description = "The year of each log's first time, if it names none.")
  private @Nullable String year;

  @Option(
      names = "--time-key",
      paramLabel = "KEY",
      order = 54,
      description = "The key, or the column's heading or number, that has the time.")
  private @Nullable String key;

  @Option(
      names = "--time-format",
      paramLabel = "FORMAT",
      order = 55,
      description = "How times are spelled, such as 'dd/MM/yyyy HH:mm:ss' or '%%d/%%m/%%Y %%T'.")
  private @Nullable String format;

  /** Takes a flag as picocli would. */
  void set(String flag, String value) {
    switch (flag) {
      case "--since" -> since = value;
      case "--until" -> until = value;
      case "--zone" -> zone = value;
      case "--year" -> year = value;
      case "--time-key" -> key = value;
      case "--time-format" -> format = value;
      default -> throw new IllegalArgumentException(flag);
    }
  }

  boolean hasWindow() {
    return since != null || until != null;
  }

  /** Returns null if there is no window, unless times are {@code needed} without one. */
  @Nullable TimeQuery query(boolean needed) {
    if (!hasWindow() && !needed) {
      if (zone != null || year != null || key != null || format != null) {
        throw new WrongUsage(
            "--zone, --year, --time-key and --time-format go with --since or --until");
      }
      return null;
    }
    TimeRules rules = new TimeRules(zone(), year(), key, format());
    Instant now = Instant.now();
    Instant from = since == null ? null : instant("--since", since, rules, now);
    Instant to = until == null ? null : instant("--until", until, rules, now);
    if (from != null && to != null && to.isBefore(from)) {
      throw new WrongUsage("--until '" + until + "' is before --since '" + since + "'");
    }
    return new TimeQuery(Window.between(from, to), rules);
  }

  private static Instant instant(String flag, String text, TimeRules rules, Instant now) {
    Instant dated = rules.instantOf(text);
    if (dated != null) {
      return dated;
    }
    String age = text.strip().replaceFirst("(?i)^-|\\h+ago$", "");
    try {
      // A bare number could as well be a year or an hour.
      if (age.matches("(?s).*[A-Za-z].*")) {
        return age.equalsIgnoreCase("now") ? now : now.minus(new Converters.ToAge().parse(age));
      }
    } catch (IllegalArgumentException e) {
      // The message below covers ages too.
    }
    throw new WrongUsage(
        flag
            + ": '"
            + text
            + "' is not a time; write it like 2024-03-15, '2024-03-15 14:05', 2024-03-15T14:05:00Z, 30min or 2h");
  }

  private @Nullable ZoneId zone() {
    if (zone == null) {
      return null;
    }
    try {
      return ZoneId.of(zone.strip());
    } catch (DateTimeException e) {
      for (String known : ZoneId.getAvailableZoneIds()) {
        if (known.equalsIgnoreCase(zone.strip().replace(' ', '_'))) {
          return ZoneId.of(known);
        }
      }
      throw new WrongUsage(
          "--zone: '" + zone + "' is not a zone; write it like UTC, +02:00 or Europe/Paris");
    }
  }

  private @Nullable Integer year() {
    if (year != null && !year.strip().matches("(19|20|21)\\d\\d")) {
      throw new WrongUsage("--year: '" + year + "' is not a year from 1900 to 2199");
    }
    return year == null ? null : Integer.valueOf(year.strip());
  }

  private @Nullable TimeFormat format() {
    try {
      return format == null ? null : new TimeFormat(format);
    } catch (IllegalArgumentException e) {
      throw new WrongUsage("--time-format: " + e.getMessage());
    }
  }
}
