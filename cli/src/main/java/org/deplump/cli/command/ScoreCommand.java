package org.deplump.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.deplump.DeplumpOptions;
import org.deplump.cli.advice.HeapAdvice;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.score.ScoreJob;
import org.deplump.cli.score.ScorePrinter;
import org.deplump.cli.shell.Shell;
import org.deplump.model.TextbookSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "score", description = "Print a model's log-loss on each file, in bits.")
final class ScoreCommand extends Action {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A file, or - for standard input.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--json",
      order = 10,
      description = "Print one JSON object a line, with file, symbols and bits.")
  private boolean json;

  @Option(
      names = "--html",
      paramLabel = "OUT",
      order = 11,
      description = "Also write a web page that shades each character by its cost.")
  private @Nullable String page;

  @Option(
      names = {"-f", "--force"},
      order = 12,
      description = "Replace an existing page.")
  private boolean force;

  @Mixin private final CompressionFlags compressionFlags = new CompressionFlags();
  @Mixin private final DictionaryFlag dictionary = new DictionaryFlag();

  @Option(
      names = {"-q", "--quiet"},
      order = 80,
      description = "Show no progress bar.")
  private boolean quiet;

  @Override
  public int run(Shell shell) throws IOException {
    DeplumpOptions options =
        compressionFlags.applyTo(DeplumpOptions.defaults().withMemoryLimit(HeapAdvice.forModels()));
    int modelsSegmentSize = DeplumpOptions.defaults().withModel(options.model()).segmentSize();
    if (options.model() instanceof TextbookSpec && options.segmentSize() != modelsSegmentSize) {
      throw new WrongUsage("--segment-size is for the levels; other models score one sequence");
    }
    boolean pageIsOutput = FileNames.STANDARD.equals(page);
    if (pageIsOutput && json) {
      throw new WrongUsage("--json and --html - cannot share standard output");
    }
    ScorePrinter printer =
        pageIsOutput
            ? ScorePrinter.NONE
            : json ? ScorePrinter.json(shell) : ScorePrinter.table(shell);
    ScoreJob job = new ScoreJob(dictionary.applyTo(options), printer, quiet, shell);
    return page == null
        ? job.print(files)
        : job.printAndDraw(files, page, force, dictionary.guard());
  }
}
