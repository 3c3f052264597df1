package org.deplump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.deplump.support.Fixtures.QUICK;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.List;
import org.deplump.support.Fixtures;
import org.deplump.support.Jvm;
import org.deplump.support.Sink;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a stream ends, its threads end with it. */
@Timeout(120)
class WorkersTest {
  private static final DeplumpOptions OPTIONS = QUICK.withSegmentSize(20_000).withThreads(3);
  private static final byte[] DATA = Samples.log(200_000, 1);
  private static final byte[] FILE = Deplump.compress(DATA, OPTIONS);

  @AfterEach
  void noThreadIsLeft() throws InterruptedException {
    for (Thread thread : ourThreads()) {
      thread.join(10_000);
    }
    assertThat(ourThreads()).isEmpty();
  }

  @Test
  void aReaderIsClosedHalfWay() throws IOException {
    try (InputStream in = new DeplumpInputStream(new ByteArrayInputStream(FILE), OPTIONS)) {
      assertThat(in.read()).isEqualTo(DATA[0]);
      assertThat(ourThreads()).isNotEmpty();
    }
  }

  @Test
  void aReaderMeetsDamageAndIsNotClosed() {
    byte[] damaged = Fixtures.flip(FILE, 8 * 100);
    InputStream in = new DeplumpInputStream(new ByteArrayInputStream(damaged), OPTIONS);

    assertThatThrownBy(in::read).isInstanceOf(DamagedInputException.class);
  }

  @Test
  void aReaderIsInterruptedWhileItsSourceStalls() throws IOException {
    InputStream in = new DeplumpInputStream(new PipedInputStream(new PipedOutputStream()), OPTIONS);

    Thread.currentThread().interrupt();
    assertThatThrownBy(in::read).isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  /** A flush at the very end leaves the last chunk with no payload. */
  @ParameterizedTest
  @ValueSource(ints = {0, 30_000, 50_000})
  void aPipeGoesOnAfterASingleMember(int flush) throws Exception {
    byte[] data = Fixtures.slice(DATA, 0, 50_000);
    PipedOutputStream writer = new PipedOutputStream();
    PipedInputStream source = new PipedInputStream(writer, data.length);
    for (int member = 0; member < 2; member++) {
      writer.write(Fixtures.write(data, OPTIONS, flush));
      assertThat(new DeplumpInputStream(source, OPTIONS.withSingleMember(true)).readAllBytes())
          .isEqualTo(data);
      noThreadIsLeft();
    }

    writer.write('!');
    assertThat(source.read()).isEqualTo('!');
  }

  @Test
  void aWriterIsInterrupted() {
    OutputStream out = new DeplumpOutputStream(new Sink(), OPTIONS);

    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> out.write(DATA)).isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aWritersSinkFails() {
    Sink sink = new Sink();
    sink.writeFailure = new IOException("disk full");

    assertThatThrownBy(() -> new DeplumpOutputStream(sink, OPTIONS).write(DATA))
        .isSameAs(sink.writeFailure);
  }

  @Test
  void aMemoryLimitForOneThreadChangesNoByte() throws IOException {
    DeplumpOptions tight = OPTIONS.withMemoryLimit(OPTIONS.memoryNeeded(DATA.length));

    assertThat(Deplump.compress(DATA, tight.withMemoryLimit(1))).isEqualTo(FILE);
    assertThat(Deplump.decompress(FILE, tight)).isEqualTo(DATA);
  }

  @Test
  void aWorkerThatRunsOutOfMemoryTellsTheCaller() throws Exception {
    assertThat(Jvm.run(Starved.class, "-Xmx16m", "-XX:+UseSerialGC")).isEqualTo("out of memory");
  }

  private static List<Thread> ourThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("deplump-"))
        .toList();
  }

  static final class Starved {
    public static void main(String[] args) throws IOException {
      DeplumpOptions options = Fixtures.model("ukn").withThreads(2);
      try (OutputStream out = new DeplumpOutputStream(OutputStream.nullOutputStream(), options)) {
        for (int seed = 0; seed < 1000; seed++) {
          out.write(Samples.prose(100_000, seed));
        }
      } catch (MemoryLimitException e) {
        System.out.println("out of memory");
      }
    }
  }
}
