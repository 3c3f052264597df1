package org.deplump.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.deplump.testing.Manual;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs docs/recipes.md with the real tools. */
class RecipesIT extends InShell {
  private static final byte[] ERROR = "fine\nERROR: not fine\n".getBytes(UTF_8);

  @BeforeEach
  void makeLogs() throws IOException {
    Files.createDirectory(path("logs"));
    file("logs/a.log", ERROR);
  }

  static String recipe(String words) throws IOException {
    List<String> found =
        Manual.blocks("recipes.md", "sh").stream().filter(block -> block.contains(words)).toList();
    assertThat(found).hasSize(1);
    return found.get(0);
  }

  @Test
  void logrotate() throws Exception {
    assumeInstalled("logrotate");
    String rules =
        Manual.blocks("recipes.md", "logrotate")
            .get(0)
            .replace("/var/log/app", path("logs").toString())
            .replace("/usr/local", ROOT.toString());
    file("rules", rules.getBytes(UTF_8));
    String rotate = "PATH=$PATH:/usr/sbin logrotate -f -s state rules\n";
    String convert = recipe("/var/log/app").replace("/var/log/app", "logs");
    file("logs/a.log.2.gz", Packers.pack("gz", OTHER));
    sh(convert + "chmod go-w rules logs\n" + rotate + "echo >logs/a.log\n" + rotate).succeeds();
    assertThat(restored("logs/a.log.4.dpl")).as("goes on towards its expiry").isEqualTo(OTHER);
    assertThat(restored("logs/a.log.2.dpl")).isEqualTo(ERROR);
    assertThat(rules).contains("compressoptions --verify");
    assertThat(Manual.blocks("recipes.md", "ini"))
        .containsExactly("[Service]\nMemoryDenyWriteExecute=no\n");
  }

  @Test
  void tar() throws Exception {
    assertThat(sh(recipe("tar -I")).succeeds().text()).contains("logs/a.log");
    assertThat(path("unpacked/logs/a.log")).hasBinaryContent(ERROR);
    // With such large blocks, tar stops reading before the padding ends.
    sh("tar -b 1024 -I 'deplump -1' -cf t logs; tar -I 'deplump -1' -tf t").succeeds();
  }

  @Test
  @Tag("slow")
  void sort() throws Exception {
    file("big.log", Samples.log(1_200_000, 1));
    String noting = "export DEPLUMP_JAVA_OPTS=-Xlog:gc:file=ran\n";
    sh(noting + recipe("sort -S") + "sort big.log | cmp - sorted.log; test -e ran").succeeds();
  }

  @Test
  void compressingATreeAndSearchingIt() throws Exception {
    sh("mv logs/a.log logs/a.log.1; echo plain >logs/a.log; touch -d '2 days ago' logs/*");
    file("logs/b.log.1", new byte[0]);
    Outcome outcome = sh(recipe("--exclude") + recipe("dplgrep"));
    assertThat(outcome.succeeds().text()).isEqualTo("3\n");
    assertThat(path("logs").toFile().list()).containsOnly("a.log", "a.log.1.dpl", "b.log.1");
    assertThat(path("errors.txt")).hasContent("logs/a.log.1.dpl:2:ERROR: not fine");
    assertThat(path("files-with-errors.txt")).hasContent("logs/a.log.1.dpl");
  }

  @Test
  void aProgramsOutput() throws Exception {
    String run = recipe("--flush-every");
    file("app.log", OTHER);
    String crash = "head -c 12 app.log.dpl >cut; cat cut >>app.log.dpl\n";
    assertThat(sh("app() { cat logs/a.log; }\n" + run + crash + run + recipe("--recover")).status)
        .isZero();
    assertThat(path("saved/app.log")).hasBinaryContent(concat(ERROR, ERROR));
    assertThat(path("app.log")).hasBinaryContent(OTHER);

    assertThat(sh(recipe("--recover")).status).as("with the last run's result").isOne();
    assertThat(sh("rm -r saved; mv cut app.log.dpl\n" + recipe("--recover")).status).isOne();
  }

  @Test
  void convertingGzipFiles() throws Exception {
    sh("mkdir old; gzip <logs/a.log >old/a\\ b.gz; chmod 640 old/*; head -c 20 old/a* >old/cut.gz")
        .succeeds();
    // Only root can give a file away.
    String owner = sh("chown 12:34 old/a* || true; stat -c %u:%g old/a*").text();
    Outcome outcome = sh(recipe("--recompress old"));
    assertThat(sh("stat -c %u:%g old/a*").text()).isEqualTo(owner);
    assertThat(outcome.err).contains("cut.gz");
    assertThat(outcome.status).isOne();
    assertThat(path("old").toFile().list()).containsOnly("a b.dpl", "cut.gz");
    assertThat(restored("old/a b.dpl")).isEqualTo(ERROR);
    assertThat(Files.getPosixFilePermissions(path("old/a b.dpl")))
        .isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
  }

  @Test
  void convertingOnlySettledZstdFiles() throws Exception {
    Files.createDirectory(path("cold"));
    file("cold/a.zst", Packers.pack("zst", ERROR));
    file("cold/b.gz", Packers.pack("gz", ERROR));
    sh("head -c 20 cold/a.zst >cold/cut.zst; touch -d '2 days ago' cold/*").succeeds();
    file("cold/new.zst", Packers.pack("zst", ERROR));

    Outcome outcome = sh(recipe("'*.zst'"));

    assertThat(outcome.err).contains("cut.zst");
    assertThat(outcome.status).isOne();
    assertThat(path("cold").toFile().list()).containsOnly("a.dpl", "b.gz", "cut.zst", "new.zst");
    assertThat(restored("cold/a.dpl")).isEqualTo(ERROR);
  }
}
