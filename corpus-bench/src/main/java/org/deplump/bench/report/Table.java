package org.deplump.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A report: a title, rows of figures that each start with a name, and notes. */
public record Table(
    String title, List<Heading> headings, List<List<Cell>> rows, List<String> notes) {
  /** A column's name, and its unit or kind, which may be empty. */
  public record Heading(String name, String detail) {
    public static Heading of(String name) {
      return new Heading(name, "");
    }

    String onOneLine() {
      return detail.isEmpty() ? name : name + " (" + detail + ")";
    }
  }

  /** A value as people read it, and as programs do. */
  public record Cell(String shown, String plain) {
    public static final Cell NONE = new Cell("-", "");

    public static Cell text(String text) {
      return new Cell(text, text);
    }

    public static Cell whole(long value) {
      return number((double) value, 0);
    }

    /** Returns a rounded figure, or {@link #NONE} for one that is undefined. */
    public static Cell number(double value, int decimals) {
      if (!Double.isFinite(value)) {
        return NONE;
      }
      return new Cell(
          String.format(Locale.ROOT, "%,." + decimals + "f", value),
          String.format(Locale.ROOT, "%." + decimals + "f", value));
    }
  }

  /** Starts a table with no rows or notes. */
  public Table(String title, List<Heading> headings) {
    this(title, headings, new ArrayList<>(), new ArrayList<>());
  }

  /** Joins tables whose rows have the same names. */
  static Table sideBySide(List<Table> tables) {
    Table first = tables.get(0);
    Table joined = new Table(first.title, new ArrayList<>(first.headings.subList(0, 1)));
    first.rows.forEach(row -> joined.addRow(row.get(0).plain(), List.of()));
    for (Table table : tables) {
      joined.headings.addAll(table.headings.subList(1, table.headings.size()));
      for (int row = 0; row < table.rows.size(); row++) {
        joined.rows.get(row).addAll(table.rows.get(row).subList(1, table.headings.size()));
      }
    }
    return joined;
  }

  public void addRow(String name, List<Cell> figures) {
    List<Cell> row = new ArrayList<>(List.of(Cell.text(name)));
    row.addAll(figures);
    rows.add(row);
  }
}
