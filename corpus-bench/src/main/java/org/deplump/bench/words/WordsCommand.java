package org.deplump.bench.words;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.deplump.bench.corpus.Scratch;
import org.deplump.bench.measure.Machine;
import org.deplump.bench.report.Output;
import org.deplump.bench.report.Progress;
import org.deplump.bench.report.Table;
import org.deplump.bench.report.Table.Cell;
import org.deplump.bench.report.Table.Heading;
import org.deplump.bench.words.model.Arpa;
import org.deplump.bench.words.model.KneserNey;
import org.deplump.bench.words.model.Perplexity;
import org.deplump.bench.words.model.WordModel;
import org.deplump.bench.words.text.Vocabulary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The experiment of the language-modelling papers: train on sentences, freeze, and test. */
@Command(name = "words", description = "Perplexity of the comparison models on sentences of words.")
@SuppressWarnings("NullAway.Init")
public final class WordsCommand implements Callable<Integer> {
  private static final List<WordSpec> USUAL =
      Stream.of(
              "kn:order=3",
              "kn:order=5",
              "kn:order=inf",
              "mkn:order=3",
              "mkn:order=5",
              "mkn:order=inf",
              "plre:order=3",
              "ukn",
              "1pf")
          .map(new WordSpecParser()::convert)
          .toList();

  private static final List<Heading> HEADINGS =
      List.of(
          Heading.of("model"),
          new Heading("order", "words"),
          new Heading("perplexity", "all"),
          new Heading("perplexity", "known"),
          new Heading("unknown", "tokens"),
          new Heading("train", "CPU s"),
          new Heading("test", "CPU s"),
          new Heading("heap", "MB"));

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "FOLDER",
      description = "Holds train.txt, test.txt and dev.txt, plain or packed: a sentence a line.")
  private Path folder;

  @Option(
      names = {"-m", "--model"},
      paramLabel = "SPEC",
      converter = WordSpecParser.class,
      description =
          "Only this model: ukn, 1pf, kn:order=N, mkn:order=N or plre:order=N; repeat it for"
              + " more. N counts the words of an N-gram, and for kn and mkn may be inf.")
  private List<WordSpec> chosen = new ArrayList<>();

  @Option(
      names = "--arpa",
      paramLabel = "OUT",
      description = "Write the table's mkn of the highest finite order in the ARPA format.")
  private @Nullable Path arpa;

  @Mixin private Output output = new Output();

  @Override
  public Integer call() throws IOException {
    List<WordSpec> specs = chosen.isEmpty() ? USUAL : chosen.stream().distinct().toList();
    WordSpec exported = arpa == null ? null : toExport(specs, arpa);
    Experiment texts = Experiment.read(folder, specs.stream().anyMatch(WordSpec::isTuned));
    Table table = new Table(folder + ": perplexity of the test text", HEADINGS);
    table.notes().addAll(method(texts));
    Progress progress = output.progress(specs.size());
    for (WordSpec spec : specs) {
      progress.start(spec.name());
      measure(spec, texts, table, spec.equals(exported) ? arpa : null);
    }
    table.notes().add(Machine.describe());
    output.print(table);
    return 0;
  }

  /** Training takes minutes, so mistakes must show before it starts. */
  private WordSpec toExport(List<WordSpec> specs, Path file) throws IOException {
    Output.checkWritable(file, "the model");
    if (String.valueOf(file.getFileName()).matches("(train|dev|test)\\.txt(\\.\\w+)?")) {
      throw new IOException(file + ": the model may not take the name of a text");
    }
    return specs.stream()
        .filter(spec -> spec instanceof WordSpec.Kn kn && kn.modified())
        .filter(spec -> spec.order() != KneserNey.UNBOUNDED)
        .max(Comparator.comparingInt(WordSpec::order))
        .orElseThrow(
            () ->
                new ParameterException(
                    command.commandLine(), "--arpa needs a finite mkn, as in -m mkn:order=5"));
  }

  private static void measure(WordSpec spec, Experiment texts, Table table, @Nullable Path arpa)
      throws IOException {
    long heapBefore = Machine.liveHeap();
    double start = Machine.cpuSeconds();
    WordModel model = spec.train(texts);
    double trained = Machine.cpuSeconds();
    Perplexity perplexity = Perplexity.of(model, texts.test());
    double tested = Machine.cpuSeconds();
    long heap = Math.max(0, Machine.liveHeap() - heapBefore);
    table.addRow(
        spec.name(),
        List.of(
            spec.order() == KneserNey.UNBOUNDED ? Cell.text("inf") : Cell.whole(spec.order()),
            Cell.number(perplexity.all(), 3),
            Cell.number(perplexity.known(), 3),
            Cell.whole(texts.test().count(Vocabulary.UNKNOWN)),
            Cell.number(trained - start, 1),
            Cell.number(tested - trained, 1),
            Cell.number(heap / 1e6, 0)));
    // This use also keeps the model alive until its heap has been measured.
    model.choices().ifPresent(choices -> table.notes().add(spec.name() + " has " + choices + "."));
    if (arpa != null && model instanceof KneserNey finite) {
      export(finite, texts.vocabulary(), arpa);
      table.notes().add(spec.name() + " is written to " + arpa + ".");
    }
  }

  /** The file appears whole or not at all. */
  private static void export(KneserNey model, Vocabulary vocabulary, Path file) throws IOException {
    try (Scratch staging = Scratch.inside(file.toAbsolutePath().resolveSibling("."))) {
      try (Writer out = Files.newBufferedWriter(staging.file("model"))) {
        Arpa.write(model, vocabulary, out);
      }
      Files.move(staging.file("model"), file, ATOMIC_MOVE);
    }
  }

  private static List<String> method(Experiment texts) {
    return List.of(
        "An order counts the words of an N-gram, the predicted one included. (On bytes it counts"
            + " only the context.)",
        String.format(
            Locale.ROOT,
            "Training has %,d tokens, of %,d distinct words. The test has %,d tokens, of which %,d"
                + " are unknown; 'known' leaves those out. Tokens include the end marks.",
            texts.train().length(),
            texts.vocabulary().distinctWords(),
            texts.test().length(),
            texts.test().count(Vocabulary.UNKNOWN)),
        "Training includes the choice of ranks. The heap is what the frozen model keeps.");
  }
}
