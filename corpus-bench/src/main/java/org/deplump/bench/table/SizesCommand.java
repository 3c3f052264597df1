package org.deplump.bench.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.deplump.bench.corpus.Corpora;
import org.deplump.bench.corpus.Corpus;
import org.deplump.bench.corpus.Input;
import org.deplump.bench.corpus.Sheet;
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

/** Keeps each corpus's {@code sizes.csv} true, so that a change in compression shows in review. */
@Command(name = "sizes", description = "Check the committed compressed sizes, or rewrite them.")
public final class SizesCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CORPUS", description = "${COMPLETION-CANDIDATES}. Default: all.")
  private List<Corpus> chosen = new ArrayList<>();

  @Option(names = "--write", description = "Record the present sizes.")
  private boolean write;

  @Mixin private ModelChoice models = new ModelChoice();

  @Mixin private Output output = new Output();
  @Mixin private Corpora corpora = new Corpora();

  @Override
  public Integer call() throws IOException {
    List<Heading> headings =
        List.of(
            Heading.of("file"),
            Heading.of("model"),
            new Heading("recorded", "bytes"),
            new Heading("now", "bytes"),
            new Heading("change", "%"));
    Table changes = new Table("Sizes that differ from the record", headings);
    for (Corpus corpus : chosen.isEmpty() ? List.of(Corpus.values()) : chosen) {
      review(corpus, changes);
    }
    if (changes.rows().isEmpty()) {
      output.warn("Every size is as recorded.");
      return 0;
    }
    changes
        .notes()
        .add(write ? "The record is rewritten." : "To accept: bin/corpus-bench sizes --write");
    output.print(changes);
    return write ? 0 : 1;
  }

  private void review(Corpus corpus, Table changes) throws IOException {
    Path path = corpus.sizes(corpora.checkout());
    Sheet recorded = Files.exists(path) ? Sheet.read(path) : new Sheet(List.of(), Map.of());
    List<Model> columns = models.orElse(columnsOf(corpus, recorded, path));
    List<Input> inputs = corpora.inputs(corpus);
    Progress progress = output.progress(inputs.size() * columns.size());
    Map<Sizer.Job, Long> sizes = new Sizer(corpus, progress).sizes(inputs, columns);
    Map<String, Map<String, String>> rows = new LinkedHashMap<>();
    for (Input input : inputs) {
      String name = corpus + "/" + input.name();
      var row = new LinkedHashMap<>(recorded.rows().getOrDefault(input.name(), Map.of()));
      for (Model model : columns) {
        long now = Objects.requireNonNull(sizes.get(new Sizer.Job(input, model)));
        String before = recorded.cell(input.name(), model.name());
        if (!before.equals(Long.toString(now))) {
          changes.addRow(name, change(model, before, now));
        }
        row.put(model.name(), Long.toString(now));
      }
      rows.put(input.name(), row);
    }
    if (write) {
      new Sheet(comments(corpus), rows).write(path);
    }
  }

  private static List<String> comments(Corpus corpus) {
    return List.of(
        "Bytes of each .dpl file" + (corpus.isLarge() ? "." : ", verified by a round trip."),
        "bin/corpus-bench sizes checks these, and with --write rewrites them.");
  }

  /** Every standard model must be on record, and so may others. */
  private static List<Model> columnsOf(Corpus corpus, Sheet recorded, Path path)
      throws IOException {
    List<Model> columns = new ArrayList<>(corpus.isLarge() ? Model.LEVELS : Model.ALL);
    try {
      recorded.columns().forEach(name -> columns.add(Model.parse(name)));
    } catch (IllegalArgumentException e) {
      throw new IOException(path + ": " + e.getMessage(), e);
    }
    return columns.stream().distinct().toList();
  }

  private static List<Cell> change(Model model, String recorded, long now) {
    double before = recorded.matches("\\d+") ? Double.parseDouble(recorded) : Double.NaN;
    return List.of(
        Cell.text(model.name()),
        Cell.number(before, 0),
        Cell.whole(now),
        Cell.number(100 * (now - before) / before, 3));
  }
}
