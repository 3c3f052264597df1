package org.deplump.hadoop;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.deplump.hadoop.Fixtures.FAST;
import static org.deplump.hadoop.Fixtures.TINY;
import static org.deplump.hadoop.Fixtures.join;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec.READ_MODE;
import org.deplump.Deplump;
import org.deplump.format.Chunk;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;

class SplitInputTest {
  @Test
  void eachOfSeveralConcatenatedFilesCanHaveItsOwnSplit() throws IOException {
    byte[] member = Deplump.compress("one\ntwo\n".getBytes(US_ASCII), TINY);
    int length = member.length;

    try (SplitCompressionInputStream in =
        new MemoryFile(join(member, member, member)).split(1, length + 1)) {
      assertThat(in.getAdjustedStart()).isEqualTo(length);
      assertThat(in.read(new byte[100])).isEqualTo(8);
      assertThat(in.getPos()).isEqualTo(length + 1);
      assertThat(in.read()).isEqualTo('o');
      assertThat(in.getPos()).isEqualTo(2L * length + 1);
    }
  }

  @Test
  void aSplitPaysForItsOwnSegmentsAndOneChunkMore() throws IOException {
    byte[] data = Samples.log(3 * Chunk.MAX_LENGTH, 1);
    byte[] member = Deplump.compress(data, FAST);
    MemoryFile file = new MemoryFile(join(member, member));

    try (InputStream in = file.split(0, 1)) {
      assertThat(in.readNBytes(data.length)).isEqualTo(data);
      assertThat(in.readNBytes(Chunk.MAX_LENGTH)).isEqualTo(Arrays.copyOf(data, Chunk.MAX_LENGTH));
    }

    // A chunk is a third of a member.
    assertThat(file.furthest()).isLessThan(member.length + member.length * 2 / 5);
  }

  @Test
  void aSplitWithoutASegmentSearchesOnlyItself() throws IOException {
    MemoryFile file =
        new MemoryFile(Deplump.compress(Samples.random(5000, 1), TINY.withSegmentSize(5000)));

    try (SplitCompressionInputStream in = file.split(100, 200)) {
      assertThat(in.getPos()).isGreaterThan(200);
      assertThat(in.read()).isEqualTo(-1);
    }

    assertThat(file.furthest()).isLessThan(230);
  }

  @Test
  void noSplitSeeksToTheEndOfTheFile() throws IOException {
    byte[] data = Samples.log(150, 1);
    byte[] member = Deplump.compress(data, TINY);
    for (byte[] file : List.of(member, join(member, new byte[9]))) {
      for (int cut = 1; cut <= file.length; cut++) {
        assertThat(new MemoryFile(file).split(0, cut).readAllBytes()).isEqualTo(data);
        assertThat(data).endsWith(new MemoryFile(file).split(cut, file.length).readAllBytes());
      }
    }
  }

  @Test
  void aSourceMustBeSeekable() {
    InputStream source = new ByteArrayInputStream(new byte[0]);

    assertThatIOException()
        .isThrownBy(
            () -> new DeplumpCodec().createInputStream(source, null, 0, 1, READ_MODE.BYBLOCK))
        .withMessageContaining("Seekable");
  }
}
