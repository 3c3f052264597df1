package org.deplump.bench.words;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deplump.bench.Run;
import org.deplump.bench.ToyCheckout;
import org.deplump.testing.Corpora;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordsCommandTest {
  private static final String PERPLEXITY = "perplexity (all)";

  @TempDir Path temp;
  private Path train;
  private Path test;

  @BeforeEach
  void writeTexts() throws IOException {
    Toy.write(temp);
    train = temp.resolve("train.txt");
    test = temp.resolve("test.txt");
  }

  @Test
  void printsEveryModelWithAndWithoutUnknownWords() throws IOException {
    Files.writeString(test, "one two strange three stranger\n");
    Run run = words("-f csv").succeeded();
    assertThat(run.column("model")).contains("kn:order=inf", "mkn:order=5", "plre:order=3", "1pf");
    assertThat(run.column("unknown (tokens)")).containsOnly("2");
    assertThat(run.rows())
        .allMatch(
            row ->
                Double.parseDouble(row.get("perplexity (known)"))
                    < Double.parseDouble(row.get(PERPLEXITY)));
    assertThat(run.err()).contains("An order counts the words", "plre:order=3 has rank");
  }

  @Test
  void scoresAnExampleWorkedByHand() throws IOException {
    Files.writeString(train, "a a b\n");
    Files.writeString(test, "a c\n");
    // The counts are 2, 1 and 1, so D is 1/2, and 3/8 is spread over them and the unknown word.
    double uniform = 3.0 / 8 / 4;
    double known = (1.5 / 4 + uniform) * (0.5 / 4 + uniform);
    Run run = words("-m kn:order=1 -f csv").succeeded();
    assertThat(figure(run, PERPLEXITY, 0)).isCloseTo(1 / Math.cbrt(known * uniform), within(1e-3));
    assertThat(figure(run, "perplexity (known)", 0)).isCloseTo(1 / Math.sqrt(known), within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 100})
  void theArpaFileGivesTheSamePerplexity(int order) throws IOException {
    Path arpa = temp.resolve("model.arpa");
    Run run = Run.of("words -f csv -m mkn:order=" + order, temp, "--arpa", arpa).succeeded();
    assertThat(new PlainArpa(arpa).perplexity(test))
        .isCloseTo(figure(run, PERPLEXITY, 0), within(1e-3));
  }

  @Test
  void theFormOfAFileChangesNothing() throws IOException {
    List<String> expected = trainingTokens();
    String text = Files.readString(train);
    List<byte[]> forms =
        List.of(
            ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
            text.replace("\n", "\r").strip().getBytes(UTF_8),
            ("\n" + text.replace(" ", "\t ").replace("\n", " \n\n\t\n")).getBytes(UTF_8),
            ("\uFEFF" + text).getBytes(UTF_16LE),
            text.getBytes(UTF_16));
    for (byte[] form : forms) {
      Files.write(train, form);
      assertThat(trainingTokens()).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({"xz, xz", "gz, gz", "bzip2, bz2", "zstd, zst", "deplump, dpl"})
  void readsPackedFilesAndNamesOneThatIsCut(String format, String suffix) throws IOException {
    List<String> expected = trainingTokens();
    Path packed = ToyCheckout.pack(train, format, suffix);
    assertThat(trainingTokens()).isEqualTo(expected);
    byte[] whole = Files.readAllBytes(packed);
    Files.write(packed, Arrays.copyOf(whole, whole.length / 2));
    words("-m mkn").failedWith(1, packed.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"train.txt", "dev.txt", "test.txt"})
  void aBadFileGetsOneLineThatNamesTheCause(String name) throws IOException {
    Path file = temp.resolve(name);
    for (String mark : List.of("<s>", "</s>", "<unk>")) {
      Files.writeString(file, "a\n\nb " + mark + " c\n");
      assertOneLine(name, "line 3", mark);
    }
    Files.writeString(file, "\uFEFF \r\n\n");
    assertOneLine(name, "empty");
    Files.writeString(file, "caf\u00e9 noir\n", ISO_8859_1);
    assertOneLine(name, "line 1: not UTF-8");
    Files.writeString(file, "no mark\n", UTF_16LE);
    assertOneLine(name, "not UTF-8");
    Files.delete(file);
    assertOneLine(name, "missing");
  }

  @Test
  void onlyTuningNeedsTheHeldOutText() throws IOException {
    Files.delete(temp.resolve("dev.txt"));
    words("-m plre:bigram-rank=2,trigram-rank=2").succeeded();
  }

  @Test
  void takesAsManyWordsAsTheTreeHoldsAndNoMore() throws IOException {
    String full =
        IntStream.range(0, 65_534).mapToObj(i -> "w" + i).collect(Collectors.joining("\n"));
    Files.writeString(train, full);
    Files.writeString(test, "w65533\n");
    Run run = words("-m mkn -m 1pf -f csv").succeeded();
    // One of 65,534 first words, then an end that is all but sure.
    assertThat(List.of(figure(run, PERPLEXITY, 0), figure(run, PERPLEXITY, 1)))
        .allMatch(perplexity -> perplexity > 256 && perplexity < 512);
    Files.writeString(train, full + " another");
    assertOneLine("train.txt", "65,534 distinct words");
  }

  @Test
  void refusesMistakesBeforeItStarts() {
    words("-m ppm").failedWith(2, "ppm", "plre");
    words("-m kn:order=0").failedWith(2, "order must be from 1");
    words("-m kn:order=2,order=3").failedWith(2, "twice");
    words("-m plre:order=inf").failedWith(2, "order must be from 2");
    words("-m plre:rank=3").failedWith(2, "bigram-rank");
    words("-m ukn:alphabet=16").failedWith(2, "alphabet");
    Run.of("words -m kn -m mkn:order=inf", temp, "--arpa", temp.resolve("a"))
        .failedWith(2, "finite mkn");
    Run.of("words", temp, "--arpa", temp.resolve("absent/a")).failedWith(1, "cannot be written");
    Run.of("words", temp, "--arpa", train).failedWith(1, "name of a text");
    Run.of("words", train).failedWith(1, "not a folder");
  }

  /** The ranks are those that tuning chooses, which takes four times as long. */
  @Tag("slow")
  @Test
  void matchesKenLmOnDickensAndPlreBeatsIt() throws IOException {
    Path folder = Corpora.path("words");
    Path arpa = temp.resolve("model.arpa");
    Run three =
        Run.of("words -f csv -m mkn -m plre:bigram-rank=32,trigram-rank=8", folder, "--arpa", arpa)
            .succeeded();
    assertThat(figure(three, PERPLEXITY, 0)).isCloseTo(94.716, withinPercentage(0.05));
    assertThat(figure(three, PERPLEXITY, 1)).isLessThan(0.97 * 94.716);
    assertThat(three.err())
        .contains("108,412 tokens", "1,034,017 3-grams, discounted by 0.813383, 1.16317, 1.38216");
    PlainArpa read = new PlainArpa(arpa);
    assertThat(read.sections()).endsWith(1_034_017);
    assertThat(read.perplexity(folder.resolve("test.txt.xz")))
        .isCloseTo(figure(three, PERPLEXITY, 0), within(1e-3));

    Run five = Run.of("words -f csv -m mkn:order=5", folder).succeeded();
    assertThat(figure(five, PERPLEXITY, 0)).isCloseTo(88.885, withinPercentage(0.05));
  }

  private List<String> trainingTokens() throws IOException {
    Experiment texts = Experiment.read(temp, false);
    return IntStream.range(0, texts.train().length())
        .mapToObj(position -> texts.vocabulary().spelling(texts.train().token(position)))
        .toList();
  }

  private void assertOneLine(String... words) {
    Run run = words("-m plre");
    run.failedWith(1, words);
    assertThat(run.err()).hasLineCount(1);
  }

  private static double figure(Run run, String heading, int row) throws IOException {
    return Double.parseDouble(run.column(heading).get(row));
  }

  private Run words(String options) {
    return Run.of("words", temp, options);
  }
}
