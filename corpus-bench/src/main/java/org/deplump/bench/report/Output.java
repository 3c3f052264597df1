package org.deplump.bench.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options for printing: tables go to standard output, all else to standard error. */
@SuppressWarnings("NullAway.Init")
public final class Output {
  @Spec private CommandSpec command;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      defaultValue = "text",
      description = "One of ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}")
  private Format format;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress.")
  private boolean quiet;

  public void print(Table table) throws IOException {
    PrintWriter out = command.commandLine().getOut();
    format.lines(table).forEach(out::println);
    if (out.checkError()) {
      throw new IOException("cannot write to standard output");
    }
    if (format == Format.CSV) {
      table.notes().forEach(this::inform);
    }
  }

  /**
   * Prints tables that have the same rows: in turn, or for programs side by side as one. A row with
   * no figures is left out.
   */
  public void print(List<Table> tables, List<String> notes) throws IOException {
    List<Table> printed = format == Format.CSV ? List.of(Table.sideBySide(tables)) : tables;
    printed.get(printed.size() - 1).notes().addAll(notes);
    for (Table table : printed) {
      table.rows().removeIf(row -> row.stream().skip(1).allMatch(Table.Cell.NONE::equals));
      print(table);
    }
  }

  /** Throws now if a file that a long run will write at its end could not be written. */
  public static void checkWritable(Path file, String what) throws IOException {
    boolean replaceable = Files.isRegularFile(file) || !Files.exists(file);
    if (!replaceable || !Files.isWritable(file.resolveSibling("."))) {
      throw new IOException(file + ": " + what + " cannot be written there");
    }
  }

  public boolean isQuiet() {
    return quiet;
  }

  /** Prints a line that even a quiet run should show. */
  public void warn(String message) {
    command.commandLine().getErr().println(Format.printable(message));
  }

  /** Starts counting up to {@code steps}. */
  public Progress progress(int steps) {
    return new Progress(steps, this::inform);
  }

  private void inform(String message) {
    if (!quiet) {
      warn(message);
    }
  }
}
