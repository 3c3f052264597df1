package org.deplump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.deplump.model.Level;
import org.deplump.support.Dictionaries;
import org.deplump.support.Fixtures;
import org.deplump.support.Jvm;
import org.deplump.testing.Lines;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Streams that are long enough for plans, with all that a stream may be asked to do. */
class PlannedStreamsTest {
  private static final int SEGMENT = 5 << 18;
  private static final byte[] TABLE = Lines.table(2 * SEGMENT + 1000, ',', 1);
  private static final DeplumpOptions OPTIONS =
      DeplumpOptions.defaults().withModel(Level.FAST).withSegmentSize(SEGMENT).withThreads(1);
  private static final byte[] FILE = Deplump.compress(TABLE, OPTIONS);

  @TempDir Path folder;

  @Test
  void theReaderFollowsPlansAndLoadsNoClassOfTheWriter() throws Exception {
    Path file = Files.write(folder.resolve("a.dpl"), FILE);

    assertThat(Jvm.run(CountedMemoryTest.Restore.class, "-Dfile=" + file, "-verbose:class"))
        .contains("restored", "PlannedReader")
        .doesNotContain("org.deplump.model.writer", "FieldModel ");
  }

  @Test
  void threadsAndTheSizeOfWritesChangeNoByte() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out =
        new DeplumpOutputStream(file, OPTIONS.withThreads(4).withVerification(true))) {
      for (int at = 0; at < TABLE.length; at += 99_991) {
        out.write(TABLE, at, Math.min(99_991, TABLE.length - at));
      }
    }

    assertThat(file.toByteArray()).isEqualTo(FILE);
    assertThat(Deplump.decompress(FILE, OPTIONS.withThreads(2))).isEqualTo(TABLE);
  }

  @Test
  void aScoreHasTheFilesSizeAndACostForEachByte() throws IOException {
    double[] costs = {0, 0};

    Score score =
        Score.of(
            new ByteArrayInputStream(TABLE),
            OPTIONS,
            cost -> {
              costs[0]++;
              costs[1] += cost;
            });

    assertThat(score.bits() / 8).isCloseTo(FILE.length, withinPercentage(0.5));
    assertThat(costs[0]).isEqualTo(TABLE.length);
    assertThat(costs[1]).isCloseTo(score.bits(), withinPercentage(0.01));
  }

  @Test
  void aRangeIsReadFromTheMiddle() throws IOException {
    Path file = Files.write(folder.resolve("a.dpl"), FILE);
    int from = SEGMENT + 300_000;

    try (SeekableByteChannel channel = Deplump.newChannel(Files.newByteChannel(file), OPTIONS)) {
      assertThat(Channels.newInputStream(channel.position(from)).readNBytes(1000))
          .isEqualTo(Arrays.copyOfRange(TABLE, from, from + 1000));
    }
  }

  @Test
  void damageIsATypedExceptionAndCostsOnlyItsSegment() throws IOException {
    for (int at = 30; at < 3000; at += 97) {
      byte[] damaged = FILE.clone();
      damaged[at] ^= 0x10;
      assertThatThrownBy(() -> Deplump.decompress(damaged))
          .isInstanceOf(DamagedInputException.class);
    }
    byte[] damaged = FILE.clone();
    damaged[100] ^= 1;
    ByteArrayOutputStream saved = new ByteArrayOutputStream();

    try (SeekableByteChannel channel =
        Files.newByteChannel(Files.write(folder.resolve("a.dpl"), damaged))) {
      assertThat(Deplump.recover(channel, saved, OPTIONS)).hasSize(1);
    }
    assertThat(saved.toByteArray()).isEqualTo(Arrays.copyOfRange(TABLE, SEGMENT, TABLE.length));
  }

  @Test
  @Tag("slow")
  void aFlushAfterEveryLineGoesOverToPlans() throws Exception {
    byte[] log = Lines.log(1_700_000, 2);
    Path file = folder.resolve("a.dpl");
    try (OutputStream out =
        new DeplumpOutputStream(Files.newOutputStream(file), Fixtures.model("fast"))) {
      for (int from = 0, at = 0; at < log.length; at++) {
        if (log[at] == '\n' || at == log.length - 1) {
          out.write(log, from, at + 1 - from);
          out.flush();
          from = at + 1;
        }
      }
    }

    assertThat(Deplump.decompress(Files.readAllBytes(file))).isEqualTo(log);
    assertThat(Jvm.run(CountedMemoryTest.Restore.class, "-Dfile=" + file, "-verbose:class"))
        .contains("restored", "PlannedReader");
  }

  @Test
  void aDictionaryGoesWithPlans() throws IOException {
    byte[] log = Lines.log(SEGMENT, 3);
    DeplumpOptions primed = OPTIONS.withDictionary(Dictionaries.LOG);

    assertThat(Deplump.decompress(Deplump.compress(log, primed), primed)).isEqualTo(log);
  }
}
