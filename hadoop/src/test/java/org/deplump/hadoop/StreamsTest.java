package org.deplump.hadoop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.deplump.hadoop.Fixtures.FAST;
import static org.deplump.hadoop.Fixtures.codec;
import static org.deplump.hadoop.Fixtures.compress;
import static org.deplump.hadoop.Fixtures.join;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.deplump.Deplump;
import org.deplump.model.BoundedLevel;
import org.deplump.model.Level;
import org.deplump.model.PinnedLevel;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StreamsTest {
  private static final byte[] DATA = Samples.log(200, 1);

  @ParameterizedTest
  @CsvSource({"0, 64", "63, 64", "64, 64", "65, 64", "262144, 300000", "600001, 300000"})
  void theCodecAndTheLibraryWriteTheSameBytes(int length, int segmentSize) throws IOException {
    byte[] data = Samples.log(length, 1);
    DeplumpCodec codec = codec(Settings.SEGMENT_SIZE, String.valueOf(segmentSize));

    byte[] file = compress(codec, data);

    assertThat(file).isEqualTo(Deplump.compress(data, FAST.withSegmentSize(segmentSize)));
    assertThat(codec.createInputStream(new MemoryFile(join(file, file))).readAllBytes())
        .isEqualTo(join(data, data));
  }

  @Test
  void aCodecWithoutAConfigurationWritesWithTheLibrarysDefaults() throws IOException {
    assertThat(compress(new DeplumpCodec(), DATA)).isEqualTo(Deplump.compress(DATA));
  }

  @Test
  void levelsIgnoreCaseAndSizesTakeSuffixes() throws IOException {
    assertThat(compress(codec(Settings.LEVEL, " BEST", Settings.SEGMENT_SIZE, "2m"), DATA))
        .isEqualTo(Deplump.compress(DATA, FAST.withModel(Level.BEST).withSegmentSize(2 << 20)));
  }

  @ParameterizedTest
  @EnumSource
  void aLevelCanBePinned(PinnedLevel level) throws IOException {
    assertThat(compress(codec(Settings.LEVEL, level.toString()), DATA))
        .isEqualTo(Deplump.compress(DATA, FAST.withModel(level)));
  }

  @Test
  void aLevelCanBeFittedToAHeap() throws IOException {
    assertThat(compress(codec(Settings.LEVEL, "fast:memory=64M"), DATA))
        .isEqualTo(Deplump.compress(DATA, FAST.withModel(new BoundedLevel(Level.FAST, 64))));
  }

  @ParameterizedTest
  @CsvSource({
    "level, 9",
    "level, ppm:order=3",
    "level, ppm",
    "segment.size, 63",
    "segment.size, 2g",
    "segment.size, ''",
    "memory.limit, 0",
    "memory.limit, 1GB"
  })
  void aBadSettingIsNamed(String name, String value) {
    String key = "io.compression.codec.deplump." + name;

    assertThatIOException()
        .isThrownBy(() -> compress(codec(key, value), DATA))
        .withMessageStartingWith(key + " must be")
        .withMessageEndingWith("'" + value + "'");
  }

  @Test
  void flushesAndRepeatedEndsChangeNothing() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    CompressionOutputStream out = codec().createOutputStream(file);
    for (byte value : DATA) {
      out.write(value);
      out.flush();
      out.resetState();
    }
    out.finish();
    out.finish();
    assertThatIOException().isThrownBy(() -> out.write(1)).withMessageContaining("finished");
    out.close();
    out.resetState();
    out.close();

    assertThatIOException().isThrownBy(() -> out.write(1)).withMessageContaining("closed");
    assertThat(file.toByteArray()).isEqualTo(Deplump.compress(DATA, FAST));
  }

  @Test
  void aFailedWriterClosesItsSinkAndNeverEndsTheMember() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    AtomicBoolean full = new AtomicBoolean(true);
    AtomicBoolean closed = new AtomicBoolean();
    OutputStream sink =
        new FilterOutputStream(file) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            if (full.getAndSet(false)) {
              throw new IOException("no space");
            }
            out.write(bytes, offset, length);
          }

          @Override
          public void close() {
            closed.set(true);
          }
        };
    CompressionOutputStream out = codec(Settings.SEGMENT_SIZE, "64").createOutputStream(sink);

    assertThatIOException().isThrownBy(() -> out.write(DATA)).withMessage("no space");
    out.resetState();
    assertThatIOException().isThrownBy(out::close).withMessageContaining("no space");
    assertThat(closed).isTrue();
    assertThat(file.size()).isZero();
  }

  @Test
  void aReaderKeepsTheContractOfAStream() throws IOException {
    InputStream in = codec().createInputStream(new ByteArrayInputStream(compress(codec(), DATA)));

    assertThat(in.available()).isZero();
    assertThat(in.read()).isEqualTo(DATA[0]);
    assertThat(in.available()).isEqualTo(DATA.length - 1);
    assertThat(in.read(new byte[999], 9, 900)).isEqualTo(DATA.length - 1);
    assertThat(in.read(new byte[1])).isEqualTo(-1);
    assertThat(in.read(new byte[0])).isZero();
    assertThat(in.read()).isEqualTo(-1);
    in.close();
    assertThatIOException().isThrownBy(in::read).withMessageContaining("closed");
  }

  @Test
  void noBytesAreAnEmptyInput() throws IOException {
    assertThat(codec().createInputStream(InputStream.nullInputStream()).read()).isEqualTo(-1);
    assertThat(new MemoryFile(new byte[0]).split(0, 1).read()).isEqualTo(-1);
  }
}
