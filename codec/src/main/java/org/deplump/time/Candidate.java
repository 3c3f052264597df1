package org.deplump.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** How well a layout fits a sample. */
final class Candidate {
  private static final Set<String> NAMES_OF_THE_TIME =
      Set.of(
          "t",
          "ts",
          "time",
          "timestamp",
          "datetime",
          "date",
          "eventtime",
          "logtime",
          "asctime",
          "realtimetimestamp",
          "timelocal",
          "timemillis",
          "epoch");
  private static final List<String> HINTS_OF_A_TIME =
      List.of("time", "date", "stamp", "creat", "logged", "when", "epoch");
  private static final List<String> HINTS_OF_ANOTHER =
      List.of("due", "expir", "deadline", "birth", "until", "next", "sched", "uptime");

  final Layout layout;

  /** How many lines have a time. */
  int count;

  /** What the log calls it: its key, or its column's heading. Empty if nothing. */
  String name;

  /** Whether it is a column, and its lines have one count of cells. */
  boolean isTable;

  /** The first line that has a time. */
  int firstLine;

  private int rises;
  private int falls;

  Candidate(Layout layout, List<byte[]> lines) {
    this.layout = layout;
    this.name = layout.place.name();
    List<byte[]> timed = new ArrayList<>();
    Stamp previous = null;
    for (int i = 0; i < lines.size(); i++) {
      byte[] line = lines.get(i);
      Stamp stamp = layout.find(line, 0, line.length);
      if (stamp != null) {
        firstLine = previous == null ? i : firstLine;
        rises += previous != null && stamp.nanos() > previous.nanos() ? 1 : 0;
        falls += previous != null && stamp.nanos() < previous.nanos() ? 1 : 0;
        previous = stamp;
        timed.add(line);
      }
    }
    count = timed.size();
    if (is(Place.Kind.COLUMN) && count > 0) {
      studyTable(timed, lines);
    }
  }

  /** The heading is in the nearest line above the times that has as many cells and no number. */
  private void studyTable(List<byte[]> timed, List<byte[]> lines) {
    int width = widthOf(timed.get(count / 2));
    int regular = 0;
    for (byte[] line : timed) {
      regular += widthOf(line) == width ? 1 : 0;
    }
    isTable = width > 1 && 2 * regular > count;
    for (int i = firstLine - 1; i >= 0 && name.isEmpty(); i--) {
      List<String> cells = Cells.of(lines.get(i), layout.place.mark());
      // Zeek puts a word before its headings, and a line of types below them.
      int shift = cells.get(0).equals("#fields") ? 1 : 0;
      int column = layout.place.number() + shift;
      if (cells.size() >= width + shift && column < cells.size() && isHeader(cells, width > 1)) {
        name = cells.get(column);
      }
    }
  }

  private static boolean isHeader(List<String> cells, boolean isWide) {
    int words = 0;
    for (String cell : cells) {
      if (!cell.isEmpty() && Cursor.isDigit(cell.charAt(0)) && cell.indexOf(':') > 0) {
        return false;
      }
      words += cell.isEmpty() || Cursor.isDigit(cell.charAt(0)) ? 0 : 1;
    }
    return isWide && 2 * words > cells.size() && !cells.get(0).equals("#types");
  }

  private int widthOf(byte[] line) {
    int width = 0;
    for (Cells cells = new Cells(line, 0, line.length, layout.place.mark()); cells.next(); ) {
      width++;
    }
    return width;
  }

  boolean is(Place.Kind kind) {
    return layout.place.kind() == kind;
  }

  boolean is(KnownSpelling spelling) {
    return layout.spelling == spelling;
  }

  private boolean isInBrackets() {
    return is(Place.Kind.NEAR) && layout.place.mark() == '[';
  }

  /** Tells whether it stands where only an entry's own time would. */
  boolean isPlainlyTheTime() {
    return isInBrackets() || (!is(Place.Kind.COLUMN) && namePoints() == 4);
  }

  /** Tells whether a user's word for a key or a column means it. Columns count from 1. */
  boolean isCalled(String key) {
    String own = name.toLowerCase(Locale.ROOT);
    String given = key.trim().toLowerCase(Locale.ROOT);
    return own.equals(given)
        || (is(Place.Kind.KEY) && (own.endsWith("." + given) || own.startsWith(given + ".")))
        || (isTable && given.equals(String.valueOf(layout.place.number() + 1)));
  }

  /** Returns how far its name speaks for it, from -2 to 4. Only a key at the top has all 4. */
  int namePoints() {
    StringBuilder letters = new StringBuilder();
    for (char c : name.replace(".$date", "").toLowerCase(Locale.ROOT).toCharArray()) {
      if (Cursor.isLetter(c) || c == '.') {
        letters.append(c);
      }
    }
    String word = letters.toString();
    if (NAMES_OF_THE_TIME.contains(word)) {
      return word.equals("date") ? 3 : 4;
    }
    return holdsAny(word, HINTS_OF_ANOTHER) ? -2 : holdsAny(word, HINTS_OF_A_TIME) ? 1 : 0;
  }

  private static boolean holdsAny(String word, List<String> hints) {
    for (String hint : hints) {
      if (word.contains(hint)) {
        return true;
      }
    }
    return false;
  }

  /** From 0 for times in no order, or all the same, to 1 for times that only go one way. */
  double order() {
    return rises + falls == 0
        ? 0
        : (double) Math.max(rises - falls, (falls - rises) / 2) / (rises + falls);
  }

  /** Weighs all that speaks for it, where the fullest candidate has {@code most} times. */
  double points(int most) {
    double ofPlace =
        switch (layout.place.kind()) {
          case START -> 2;
          case KEY, PAIR -> 1;
          case COLUMN -> name.isEmpty() ? 0.5 : 1;
          case NEAR -> isInBrackets() ? 0 : -0.2 * layout.place.number();
          case INDENTED -> -1;
        };
    double ofSpelling = is(KnownSpelling.DATE) ? -4 : is(KnownSpelling.EPOCH) ? -1 : 0;
    return ofPlace + ofSpelling + namePoints() + 3 * order() + 4.0 * count / most;
  }
}
