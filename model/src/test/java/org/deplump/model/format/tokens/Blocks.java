package org.deplump.model.format.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.deplump.arith.Decoder;
import org.deplump.arith.Encoder;
import org.deplump.arith.SilentCoder;
import org.deplump.model.format.core.Predictor;

/** Round trips in blocks, as flushes and stored chunks make them. */
public final class Blocks {
  private Blocks() {}

  /**
   * Cuts at random places, and has the reader learn one block in eight without its code, if it can.
   */
  public static void assertRestores(
      Predictor writer, Predictor reader, byte[] data, int longestBlock) {
    byte[] source = data.clone();
    byte[] restored = new byte[data.length];
    Random random = new Random(longestBlock);
    for (int from = 0; from < data.length; ) {
      int length = Math.min(data.length - from, random.nextInt(longestBlock + 1));
      Encoder encoder = new Encoder();
      writer.code(encoder, source, from, length);
      byte[] code = encoder.finish();
      if (random.nextInt(8) == 0 && !writer.needsItsCode()) {
        System.arraycopy(data, from, restored, from, length);
        reader.code(SilentCoder.INSTANCE, restored, from, length);
      } else {
        reader.code(new Decoder(code, 0, code.length), restored, from, length);
      }
      from += length;
    }
    assertThat(Arrays.mismatch(source, data)).as("the first changed byte").isEqualTo(-1);
    assertThat(Arrays.mismatch(restored, data)).as("the first wrong byte").isEqualTo(-1);
  }
}
