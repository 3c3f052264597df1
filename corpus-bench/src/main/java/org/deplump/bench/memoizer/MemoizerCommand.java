package org.deplump.bench.memoizer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.deplump.bench.corpus.Corpora;
import org.deplump.bench.corpus.Input;
import org.deplump.bench.corpus.Workload;
import org.deplump.bench.measure.Model;
import org.deplump.bench.measure.ModelChoice;
import org.deplump.bench.report.Output;
import org.deplump.bench.report.Progress;
import org.deplump.bench.report.Table;
import org.deplump.bench.report.Table.Cell;
import org.deplump.bench.report.Table.Heading;
import org.deplump.model.Level;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows what the memoizer adds to each level. */
@Command(name = "memoizer", description = "Each level's size, and with PPM for its memoizer.")
@SuppressWarnings("NullAway.Init")
public final class MemoizerCommand implements Callable<Integer> {
  /** Short contexts, and the usual order of the memoizer's classic rival. */
  private static final List<Model> STAND_INS =
      List.of(Model.parse("ppm:order=2"), Model.parse("ppm:order=5"));

  private static final List<String> METHOD =
      List.of(
          "shipped: the total of real files, each restored and compared.",
          "byte model: its share of that total. It is the memoizer, with the match model and the"
              + " mixers that refine its odds.",
          "ppm: the same total, with that share replaced by PPM's log-loss on the same bytes. The"
              + " routes and plans stay as they were chosen for the memoizer, so a writer that was"
              + " tuned for PPM would lose less.");

  @Spec private CommandSpec command;

  @Parameters(arity = "1..*", paramLabel = "TARGET", description = Corpora.TARGETS)
  private List<String> targets = new ArrayList<>();

  @Mixin private ModelChoice models = new ModelChoice();
  @Mixin private Output output = new Output();
  @Mixin private Corpora corpora = new Corpora();

  @Override
  public Integer call() throws IOException {
    List<Level> levels = models.orElse(Model.LEVELS).stream().map(this::levelOf).toList();
    Workload workload = corpora.workload(targets);
    Progress progress = output.progress(levels.size() * workload.inputs().size());
    Table table = new Table(workload.title() + ": what the memoizer adds", headings());
    for (Level level : levels) {
      Ablation ablation = new Ablation(level, STAND_INS);
      for (Input input : workload.inputs()) {
        progress.start(level + ": " + input.name());
        ablation.add(input.name(), input.read());
      }
      table.addRow(level.toString(), row(ablation));
    }
    table.notes().addAll(METHOD);
    output.print(table);
    return 0;
  }

  private Level levelOf(Model model) {
    if (model.spec() instanceof Level level) {
      return level;
    }
    throw new ParameterException(
        command.commandLine(), "only fast, default and best can be measured, not " + model.name());
  }

  private static List<Heading> headings() {
    List<Heading> headings = new ArrayList<>();
    headings.add(Heading.of("level"));
    headings.add(new Heading("shipped", "bytes"));
    headings.add(new Heading("byte model", "%"));
    for (Model standIn : STAND_INS) {
      headings.add(new Heading(standIn.name(), "bytes"));
      headings.add(new Heading(standIn.name(), "x shipped"));
    }
    return headings;
  }

  private static List<Cell> row(Ablation ablation) {
    long shipped = ablation.shippedBytes();
    List<Cell> cells = new ArrayList<>();
    cells.add(Cell.whole(shipped));
    cells.add(Cell.number(100 * ablation.byteModelBytes() / shipped, 1));
    for (Model standIn : STAND_INS) {
      cells.add(Cell.number(ablation.bytesWith(standIn), 0));
      cells.add(Cell.number(ablation.bytesWith(standIn) / shipped, 3));
    }
    return cells;
  }
}
