package org.deplump.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import org.deplump.testing.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BacklogTest {
  @ParameterizedTest
  @ValueSource(longs = {0, 100_000, Long.MAX_VALUE})
  void bytesComeBackInOrderWhereverTheyWaited(long heapAllowance) throws IOException {
    Random random = new Random(1);
    ByteArrayOutputStream added = new ByteArrayOutputStream();
    ByteArrayOutputStream read = new ByteArrayOutputStream();
    try (Backlog backlog = new Backlog(heapAllowance)) {
      for (int step = 0; step < 400; step++) {
        byte[] bytes = Samples.random(random.nextInt(1 << random.nextInt(18)), step);
        backlog.add(bytes);
        added.writeBytes(bytes);
        if (random.nextInt(20) == 0) {
          read.writeBytes(backlog.readNBytes(random.nextInt(600_000)));
        }
      }
      backlog.transferTo(read);
    }

    assertThat(read.toByteArray()).isEqualTo(added.toByteArray());
  }
}
