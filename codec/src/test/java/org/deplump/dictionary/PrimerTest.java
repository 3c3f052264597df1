package org.deplump.dictionary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.deplump.model.ModelSpec;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.format.core.PrimedModel;
import org.deplump.support.Dictionaries;
import org.junit.jupiter.api.Test;

class PrimerTest {
  private final Primer primer = new Primer(1, Dictionaries.MESSAGES);

  @Test
  void eachLevelIsPrimedOnceWhoeverAsks() {
    String[] levels = {"fast", "default", "best"};
    assertThat(
            IntStream.range(0, 60)
                .parallel()
                .map(i -> System.identityHashCode(primed(levels[i % levels.length])))
                .distinct())
        .hasSize(levels.length);
  }

  @Test
  void modelsThatInputNamesDoNotPileUp() {
    PrimedModel unused = primed("fast");
    PrimedModel used = primed("default");
    for (int order = 0; order < 5; order++) {
      primed("ppm:order=" + order);
      assertThat(primed("default")).isSameAs(used);
    }
    assertThat(primed("fast")).isNotSameAs(unused);
  }

  private PrimedModel primed(String spec) {
    return primer.primed(Recipes.of(ModelSpec.parse(spec)));
  }
}
