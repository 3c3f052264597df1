package org.deplump.model.legacy;

import java.util.List;
import org.deplump.model.format.rehearsal.Dialect;
import org.deplump.model.format.rehearsal.FrozenLogLexer;
import org.deplump.model.format.tokens.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * Tells from a sample of some bytes whether they are a table, JSON or a log. It takes more to start
 * on fields than to go on with them, since each change of model costs what the other has learned.
 */
final class DialectSurvey {
  private static final int SAMPLE_BYTES = 1 << 11;

  /** Commas are last, since a table with another separator often has them in its cells. */
  private static final List<Dialect> PUNCTUATED =
      List.of(Dialect.SEMICOLONS, Dialect.BARS, Dialect.COMMAS);

  /** Text has fewer than one control byte in this many. */
  private static final int BYTES_PER_CONTROL = 64;

  /** Fewer rows than this say nothing by their widths. */
  private static final int MIN_ROWS = 6;

  /** A table of very long rows has a separator in this many bytes at the least. */
  private static final int BYTES_PER_SEPARATOR = 32;

  /** JSON has a key in this many bytes at the least. */
  private static final int BYTES_PER_KEY = 1024;

  /** A line of a log has this many digits among its first bytes: a time, an address or a number. */
  private static final int STAMP_DIGITS = 6;

  private static final int STAMP_BYTES = 64;

  private final byte[] data;
  private final int from;
  private final int to;
  private final int length;
  private final int[] counts = new int[256];

  private DialectSurvey(byte[] data, int from, int to) {
    this.data = data;
    this.from = from;
    this.to = to;
    length = to - from;
    for (int at = from; at < to; at++) {
      counts[data[at] & 0xFF]++;
    }
  }

  /** Returns the dialect of some bytes, if any, given that of the bytes before them. */
  static @Nullable Dialect dialectOf(byte[] data, int from, int to, @Nullable Dialect before) {
    int line = from + 1;
    while (line < from + (to - from) / 4 && data[line - 1] != '\n') {
      line++;
    }
    // A sample can confirm a dialect. A change rests on all the bytes.
    if (before != null
        && new DialectSurvey(data, line, Math.min(to, line + SAMPLE_BYTES)).dialect(before)
            == before) {
      return before;
    }
    return new DialectSurvey(data, line, to).dialect(before);
  }

  private @Nullable Dialect dialect(@Nullable Dialect before) {
    if (countFrom(0, '\b') * BYTES_PER_CONTROL >= length) {
      return null;
    }
    if (before != null && before != Dialect.LOG && isTable(before, true)) {
      return before;
    }
    if (isTable(Dialect.TABS, false)) {
      return Dialect.TABS;
    }
    if (isJson(before == Dialect.LOG)) {
      return Dialect.LOG;
    }
    for (Dialect table : PUNCTUATED) {
      if (isTable(table, false)) {
        return table;
      }
    }
    return isLog(before != null) ? Dialect.LOG : null;
  }

  private int countFrom(int first, int last) {
    int count = 0;
    for (int symbol = first; symbol <= last; symbol++) {
      count += counts[symbol];
    }
    return count;
  }

  /** In a table most rows have as many cells as the row before. */
  private boolean isTable(Dialect dialect, boolean goingOn) {
    int separators = counts[dialect.separator()];
    if (separators == 0 || 4 * separators < counts['\n']) {
      return false;
    }
    TableRows rows = TableRows.of(dialect, data, from, to);
    if (rows.count() < MIN_ROWS) {
      return rows.cells() > 3 * rows.count()
          && separators * BYTES_PER_SEPARATOR > length
          && counts[' '] < 2 * separators
          && counts[':'] < separators;
    }
    if (goingOn) {
      return 3 * rows.even() > rows.count();
    }
    // A log may well have a comma or two in every line, between long runs of words.
    int spacesPerCell = rows.cells() >= 4 * rows.count() ? 4 : 1;
    boolean terse =
        dialect == Dialect.TABS
            || 2 * rows.quoted() > rows.count()
            || counts[' '] < spacesPerCell * rows.cells();
    return terse && 4 * rows.even() >= 3 * (rows.count() - 2);
  }

  /** JSON has keys, and few letters outside its strings. The sample may start inside one. */
  private boolean isJson(boolean goingOn) {
    if (counts[':'] == 0 || counts['"'] == 0) {
      return false;
    }
    int keys = 0;
    int bareLetters = 0;
    boolean inString = false;
    for (int at = from + 1; at < to; at++) {
      int symbol = data[at];
      if (symbol == '\\') {
        at++;
      } else if (symbol == '"') {
        boolean endsKey =
            (inString || keys == 0)
                && data[at - 1] != '"'
                && FrozenLogLexer.isKey(data, at + 1, to);
        keys += endsKey ? 1 : 0;
        inString = !inString && !endsKey;
      } else if (symbol == '\n') {
        inString = false;
      } else if (!inString && keys > 0 && Ascii.isLetter(symbol)) {
        bareLetters++;
      }
    }
    return (long) keys * BYTES_PER_KEY * (goingOn ? 8 : 1) > length
        && bareLetters < "false".length() * keys + length / 16;
  }

  /** Indented lines, such as those of a stack trace, do not end a log. */
  private boolean isLog(boolean goingOn) {
    if (counts['\n'] < MIN_ROWS / 2 && 8 * countFrom('0', '9') <= length) {
      return false;
    }
    int stamped = 0;
    int indented = 0;
    for (int line = from, end; line < to; line = end) {
      end = lineEnd(line);
      if (isStamped(line, end)) {
        stamped += end - line;
      } else if (Ascii.isBlank(data[line])) {
        indented += end - line;
      }
    }
    return goingOn
        ? stamped > 0 && 4 * stamped > length - indented
        : 3 * stamped > 2 * length - indented && 8 * stamped > length;
  }

  private int lineEnd(int line) {
    int end = line + 1;
    while (end < to && data[end - 1] != '\n') {
      end++;
    }
    return end;
  }

  private boolean isStamped(int line, int end) {
    int digits = 0;
    for (int at = line; at < Math.min(end, line + STAMP_BYTES); at++) {
      digits += Ascii.isDigit(data[at]) ? 1 : 0;
    }
    return (digits >= STAMP_DIGITS || 2 * digits >= end - line) && !isMarkup(line, end);
  }

  /** A syslog line also starts with a bracket, but then has a number. */
  private boolean isMarkup(int line, int end) {
    while (line < end - 2 && Ascii.isBlank(data[line])) {
      line++;
    }
    return data[line] == '<' && line + 1 < end && !Ascii.isDigit(data[line + 1]);
  }
}
