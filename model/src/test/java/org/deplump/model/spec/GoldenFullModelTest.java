package org.deplump.model.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.model.catalog.TrialRecipe;
import org.deplump.model.format.core.Edition;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.planned.Bounds;
import org.deplump.testing.Corpora;
import org.junit.jupiter.api.Test;

/** A golden code that goes on past a planned model's bounds. */
class GoldenFullModelTest {
  @Test
  void theReaderFollowsAModelThatHasRunOutOfRoom() throws IOException {
    Path file = Corpora.projectRoot().resolve("model/src/test/resources/golden/plans-full.code");
    TrialRecipe recipe = TrialRecipe.read(new byte[] {TrialRecipe.KIND, 0, 5});
    byte[] input = LavishPlans.wordsThatFillAModel();
    if (Boolean.getBoolean("golden.add") && !Files.exists(file)) {
      LavishPlans plans = new LavishPlans(Bounds.of(new Effort(Edition.THIRD, 0, 5)));
      Call.save(Call.write(recipe.newWriter(plans), input, 1 << 15), file);
    }

    assertThat(Call.read(recipe.newReader(), Call.load(file))).isEqualTo(input);
  }
}
