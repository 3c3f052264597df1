package org.deplump.time;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps through the cells of a table's line. A separator between quotes is text. */
final class Cells {
  private final byte[] line;
  private final int to;
  private final int separator;
  private int start;
  private int end;

  Cells(byte[] line, int from, int to, int separator) {
    this.line = line;
    this.to = to;
    this.separator = separator;
    this.end = from - 1;
  }

  /** Returns a line's cells, without their quotes and blanks. */
  static List<String> of(byte[] line, int separator) {
    List<String> texts = new ArrayList<>();
    for (Cells cells = new Cells(line, 0, line.length, separator); cells.next(); ) {
      String text = new String(line, cells.start, cells.end - cells.start, ISO_8859_1);
      texts.add(text.replace("\"", "").trim());
    }
    return texts;
  }

  boolean next() {
    if (end >= to) {
      return false;
    }
    start = end + 1;
    while (start < to && line[start] == ' ') {
      start++;
    }
    boolean hasQuotes = start < to && line[start] == '"';
    boolean quoted = false;
    for (end = start; end < to && (quoted || line[end] != separator); end++) {
      quoted ^= hasQuotes && line[end] == '"';
    }
    return true;
  }

  /** A cell that is too short for a time of day may have that in the next. */
  @Nullable Stamp read(Spelling spelling) {
    boolean isDateAlone = end - start <= "\"31-Dec-2024\"".length();
    Cursor cursor = new Cursor(line, start, isDateAlone ? endOfNext() : end);
    cursor.takeOneOf("\"'[");
    return cursor.at < end ? spelling.read(cursor) : null;
  }

  private int endOfNext() {
    Cells rest = new Cells(line, end + 1, to, separator);
    return rest.next() ? rest.end : end;
  }
}
