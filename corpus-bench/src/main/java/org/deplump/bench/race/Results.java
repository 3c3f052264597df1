package org.deplump.bench.race;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.deplump.bench.chart.Chart;
import org.deplump.bench.chart.Mark;
import org.deplump.bench.corpus.Workload;
import org.deplump.bench.report.Table;
import org.deplump.bench.report.Table.Cell;
import org.deplump.bench.report.Table.Heading;

/** The standings of a race as tables and a chart, with xz and bzip3 as the yardsticks. */
final class Results {
  private static final List<Heading> HEADINGS =
      List.of(
          Heading.of("compressor"),
          new Heading("size", "bytes"),
          new Heading("size", "bits/byte"),
          new Heading("size", "x xz"),
          new Heading("compress", "x bzip3"),
          new Heading("restore", "x bzip3"),
          new Heading("compress", "MB/s"),
          new Heading("restore", "MB/s"),
          new Heading("compress", "peak MB"),
          new Heading("restore", "peak MB"));

  private static final List<Heading> TIME_HEADINGS =
      List.of(
          Heading.of("compressor"),
          new Heading("compress", "s"),
          new Heading("restore", "s"),
          new Heading("compress", "CPU s"),
          new Heading("restore", "CPU s"));

  private static final double MB = 1e6;

  private final Workload workload;
  private final List<Standing> standings;
  private final Optional<Standing> xz;
  private final Optional<Standing> bzip3;

  /** Takes xz's sizes from {@code recorded} if it is not among the standings. */
  Results(Workload workload, List<Standing> standings, Recorded recorded) {
    this.workload = workload;
    this.xz = named(Peer.XZ, standings).or(() -> named(Peer.XZ, recorded.standings()));
    this.bzip3 = named(Peer.BZIP3, standings).filter(standing -> !standing.recorded());
    this.standings = standings.stream().sorted(Comparator.comparingDouble(this::size)).toList();
  }

  /** Returns the summary, then the times and the sizes by file, all with the same rows. */
  List<Table> tables() {
    List<Heading> files = new ArrayList<>(List.of(Heading.of("compressor")));
    workload.inputs().forEach(input -> files.add(new Heading(input.name(), "bytes")));
    return List.of(
        table(title(), HEADINGS, this::summary),
        table("Total times", TIME_HEADINGS, Results::times),
        table("Sizes by file", files, s -> s.lap().sizes().stream().map(Cell::whole).toList()));
  }

  /** Explains the columns that compare with a yardstick. */
  List<String> notes() {
    return List.of(
        "x xz: "
            + xz.map(
                    s ->
                        "the geometric mean, over the files, of the size over that of " + s.label())
                .orElse("enter xz to fill this column")
            + ".",
        "x bzip3: "
            + (bzip3.isPresent()
                ? "the total time over that of bzip3 -b 64."
                : "enter bzip3 to fill these columns."));
  }

  String chart() throws IOException {
    String sizeLabel =
        xz.isPresent() ? "Size over xz -9e's, geometric mean" : "Compressed size, bits per byte";
    return Chart.svg(title(), sizeLabel, standings.stream().map(this::mark).toList());
  }

  private static Optional<Standing> named(Peer peer, List<Standing> standings) {
    return standings.stream().filter(standing -> standing.name().equals(peer.name())).findFirst();
  }

  private String title() {
    return workload.title() + ", " + Cell.whole(workload.bytes()).shown() + " bytes";
  }

  private Table table(String title, List<Heading> headings, Function<Standing, List<Cell>> row) {
    Table table = new Table(title, headings);
    standings.forEach(standing -> table.addRow(standing.label(), row.apply(standing)));
    return table;
  }

  private List<Cell> summary(Standing standing) {
    Lap lap = standing.lap();
    return List.of(
        Cell.whole(standing.bytes()),
        Cell.number(bitsPerByte(standing), 3),
        Cell.number(xz.isPresent() ? size(standing) : Double.NaN, 3),
        Cell.number(timeOverBzip3(lap, Lap::compress), 2),
        Cell.number(timeOverBzip3(lap, Lap::restore), 2),
        Cell.number(speed(lap.compress()), 1),
        Cell.number(speed(lap.restore()), 1),
        Cell.number(lap.compress().peakBytes() / MB, 0),
        Cell.number(lap.restore().peakBytes() / MB, 0));
  }

  private static List<Cell> times(Standing standing) {
    Lap lap = standing.lap();
    return List.of(
        Cell.number(lap.compress().seconds(), 3),
        Cell.number(lap.restore().seconds(), 3),
        Cell.number(lap.compress().cpuSeconds(), 2),
        Cell.number(lap.restore().cpuSeconds(), 2));
  }

  private Mark mark(Standing standing) {
    Lap lap = standing.lap();
    return new Mark(
        standing.name(),
        standing.ours(),
        size(standing),
        speed(lap.compress()),
        speed(lap.restore()));
  }

  /** Returns the figure by which to rank and draw: against xz if possible. */
  private double size(Standing standing) {
    return xz.map(yardstick -> geometricMean(standing.lap().sizes(), yardstick.lap().sizes()))
        .orElse(bitsPerByte(standing));
  }

  private static double geometricMean(List<Long> sizes, List<Long> yardstick) {
    return Math.exp(
        IntStream.range(0, sizes.size())
            .mapToDouble(file -> Math.log((double) sizes.get(file) / yardstick.get(file)))
            .average()
            .orElseThrow());
  }

  private double bitsPerByte(Standing standing) {
    return (double) Byte.SIZE * standing.bytes() / workload.bytes();
  }

  private double timeOverBzip3(Lap lap, Function<Lap, Usage> way) {
    return bzip3
        .map(yardstick -> way.apply(lap).seconds() / way.apply(yardstick.lap()).seconds())
        .orElse(Double.NaN);
  }

  private double speed(Usage usage) {
    return workload.bytes() / MB / usage.seconds();
  }
}
