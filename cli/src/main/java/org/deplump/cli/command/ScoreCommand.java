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
import org.deplump.cli.unusual.UnusualJob;
import org.deplump.model.TextbookSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "score",
    description = "Print a model's log-loss on each file, in bits, or the unusual lines of logs.")
final class ScoreCommand extends Action {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A file, or - for standard input.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--json",
      order = 10,
      description =
          "Print one JSON object a line, with file, symbols and bits; or with --unusual, file, line, count, bits and text.")
  private boolean json;

  @Option(
      names = "--unusual",
      paramLabel = "N",
      converter = ToRows.class,
      order = 20,
      description = "Print the N most surprising kinds of line in logs, or in folders of them.")
  private @Nullable Integer unusual;

  @Option(
      names = "--baseline",
      paramLabel = "PATH",
      order = 21,
      description =
          "A log or a folder that shows what is usual. May be given again. The default is the logs' own past.")
  private List<String> baseline = new ArrayList<>();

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
  @Mixin private final TimeFlags times = new TimeFlags();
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
    if (unusual != null) {
      return printUnusual(unusual, options, shell);
    }
    if (!baseline.isEmpty() || times.query(/* needed= */ false) != null) {
      throw new WrongUsage("--baseline, --since and --until go with --unusual");
    }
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

  private int printUnusual(int rows, DeplumpOptions options, Shell shell) throws IOException {
    DeplumpOptions defaults = DeplumpOptions.defaults();
    if (page != null
        || !options.model().equals(defaults.model())
        || options.segmentSize() != defaults.segmentSize()) {
      throw new WrongUsage("--unusual takes no --html, level, --model or --segment-size");
    }
    if (baseline.contains(FileNames.STANDARD) && files.contains(FileNames.STANDARD)) {
      throw new WrongUsage("standard input cannot be both the baseline and a log to judge");
    }
    return new UnusualJob(
            dictionary.applyTo(options),
            dictionary.guard(),
            times.query(/* needed= */ false),
            quiet,
            shell)
        .print(baseline, files, rows, json);
  }

  static final class ToRows extends Converters.Converter<Integer> {
    @Override
    Integer parse(String text) {
      if (!text.matches("0*[1-9]\\d{0,8}")) {
        throw new IllegalArgumentException("'" + text + "' is not a number of rows, such as 20");
      }
      return Integer.valueOf(text);
    }
  }
}
