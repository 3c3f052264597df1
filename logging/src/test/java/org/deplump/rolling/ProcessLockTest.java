package org.deplump.rolling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessLockTest {
  private static final int REFUSED = 7;

  @TempDir Path folder;

  /** The second try is what the worker of another class loader makes. */
  @Test
  void aSecondTryInThisJvmDoesNotLetAnotherProcessIn() throws Exception {
    Path file = folder.resolve("lock");
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
    try (ProcessLock first = new ProcessLock(file)) {
      assertThat(first.tryAcquire()).isTrue();
      try (ProcessLock second = new ProcessLock(link.resolve("lock"))) {
        assertThat(second.tryAcquire()).isFalse();
      }

      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      String classPath = System.getProperty("java.class.path");
      ProcessBuilder other =
          new ProcessBuilder(java, "-cp", classPath, Other.class.getName(), file.toString());
      assertThat(other.start().waitFor()).isEqualTo(REFUSED);
    }
    try (ProcessLock again = new ProcessLock(file)) {
      assertThat(again.tryAcquire()).isTrue();
    }
  }

  static final class Other {
    private Other() {}

    public static void main(String[] args) throws IOException {
      try (ProcessLock lock = new ProcessLock(Path.of(args[0]))) {
        System.exit(lock.tryAcquire() ? 0 : REFUSED);
      }
    }
  }
}
