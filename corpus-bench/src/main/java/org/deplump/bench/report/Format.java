package org.deplump.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.deplump.bench.report.Table.Cell;
import org.deplump.bench.report.Table.Heading;

/** The ways to print a table. */
enum Format {
  TEXT,
  MARKDOWN,
  /** The header and the rows alone, for programs. */
  CSV;

  List<String> lines(Table table) {
    return switch (this) {
      case TEXT -> text(table);
      case MARKDOWN -> markdown(table);
      case CSV -> csv(table);
    };
  }

  private static List<String> text(Table table) {
    List<List<String>> grid =
        grid(table, heading -> printable(heading.name()), cell -> printable(cell.shown()));
    grid.add(1, table.headings().stream().map(Heading::detail).toList());
    int[] widths =
        IntStream.range(0, table.headings().size())
            .map(column -> grid.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    List<String> lines = new ArrayList<>(List.of(printable(table.title()), ""));
    for (List<String> row : grid) {
      StringBuilder line = new StringBuilder(row.get(0));
      line.append(" ".repeat(widths[0] - line.length()));
      for (int column = 1; column < widths.length; column++) {
        line.append(" ".repeat(2 + widths[column] - row.get(column).length()));
        line.append(row.get(column));
      }
      lines.add(line.toString().stripTrailing());
    }
    lines.add("");
    lines.addAll(table.notes());
    return lines;
  }

  private static List<String> markdown(Table table) {
    List<String> lines = new ArrayList<>(List.of(escaped(table.title()), ""));
    for (List<String> row : grid(table, Heading::onOneLine, Cell::shown)) {
      lines.add(row.stream().map(Format::escaped).collect(Collectors.joining(" | ", "| ", " |")));
    }
    lines.add(3, "|:--|" + "--:|".repeat(table.headings().size() - 1));
    lines.add("");
    table.notes().forEach(note -> lines.add("- " + escaped(note)));
    return lines;
  }

  private static List<String> csv(Table table) {
    return grid(table, Heading::onOneLine, Cell::plain).stream()
        .map(row -> CSVFormat.DEFAULT.format(row.toArray()))
        .toList();
  }

  private static List<List<String>> grid(
      Table table, Function<Heading, String> heading, Function<Cell, String> cell) {
    List<List<String>> grid = new ArrayList<>();
    grid.add(table.headings().stream().map(heading).toList());
    table.rows().forEach(row -> grid.add(row.stream().map(cell).toList()));
    return grid;
  }

  /** File names may hold anything, line breaks and terminal escapes included. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  private static String escaped(String text) {
    return printable(text).replaceAll("[\\\\|*_`<\\[&]", "\\\\$0");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
