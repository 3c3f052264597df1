package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.deplump.DeplumpOptions;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code -r}. */
class TreeTest extends InFolder {
  private Path logs;

  @BeforeEach
  void plant() throws IOException {
    logs = path("logs");
    Files.createDirectories(path("logs/old"));
    file("logs/a", TEXT);
    file("logs/old/b", OTHER);
  }

  @Test
  void itSkipsWhatIsCompressedAndFollowsNoLinks() throws IOException {
    Files.createDirectory(path("elsewhere"));
    Files.createSymbolicLink(path("logs/file-link"), file("elsewhere/x", TEXT));
    Path link = Files.createSymbolicLink(path("logs/folder-link"), path("elsewhere"));
    file("logs/c.1.GZ", TEXT);
    file("logs/d.gz-20260101", Packers.pack("gz", TEXT));
    file("logs/.deplump-left.tmp", TEXT);
    deplump("-r", "--rm", logs, path("logs/old/../a"), path("logs/c.1.GZ")).succeeds();
    deplump("-r", link).says(0, "link to a folder");
    assertThat(logs.toFile().list())
        .containsOnly(
            "a.dpl",
            "old",
            "file-link",
            "folder-link",
            "c.1.GZ",
            "d.gz-20260101",
            ".deplump-left.tmp");
    assertThat(path("elsewhere").toFile().list()).containsOnly("x");

    deplump("-tr", logs).succeeds();
    assertThat(deplump("-lr", logs).succeeds().text()).hasLineCount(4);
    assertThat(deplump("-dcr", logs).succeeds().out).isEqualTo(concat(TEXT, OTHER));
    deplump("-dr", "--rm", logs).succeeds();
    assertThat(path("logs/old/b")).hasBinaryContent(OTHER);
  }

  @Test
  void printingWithForceTakesPlainFilesToo() throws IOException {
    deplump("--rm", path("logs/a")).succeeds();
    assertThat(deplump("-dcfr", logs).succeeds().out).isEqualTo(concat(TEXT, OTHER));
    assertThat(deplump("-dcr", logs).succeeds().out).isEqualTo(TEXT);
  }

  @Test
  void aTableEndsWithTotalsAndJsonHasOnlyFiles() throws IOException {
    deplump("-r", logs).succeeds();
    long compressed = Files.size(path("logs/a.dpl")) + Files.size(path("logs/old/b.dpl"));
    assertThat(deplump("-lr", logs).succeeds().text().lines().toList().get(3))
        .matches(" *%s +%s .*\\(totals\\)".formatted(TEXT.length + OTHER.length, compressed));
    assertThat(deplump("-l", path("logs/a.dpl")).succeeds().text()).doesNotContain("totals");
    assertThat(deplump("-lr", "--json", logs).succeeds().text())
        .hasLineCount(2)
        .isEqualTo(deplump("l", "--json", path("logs/a.dpl"), path("logs/old/b.dpl")).text());
    deplump("--json", logs).isWrongUsage("-l");
  }

  @Test
  void itCanBeRunAgain() throws IOException {
    deplump("-r", logs).succeeds();
    file("logs/new", TEXT);
    Files.setLastModifiedTime(path("logs/a"), FileTime.fromMillis(0));
    deplump("-r", logs).succeeds();
    deplump("-dr", logs).succeeds();
    deplump("-r", "--rm", logs).succeeds();
    assertThat(logs.toFile().list()).containsOnly("a.dpl", "new.dpl", "old");
  }

  @Test
  void anOutputThatOnlyLooksRightCostsNeitherFile() throws IOException {
    deplump("-r", logs).succeeds();
    byte[] changed = Samples.prose(TEXT.length, 2);
    Files.setLastModifiedTime(
        file("logs/a", changed), Files.getLastModifiedTime(path("logs/a.dpl")));
    deplump("-r", "--rm", logs).fails("a.dpl: already exists");
    assertThat(path("logs/a")).hasBinaryContent(changed);
    assertThat(restored("logs/a.dpl")).isEqualTo(TEXT);
    deplump("-rf", logs).succeeds();
    assertThat(restored("logs/a.dpl")).isEqualTo(changed);
  }

  @Test
  void filesOfAllSizesShareThreadsAndMemoryAndOneBadFileStopsNoOther() throws IOException {
    for (int i = 0; i < 12; i++) {
      file("logs/" + i, Samples.log(1000 * i, i));
    }
    String limit = "--memory-limit=" + 2 * DeplumpOptions.defaults().memoryNeeded(1024);
    deplump("-r", "--rm", "-T3", "--segment-size=1K", limit, logs).succeeds();
    file("logs/bad.dpl", TEXT);
    deplump("-dr", "-T3", limit, logs).fails("bad.dpl");
    for (int i = 0; i < 12; i++) {
      assertThat(path("logs/" + i)).hasBinaryContent(Samples.log(1000 * i, i));
    }
  }
}
