package org.deplump.model.format.fields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.deplump.arith.CostMeter;
import org.deplump.arith.Decoder;
import org.deplump.arith.SilentCoder;
import org.deplump.model.format.core.Edition;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.rehearsal.Dialect;
import org.deplump.model.format.rehearsal.FrozenNumberPolicy;
import org.deplump.model.format.tokens.Blocks;
import org.deplump.model.format.tokens.EvenBytes;
import org.deplump.testing.Lines;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldModelTest {
  private static final int ROWS = 6000;

  @Property(seed = "1", tries = 100)
  void restoresBrokenLinesInAnyDialectUnderAnyCuts(
      @ForAll long seed,
      @ForAll Dialect dialect,
      @ForAll @IntRange(max = Effort.THOROUGH) int care,
      @ForAll @IntRange(max = 10) int shrink,
      @ForAll @IntRange(max = 14) int blockBits) {
    assertRestores(
        Lines.broken(30_000, seed),
        dialect,
        new Effort(Edition.FIRST, care, shrink),
        1 << blockBits);
  }

  @ParameterizedTest
  @EnumSource
  void restoresWhatIsNoLineAtAll(Dialect dialect) {
    int length = 2 * FieldSource.MAX_TOKEN + 1;
    for (String piece :
        new String[] {"9", "a", "\"", "\\\"", " ", "\n", ",", "1.", "),(", "{\"a\":["}) {
      assertRestores(
          piece.repeat(length).getBytes(UTF_8), dialect, new Effort(Edition.FIRST, 1, 10), 1 << 18);
    }
    assertRestores(Samples.random(length, 1), dialect, new Effort(Edition.FIRST, 1, 10), 1 << 18);
  }

  @Property(seed = "2", tries = 100)
  void decodesAnyCodeWithinItsBlockAndThenLearnsOn(
      @ForAll long seed,
      @ForAll @IntRange(max = 3000) int codeLength,
      @ForAll @IntRange(max = Effort.THOROUGH) int care,
      @ForAll @IntRange(min = 1, max = 3000) int blockLength) {
    Predictor model = model(Dialect.LOG, new Effort(Edition.FIRST, care, 10));
    byte[] known = Lines.broken(3000, seed);
    Decoder decoder = new Decoder(Samples.random(codeLength, seed), 0, codeLength);
    for (int block = 0; block < 4; block++) {
      model.code(SilentCoder.INSTANCE, known, 0, known.length);
      byte[] page = new byte[blockLength + 2];
      model.code(decoder, page, 1, blockLength);
      assertThat(page).startsWith(0).endsWith(0);
      model.code(SilentCoder.INSTANCE, page, 1, blockLength);
    }
  }

  @Test
  void sharesEachTokensCostAmongItsBytes() {
    byte[] data = "first,second\n".getBytes(UTF_8);
    double[] costs = new double[data.length];
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    CostMeter meter = new CostMeter(all.andThen(cost -> costs[(int) all.getCount() - 1] = cost));
    model(Dialect.COMMAS, new Effort(Edition.FIRST, 1, 0)).code(meter, data, 0, data.length);

    assertThat(all.getCount()).isEqualTo(data.length);
    assertThat(all.getSum()).isCloseTo(meter.bits(), within(1e-6));
    assertThat(costs[0]).isPositive().isEqualTo(costs[4]).isNotEqualTo(costs[5]);
  }

  @ParameterizedTest
  @ValueSource(ints = {Effort.QUICK, Effort.BALANCED, Effort.THOROUGH})
  void countersAndClocksCostNextToNothing(int care) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    LocalDateTime start = LocalDateTime.of(2024, 1, 1, 0, 0);

    assertThat(bitsPerRow(care, row -> 999_000 + 7 * row + ",x")).isLessThan(0.5);
    assertThat(bitsPerRow(care, row -> format.format(start.plusSeconds(row)) + ",x")).isLessThan(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {Effort.QUICK, Effort.BALANCED, Effort.THOROUGH})
  void aHashIsPaidForOnceThoughAnAddressRepeatsIt(int care) {
    long[] hashes = new Random(1).longs(ROWS).toArray();
    IntFunction<String> hash = row -> Long.toHexString(hashes[row] | Long.MIN_VALUE);

    assertThat(bitsPerRow(care, row -> hash.apply(row) + ",/item/" + hash.apply(row)))
        .isBetween(63.0, 75.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {Effort.QUICK, Effort.BALANCED, Effort.THOROUGH})
  void aColumnThatAnotherDeterminesIsFree(int care) {
    int[] keys = new Random(1).ints(ROWS, 0, 26).toArray();
    IntFunction<String> key = row -> "" + (char) ('a' + keys[row]);
    double alone = bitsPerRow(care, row -> key.apply(row) + ",-,-");

    assertThat(bitsPerRow(care, row -> key.apply(row) + ",-," + (char) ('Z' - keys[row])))
        .isLessThan(alone + 0.5);
  }

  private static double bitsPerRow(int care, IntFunction<String> rows) {
    String text = IntStream.range(0, ROWS).mapToObj(rows).collect(Collectors.joining("\n"));
    byte[] data = text.getBytes(UTF_8);
    CostMeter meter = new CostMeter();
    model(Dialect.COMMAS, new Effort(Edition.FIRST, care, 0)).code(meter, data, 0, data.length);
    return meter.bits() / ROWS;
  }

  private static void assertRestores(byte[] data, Dialect dialect, Effort effort, int longest) {
    Blocks.assertRestores(model(dialect, effort), model(dialect, effort), data, longest);
  }

  private static Predictor model(Dialect dialect, Effort effort) {
    FieldModel model = new FieldModel(new EvenBytes().speller(), effort);
    return (coder, data, from, length) ->
        model.code(
            coder,
            dialect.lexer(data, from + length),
            FrozenNumberPolicy.INSTANCE,
            data,
            from,
            from + length);
  }
}
