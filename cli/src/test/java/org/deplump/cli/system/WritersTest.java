package org.deplump.cli.system;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class WritersTest {
  private static final String WE = "process " + ProcessHandle.current().pid() + " (java)";

  @TempDir Path folder;

  private final Writers writers = new Writers(Duration.ofHours(1), 0);

  private Path file(String name) throws IOException {
    return Files.writeString(folder.resolve(name), "a line\n");
  }

  private static MappedByteBuffer map(Path file, MapMode mode) throws IOException {
    try (FileChannel channel = FileChannel.open(file, READ, WRITE)) {
      return channel.map(mode, 0, 4);
    }
  }

  @Test
  void aMappingCountsOnlyIfItWritesToTheFile() throws IOException {
    Path shared = file("a rw-s name");
    Path copied = file("copied");
    Object[] maps = {map(shared, MapMode.READ_WRITE), map(copied, MapMode.PRIVATE)};
    try {
      assertThat(writers.of(Files.move(shared, folder.resolve("b rw-s name")))).isEqualTo(WE);
      assertThat(writers.of(copied)).isNull();
    } finally {
      Reference.reachabilityFence(maps);
    }
  }

  @Test
  void aReaderOrAWriterThatHasLetGoDoesNotCount() throws IOException {
    Path log = file("log");
    FileChannel reader = FileChannel.open(log);
    try (reader) {
      FileChannel writer = FileChannel.open(log, WRITE);
      try (writer) {
        assertThat(writers.of(Files.createLink(folder.resolve("link"), log))).isEqualTo(WE);
      }
      assertThat(writers.of(log)).isNull();
    }
  }

  @Test
  void oneScanServesUntilItIsOld() throws IOException {
    Path log = file("log");
    Writers impatient = new Writers(Duration.ZERO, 0);
    assertThat(writers.of(log)).isNull();
    assertThat(impatient.of(log)).isNull();
    FileChannel writer = FileChannel.open(log, WRITE);
    try (writer) {
      assertThat(writers.of(log)).isNull();
      assertThat(impatient.of(log)).isEqualTo(WE);
    }
  }
}
