package org.deplump.cli.follow;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A reader that is held up, as by a pager, while the log is rotated. */
@Timeout(120)
@EnabledOnOs(OS.LINUX)
class GrowingFileTest {
  private final BlockingQueue<String> gaps = new LinkedBlockingQueue<>();
  private Path log;

  @BeforeEach
  void writeLog(@TempDir Path folder) throws IOException {
    log = Files.writeString(folder.toRealPath().resolve("log"), "first\n");
  }

  private void rotate(String next) throws IOException {
    Files.delete(log);
    Files.writeString(log, next);
  }

  private static String read(InputStream in, int length) throws IOException {
    return new String(in.readNBytes(length), US_ASCII);
  }

  private boolean isOpen() throws IOException {
    try (var descriptors = Files.newDirectoryStream(Path.of("/proc/self/fd"))) {
      for (Path descriptor : descriptors) {
        if (descriptor.toFile().getCanonicalFile().equals(log.toFile())) {
          return true;
        }
      }
      return false;
    }
  }

  @Test
  void theMiddleFilesAreReadEvenIfTheyAreGone() throws Exception {
    try (InputStream in = new GrowingFile(log, 0, gaps::add)) {
      assertThat(read(in, 2)).isEqualTo("fi");
      for (String next : new String[] {"second\n", "", "third\n"}) {
        rotate(next);
        while (!isOpen()) {
          Thread.sleep(5);
        }
      }
      assertThat(read(in, 17)).isEqualTo("rst\nsecond\nthird\n");
    }
    assertThat(gaps).isEmpty();
  }

  @Test
  void aFileThatCameAndWentUnseenIsReported() throws Exception {
    try (Succession files = new Succession(log, gaps::add)) {
      synchronized (files) { // As if the process were stopped.
        rotate("second\n");
        rotate("third\n");
      }
      assertThat(gaps.take()).contains("1 file is left out");
    }
  }

  @Test
  void whatATruncationTookUnreadIsReported() throws Exception {
    try (InputStream in = new GrowingFile(log, 0, gaps::add)) {
      assertThat(read(in, 2)).isEqualTo("fi");
      Files.writeString(log, "second\n");
      assertThat(read(in, 7)).isEqualTo("second\n");
      assertThat(gaps.remove()).matches("truncated.* [45] bytes are left out");

      Files.writeString(log, "third\n");
      assertThat(read(in, 6)).isEqualTo("third\n");
      assertThat(gaps).isEmpty();
    }
  }
}
