package org.deplump;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A store that holds messages from before it was compressed. */
class PlainRecordTest {
  private static final String LIKELIER = "plain data that was never compressed";

  private final RecordCodec codec = new RecordCodec(DeplumpOptions.defaults());

  @ParameterizedTest
  @ValueSource(
      strings = {"{\"id\":7}", "[1,2,3]", "\"caf\u00e9\"", "12345.6", "<row/>", "\n{}\n\n", "{}"})
  void theMessageNamesTheLikelierCause(String plain) {
    assertThatThrownBy(() -> codec.decompress(plain.getBytes(UTF_8)))
        .isInstanceOf(DeplumpException.class)
        .hasMessageContainingAll("not a deplump record", LIKELIER);
  }

  @Test
  void aNewerVersionIsStillNamed() {
    assertThatThrownBy(() -> codec.decompress("{\"id\":7}".getBytes(UTF_8)))
        .isInstanceOf(NewerVersionException.class)
        .hasMessageContaining("or else written by a newer version");
  }

  @Test
  void aDamagedRecordIsNotCalledPlain() {
    byte[] record = codec.compress(Samples.prose(300, 1));
    assertThatThrownBy(() -> codec.decompress(Arrays.copyOf(record, record.length / 2)))
        .isInstanceOf(DamagedInputException.class)
        .hasMessageNotContaining(LIKELIER);
  }
}
