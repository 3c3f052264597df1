package org.deplump.model.writer.planning;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.deplump.arith.Decoder;
import org.deplump.arith.Encoder;
import org.deplump.model.catalog.TrialRecipe;
import org.deplump.model.format.core.Predictor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Differences have 64 bits, and a plan's unit only 62. */
class HugeUnitTest {
  private static final int CHUNK = 1 << 18;

  @Test
  void aUnitIsOneThatAPlanCanSay() {
    long[] differences = new long[100];
    Arrays.fill(differences, (1L << 62) - 1);
    assertThat(Ratios.unitOf(differences)).isEqualTo((1L << 62) - 1);

    Arrays.fill(differences, 1L << 62);
    assertThat(Ratios.unitOf(differences)).isEqualTo(1);
  }

  @Test
  @Tag("slow")
  void aColumnThatMissesItsTermByOneHugeAmountComesBack() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int row = 0; text.length() < 5 * CHUNK; row++) {
      long value = random.nextLong(1_000_000_000_000L);
      long shifted = random.nextInt(5) == 0 ? value - 500_000_000_000_000_000L : value;
      text.append(row + ",user-" + random.nextInt(50) + "," + shifted + "," + 10 * value + "\n");
    }
    List<byte[]> chunks = new ArrayList<>();
    for (int at = 0; at < 5 * CHUNK; at += CHUNK) {
      chunks.add(text.substring(at, at + CHUNK).getBytes(US_ASCII));
    }
    TrialRecipe recipe = TrialRecipe.read(new byte[] {TrialRecipe.KIND, 1, 0});
    Predictor writer = recipe.newWriter();
    Encoder encoder = new Encoder();
    writer.foresee(chunks.subList(1, chunks.size()));
    writer.code(encoder, chunks.get(0), 0, CHUNK);
    byte[] code = encoder.finish();
    byte[] restored = new byte[CHUNK];

    recipe.newReader().code(new Decoder(code, 0, code.length), restored, 0, CHUNK);

    assertThat(Arrays.mismatch(restored, chunks.get(0))).isEqualTo(-1);
  }
}
