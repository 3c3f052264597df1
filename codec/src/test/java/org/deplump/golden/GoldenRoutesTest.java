package org.deplump.golden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.golden.Golden.check;
import static org.deplump.golden.Golden.write;

import java.io.IOException;
import java.util.Arrays;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The golden files of model kind 3 that reach its fields, its words and its copies. */
class GoldenRoutesTest {
  private static final int SEGMENT = 16 << 20;

  /** With this shrink, tokens start at 8 KiB. */
  private static final int EAGER = 5;

  private static final int SMALLEST = 10;

  @ParameterizedTest
  @EnumSource
  void everyRouteAndTheChangesBetweenThem(Level level) throws Exception {
    List<byte[]> parts = Inputs.routes();
    int[] ends = parts.stream().mapToInt(part -> part.length).toArray();
    Arrays.parallelPrefix(ends, Integer::sum);

    pin("routes", level, EAGER, Fixtures.join(parts.toArray(byte[][]::new)), List.of(), ends);
  }

  @ParameterizedTest
  @EnumSource
  @Tag("long")
  void flushesInsideTokensAndStoredChunksAmongThem(Level level) throws Exception {
    byte[] input =
        Fixtures.join(
            Inputs.wrapped(66_000),
            Samples.random(300, 1),
            Lines.log(72_000, 2),
            Samples.random(300, 2),
            Lines.log(900, 3));
    int prose = input.length - 73_500;
    int[] flushes =
        IntStream.concat(
                IntStream.iterate(65_601, at -> at < input.length, at -> at + 997),
                IntStream.of(prose, prose + 300, input.length - 1200, input.length - 900))
            .sorted()
            .toArray();

    assertThat(PlainParser.chunks(pin("flushed", level, EAGER, input, List.of(), flushes)))
        .filteredOn(PlainParser.Chunk::stored)
        .hasSizeGreaterThanOrEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource
  void fieldsThatLearnFromADictionary(Level level) throws Exception {
    List<byte[]> samples = Dictionaries.lines(Lines.log(10_000, 4));

    pin("primed-fields", level, EAGER, Lines.log(12_000, 5), samples);
  }

  @ParameterizedTest
  @EnumSource
  @Tag("long")
  void modelsThatFillUp(Level level) throws Exception {
    byte[] prose = Inputs.wrapped(70_000);
    byte[] input = Fixtures.join(prose, Lines.json(100_000, false, 6));

    pin("filled", level, SMALLEST, input, List.of(), prose.length);
    assertThat(Golden.read("filled-" + level + ".dpl"))
        .hasSizeGreaterThan(
            write(input, recipe(level, EAGER), SEGMENT, List.of(), prose.length).length);
  }

  @ParameterizedTest
  @EnumSource
  @Tag("long")
  void theLevelsAtFullSize(Level level) throws Exception {
    byte[] lines = Fixtures.join(Lines.table(150_000, ',', 7), Lines.log(100_000, 8));

    pin(
        "words-fields",
        level,
        0,
        Fixtures.join(Inputs.wrapped(200_000), Samples.prose(90_000, 9), lines),
        List.of());
    pin("bytes", level, 0, Inputs.unrouted(), List.of());
  }

  private static List<PlainParser.Member> pin(
      String name, Level level, int shrink, byte[] input, List<byte[]> samples, int... flushes)
      throws IOException, UnknownModelException {
    byte[] file = write(input, recipe(level, shrink), SEGMENT, samples, flushes);
    return check(name + "-" + level + ".dpl", file, input, samples);
  }

  private static Recipe recipe(Level level, int shrink) throws UnknownModelException {
    int care = List.of(Level.FAST, Level.DEFAULT, Level.BEST).indexOf(level);
    return Recipes.read(new byte[] {3, (byte) care, (byte) shrink});
  }
}
