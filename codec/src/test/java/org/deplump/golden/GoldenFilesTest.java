package org.deplump.golden;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.deplump.Deplump;
import org.deplump.DeplumpDictionary;
import org.deplump.DeplumpOptions;
import org.deplump.RecordCodec;
import org.deplump.dictionary.Primer;
import org.deplump.format.DictionaryFile;
import org.deplump.format.Parameters;
import org.deplump.model.Level;
import org.deplump.model.ModelSpec;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.catalog.UnknownModelException;
import org.deplump.model.shared.core.Recipe;
import org.deplump.pipeline.Compressor;
import org.deplump.segment.Models;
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
    return Stream.of(level("fast", FAST), level("default", DEFAULT), level("best", BEST));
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
    assertThat(file).hasSizeGreaterThan(Deplump.compress(input, Fixtures.model(name)).length);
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

  private static List<PlainParser.Member> check(String name, byte[] written, byte[] input)
      throws IOException {
    Golden.pin(name, written);
    byte[] file = Golden.read(name);
    assertThat(Deplump.decompress(file, DeplumpOptions.defaults().withDictionary(dictionary())))
        .isEqualTo(input);
    return PlainParser.parse(file, input);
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

  private static List<byte[]> samples() {
    return Dictionaries.lines(Samples.log(1200, 13));
  }

  private static DeplumpDictionary dictionary() throws IOException {
    return DeplumpDictionary.read(
        new ByteArrayInputStream(new DictionaryFile(samples()).toBytes()));
  }

  /** Compresses with a dictionary of {@code samples}, if there are any. */
  private static byte[] write(
      byte[] input, Recipe recipe, int segmentSize, List<byte[]> samples, int... flushes)
      throws IOException {
    Models models =
        samples.isEmpty()
            ? Models.UNPRIMED
            : new Models(new Primer(new DictionaryFile(samples).id(), samples));
    OptionalInt id = models.dictionaryId();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Compressor compressor =
        new Compressor(file, models, new Parameters(recipe, segmentSize, id), 1, Long.MAX_VALUE);
    int written = 0;
    for (int offset : flushes) {
      compressor.write(input, written, offset - written);
      compressor.flush();
      written = offset;
    }
    compressor.write(input, written, input.length - written);
    compressor.finish();
    return file.toByteArray();
  }
}
