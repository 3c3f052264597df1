package org.deplump.cli.score;

import java.io.IOException;
import java.util.Locale;
import org.deplump.Score;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.text.Quoting;

/** A row for each score, and one for the total of several. */
final class Table implements ScorePrinter {
  private final Shell shell;
  private int files;
  private long totalSymbols;
  private double totalBits;

  Table(Shell shell) {
    this.shell = shell;
  }

  @Override
  public void add(String file, Score score) throws IOException {
    if (files++ == 0) {
      printCells("symbols", "bits", "as bytes", "bits/symbol", "file");
    }
    printRow(score.symbols(), score.bits(), Quoting.printable(file));
    totalSymbols += score.symbols();
    totalBits += score.bits();
  }

  @Override
  public void end() throws IOException {
    if (files > 1) {
      printRow(totalSymbols, totalBits, "total");
    }
  }

  private void printRow(long symbols, double bits, String name) throws IOException {
    String mean = symbols == 0 ? "-" : String.format(Locale.ROOT, "%.5f", bits / (double) symbols);
    long bytes = (long) Math.ceil(bits / Byte.SIZE);
    printCells(symbols, String.format(Locale.ROOT, "%.1f", bits), bytes, mean, name);
  }

  private void printCells(Object... cells) throws IOException {
    shell.println(String.format(Locale.ROOT, "%12s %14s %11s %12s  %s", cells));
  }
}
