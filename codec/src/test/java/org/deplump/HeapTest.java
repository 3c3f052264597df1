package org.deplump;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import org.deplump.support.Fixtures;
import org.deplump.support.Jvm;
import org.deplump.testing.Forms;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The heaps that the manual states, in real JVMs, on input that fills every table. */
class HeapTest {
  private static final int PIECE = 1 << 18;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"fast", "default"})
  @Tag("slow")
  void aMebibyteTakesLessThan64(String spec) throws Exception {
    assertThat(Fixtures.model(spec).memoryNeeded(1 << 20)).isLessThan(64 << 20);
    assertRestores(spec, 1, 64, "G1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "default", "best", "default:memory=64M"})
  void aLongerInputNeverHasASmallerBound(String spec) {
    DeplumpOptions options = Fixtures.model(spec);
    for (long bytes = 1 << 12; bytes <= 1 << 26; bytes += 1 << 12) {
      assertThat(options.memoryNeeded(bytes))
          .isBetween(options.memoryNeeded(bytes - 1), options.memoryNeeded(bytes + 1));
    }
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({
    "default:memory=64M, 10, 64, G1",
    "default:memory=64M, 10, 64, Serial",
    "fast, 16, 192, G1",
    "default, 16, 360, G1"
  })
  void aFullSegmentFitsItsHeap(String spec, int mebibytes, int heap, String collector)
      throws Exception {
    assertRestores(spec, mebibytes, heap, collector);
  }

  private void assertRestores(String spec, int mebibytes, int heap, String collector)
      throws Exception {
    String restored =
        Jvm.run(
            Duration.ofMinutes(20),
            RoundTrip.class,
            "-Xmx" + heap + "m",
            "-XX:+Use" + collector + "GC",
            "-Dspec=" + spec,
            "-Dpieces=" + (mebibytes << 20) / PIECE,
            "-Dfile=" + folder.resolve("a.dpl"));
    assertThat(restored).isEqualTo("restored");
  }

  static final class RoundTrip {
    public static void main(String[] args) throws IOException {
      DeplumpOptions options = Fixtures.model(System.getProperty("spec"));
      Path file = Path.of(System.getProperty("file"));
      int pieces = Integer.getInteger("pieces");
      try (OutputStream out = new DeplumpOutputStream(Files.newOutputStream(file), options)) {
        for (int index = 0; index < pieces; index++) {
          out.write(piece(index));
        }
      }
      try (InputStream in = new DeplumpInputStream(Files.newInputStream(file))) {
        for (int index = 0; index < pieces; index++) {
          if (!Arrays.equals(in.readNBytes(PIECE), piece(index))) {
            throw new AssertionError("piece " + index);
          }
        }
      }
      System.out.println("restored");
    }

    /** Takes turns at new keys and values, at filling the tree, and at data that needs a trial. */
    static byte[] piece(int index) {
      Random random = new Random(index);
      return switch (index % 4) {
        case 0 ->
            repeat(
                () ->
                    "{\"%s\":\"%s\",\"id\":%d}\n"
                        .formatted(
                            letters(random, 3, 26), letters(random, 9, 26), random.nextInt()));
        case 1, 2 -> repeat(() -> "\0" + letters(random, 20, 4));
        default ->
            Arrays.copyOf(
                Forms.of(Forms.OF_TABLE.get(index / 4 % Forms.OF_TABLE.size()), 6000, index),
                PIECE);
      };
    }

    private static byte[] repeat(Supplier<String> part) {
      StringBuilder text = new StringBuilder();
      while (text.length() < PIECE) {
        text.append(part.get());
      }
      return text.substring(0, PIECE).getBytes(US_ASCII);
    }

    private static String letters(Random random, int count, int alphabet) {
      StringBuilder word = new StringBuilder();
      random.ints(count, 'a', 'a' + alphabet).forEach(word::appendCodePoint);
      return word.toString();
    }
  }
}
