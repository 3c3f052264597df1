package org.deplump.golden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.golden.Golden.check;
import static org.deplump.golden.Golden.dictionary;
import static org.deplump.golden.Golden.samples;
import static org.deplump.golden.Golden.write;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.RecordCodec;
import org.deplump.format.DictionaryFile;
import org.deplump.model.Level;
import org.deplump.model.ModelSpec;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.catalog.UnknownModelException;
import org.deplump.model.format.core.Recipe;
import org.deplump.spec.PlainDictionary;
import org.deplump.spec.PlainParser;
import org.deplump.spec.PlainRecord;
import org.deplump.support.Dictionaries;
import org.deplump.support.Fixtures;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each golden file restores, follows the format's page, and is what the encoder still writes. The
 * levels are named by their header bytes, which outlive a retuning.
 */
class GoldenFilesTest {
  private static final String FAST = "01085850";
  private static final String DEFAULT = "010A606A";
  private static final String BEST = "02106319";
  private static final int SEGMENT = 16 << 20;

  record Model(String name, Recipe recipe) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Model> levels() throws UnknownModelException {
    return Stream.of(
        level("fast", FAST),
        level("default", DEFAULT),
        level("best", BEST),
        level("routed-fast", "030000"),
        level("routed-default", "030100"),
        level("routed-best", "030200"));
  }

  static Stream<Model> models() throws UnknownModelException {
    return Stream.concat(levels(), comparisonModels());
  }

  static Stream<Model> comparisonModels() {
    Stream<String> specs =
        Stream.of(
            "ukn",
            "ukn:alphabet=16",
            "1pf",
            "1pf:particles=3",
            "ppm:order=3,escape=C",
            "ppm:order=5,escape=D",
            "kn:order=inf",
            "mkn:order=4");
    return specs.map(
        spec -> new Model(spec.replaceAll("\\W", "-"), Recipes.of(ModelSpec.parse(spec))));
  }

  @ParameterizedTest
  @MethodSource("models")
  void segmentsAndFlushes(Model model) throws IOException {
    byte[] input = Inputs.mixed();
    byte[] file = write(input, model.recipe(), 4096, List.of(), 1, 78, 2001, 4096, input.length);

    assertThat(PlainParser.segments(check("mixed-" + model + ".dpl", file, input))).hasSize(2);
  }

  @ParameterizedTest
  @MethodSource("levels")
  void storedChunksAndNoise(Model model) throws IOException {
    byte[] input = Inputs.noisy();
    byte[] file = write(input, model.recipe(), SEGMENT, List.of(), 4096);

    assertThat(PlainParser.chunks(check("noisy-" + model + ".dpl", file, input)))
        .extracting(PlainParser.Chunk::stored)
        .containsExactly(true, false);
    assertThat(file).hasSizeLessThan(4096 + 500);
  }

  @ParameterizedTest
  @MethodSource("comparisonModels")
  @Tag("long")
  void countsThatOverflowAnEdge(Model model) throws IOException {
    byte[] input = Inputs.run();
    check("run-" + model + ".dpl", write(input, model.recipe(), SEGMENT, List.of()), input);
  }

  @ParameterizedTest
  @MethodSource("levels")
  @Tag("long")
  void lengthyInput(Model model) throws IOException {
    byte[] input = Inputs.lengthy();
    check("lengthy-" + model + ".dpl", write(input, model.recipe(), SEGMENT, List.of()), input);
  }

  /** The levels' parameters with the smallest arena, which this input fills several times. */
  @ParameterizedTest
  @CsvSource({"fast,01083450", "default,010A346A", "best,02103419"})
  @Tag("long")
  void fullArena(String name, String header) throws Exception {
    byte[] input = Samples.prose(20_000, 8);
    byte[] file = write(input, level(name, header).recipe(), SEGMENT, List.of());

    check("full-" + name + ".dpl", file, input);
    assertThat(file)
        .hasSizeGreaterThan(Deplump.compress(input, Fixtures.model(name + "-1.0")).length);
  }

  @ParameterizedTest
  @MethodSource("models")
  void withDictionary(Model model) throws IOException {
    byte[] input = Samples.log(600, 9);
    byte[] file = write(input, model.recipe(), 400, samples());

    check("primed-" + model + ".dpl", file, input);
  }

  @Test
  void dictionaryFile() throws IOException {
    Golden.pin("log.dict", new DictionaryFile(samples()).toBytes());

    assertThat(PlainDictionary.parse(Golden.read("log.dict")).samples())
        .containsExactlyElementsOf(samples());
    assertThat(Dictionaries.read(Golden.read("log.dict")).toByteArray())
        .isEqualTo(Golden.read("log.dict"));
  }

  @ParameterizedTest
  @EnumSource(Level.class)
  void records(Level level) throws IOException {
    DeplumpOptions plain = DeplumpOptions.defaults().withModel(level);
    checkRecord("plain-" + level, plain, Samples.log(300, 10));
    checkRecord("primed-" + level, plain.withDictionary(dictionary()), Samples.log(300, 10));
    checkRecord("stored", plain, Samples.random(40, 11));
  }

  @Test
  void emptyMemberBetweenOthers() throws Exception {
    byte[] empty = write(new byte[0], level("default", DEFAULT).recipe(), SEGMENT, List.of());
    byte[] text = Samples.prose(200, 12);
    byte[] member = write(text, level("fast", FAST).recipe(), SEGMENT, List.of());

    assertThat(
            check("members.dpl", Fixtures.join(member, empty, member), Fixtures.join(text, text)))
        .hasSize(3);
  }

  private static void checkRecord(String name, DeplumpOptions options, byte[] message)
      throws IOException {
    RecordCodec codec = new RecordCodec(options);
    Golden.pin(name + ".record", codec.compress(message));
    byte[] record = Golden.read(name + ".record");
    assertThat(codec.decompress(record)).isEqualTo(message);
    PlainRecord.check(record, message, PlainDictionary.parse(dictionary().toByteArray()));
  }

  private static Model level(String name, String header) throws UnknownModelException {
    return new Model(name, Recipes.read(HexFormat.of().parseHex(header)));
  }
}
