package org.deplump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.support.Fixtures;
import org.deplump.support.Jvm;
import org.deplump.testing.Lines;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work is refused for the memory that it really takes, and a reader is charged for no writer. */
class CountedMemoryTest {
  private static final byte[] LOG = Lines.log(1_200_000, 1);
  private static final DeplumpOptions DEFAULTS = DeplumpOptions.defaults();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void ordinaryDataTakesFarLessThanItsBoundBothWays(int threads) throws IOException {
    DeplumpOptions tight =
        DEFAULTS
            .withMemoryLimit(DEFAULTS.memoryNeeded(LOG.length) / 3)
            .withLimitedWriter(true)
            .withVerification(true)
            .withThreads(threads);

    assertThat(Deplump.decompress(compress(LOG, tight), tight)).isEqualTo(LOG);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aLateRefusalComesAfterSoundBytesAndNamesALimitThatWorks(int threads) throws IOException {
    byte[] file = Deplump.compress(Samples.prose(2000, 1));
    byte[] data = Samples.random(900_000, 1);
    byte[] both = Fixtures.join(file, Deplump.compress(data));
    long limit = leastLimit(file);
    DeplumpOptions tight = DEFAULTS.withMemoryLimit(limit).withThreads(threads);
    ByteArrayOutputStream sound = new ByteArrayOutputStream();

    MemoryLimitException refusal;
    try (InputStream in = new DeplumpInputStream(new ByteArrayInputStream(both), tight)) {
      refusal = catchThrowableOfType(MemoryLimitException.class, () -> in.transferTo(sound));
    }

    assertThat(sound.size()).isGreaterThanOrEqualTo(2000);
    assertThat(refusal.memoryNeeded()).isLessThan(DEFAULTS.memoryNeeded(data.length));
    assertThat(Deplump.decompress(both, tight.withMemoryLimit(refusal.memoryNeeded())))
        .startsWith(sound.toByteArray())
        .endsWith(data);
  }

  @Test
  void aLimitedWriterFailsWithoutEndingItsMember() throws IOException {
    DeplumpOptions tight = DEFAULTS.withMemoryLimit(8 << 20).withLimitedWriter(true);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    OutputStream out = new DeplumpOutputStream(file, tight);

    var refusal =
        catchThrowableOfType(
            MemoryLimitException.class,
            () -> {
              out.write(LOG);
              out.flush();
            });

    assertThatThrownBy(out::close).isInstanceOf(IOException.class);
    assertThatThrownBy(() -> Deplump.decompress(file.toByteArray()))
        .isInstanceOf(TruncatedInputException.class);
    assertThat(compress(LOG, tight.withMemoryLimit(refusal.memoryNeeded())))
        .isEqualTo(Deplump.compress(LOG));
  }

  @Test
  void restoringLoadsNoClassOfTheWriter() throws Exception {
    byte[] data =
        Fixtures.join(Lines.log(600_000, 1), Samples.random(600_000, 1), Samples.prose(600_000, 1));
    Path file = Files.write(folder.resolve("a.dpl"), Deplump.compress(data));

    assertThat(Jvm.run(Restore.class, "-Dfile=" + file, "-verbose:class"))
        .contains("restored", "FieldModel", "WordModel")
        .doesNotContain("org.deplump.model.writer", "org.deplump.model.legacy");
  }

  /** The JVM would exit at the first error, so it is the count that refuses. */
  @ParameterizedTest
  @ValueSource(strings = {"default", "best", "best-1.0", "1pf"})
  @Tag("slow")
  void inputThatFillsEveryTableIsRefusedBeforeTheHeapRunsOut(String spec) throws Exception {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    for (int index = 0; index < 16; index++) {
      data.writeBytes(HeapTest.RoundTrip.piece(index));
    }
    Path file = folder.resolve("a.dpl");
    Files.write(file, Deplump.compress(data.toByteArray(), Fixtures.model(spec)));

    for (int heap : new int[] {20, 30, 40, 50}) {
      String[] exact = {
        "-Dfile=" + file,
        "-Xmx" + heap + "m",
        "-Xmn4m",
        "-XX:+UseSerialGC",
        "-XX:+ExitOnOutOfMemoryError",
        "-Dlimit=" + ((heap - 8) << 20)
      };
      assertThat(Jvm.run(Restore.class, exact)).isEqualTo("refused");
      assertThat(Jvm.run(Restore.class, exact[0], exact[1], "-XX:+UseG1GC")).isEqualTo("refused");
    }
  }

  private static byte[] compress(byte[] data, DeplumpOptions options) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new DeplumpOutputStream(file, options)) {
      out.write(data);
    }
    return file.toByteArray();
  }

  private static long leastLimit(byte[] file) throws IOException {
    for (long limit = 1 << 20; ; limit += 1 << 20) {
      try {
        Deplump.decompress(file, DEFAULTS.withMemoryLimit(limit));
        return limit;
      } catch (MemoryLimitException e) {
        assertThat(e.memoryNeeded()).isGreaterThan(limit);
      }
    }
  }

  static final class Restore {
    public static void main(String[] args) throws IOException {
      DeplumpOptions options =
          DeplumpOptions.defaults().withMemoryLimit(Long.getLong("limit", Long.MAX_VALUE));
      Path file = Path.of(System.getProperty("file"));
      try (InputStream in = new DeplumpInputStream(Files.newInputStream(file), options)) {
        in.transferTo(OutputStream.nullOutputStream());
        System.out.println("restored");
      } catch (MemoryLimitException e) {
        System.out.println("refused");
      }
    }
  }
}
