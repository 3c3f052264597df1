package org.deplump;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.deplump.support.Dictionaries;
import org.deplump.support.Fixtures;
import org.deplump.support.Jvm;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RecordMemoryTest {
  @Test
  @Tag("slow")
  void manyThreadsShareBestInASmallHeapAndLeaveLittleBehind() throws Exception {
    assertThat(mebibytesKept("-Xmx160m", "-Dlength=200")).isLessThan(70);
  }

  @Test
  @Tag("slow")
  void longMessagesTakeTurns() throws Exception {
    assertThat(mebibytesKept("-Xmx600m", "-Dlength=30000")).isLessThan(70);
  }

  private static int mebibytesKept(String heap, String length) throws Exception {
    return Integer.parseInt(Jvm.run(Server.class, heap, length, "-XX:+UseSerialGC"));
  }

  static final class Server {
    private static final int THREADS = 32;

    public static void main(String[] args) throws Exception {
      DeplumpDictionary dictionary = Dictionaries.of(Dictionaries.lines(Samples.log(100_000, 1)));
      RecordCodec codec = new RecordCodec(Fixtures.model("best").withDictionary(dictionary));
      List<Callable<Boolean>> calls = new ArrayList<>();
      for (int seed = 2; calls.size() < THREADS; seed++) {
        byte[] message = Samples.log(Integer.getInteger("length"), seed);
        calls.add(() -> Arrays.equals(codec.decompress(codec.compress(message)), message));
      }
      ExecutorService threads = Executors.newFixedThreadPool(THREADS);
      List<Future<Boolean>> results = threads.invokeAll(calls);
      threads.shutdown();
      for (Future<Boolean> result : results) {
        assertThat(result.get()).isTrue();
      }
      System.gc();
      Runtime runtime = Runtime.getRuntime();
      System.out.println((runtime.totalMemory() - runtime.freeMemory()) >> 20);
      // Keeps the codec alive through the collection.
      assertThat(calls.get(0).call()).isTrue();
    }
  }
}
