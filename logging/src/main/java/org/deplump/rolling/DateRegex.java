package org.deplump.rolling;

import static java.util.stream.Collectors.joining;

import java.text.DateFormatSymbols;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a date format into a regular expression for what it prints. */
final class DateRegex {
  /** Quoted text, a run of one letter, or any other character. */
  private static final Pattern FIELD = Pattern.compile("'((?:[^']|'')*)'|([A-Za-z])\\2*|.");

  private static final String OFFSET = "[+-]\\d\\d?(?::?\\d\\d)?";

  /** Steps of 8 days and an hour meet every month, weekday and hour within this many. */
  private static final int SAMPLES = 46;

  private DateRegex() {}

  static String of(String format) {
    StringBuilder regex = new StringBuilder();
    for (Matcher field = FIELD.matcher(format); field.find(); ) {
      if (field.group(1) != null) {
        String text = field.group(1);
        regex.append(text.isEmpty() ? "'" : Pattern.quote(text.replace("''", "'")));
      } else if (field.group(2) != null) {
        regex.append(field(field.group()));
      } else {
        regex.append(Pattern.quote(field.group()));
      }
    }
    return regex.toString();
  }

  private static String field(String letters) {
    int count = letters.length();
    return switch (letters.charAt(0)) {
      case 'M', 'L', 'Q', 'q', 'e', 'c' -> count < 3 ? digits(count, 2) : words(letters);
      case 'E', 'a', 'B', 'G' -> words(letters);
      case 'y', 'Y', 'u' -> digits(count, count == 2 ? 2 : 4);
      case 'D', 'S' -> digits(count, 3);
      case 'Z', 'X', 'x', 'O' -> "(?:Z|GMT|(?:GMT)?" + OFFSET + ")";
      case 'z', 'v' -> "(?:Z|" + OFFSET + "|" + zoneName(count) + "(?:" + OFFSET + ")?)";
      default -> digits(count, 2);
    };
  }

  private static String digits(int least, int most) {
    return "\\d{" + least + "," + Math.max(least, most) + "}";
  }

  private static String zoneName(int count) {
    return count < 4 ? "[A-Z]{2,5}" : "\\p{L}[\\p{L} .'-]*";
  }

  /** Logback prints as {@link DateTimeFormatter} does, and Log4j 2.24 from Java's symbols. */
  private static String words(String letters) {
    return Stream.concat(printed(letters), Arrays.stream(symbols(letters)))
        .filter(word -> !word.isEmpty())
        .distinct()
        .map(Pattern::quote)
        .collect(joining("|", "(?:", ")"));
  }

  private static Stream<String> printed(String letters) {
    DateTimeFormatter formatter;
    try {
      formatter = DateTimeFormatter.ofPattern(letters, Locale.getDefault());
    } catch (IllegalArgumentException tooManyLetters) {
      return Stream.empty();
    }
    return Stream.iterate(LocalDateTime.of(2000, 1, 1, 0, 0), time -> time.plusDays(8).plusHours(1))
        .limit(SAMPLES)
        .map(formatter::format);
  }

  private static String[] symbols(String letters) {
    DateFormatSymbols symbols = DateFormatSymbols.getInstance();
    boolean full = letters.length() > 3;
    return switch (letters.charAt(0)) {
      case 'M', 'L' -> full ? symbols.getMonths() : symbols.getShortMonths();
      case 'E' -> full ? symbols.getWeekdays() : symbols.getShortWeekdays();
      case 'a' -> symbols.getAmPmStrings();
      case 'G' -> symbols.getEras();
      default -> new String[0];
    };
  }
}
