package org.deplump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import org.deplump.format.Chunk;
import org.deplump.model.Level;
import org.deplump.spec.PlainParser;
import org.deplump.support.Fixtures;
import org.deplump.testing.Corpora;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FrameCostTest {
  @ParameterizedTest
  @EnumSource(Level.class)
  void aSmallFilePaysAtMost21Bytes(Level level) {
    DeplumpOptions options = DeplumpOptions.defaults().withModel(level);

    assertThat(frameBytes(Deplump.compress(new byte[0], options))).isLessThanOrEqualTo(19);
    assertThat(frameBytes(Deplump.compress(Samples.log(4000, 1), options))).isLessThanOrEqualTo(21);
  }

  @Test
  void aFullChunkPaysAtMost23Bytes() {
    byte[] file = Deplump.compress(Samples.prose(Chunk.MAX_LENGTH, 1), Fixtures.QUICK);

    assertThat(frameBytes(file)).isLessThanOrEqualTo(23);
  }

  @ParameterizedTest
  @EnumSource(Level.class)
  @Tag("slow")
  void flushingEveryLineOfALogKeepsTheModel(Level level) throws IOException {
    byte[] log = Corpora.read("field/Spark_2k.log");
    int[] lineEnds = IntStream.rangeClosed(1, log.length).filter(i -> log[i - 1] == '\n').toArray();

    byte[] file = Fixtures.write(log, DeplumpOptions.defaults().withModel(level), lineEnds);

    assertThat(file.length).isLessThanOrEqualTo(12 * lineEnds.length);
    assertThat(frameBytes(file)).isLessThanOrEqualTo(7 * lineEnds.length);
    assertThat(Deplump.decompress(file)).isEqualTo(log);
  }

  private static int frameBytes(byte[] file) {
    return file.length
        - PlainParser.chunks(PlainParser.parse(file)).stream()
            .mapToInt(chunk -> chunk.end() - chunk.payloadStart())
            .sum();
  }
}
