package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --flush-every}, on a pipe that stays open. */
@Timeout(120)
class FlushIT extends InShell {
  @ParameterizedTest
  @ValueSource(strings = {">a.dpl", "c - a.dpl"})
  void aQuietPipeIsFlushedAndSigtermEndsTheMember(String output) throws Exception {
    Process process = start("exec deplump " + output + " --flush-every 50ms");
    try (OutputStream in = process.getOutputStream()) {
      in.write(TEXT);
      in.flush();
      while (!Arrays.equals(deplump("-dc", path("a.dpl")).out, TEXT)) {
        Thread.sleep(50);
      }
      deplump("-t", path("a.dpl")).fails("truncated");
      in.write(OTHER);
      in.flush();
      process.toHandle().destroy();
      Outcome outcome = finish(process);
      assertThat(outcome.err).isEmpty();
      assertThat(outcome.status).isEqualTo(143);
    }
    assertThat(restored("a.dpl")).isEqualTo(concat(TEXT, OTHER));
  }

  @Test
  void theEndOfTheInputDoesNotWaitForAFlush() {
    byte[] packed = piping(TEXT, "--flush-every", "1h").succeeds().out;
    assertThat(packed).isEqualTo(piping(TEXT).out);
  }
}
