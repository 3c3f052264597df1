package org.deplump.golden;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import org.deplump.arith.Decoder;
import org.deplump.arith.Encoder;
import org.deplump.model.ModelSpec;
import org.deplump.model.TextbookSpec;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.format.comparison.textbook.Capacity;
import org.deplump.model.format.comparison.textbook.SymbolPredictor;
import org.deplump.model.format.comparison.textbook.TextbookRecipe;
import org.deplump.model.format.core.Predictor;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A comparison model starts afresh when its gigabyte is full, which takes too long a file to keep.
 * So this pins the sizes that it has in a file, and what it does on filling the smallest ones.
 */
class GoldenStoresTest {
  @ParameterizedTest
  @ValueSource(strings = {"ukn", "1pf", "ppm", "kn", "mkn"})
  @Tag("long")
  void fullStore(String spec) throws IOException {
    TextbookRecipe recipe = Recipes.textbook((TextbookSpec) ModelSpec.parse(spec));
    Capacity real = recipe.capacity(TextbookRecipe.CODING_MEMORY);
    String sizes = real.sequenceBytes() + " " + real.arenaInts() + " " + real.rows() + "\n";
    Golden.pin("sizes-" + spec + ".txt", sizes.getBytes(US_ASCII));

    Capacity smallest = recipe.capacity(0);
    byte[] input = Samples.log(smallest.sequenceBytes() + 2000, 14);
    Encoder encoder = new Encoder();
    predictor(recipe, smallest).code(encoder, input.clone(), 0, input.length);
    Golden.pin("full-" + spec + ".code", encoder.finish());

    byte[] code = Golden.read("full-" + spec + ".code");
    byte[] restored = new byte[input.length];
    predictor(recipe, smallest).code(new Decoder(code, 0, code.length), restored, 0, input.length);
    assertThat(Arrays.mismatch(restored, input)).isEqualTo(-1);
  }

  private static Predictor predictor(TextbookRecipe recipe, Capacity capacity) {
    return new SymbolPredictor(recipe.newModel(capacity), Byte.SIZE);
  }
}
