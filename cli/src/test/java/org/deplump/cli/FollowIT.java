package org.deplump.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import org.deplump.Deplump;
import org.deplump.DeplumpOutputStream;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code dplcat --follow}. */
@Timeout(120)
class FollowIT extends InShell {
  private final ByteArrayOutputStream expected = new ByteArrayOutputStream();

  private OutputStream appender() throws IOException {
    return Files.newOutputStream(path("log"), CREATE, APPEND);
  }

  /** Writes some lines, and waits until they are printed. */
  private void log(OutputStream writer, Process follower) throws Exception {
    byte[] lines = Samples.log(300, expected.size());
    writer.write(lines);
    writer.flush();
    expected.write(lines);
    while (Files.size(captures.resolve("out")) < expected.size() && follower.isAlive()) {
      Thread.sleep(20);
    }
    assertThat(captures.resolve("out")).hasBinaryContent(expected.toByteArray());
  }

  @Test
  void itGoesOnAcrossMembersCrashesAndRotations() throws Exception {
    file("log", new byte[0]);
    Process follower = start("exec dplcat --follow log");
    try {
      try (OutputStream first = new DeplumpOutputStream(appender())) {
        log(first, follower);
        log(first, follower);
      }
      // This one's chunk claims more bytes than the next members will bring.
      Files.write(
          path("log"), Arrays.copyOf(Deplump.compress(Samples.prose(20_000, 1)), 40), APPEND);
      try (OutputStream second = new DeplumpOutputStream(appender())) {
        log(second, follower);
        file("log", new byte[0]); // As copytruncate does.
        log(second, follower);
        Files.move(path("log"), path("log.1"));
        file("log", new byte[0]);
        log(second, follower);
      }
      try (OutputStream third = new DeplumpOutputStream(appender())) {
        log(third, follower);
      }
    } finally {
      follower.toHandle().destroy();
    }
    finish(follower).says(143, "log: a member breaks off");
  }

  @Test
  void aPlainFileIsFollowedToo() throws Exception {
    try (OutputStream writer = appender()) {
      Process follower = start("exec dplcat --follow log");
      try {
        log(writer, follower);
        file("log", new byte[0]);
        log(writer, follower);
      } finally {
        follower.toHandle().destroy();
      }
      assertThat(finish(follower).err).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cat, --tail 2",
    "deplump --index --segment-size 100, --tail 2",
    "gzip, --tail 2",
    "deplump, --since 2024-03-15T00:58"
  })
  void itCanStartNearTheEnd(String packer, String flags) throws Exception {
    String lines = "lines() { seq -f '2024-03-15 00:%02g up' $1 $2; }\n";
    sh(lines + "lines 1 59 | " + packer + " >log").succeeds();
    Process follower = start("exec dplcat --follow " + flags + " log >seen");
    try {
      String script =
          "await() { until grep -sq $1 seen; do sleep 0.05; done; }; await 00:59\n"
              + ("echo '2024-03-15 01:00 up' | " + packer + " >>log; await 01:00");
      sh(script).succeeds();
    } finally {
      follower.toHandle().destroy();
    }
    assertThat(path("seen"))
        .hasContent("2024-03-15 00:58 up\n2024-03-15 00:59 up\n2024-03-15 01:00 up\n");
  }

  @Test
  void aPipeHasItsEndAndTwoFilesAreRefused() {
    assertThat(piping(Deplump.compress(TEXT), "-dcf", "--follow").succeeds().out).isEqualTo(TEXT);
    deplump("-dcf", "--follow", "a", "b").isWrongUsage("one");
  }
}
