package org.deplump.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.deplump.testing.Corpora;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** The manual's examples take minutes, so they are parsed here and run small in the other tests. */
class ManualTest {
  private static final String LAUNCHER = "bin/corpus-bench ";

  static Stream<String> examples() throws IOException {
    String words = Files.readString(Corpora.projectRoot().resolve("docs/words.md"));
    return (manual() + words).lines().filter(line -> line.startsWith(LAUNCHER));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleParses(String example) {
    CommandLine parser = CorpusBench.parser();
    String[] args = CorpusBench.withCommand(parser, example.replace(LAUNCHER, "").split(" "));
    assertThat(parser.parseArgs(args).hasSubcommand()).isTrue();
  }

  @Test
  void everyCommandHasHelpAndASection() throws IOException {
    for (String command : CorpusBench.parser().getSubcommands().keySet()) {
      assertThat(Run.of(command, "--help").succeeded().out()).contains("corpus-bench " + command);
      assertThat(manual()).contains("\n## " + command + "\n");
    }
  }

  private static String manual() throws IOException {
    return Files.readString(Corpora.projectRoot().resolve("docs/corpus-bench.md"));
  }
}
