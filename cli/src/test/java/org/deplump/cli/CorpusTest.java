package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deplump.DeplumpInputStream;
import org.deplump.DeplumpOutputStream;
import org.deplump.testing.Corpora;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every corpus file round-trips through files, pipes and the streams, as the same bytes. */
class CorpusTest extends InFolder {
  private static final long SMALL = 64 << 10;

  @Test
  void theEmptyFile() throws IOException {
    roundTrip(file("empty", new byte[0]));
  }

  @Test
  void theSmallFiles() throws IOException {
    roundTripAll(files(true));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  @Execution(ExecutionMode.CONCURRENT)
  @Tag("slow")
  void theLargeFiles(int eighth) throws IOException {
    List<Path> files = files(false);
    roundTripAll(
        IntStream.iterate(eighth, i -> i < files.size(), i -> i + 8).mapToObj(files::get).toList());
  }

  private static List<Path> files(boolean small) throws IOException {
    try (Stream<Path> all = Files.walk(Corpora.path("").toRealPath())) {
      return all.filter(
              file -> Files.isRegularFile(file) && (file.toFile().length() < SMALL) == small)
          .sorted()
          .toList();
    }
  }

  private void roundTripAll(List<Path> files) throws IOException {
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      roundTrip(file);
    }
  }

  private void roundTrip(Path file) throws IOException {
    byte[] original = Files.readAllBytes(file);
    deplump("c", file, path("packed")).succeeds();
    byte[] packed = Files.readAllBytes(path("packed"));
    deplump("d", "--rm", path("packed"), path("restored")).succeeds();
    assertThat(Files.mismatch(file, path("restored"))).as("%s by name", file).isEqualTo(-1);
    Files.delete(path("restored"));

    assertThat(piping(original).succeeds().out).as("%s into a pipe", file).isEqualTo(packed);
    assertThat(piping(packed, "-d").succeeds().out).as("%s from a pipe", file).isEqualTo(original);

    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = new DeplumpOutputStream(sink)) {
      out.write(original);
    }
    assertThat(sink.toByteArray()).as("%s into a stream", file).isEqualTo(packed);
    try (InputStream in = new DeplumpInputStream(new ByteArrayInputStream(packed))) {
      assertThat(in.readAllBytes()).as("%s from a stream", file).isEqualTo(original);
    }
  }
}
