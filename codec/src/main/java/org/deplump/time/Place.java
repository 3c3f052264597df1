package org.deplump.time;

import org.jspecify.annotations.Nullable;

/**
 * Where in a line its time stands.
 *
 * @param mark for {@code NEAR}, the byte before the time; for {@code COLUMN}, the separator
 * @param number for {@code NEAR}, the most words before it; for {@code COLUMN}, its place from 0
 * @param name for {@code KEY}, the path with dots; for {@code PAIR}, the name; a character a byte
 */
record Place(Kind kind, int mark, int number, String name) {
  /** How far into a line a time that has no name or column may start. */
  static final int NEAR_BYTES = 200;

  enum Kind {
    /** First in the line, but for a bracket, a quote or syslog's priority. */
    START,
    /** The same, after blanks. */
    INDENTED,
    /** Among the first words of a line that is not indented. */
    NEAR,
    /** Under a key of a JSON object. */
    KEY,
    /** After {@code name=}. */
    PAIR,
    /** In a cell of a table. */
    COLUMN
  }

  static Place of(Kind kind) {
    return new Place(kind, 0, 0, "");
  }

  @Nullable Stamp find(byte[] line, int from, int to, Spelling spelling) {
    return switch (kind) {
      case START -> spelling.read(opened(new Cursor(line, from, to)));
      case INDENTED -> spelling.read(opened(unindented(new Cursor(line, from, to))));
      case NEAR -> near(line, from, to, spelling);
      case KEY -> underKey(line, from, to, spelling);
      case PAIR -> inPair(line, from, to, spelling);
      case COLUMN -> inColumn(line, from, to, spelling);
    };
  }

  private static Cursor unindented(Cursor cursor) {
    while (cursor.takeOneOf(" \t")) {}
    return cursor;
  }

  private static Cursor opened(Cursor cursor) {
    if (cursor.take('<') && cursor.number(1, 3) >= 0 && cursor.take('>')) {
      cursor.take("1 ");
    }
    if (cursor.takeOneOf("[(\"'")) {
      cursor.takeSpaces();
    }
    return cursor;
  }

  private @Nullable Stamp near(byte[] line, int from, int to, Spelling spelling) {
    Words words = new Words(line, from, to);
    while (words.next() && words.before() <= number) {
      Stamp stamp = words.mark() == mark ? spelling.read(new Cursor(line, words.at(), to)) : null;
      if (stamp != null) {
        return stamp;
      }
    }
    return null;
  }

  private @Nullable Stamp underKey(byte[] line, int from, int to, Spelling spelling) {
    JsonValues values = new JsonValues(line, from, to);
    while (values.next()) {
      if (values.isAt(name)) {
        return spelling.read(values.value());
      }
    }
    return null;
  }

  private @Nullable Stamp inPair(byte[] line, int from, int to, Spelling spelling) {
    Cursor cursor = new Cursor(line, from, to);
    for (boolean quoted = false; cursor.at < to; cursor.at++) {
      int start = cursor.at;
      if (!quoted && (start == from || line[start - 1] == ' ' || line[start - 1] == '\t')) {
        if (cursor.take(name) && cursor.take('=')) {
          return spelling.read(opened(cursor));
        }
        cursor.at = start;
      }
      quoted ^= line[start] == '"' && (start == from || line[start - 1] != '\\');
    }
    return null;
  }

  private @Nullable Stamp inColumn(byte[] line, int from, int to, Spelling spelling) {
    Cells cells = new Cells(line, from, to, mark);
    for (int i = 0; i <= number; i++) {
      if (!cells.next()) {
        return null;
      }
    }
    return cells.read(spelling);
  }

  @Override
  public String toString() {
    return kind + " " + mark + " " + number + " " + name;
  }
}
