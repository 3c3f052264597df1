package org.deplump.hadoop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.deplump.hadoop.Fixtures.codec;
import static org.deplump.hadoop.Fixtures.compress;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.format.Chunk;
import org.deplump.format.Parameters;
import org.deplump.hadoop.MemoryBudget.Need;
import org.deplump.model.format.core.Cells;
import org.deplump.segment.Models;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class MemoryTest {
  private final MemoryBudget budget = new MemoryBudget(100, 100);
  private final List<String> order = new CopyOnWriteArrayList<>();
  private final Semaphore leave = new Semaphore(0);

  @ParameterizedTest
  @ValueSource(strings = {"default", "default-1.0"})
  void aFullSegmentIsAdmittedInTheUsualHeapOfMapReduce(String level) throws IOException {
    // Of -Xmx820m, the parallel collector reports the least.
    assertThat(MemoryBudget.ofHeap(729L << 20).admits(fullSegment(level).most())).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "default-1.0"})
  void fourTasksRunAtOnceInTwoGigabytes(String level) throws Exception {
    // Of -Xmx2g, the parallel collector reports the least.
    MemoryBudget executor = MemoryBudget.ofHeap(1820L << 20);
    Need need = fullSegment(level);
    List<Thread> turns = new ArrayList<>();
    for (String name : List.of("a", "b", "c", "d")) {
      turns.add(turn(name, executor, need, () -> {}));
    }
    List<String> running = List.copyOf(order);
    finish(turns);

    assertThat(running).containsExactly("a", "b", "c", "d");
  }

  @Test
  void aTurnWaitsBeforeALargeArrayThatAnotherMayNeedRoomFor() throws Exception {
    MemoryBudget small = new MemoryBudget(100 << 20, 100 << 20);
    Need need = new Need(0, 10 << 20, 80 << 20);
    Runnable grow = () -> new Cells(1).growTo((30 << 20) / Integer.BYTES);
    List<Thread> turns = List.of(turn("a", small, need, grow), turn("b", small, need, grow));
    List<String> grown = List.copyOf(order);
    finish(turns);

    assertThat(grown).containsExactly("a");
    assertThat(order).containsExactly("a", "b");
  }

  @Test
  void aTurnIsChargedForWhatItAllocatesUnannounced() throws IOException {
    MemoryBudget large = new MemoryBudget(1 << 30, 1 << 30);
    List<byte[]> kept = new ArrayList<>();

    assertThat(large.repeat(new Need(1 << 20, 1, 1 << 30), () -> !kept.add(new byte[8 << 20])))
        .isBetween(9L << 20, 12L << 20);
  }

  @Test
  void aSegmentThatCannotFitIsRefusedWithTheRemedy() throws IOException {
    byte[] data = Samples.log(1000, 1);
    DeplumpCodec poor = codec(Settings.MEMORY_LIMIT, "1k");
    InputStream in = poor.createInputStream(new ByteArrayInputStream(compress(codec(), data)));

    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatExceptionOfType(IOError.class)
          .isThrownBy(in::read)
          .withMessageContaining(Settings.MEMORY_LIMIT);
    }
    assertThatIOException()
        .isThrownBy(() -> compress(poor, data))
        .withMessageMatching("a full segment needs up to \\d+ MiB.*memory.limit.*");
  }

  @Test
  void aSegmentWhoseBoundIsOverTheLimitRunsIfItsDataFits() throws IOException {
    byte[] data = Samples.log(3 * Chunk.MAX_LENGTH, 1);
    long half = DeplumpOptions.defaults().memoryNeeded(data.length) / 2;
    DeplumpCodec tight = codec(Settings.LEVEL, "default", Settings.MEMORY_LIMIT, "" + half);

    InputStream in = tight.createInputStream(new ByteArrayInputStream(compress(tight, data)));

    assertThat(in.readAllBytes()).isEqualTo(data);
  }

  @Test
  void tasksThatReadAndWriteShareTheMemoryOfOneSegment() throws Exception {
    int segmentSize = Chunk.MAX_LENGTH + 1000;
    DeplumpOptions options = Fixtures.FAST.withSegmentSize(segmentSize);
    long oneSegment = options.memoryNeeded(segmentSize) + segmentSize + 1000;
    DeplumpCodec codec =
        codec(Settings.MEMORY_LIMIT, "" + oneSegment, Settings.SEGMENT_SIZE, "" + segmentSize);
    byte[] file = Deplump.compress(Samples.log(segmentSize + 5000, 1), options);
    InputStream abandoned = codec.createInputStream(new ByteArrayInputStream(file));
    abandoned.skipNBytes(Chunk.MAX_LENGTH + 1);
    Callable<byte[]> copy =
        () -> {
          ByteArrayOutputStream sink = new ByteArrayOutputStream();
          try (OutputStream out = codec.createOutputStream(sink)) {
            codec.createInputStream(new ByteArrayInputStream(file)).transferTo(out);
          }
          return sink.toByteArray();
        };
    FutureTask<byte[]> other = new FutureTask<>(copy);
    new Thread(other).start();

    assertThat(copy.call()).isEqualTo(file).isEqualTo(other.get());
  }

  @Test
  void aReaderGivesUpItsModelWhenTheHeapRunsShortAndStillReadsOn() throws IOException {
    byte[] data = Samples.log(Chunk.MAX_LENGTH + 1000, 1);
    InputStream in = codec().createInputStream(new ByteArrayInputStream(compress(codec(), data)));
    byte[] head = in.readNBytes(Chunk.MAX_LENGTH);
    SoftReference<Object> witness = new SoftReference<>(new Object());

    assertThatThrownBy(() -> Arrays.fill(new long[1 << 30], 1))
        .isInstanceOf(OutOfMemoryError.class);

    assertThat(witness.get()).isNull();
    assertThat(Fixtures.join(head, in.readAllBytes())).isEqualTo(data);
  }

  @Test
  void turnsOverlapIfTheyFitAndOtherwiseComeInOrder() throws Exception {
    List<Thread> turns =
        List.of(turn("a", 50), turn("b", 40), turn("large", 100), turn("small", 10));
    assertThat(order).containsExactly("a", "b");

    finish(turns);
    assertThat(order).containsExactly("a", "b", "large", "small");
  }

  @Test
  void anInterruptEndsAWait() throws Exception {
    Thread holder = turn("holder", 100);
    Thread waiter = turn("waiter", 1);

    waiter.interrupt();
    waiter.join();
    leave.release();
    holder.join();

    assertThat(order).containsExactly("holder", "InterruptedIOException");
  }

  @Test
  void anInterruptEndsATurnAndFreesItsMemory() throws IOException {
    Thread.currentThread().interrupt();

    assertThatIOException()
        .isThrownBy(() -> budget.repeat(exactly(100), () -> true))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    budget.repeat(exactly(100), () -> !order.add("next"));
    assertThat(order).containsExactly("next");
  }

  private static Need fullSegment(String level) throws IOException {
    Parameters parameters = new Settings(Fixtures.conf(Settings.LEVEL, level)).parameters();
    return Need.of(
        bytes -> Models.UNPRIMED.memoryToWrite(parameters, bytes),
        parameters.segmentSize(),
        0,
        parameters.segmentSize());
  }

  private static Need exactly(long bytes) {
    return new Need(0, bytes, bytes);
  }

  private void finish(List<Thread> turns) throws InterruptedException {
    leave.release(turns.size());
    for (Thread turn : turns) {
      turn.join();
    }
  }

  private Thread turn(String name, long bytes) throws InterruptedException {
    return turn(name, budget, exactly(bytes), () -> {});
  }

  /** Starts a thread, and returns once it waits either for memory or, after its work, for leave. */
  private Thread turn(String name, MemoryBudget shared, Need need, Runnable work)
      throws InterruptedException {
    Thread thread =
        new Thread(
            () -> {
              try {
                shared.repeat(
                    need,
                    () -> {
                      work.run();
                      order.add(name);
                      leave.acquireUninterruptibly();
                      return false;
                    });
              } catch (IOException e) {
                order.add(e.getClass().getSimpleName());
              }
            });
    thread.start();
    while (thread.getState() != Thread.State.WAITING) {
      Thread.sleep(1);
    }
    return thread;
  }
}
