package org.deplump.bench.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.deplump.bench.corpus.Corpora;
import org.deplump.bench.corpus.Input;
import org.deplump.bench.corpus.Published;
import org.deplump.bench.corpus.Workload;
import org.deplump.bench.measure.Model;
import org.deplump.bench.measure.ModelChoice;
import org.deplump.bench.report.Output;
import org.deplump.bench.report.Progress;
import org.deplump.bench.report.Table;
import org.deplump.bench.report.Table.Cell;
import org.deplump.bench.report.Table.Heading;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints files by models, in the shape of the paper's Table 1. */
@Command(name = "table", description = "Bits per byte by file and model, beside published figures.")
public final class TableCommand implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "TARGET", description = Corpora.TARGETS)
  private List<String> targets = new ArrayList<>();

  @Mixin private ModelChoice models = new ModelChoice();

  @Option(
      names = "--measure",
      split = ",",
      paramLabel = "size|loss",
      description = "Real sizes, log-loss or both. Default: size for levels, loss for the others.")
  private List<Measure> measures = new ArrayList<>();

  @Option(names = "--bytes", description = "Show bytes and their total, not bits per byte.")
  private boolean inBytes;

  @Mixin private Output output = new Output();
  @Mixin private Corpora corpora = new Corpora();

  private record Job(Model model, Measure measure) {}

  @Override
  public Integer call() throws IOException {
    Workload workload = corpora.workload(targets);
    List<Job> jobs = jobs();
    List<Column> columns = measure(jobs, workload.inputs());
    List<String> notes = new ArrayList<>();
    jobs.stream().map(Job::measure).distinct().forEach(measure -> notes.add(measure.note()));
    if (workload.corpus().isPresent()) {
      Published published = Published.read(workload.corpus().get().published(corpora.checkout()));
      columns.addAll(Column.published(published.sheet(), workload.inputs()));
      notes.add("cited: " + published.source());
    }
    Table table = tabulate(workload, columns);
    table.notes().addAll(notes);
    output.print(table);
    return 0;
  }

  private List<Job> jobs() {
    List<Job> jobs = new ArrayList<>();
    for (Model model : models.orElse(Model.ALL)) {
      for (Measure measure : measures.isEmpty() ? List.of(Measure.usualFor(model)) : measures) {
        jobs.add(new Job(model, measure));
      }
    }
    return jobs;
  }

  private List<Column> measure(List<Job> jobs, List<Input> inputs) throws IOException {
    Progress progress = output.progress(jobs.size() * inputs.size());
    List<Column> columns = new ArrayList<>();
    for (Job job : jobs) {
      Heading heading = new Heading(job.model().name(), job.measure().toString());
      List<Double> bits = new ArrayList<>();
      for (Input input : inputs) {
        progress.start(heading.name() + " " + heading.detail() + ": " + input.name());
        bits.add(job.measure().bits(job.model(), input));
      }
      columns.add(new Column(heading, inputs, bits, Column.MEASURED_DECIMALS));
    }
    return columns;
  }

  private Table tabulate(Workload workload, List<Column> columns) {
    List<Heading> headings = new ArrayList<>(List.of(Heading.of("file"), Heading.of("bytes")));
    columns.forEach(column -> headings.add(column.heading()));
    Table table = new Table(workload.title() + (inBytes ? ": bytes" : ": bits per byte"), headings);
    for (int i = 0; i < workload.inputs().size(); i++) {
      int file = i;
      Input input = workload.inputs().get(file);
      table.addRow(
          input.name(),
          row(
              Cell.whole(input.bytes()),
              columns,
              c -> inBytes ? bytes(c.bits().get(file)) : rate(c, c.bitsPerByte(file))));
    }
    Cell total = Cell.whole(workload.bytes());
    if (inBytes) {
      table.addRow("total", row(total, columns, c -> bytes(c.totalBits())));
    } else {
      table.addRow("mean", row(Cell.NONE, columns, c -> rate(c, c.mean())));
      table.addRow("weighted mean", row(total, columns, c -> rate(c, c.weightedMean())));
    }
    return table;
  }

  private static List<Cell> row(Cell size, List<Column> columns, Function<Column, Cell> figure) {
    List<Cell> cells = new ArrayList<>(List.of(size));
    columns.forEach(column -> cells.add(figure.apply(column)));
    return cells;
  }

  private static Cell rate(Column column, double bitsPerByte) {
    return Cell.number(bitsPerByte, column.decimals());
  }

  private static Cell bytes(double bits) {
    return Cell.number(bits / Byte.SIZE, 0);
  }
}
