package org.deplump.cli.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.deplump.DeplumpOptions;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.shell.Progress;
import org.deplump.cli.shell.Shell;
import org.deplump.model.Level;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompressionTest {
  @Test
  void progressFollowsWhatIsWrittenAndNotWhatThreadsReadAhead(@TempDir Path folder)
      throws IOException {
    // Random bytes are stored, so the compressed count shows how many have really come through.
    Path file = Files.write(folder.resolve("a"), Samples.random(1_000_000, 1));
    DeplumpOptions options =
        DeplumpOptions.defaults().withModel(Level.FAST).withSegmentSize(600_000).withThreads(2);
    List<Progress> steps = new ArrayList<>();
    try (Input input = Input.open(file.toString(), Shell.ofProcess())) {
      assertThat(new Compression(options, null, 2).convert(input, Output.discarding(), steps::add))
          .isEmpty();
    }
    assertThat(steps)
        .hasSizeGreaterThan(4)
        .allSatisfy(step -> assertThat(step.compressed() - step.original()).isBetween(0L, 500L))
        .allSatisfy(step -> assertThat(step.fraction()).isEqualTo(step.original() / 1e6));
  }
}
