package org.deplump.model.catalog;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.deplump.arith.CostMeter;
import org.deplump.arith.Decoder;
import org.deplump.arith.SilentCoder;
import org.deplump.model.Level;
import org.deplump.model.ModelSpec;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.core.Recipe;
import org.deplump.model.format.tokens.Blocks;
import org.deplump.model.legacy.SurveyRecipe;
import org.deplump.testing.Lines;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for both kinds that route: release 1.1's and today's. */
class RoutingTest {
  private static final int CHUNK = 1 << 18;

  @Property(seed = "1", tries = 12)
  void restoresContentThatChangesUnderAnyCuts(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 4) int kind,
      @ForAll @IntRange(max = 2) int care,
      @ForAll @IntRange(min = 5, max = 10) int shrink,
      @ForAll @IntRange(min = 12, max = 18) int callBits) {
    Recipe recipe = recipe(kind, care, shrink);
    Blocks.assertRestores(recipe.newWriter(), recipe.newReader(), medley(seed), 1 << callBits);
  }

  @Property(seed = "2", tries = 24)
  void decodesAnyCodeWithinItsCall(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 4) int kind,
      @ForAll @IntRange(max = 2) int care) {
    Predictor predictor = recipe(kind, care, 10).newWriter();
    byte[] log = Lines.broken(9000, seed);
    for (int call = 0; call < 3; call++) {
      byte[] page = new byte[log.length + 2];
      predictor.code(new Decoder(Samples.random(500, seed + call), 0, 500), page, 1, log.length);
      assertThat(page).startsWith(0).endsWith(0);
      predictor.code(SilentCoder.INSTANCE, log, 0, log.length);
    }
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void aTableIsMuchSmallerThanByTheByte(Level level) {
    byte[] table = Lines.table(CHUNK, ',', 1);

    assertThat(bytes(level.toString(), table, CHUNK))
        .isLessThan((level == Level.BEST ? 0.97 : 0.85) * bytes(level + "-1.0", table, CHUNK));
  }

  @Test
  void aTableThatIsFlushedEveryFewLinesChangesToFieldsAtNoLoss() {
    byte[] table = Lines.table(2 * CHUNK, ',', 1);
    byte[] justPast = Arrays.copyOf(table, CHUNK + 20_000);

    assertThat(bytes("default", justPast, 400)).isLessThan(bytes("default-1.0", justPast, 400));
    assertThat(bytes("default", table, 400)).isLessThan(0.95 * bytes("default-1.0", table, 400));
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void fiveCopiesOfALogCostLittleMoreThanOne(Level level) {
    byte[] log = Lines.log(700_001, 1);

    assertThat(bytes(level.toString(), join(List.of(log, log, log, log, log)), CHUNK))
        .isLessThan(1.02 * bytes(level.toString(), log, CHUNK));
  }

  @Test
  void sixteenMegabytesOfTheFibonacciWordTakeUnderTwentyKilobytes() {
    byte[] word = new byte[16_000_000];
    System.arraycopy("ab".getBytes(US_ASCII), 0, word, 0, 2);
    for (int before = 1, length = 2; length < word.length; ) {
      System.arraycopy(word, 0, word, length, Math.min(before, word.length - length));
      length += before;
      before = length - before;
    }

    assertThat(bytes("default", word, CHUNK)).isLessThan(19_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "03",
        "0301",
        "03010000",
        "030300",
        "03FF00",
        "03010B",
        "0401",
        "04010000",
        "04010B",
        "0401000001",
        "040100FFFF"
      })
  void parametersOutOfRangeAreRefused(String header) {
    assertThatThrownBy(() -> Recipes.read(HexFormat.of().parseHex(header)))
        .isInstanceOf(UnknownModelException.class);
  }

  @Test
  void aLevelKeepsItsNameFromOneGenerationToTheNext() {
    for (int kind = 3; kind <= 4; kind++) {
      assertThat(recipe(kind, 1, 0).spec()).isEqualTo("default");
      assertThat(recipe(kind, 1, 0).generation()).isEqualTo(kind - 1);
      assertThat(recipe(kind, 1, 4).spec()).isEqualTo("routing:0104");
    }
  }

  /** Returns prose, lines, noise and copies of earlier parts, in any order. */
  private static byte[] medley(long seed) {
    Random random = new Random(seed);
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    while (all.size() < 200_000) {
      int length = 1 + random.nextInt(80_000);
      all.writeBytes(
          switch (random.nextInt(6)) {
            case 0, 1 -> Samples.prose(2 * length, random.nextLong());
            case 2 -> Samples.random(length / 8, random.nextLong());
            case 3 -> Arrays.copyOf(all.toByteArray(), length);
            default -> Lines.broken(length, random.nextLong());
          });
    }
    return all.toByteArray();
  }

  private static byte[] join(List<byte[]> parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    parts.forEach(all::writeBytes);
    return all.toByteArray();
  }

  private static Recipe recipe(int kind, int care, int shrink) {
    byte[] header = {(byte) kind, (byte) care, (byte) shrink};
    return kind == SurveyRecipe.KIND ? SurveyRecipe.read(header) : TrialRecipe.read(header);
  }

  private static double bytes(String spec, byte[] data, int callLength) {
    Predictor predictor = Recipes.of(ModelSpec.parse(spec)).newWriter();
    CostMeter meter = new CostMeter();
    for (int from = 0; from < data.length; from += callLength) {
      predictor.code(meter, data, from, Math.min(callLength, data.length - from));
    }
    return meter.bits() / 8;
  }
}
