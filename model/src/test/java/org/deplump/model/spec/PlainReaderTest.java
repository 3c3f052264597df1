package org.deplump.model.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.deplump.model.catalog.TrialRecipe;
import org.deplump.model.format.blocks.RandomChoices;
import org.deplump.model.format.core.DamagedCode;
import org.deplump.model.format.core.Edition;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.PlannedCoder;
import org.deplump.model.format.tokens.BaseDistribution;
import org.deplump.testing.Corpora;
import org.deplump.testing.Forms;
import org.deplump.testing.Lines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds docs/format.md to the product: a reader made from that page must agree with the real one.
 */
class PlainReaderTest {
  private static final Path GOLDEN =
      Corpora.projectRoot().resolve("model/src/test/resources/golden");

  /** Those that a plain reader had at the end of any block. */
  private final Set<Model> models = new LinkedHashSet<>();

  @ParameterizedTest
  @CsvSource({"0,5", "0,10", "1,5", "1,8", "2,5", "2,10"})
  void readsTheGoldenCodes(int care, int shrink) throws IOException {
    List<Call> calls = Call.load(GOLDEN.resolve("plans-" + care + "-" + shrink + ".code"));
    TrialRecipe recipe = recipe(care, shrink);

    assertRestores(recipe, calls, Call.read(recipe.newReader(), calls));
  }

  @ParameterizedTest
  @CsvSource({"0,5", "1,9", "2,10"})
  void followsRandomPlans(int care, int shrink) {
    byte[] data = Forms.broken(25_000, 16 * care + shrink);

    assertRestores(recipe(care, shrink), atRandom(care, shrink, shrink, data), data);
  }

  @Test
  void followsAModelThatRunsOutOfEntriesAndPlacesAndRestarts() {
    TrialRecipe recipe = recipe(0, 5);
    byte[] data = LavishPlans.wordsThatFillAModel();
    Predictor writer = recipe.newWriter(new LavishPlans(bounds(0, 5)));

    assertRestores(recipe, Call.write(writer, data, 1 << 15), data);
    assertThat(models).hasSizeGreaterThan(1);
    assertThat(models).anyMatch(model -> model.entries.hasRunOut() && model.places.hasRunOut());
    assertThat(models).anyMatch(model -> model.listGrowth.hasRunOut());
  }

  @Test
  void readsTheRealWritersCode() {
    TrialRecipe recipe = recipe(0, 0);
    byte[] data = Lines.log(1_200_000, 1);

    assertRestores(recipe, Call.write(recipe.newWriter(), data, 1 << 18), data);
  }

  @Test
  void givesTheSameBytesForADamagedCodeOrRefusesItToo() {
    Random random = new Random(1);
    TrialRecipe recipe = recipe(0, 10);
    List<Call> calls = atRandom(0, 10, 2, Forms.broken(9000, 2));
    Set<Boolean> refusals = new LinkedHashSet<>();
    for (int tries = 0; tries < 25; tries++) {
      byte[] code = calls.get(0).code.clone();
      // Damage near the end is what a reader may not notice.
      code[code.length - 1 - random.nextInt(Math.max(1, code.length >> random.nextInt(9)))] ^=
          (byte) (1 + random.nextInt(255));
      List<Call> damaged = List.of(new Call(calls.get(0).length, code));
      byte[] real = readOrEmpty(recipe.newReader(), damaged);

      assertThat(readOrEmpty(plainReader(recipe), damaged)).as("try %d", tries).isEqualTo(real);
      refusals.add(real.length == 0);
    }
    assertThat(refusals).containsExactlyInAnyOrder(true, false);
  }

  private void assertRestores(TrialRecipe recipe, List<Call> calls, byte[] data) {
    byte[] restored = Call.read(plainReader(recipe), calls);

    assertThat(Arrays.mismatch(restored, data)).as("the first wrong byte").isEqualTo(-1);
    assertThat(models).as("the planned models").isNotEmpty();
  }

  /** A decoder asks for no choice, so a writer that it drives is a reader. */
  private Predictor plainReader(TrialRecipe recipe) {
    return recipe.newWriter(
        new RandomChoices(0) {
          @Override
          public PlannedCoder plannedCoder(Bounds bounds, BaseDistribution base) {
            PlainReader reader = new PlainReader(bounds.halvings(), base);
            return (coder, cut, data, from, to) -> {
              reader.code(coder, cut, data, from, to);
              models.add(reader.model());
            };
          }
        });
  }

  private static List<Call> atRandom(int care, int shrink, long seed, byte[] data) {
    RandomChoices choices = new RandomChoices(seed, bounds(care, shrink));
    return Call.write(recipe(care, shrink).newWriter(choices), data, 9000);
  }

  private static byte[] readOrEmpty(Predictor reader, List<Call> calls) {
    try {
      return Call.read(reader, calls);
    } catch (DamagedCode refused) {
      return new byte[0];
    }
  }

  private static TrialRecipe recipe(int care, int shrink) {
    return TrialRecipe.read(new byte[] {TrialRecipe.KIND, (byte) care, (byte) shrink});
  }

  private static Bounds bounds(int care, int shrink) {
    return Bounds.of(new Effort(Edition.THIRD, care, shrink));
  }
}
