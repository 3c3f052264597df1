package org.deplump.model.format.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.deplump.arith.CostMeter;
import org.deplump.arith.Decoder;
import org.deplump.arith.Encoder;
import org.deplump.model.catalog.TrialRecipe;
import org.deplump.model.format.bytes.ByteModels;
import org.deplump.model.format.bytes.quick.QuickSettings;
import org.deplump.model.format.core.Edition;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.core.LeanStart;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.fields.FieldModel;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.PlannedCoder;
import org.deplump.model.format.tokens.BaseDistribution;
import org.deplump.model.format.tokens.Blocks;
import org.deplump.model.writer.cut.Lexer;
import org.deplump.testing.Forms;
import org.deplump.testing.Lines;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChunkCoderTest {
  @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
  void theOrdinaryReaderRestoresWhateverAWriterChooses(
      @ForAll long seed,
      @ForAll @IntRange(max = 2) int care,
      @ForAll @IntRange(min = 5, max = 10) int shrink,
      @ForAll @IntRange(min = 6, max = 16) int callBits) {
    TrialRecipe recipe = recipe(care, shrink);

    Blocks.assertRestores(
        recipe.newWriter(new RandomChoices(seed)),
        recipe.newReader(),
        medley(seed, 12_000),
        1 << callBits);
  }

  @Property(seed = "4", tries = 15, shrinking = ShrinkingMode.OFF)
  void theOrdinaryReaderFollowsAnyPlans(
      @ForAll long seed,
      @ForAll @IntRange(max = 2) int care,
      @ForAll @IntRange(min = 5, max = 10) int shrink,
      @ForAll @IntRange(min = 6, max = 16) int callBits) {
    TrialRecipe recipe = recipe(care, shrink);
    Bounds bounds = Bounds.of(new Effort(Edition.THIRD, care, shrink));
    Blocks.assertRestores(
        recipe.newWriter(new RandomChoices(seed, bounds)),
        recipe.newReader(),
        medley(seed, 20_000),
        1 << callBits);
  }

  @Test
  void kind4GivesThePlannedRouteToTheByteModel() {
    byte[] data = Lines.log(9000, 1);
    TrialRecipe recipe = TrialRecipe.read(new byte[] {TrialRecipe.ADAPTIVE_KIND, 1, 5});
    Bounds bounds = Bounds.of(new Effort(Edition.THIRD, 1, 5));
    Choices choices =
        new RandomChoices(1, bounds) {
          @Override
          public PlannedCoder plannedCoder(Bounds unused, BaseDistribution base) {
            throw new AssertionError("kind 4 has no planned model");
          }
        };
    Blocks.assertRestores(recipe.newWriter(choices), recipe.newReader(), data, 1 << 16);
  }

  @Property(seed = "2", tries = 12, shrinking = ShrinkingMode.OFF)
  void brokenSyntaxOnlyCostsSize(
      @ForAll long seed,
      @ForAll @IntRange(max = 1) int care,
      @ForAll @IntRange(min = 8, max = 18) int callBits) {
    TrialRecipe recipe = recipe(care, 5);

    Blocks.assertRestores(
        recipe.newWriter(), recipe.newReader(), medley(seed, 70_000), 1 << callBits);
  }

  @Property(seed = "3", tries = 40, shrinking = ShrinkingMode.OFF)
  void aCodeThatLiesAboutItsChoicesStaysWithinItsCall(@ForAll long seed) {
    byte[] data = medley(seed, 4000);
    Encoder encoder = new Encoder();
    TrialRecipe recipe = TrialRecipe.read(new byte[] {TrialRecipe.ADAPTIVE_KIND, 1, 10});
    recipe.newWriter(new RandomChoices(seed)).code(encoder, data, 0, data.length);
    byte[] code = encoder.finish();
    Random random = new Random(seed);
    code[random.nextInt(Math.min(code.length, 1 << random.nextInt(13)))] ^=
        (byte) (1 + random.nextInt(255));
    byte[] page = new byte[data.length + 2];

    recipe.newReader().code(new Decoder(code, 0, code.length), page, 1, data.length);

    assertThat(page).startsWith(0).endsWith(0);
  }

  @Test
  void aLexerThatStallsFailsTheWriter() {
    byte[] data = Lines.log(100, 1);
    Lexer stalling =
        new Lexer(data, data.length) {
          @Override
          public void scan(int from) {
            valueEnd = from;
            glueEnd = from;
          }
        };
    FieldModel model =
        new FieldModel(
            new ByteModels(QuickSettings.FAST, 5, false).newModel().base(),
            new Effort(Edition.SECOND, Effort.QUICK, 5));

    assertThatIllegalStateException()
        .isThrownBy(
            () -> model.code(new Encoder(), stalling, new RandomChoices(1), data, 0, data.length))
        .withMessageContaining("empty fields");
  }

  @Test
  @Tag("slow")
  void fieldsAndWordsOutgrowALeanStartAlikeOnBothSides() {
    int length = LeanStart.BYTES * 5 / 4;
    for (byte[] data : List.of(Lines.table(length, ',', 1), Samples.prose(length, 1))) {
      Blocks.assertRestores(recipe(1, 0).newWriter(), recipe(1, 0).newReader(), data, 1 << 18);
    }
  }

  @Test
  void aCallThatIsCodedAfreshTakesAtMostThreeBytesMoreAndTheNextFollowsIt() {
    byte[] log = Lines.log(20_000, 1);
    byte[] noise = Samples.random(30, 1);
    Predictor writer = recipe(1, 5).newWriter();
    Predictor reader = recipe(1, 5).newReader();
    for (byte[] call : List.of(log, noise, Lines.log(9000, 2))) {
      Encoder encoder = new Encoder();
      writer.code(encoder, call, 0, call.length);
      assertThat(writer.needsItsCode()).isTrue();
      if (call == noise) {
        encoder = new Encoder();
        writer.codeAfresh(encoder, call, 0, call.length);
      }
      byte[] code = encoder.finish();
      byte[] restored = new byte[call.length];
      reader.code(new Decoder(code, 0, code.length), restored, 0, call.length);

      assertThat(code.length).isLessThanOrEqualTo(call.length + 3);
      assertThat(restored).isEqualTo(call);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 25, 1 << 18})
  void aCodeAfreshStaysWithinWhatTheRecipeStates(int length) {
    byte[] ones = new byte[length];
    Arrays.fill(ones, (byte) -1);
    for (byte[] data : List.of(new byte[length], ones, Samples.random(length, 1))) {
      Encoder encoder = new Encoder();
      recipe(1, 5).newWriter().codeAfresh(encoder, data, 0, length);

      assertThat(encoder.finish().length).isLessThanOrEqualTo(length + recipe(1, 5).maxExpansion());
    }
  }

  @Test
  void everyUnitOfUtf16ComesBackInEitherOrder() {
    byte[] units = new byte[2 << 16];
    for (int unit = 0; unit < 1 << 16; unit++) {
      units[2 * unit] = (byte) unit;
      units[2 * unit + 1] = (byte) (unit >> 8);
    }
    for (Route order : List.of(Route.UTF_16LE, Route.UTF_16BE)) {
      byte[] widened = new byte[units.length];
      Utf16.widen(order, Utf16.narrow(order, units, 0, units.length), widened, 0, units.length);

      assertThat(Arrays.mismatch(widened, units)).isEqualTo(-1);
    }
  }

  @Test
  void aMeterCountsTheOriginalBytesOfUtf16() {
    byte[] data = Forms.of("utf-16le", 400, 1);
    int[] bytes = {0};

    recipe(1, 5).newWriter().code(new CostMeter(cost -> bytes[0]++), data, 0, data.length - 1);

    assertThat(bytes[0]).isEqualTo(data.length - 1);
  }

  /** Returns three parts of any length, odd ones too. */
  private static byte[] medley(long seed, int part) {
    Random random = new Random(seed);
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (int parts = 0; parts < 3; parts++) {
      int length = part + random.nextInt(part);
      all.writeBytes(
          switch (random.nextInt(8)) {
            case 0 -> Samples.prose(length, random.nextLong());
            case 1 -> Lines.broken(length, random.nextLong());
            default -> Forms.broken(length, random.nextLong());
          });
    }
    return all.toByteArray();
  }

  private static TrialRecipe recipe(int care, int shrink) {
    return TrialRecipe.read(new byte[] {TrialRecipe.KIND, (byte) care, (byte) shrink});
  }
}
