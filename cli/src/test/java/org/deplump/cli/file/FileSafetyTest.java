package org.deplump.cli.file;

import static java.nio.file.attribute.PosixFilePermissions.fromString;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.deplump.cli.shell.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The moments between opening and committing, which a whole run of the command does not show. */
class FileSafetyTest {
  @TempDir Path folder;

  private Input open(Path file) throws IOException {
    return Input.open(Files.writeString(file, "first line\n").toString(), Shell.ofProcess());
  }

  @Test
  void anOutputIsPrivateAndHiddenUntilItIsCommitted() throws IOException {
    Path out = folder.resolve("out");
    try (Input input = open(folder.resolve("in"));
        Output output = Output.open(out.toString(), input, false, Shell.ofProcess());
        Stream<Path> files = Files.list(folder)) {
      input.transferTo(output);
      Path staged = files.filter(file -> !file.endsWith("in")).findAny().orElseThrow();
      assertThat(Files.getPosixFilePermissions(staged)).isEqualTo(fromString("rw-------"));
      assertThat(out).doesNotExist();
      output.commit();
      assertThat(out).hasContent("first line\n");
      assertThat(staged).doesNotExist();
    }
  }
}
