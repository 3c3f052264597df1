package org.deplump.hadoop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.deplump.hadoop.Fixtures.codec;
import static org.deplump.hadoop.Fixtures.compress;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.deplump.testing.FaultyModels;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;

class VerificationTest {
  private static final byte[] DATA = Samples.log(10_000, 1);
  private static final DeplumpCodec VERIFYING =
      codec(Settings.SEGMENT_SIZE, "4k", Settings.VERIFY, "TRUE");

  @Test
  void itChangesNoByte() throws IOException {
    DeplumpCodec plain = codec(Settings.SEGMENT_SIZE, "4k");
    assertThat(compress(VERIFYING, DATA)).isEqualTo(compress(plain, DATA));
    assertThat(compress(VERIFYING, new byte[0])).isEqualTo(compress(plain, new byte[0]));
  }

  @Test
  void aFaultyModelsSegmentIsNotWritten() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    OutputStream out = VERIFYING.createOutputStream(file);
    assertThatIOException()
        .isThrownBy(
            () ->
                FaultyModels.after(
                    0,
                    () -> {
                      out.write(DATA);
                      return out;
                    }))
        .withMessageContaining("verification failed");
    assertThatIOException().isThrownBy(out::close);
    assertThat(file.size()).isZero();
  }

  @Test
  void aMisspelledValueIsNotTakenForFalse() {
    assertThatIOException()
        .isThrownBy(() -> compress(codec(Settings.VERIFY, "yes"), DATA))
        .withMessageContaining(Settings.VERIFY + " must be true or false");
  }
}
