package org.deplump.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.shell.StandardStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs that are still being written, and yesterday's beside them. */
class LiveLogTest extends InFolder {
  private Path aged(String name, int hours) throws IOException {
    Files.createDirectories(path(name).getParent());
    FileTime time = FileTime.from(Instant.now().minus(Duration.ofHours(hours)));
    return Files.setLastModifiedTime(file(name, OTHER), time);
  }

  private List<String> compressed() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .map(file -> folder.relativize(file).toString())
          .filter(name -> name.endsWith(".dpl"))
          .map(name -> name.replace(".dpl", ""))
          .toList();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --older-than=1d      | app.log.1 old/app.log
          --older-than=1w      | old/app.log
          --exclude=*.log      | app.log.1
          --exclude=old/       | app.log app.log.1
          --exclude=./old/*    | app.log app.log.1
          --exclude=o*.log     | app.log app.log.1 old/app.log
          --exclude=*.[^0-9]*g | app.log.1
          --exclude=*.[[:digit:]] | app.log old/app.log
          """)
  void flagsChooseTheFilesOfATree(String flag, String chosen) throws IOException {
    aged("app.log", 0);
    aged("app.log.1", 25);
    aged("old/app.log", 200);
    deplump("-r", "--rm", flag, folder).succeeds();
    assertThat(compressed()).containsExactlyInAnyOrder(chosen.split(" "));
  }

  @Test
  void theyChooseAmongOperandsToo() throws IOException {
    Path[] logs = {aged("a", 0), aged("b", 2), aged("c", 2), aged("d", 2)};
    deplump(
            "--older-than",
            "1h",
            "--exclude",
            "b",
            "--exclude=c",
            logs[0],
            logs[1],
            logs[2],
            logs[3])
        .succeeds();
    assertThat(compressed()).containsExactly("d");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--older-than=1M", "--older-than=soon", "--exclude=[a", "--exclude="})
  void aValueInDoubtChoosesNothing(String flag) throws IOException {
    aged("a", 2);
    deplump("-r", "--rm", flag, folder).isWrongUsage(flag.substring(0, flag.indexOf('=')));
    assertThat(names()).containsExactly("a");
  }

  @Test
  void aTakenNameBringsNoAdviceToReplaceIt() throws IOException {
    compressedFile("app.log.dpl", OTHER);
    assertThat(deplump("--rm", file("app.log", TEXT)).fails("already exists").err)
        .doesNotContain(" -f", "--force");
    assertThat(deplump("-d", path("app.log.dpl")).fails("already exists").err)
        .doesNotContain(" -f", "--force");
  }

  @Test
  void aFileThatGrowsAsItIsReadGetsAWarning() throws IOException {
    Path log = file("app.log", TEXT);
    assertThat(whileGrowing(log, "-c")).contains("standard input: changed as it was read");
    assertThat(whileGrowing(log, "-c", log.toString())).contains("app.log: changed as it was read");
    assertThat(whileGrowing(log, "-cq")).isEmpty();
  }

  /** Runs with {@code <log}, which grows once the output begins. Returns standard error. */
  private static String whileGrowing(Path log, String... arguments) throws IOException {
    OutputStream growing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            Files.write(log, new byte[] {'\n'}, APPEND);
          }
        };
    InputStream in = new ByteArrayInputStream(Files.readAllBytes(log));
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Shell shell =
        new Shell(
            new StandardStream<>(in, false, log),
            new StandardStream<>(growing, false, null),
            new StandardStream<>(new PrintStream(err, true, UTF_8), false, null),
            UTF_8);
    assertThat(Main.run(shell, arguments)).isZero();
    return err.toString(UTF_8);
  }
}
