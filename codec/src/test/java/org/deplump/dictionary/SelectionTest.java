package org.deplump.dictionary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.deplump.model.ModelSpec;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.format.core.Recipe;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;

class SelectionTest {
  private static final Recipe JUDGE = Recipes.of(ModelSpec.parse("ukn"));
  private static final int LENGTH = 100;
  private static final int COST = LENGTH + 1;

  @Test
  void coverageTakesOneOfEachKind() {
    Random random = new Random(1);
    List<byte[]> samples =
        IntStream.range(0, 200).mapToObj(i -> Samples.random(LENGTH, random.nextInt(8))).toList();

    assertThat(Selection.choose(samples, 8 * COST, JUDGE))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, 8).mapToObj(kind -> Samples.random(LENGTH, kind)).toList());
  }

  @Test
  void aRandomChoiceIsKeptIfItDoesBetterInTheTrial() {
    // The trial and the random choice come from the front, and coverage prefers what follows.
    List<byte[]> samples = new ArrayList<>();
    IntStream.range(0, 100).forEach(i -> samples.add(Samples.random(LENGTH, i < 20 ? 1 : 2)));

    assertThat(Selection.byCoverage(samples, COST)).containsExactly(Samples.random(LENGTH, 2));
    assertThat(Selection.choose(samples, COST, JUDGE)).containsExactly(Samples.random(LENGTH, 1));
  }

  @Test
  void thePoolStaysWithinItsBoundAndDrawsFromAllOfTheInput() {
    SamplePool pool = new SamplePool(1000);
    for (int i = 0; i < 100_000; i++) {
      pool.offer(new byte[] {(byte) (i / 25_000)});
    }

    assertThat(pool.shuffled()).hasSize(1000);
    for (int quarter : new int[] {0, 1, 2, 3}) {
      assertThat(pool.shuffled().stream().filter(sample -> sample[0] == quarter).count())
          .isBetween(200L, 300L);
    }
  }
}
