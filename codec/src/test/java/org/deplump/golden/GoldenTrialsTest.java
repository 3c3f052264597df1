package org.deplump.golden;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.deplump.model.Level;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.catalog.UnknownModelException;
import org.deplump.model.format.core.Recipe;
import org.deplump.spec.PlainParser;
import org.deplump.support.Dictionaries;
import org.deplump.support.Fixtures;
import org.deplump.testing.Lines;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The golden files of model kind 4. They must restore for ever, but need not be what the writer
 * makes today, since it is free to choose better. {@code GoldenChoicesTest} in the model has more.
 */
class GoldenTrialsTest {
  private static final int SEGMENT = 16 << 20;

  /** With this shrink, blocks start at 8 KiB. */
  private static final int EAGER = 5;

  private static final int SMALLEST = 10;

  @ParameterizedTest
  @EnumSource
  @Tag("long")
  void everyRouteAndTheChangesBetweenThem(Level level) throws Exception {
    checkParts("routes", level, Inputs.routes());
  }

  @ParameterizedTest
  @EnumSource
  @Tag("long")
  void valuesThatAreOpenedIdsAndUtf16(Level level) throws Exception {
    checkParts("syntaxes", level, TrialInputs.syntaxes());
  }

  @ParameterizedTest
  @EnumSource
  void flushesInsideTokensAndStoredChunksAmongThem(Level level) throws Exception {
    byte[] input = Fixtures.join(Lines.log(20_000, 1), Samples.random(20, 1), Lines.log(4000, 2));
    int[] flushes =
        IntStream.concat(
                IntStream.iterate(9001, at -> at < input.length, at -> at + 997),
                IntStream.of(20_000, 20_020))
            .sorted()
            .toArray();

    assertThat(PlainParser.chunks(check("flushed-" + level, recipe(level, EAGER), input, flushes)))
        .anyMatch(PlainParser.Chunk::stored);
  }

  @ParameterizedTest
  @EnumSource
  void fieldsThatLearnFromADictionary(Level level) throws Exception {
    checkPrimed("log", level, Lines.log(10_000, 4), Lines.log(12_000, 5));
    checkPrimed("dump", level, Lines.dump(10_000, 4), Lines.dump(9000, 5));
    checkPrimed("table", level, Lines.table(10_000, ';', 4), Lines.table(9000, ';', 5));
  }

  @ParameterizedTest
  @EnumSource
  @Tag("long")
  void modelsThatFillUp(Level level) throws Exception {
    byte[] prose = Inputs.wrapped(70_000);
    byte[] input = Fixtures.join(prose, Lines.json(100_000, false, 6));

    check("filled-" + level, recipe(level, SMALLEST), input, prose.length);
  }

  @ParameterizedTest
  @EnumSource
  @Tag("long")
  void theLevelsAtFullSize(Level level) throws Exception {
    check("cells-" + level, recipe(level, 0), TrialInputs.cellsPastLean());
    check("bytes-" + level, recipe(level, 0), TrialInputs.forBytes());
  }

  @ParameterizedTest
  @EnumSource(names = {"FAST", "DEFAULT"})
  @Tag("long")
  void wordsThatOutgrowALeanStart(Level level) throws Exception {
    check("words-" + level, recipe(level, 0), TrialInputs.wordsPastLean());
  }

  @Test
  void aLevelThatIsFittedToAHeap() throws Exception {
    check("fitted", Recipes.read(HexFormat.of().parseHex("0401040040")), Lines.log(40_000, 7));
  }

  private static void checkPrimed(String name, Level level, byte[] sampleLines, byte[] input)
      throws Exception {
    List<byte[]> samples = Dictionaries.lines(sampleLines);
    String file = "trial-primed-" + name + "-" + level + ".dpl";
    Recipe recipe = recipe(level, EAGER);
    Golden.add(file, () -> Golden.write(input, recipe, SEGMENT, samples));
    Golden.checkRestores(file, input, samples);
  }

  /** Makes a chunk of each part. */
  private static void checkParts(String name, Level level, List<byte[]> parts) throws Exception {
    int[] ends = parts.stream().mapToInt(part -> part.length).toArray();
    Arrays.parallelPrefix(ends, Integer::sum);

    check(
        name + "-" + level,
        recipe(level, EAGER),
        Fixtures.join(parts.toArray(byte[][]::new)),
        ends);
  }

  private static List<PlainParser.Member> check(
      String name, Recipe recipe, byte[] input, int... flushes) throws IOException {
    String file = "trial-" + name + ".dpl";
    Golden.add(file, () -> Golden.write(input, recipe, SEGMENT, List.of(), flushes));
    return Golden.checkRestores(file, input, List.of());
  }

  private static Recipe recipe(Level level, int shrink) throws UnknownModelException {
    int care = List.of(Level.FAST, Level.DEFAULT, Level.BEST).indexOf(level);
    return Recipes.read(new byte[] {4, (byte) care, (byte) shrink});
  }
}
