package org.deplump.rolling;

import static java.util.stream.Collectors.joining;

import java.text.DateFormatSymbols;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a date format into a regular expression for what it prints. */
final class DateRegex {
  /** Quoted text, a run of one letter, or any other character. */
  private static final Pattern FIELD = Pattern.compile("'([^']*)'|([A-Za-z])\\2*|.");

  private DateRegex() {}

  static String of(String format) {
    StringBuilder regex = new StringBuilder();
    for (Matcher field = FIELD.matcher(format); field.find(); ) {
      if (field.group(1) != null) {
        regex.append(field.group(1).isEmpty() ? "'" : Pattern.quote(field.group(1)));
      } else if (field.group(2) != null) {
        regex.append(field(field.group().charAt(0), field.group().length()));
      } else {
        regex.append(Pattern.quote(field.group()));
      }
    }
    return regex.toString();
  }

  private static String field(char letter, int count) {
    return switch (letter) {
      case 'M', 'L' ->
          count < 3
              ? digits(count, 2)
              : anyOf(count == 3 ? symbols().getShortMonths() : symbols().getMonths());
      case 'E' -> anyOf(count < 4 ? symbols().getShortWeekdays() : symbols().getWeekdays());
      case 'a' -> anyOf(symbols().getAmPmStrings());
      case 'G' -> anyOf(symbols().getEras());
      case 'y', 'Y', 'u' -> digits(count, count == 2 ? 2 : 4);
      case 'D', 'S' -> digits(count, 3);
      case 'Z', 'X', 'x' -> "(?:Z|[+-]\\d\\d(?::?\\d\\d)?)";
      case 'z' -> "[A-Z]{3,5}(?:[+-]\\d\\d:\\d\\d)?";
      default -> digits(count, 2);
    };
  }

  private static String digits(int least, int most) {
    return "\\d{" + least + "," + Math.max(least, most) + "}";
  }

  private static DateFormatSymbols symbols() {
    return DateFormatSymbols.getInstance();
  }

  private static String anyOf(String[] words) {
    return Arrays.stream(words)
        .filter(word -> !word.isEmpty())
        .map(Pattern::quote)
        .collect(joining("|", "(?:", ")"));
  }
}
