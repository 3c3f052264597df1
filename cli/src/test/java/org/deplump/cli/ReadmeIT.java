package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.deplump.testing.Manual;
import org.junit.jupiter.api.Test;

/** Runs the README's example, from a folder that has the checkout's launchers. */
class ReadmeIT extends InShell {
  @Test
  void theExampleRuns() throws Exception {
    Files.createSymbolicLink(path("bin"), ROOT.resolve("bin"));
    Files.copy(ROOT.resolve("README.md"), path("README.md"));

    Outcome outcome = sh(Manual.blocks("../README.md", "sh").get(0));

    assertThat(outcome.status).as(outcome.err).isZero();
    assertThat(path("copy.md")).hasSameBinaryContentAs(path("README.md"));
    assertThat(outcome.text()).containsPattern("(?m)^\\d+:.*Calgary table");
  }
}
