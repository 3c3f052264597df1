package org.deplump.bench.awkward;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.deplump.bench.awkward.SampleChoice.Sample;
import org.deplump.bench.corpus.Corpora;
import org.deplump.bench.corpus.Input;
import org.deplump.bench.measure.Machine;
import org.deplump.bench.measure.Model;
import org.deplump.bench.measure.ModelChoice;
import org.deplump.bench.measure.RoundTrip;
import org.deplump.bench.report.Output;
import org.deplump.bench.report.Progress;
import org.deplump.bench.report.Table;
import org.deplump.bench.report.Table.Cell;
import org.deplump.bench.report.Table.Heading;
import org.deplump.model.PinnedLevel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows whether any input is slow, by timing generated ones beside ordinary text. */
@Command(
    name = "awkward",
    description = "Size and time on inputs made to be hard, against a text.",
    footerHeading = "%nInputs (k and M are powers of ten)%n",
    footer = {
      "  zeros            Zero bytes",
      "  short-period     abcdefgabcdefg...",
      "  fibonacci-word   abaababaabaab...",
      "  growing-runs     abaabaaab...",
      "  random           Seeded random bytes",
      "  repeated-block   A random block, eight times",
      "  long-zeros       Zero bytes",
      "  long-line        50M of key=value pairs with no line break",
      "  distinct-keys    1M JSON lines, each with a key of its own",
      "  wide-table       A header and 40 rows of 100k numbers",
      "  deep-nesting     2M of {\"a\":[ and their closing brackets",
      "  unclosed-quote   600k rows, of which the first opens a quote",
      "  long-numbers     1k rows, each with a number of 10,000 digits",
      "  rising-integers  4M binary integers of four bytes, in small random steps",
      "  distinct-words   1M words of six letters, none twice",
      "  long-word        10M random letters",
      "  no-spaces        The text without its white space"
    })
public final class AwkwardCommand implements Callable<Integer> {
  private static final int SCALE = 10;
  private static final List<Heading> HEADINGS =
      List.of(
          Heading.of("input"),
          Heading.of("model"),
          new Heading("original", "bytes"),
          new Heading("size", "bytes"),
          new Heading("size", "%"),
          new Heading("compress", "ns/byte"),
          new Heading("restore", "ns/byte"),
          new Heading("compress", "x text"),
          new Heading("restore", "x text"),
          new Heading("10x input", "x time"));

  @Parameters(
      arity = "0..1",
      paramLabel = "TEXT",
      description = "The text to compare with. Default: the corpora's large/dickens.")
  private @Nullable Path textFile;

  @Mixin private ModelChoice models = new ModelChoice();

  @Option(
      names = "--yardstick",
      paramLabel = "SPEC",
      description =
          "The model whose time on the text is the unit. Default: for a level, the same level of"
              + " release 1.0; for any other model, itself.")
  private @Nullable Model yardstick;

  @Mixin private SampleChoice choice = new SampleChoice();

  @Option(
      names = "--save",
      paramLabel = "DIR",
      description = "Also write the generated inputs here, to race or to profile.")
  private @Nullable Path saved;

  @Mixin private Output output = new Output();
  @Mixin private Corpora corpora = new Corpora();

  /** A round trip of {@code length} bytes, and one of their first tenth. */
  private record Trial(int length, RoundTrip whole, RoundTrip tenth) {
    static Trial of(Model model, String name, byte[] data) throws IOException {
      // An untimed run lets the JIT compile the paths that this input takes.
      byte[] head = Arrays.copyOf(data, data.length / SCALE);
      RoundTrip.of(model, name, head);
      return new Trial(
          data.length, RoundTrip.of(model, name, data), RoundTrip.of(model, name, head));
    }

    double compressNanosPerByte() {
      return (double) whole.compressNanos() / length;
    }

    double restoreNanosPerByte() {
      return (double) whole.restoreNanos() / length;
    }
  }

  @Override
  public Integer call() throws IOException {
    Input source = findText();
    byte[] text = source.read();
    List<Sample> samples = choice.samples(text);
    if (saved != null) {
      Files.createDirectories(saved);
      for (Sample sample : samples) {
        Files.write(saved.resolve(sample.name()), sample.data().get());
      }
    }

    List<Model> chosen = models.orElse(Model.LEVELS);
    Progress progress = output.progress(chosen.size() * (1 + samples.size()));
    Table table = new Table("Awkward inputs against " + source.name(), HEADINGS);
    for (Model model : chosen) {
      progress.start(model.name() + ": " + source.name());
      Model unit = yardstick == null ? usualYardstick(model) : yardstick;
      Trial reference = Trial.of(unit, source.name(), text);
      table.addRow(source.name(), cells(unit, reference, reference));
      if (!unit.spec().equals(model.spec())) {
        table.addRow(source.name(), cells(model, Trial.of(model, source.name(), text), reference));
      }
      for (Sample sample : samples) {
        progress.start(model.name() + ": " + sample.name());
        Trial trial = Trial.of(model, sample.name(), sample.data().get());
        table.addRow(sample.name(), cells(model, trial, reference));
      }
    }
    table.notes().addAll(method());
    output.print(table);
    return 0;
  }

  private Input findText() throws IOException {
    Path file = textFile == null ? corpora.resolve("large/dickens") : textFile;
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": a folder, not a text");
    }
    Input text = Input.of(file.getFileName().toString(), file);
    if (text.bytes() < SCALE) {
      throw new IOException(file + ": not a file of at least " + SCALE + " bytes");
    }
    return text;
  }

  /** A level that gets quicker on text must not make its own bar harder to clear. */
  private static Model usualYardstick(Model model) {
    return Stream.of(PinnedLevel.FAST_1_0, PinnedLevel.DEFAULT_1_0, PinnedLevel.BEST_1_0)
        .filter(pinned -> pinned.level().equals(model.spec()))
        .map(pinned -> new Model(pinned.toString(), pinned))
        .findFirst()
        .orElse(model);
  }

  private static List<Cell> cells(Model model, Trial trial, Trial text) {
    return List.of(
        Cell.text(model.name()),
        Cell.whole(trial.length()),
        Cell.whole(trial.whole().bytes()),
        Cell.number(100.0 * trial.whole().bytes() / trial.length(), 3),
        Cell.number(trial.compressNanosPerByte(), 0),
        Cell.number(trial.restoreNanosPerByte(), 0),
        Cell.number(trial.compressNanosPerByte() / text.compressNanosPerByte(), 2),
        Cell.number(trial.restoreNanosPerByte() / text.restoreNanosPerByte(), 2),
        Cell.number((double) trial.whole().compressNanos() / trial.tenth().compressNanos(), 1));
  }

  private static List<String> method() throws IOException {
    return List.of(
        "Method: verified round trips in one warm JVM, timed by the coding thread's CPU time.",
        "x text: the time per byte, over the yardstick's on the text, which is the row with 1.00 above.",
        "10x input: the time to compress the whole input, over the time for its first tenth.",
        Machine.describe());
  }
}
