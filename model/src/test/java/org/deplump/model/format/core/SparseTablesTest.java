package org.deplump.model.format.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.deplump.arith.Encoder;
import org.deplump.model.PinnedLevel;
import org.deplump.model.catalog.Recipes;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Sparse tables must give the bits that whole ones do. */
class SparseTablesTest {
  private static final Recipe BEST = Recipes.of(PinnedLevel.BEST_1_0);
  private static final byte[] SHORT = Samples.log(300, 2);

  @Test
  void afterAnyEarlierMessage() {
    assertSameBits(List.of(Samples.log(3000, 1)), SHORT, Samples.prose(3000, 3), SHORT, SHORT);
  }

  @Test
  @Tag("slow")
  void whenAMessageCrowdsTheOverlayOrOutgrowsTheTable() {
    byte[] outgrowing = new byte[PrimedModel.MESSAGE_BYTES + 1];
    assertSameBits(List.of(), varied(40_000), SHORT, outgrowing, SHORT);
  }

  @Test
  @Tag("slow")
  void whenTheSamplesCrowdIt() {
    assertSameBits(List.of(varied(190_000)), SHORT, SHORT, varied(100_000), SHORT);
  }

  private static void assertSameBits(List<byte[]> samples, byte[]... messages) {
    SparseTables.Primed sparse = SparseTables.prime(BEST, samples);
    PrimedModel whole = BEST.prime(samples);

    assertThat(sparse.wholeBytes()).isPositive();
    for (byte[] message : messages) {
      assertThat(encode(sparse.model(), message)).isEqualTo(encode(whole, message));
    }
  }

  /** Meets new contexts all the time, but is not taken for noise. */
  private static byte[] varied(int length) {
    byte[] bytes = Samples.random(length, length);
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (bytes[i] & 0x7F);
    }
    return bytes;
  }

  private static byte[] encode(PrimedModel model, byte[] message) {
    Encoder encoder = new Encoder();
    model.codeAlone(encoder, message, 0, message.length);
    return encoder.finish();
  }
}
