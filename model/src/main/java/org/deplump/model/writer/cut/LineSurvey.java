package org.deplump.model.writer.cut;

import java.util.List;
import org.deplump.model.format.tokens.Ascii;
import org.jspecify.annotations.Nullable;

/** Tells whether some bytes are a table, JSON or a log. */
public final class LineSurvey {
  /** Commas are last, since a table with another separator often has them in its cells. */
  private static final List<Syntax> PUNCTUATED =
      List.of(Syntax.SEMICOLONS, Syntax.BARS, Syntax.COMMAS);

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

  private LineSurvey(byte[] data, int from, int to) {
    this.data = data;
    this.from = from;
    this.to = to;
    length = to - from;
    for (int at = from; at < to; at++) {
      counts[data[at] & 0xFF]++;
    }
  }

  /** Returns the syntax of the lines from the first whole one on, if they have any. */
  public static @Nullable Syntax syntaxOf(byte[] data, int from, int to) {
    int line = from + 1;
    while (line < from + (to - from) / 4 && data[line - 1] != '\n') {
      line++;
    }
    return new LineSurvey(data, line, to).syntax();
  }

  private @Nullable Syntax syntax() {
    if (countFrom(0, '\b') * BYTES_PER_CONTROL >= length) {
      return null;
    } else if (isTable(Syntax.TABS)) {
      return Syntax.TABS;
    } else if (isJson()) {
      return Syntax.TEXT;
    }
    for (Syntax table : PUNCTUATED) {
      if (isTable(table)) {
        return table;
      }
    }
    return isLog() ? Syntax.TEXT : null;
  }

  private int countFrom(int first, int last) {
    int count = 0;
    for (int symbol = first; symbol <= last; symbol++) {
      count += counts[symbol];
    }
    return count;
  }

  /** In a table most rows have as many cells as the row before. */
  private boolean isTable(Syntax table) {
    int separators = counts[table.separator()];
    if (separators == 0 || 4 * separators < counts['\n']) {
      return false;
    }
    RowCounts rows = RowCounts.of(table, data, from, to);
    if (rows.count() < MIN_ROWS) {
      return rows.cells() > 3 * rows.count()
          && separators * BYTES_PER_SEPARATOR > length
          && counts[' '] < 2 * separators
          && counts[':'] < separators;
    }
    // A log may well have a comma or two in every line, between long runs of words.
    int spacesPerCell = rows.cells() >= 4 * rows.count() ? 4 : 1;
    boolean terse =
        table == Syntax.TABS
            || 2 * rows.quoted() > rows.count()
            || counts[' '] < spacesPerCell * rows.cells();
    return terse && 4 * rows.even() >= 3 * (rows.count() - 2);
  }

  /** JSON has keys, and few letters outside its strings. The sample may start inside one. */
  private boolean isJson() {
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
        boolean endsKey = (inString || keys == 0) && data[at - 1] != '"' && endsKey(at + 1);
        keys += endsKey ? 1 : 0;
        inString = !inString && !endsKey;
      } else if (symbol == '\n') {
        inString = false;
      } else if (!inString && keys > 0 && Ascii.isLetter(symbol)) {
        bareLetters++;
      }
    }
    return (long) keys * BYTES_PER_KEY > length
        && bareLetters < "false".length() * keys + length / 16;
  }

  private boolean endsKey(int end) {
    int colon = end < to && data[end] == ' ' ? end + 1 : end;
    return colon < to && data[colon] == ':';
  }

  /** Indented lines, such as those of a stack trace, do not end a log. */
  private boolean isLog() {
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
    return 3 * stamped > 2 * length - indented && 8 * stamped > length;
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
