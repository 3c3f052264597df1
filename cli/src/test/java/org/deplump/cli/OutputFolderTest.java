package org.deplump.cli;

import static java.nio.file.attribute.PosixFilePermissions.fromString;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A folder as OUT, and {@code --output-dir}. */
class OutputFolderTest extends InFolder {
  private Path logs;
  private Path out;

  @BeforeEach
  void plant() throws IOException {
    logs = path("logs");
    out = path("disk/out");
    Files.createDirectories(path("logs/old"));
    file("logs/a", TEXT);
    file("logs/old/a", OTHER);
  }

  private static List<String> under(Path top) throws IOException {
    try (Stream<Path> entries = Files.walk(top)) {
      return entries.skip(1).map(entry -> top.relativize(entry).toString()).sorted().toList();
    }
  }

  @Test
  void aFolderAsOutTakesTheImpliedName() throws IOException {
    Files.createDirectories(out);
    deplump("c", "--rm", path("logs/a"), out + "/").succeeds();
    deplump("c", path("logs/old/a"), out + "/").fails("out/a.dpl: already exists");
    deplump("d", out.resolve("a.dpl"), logs).succeeds();
    assertThat(path("logs/a")).hasBinaryContent(TEXT);
  }

  @Test
  void aMirrorRestoresToTheVeryTree() throws IOException {
    file("logs/b.gz", Packers.pack("gz", TEXT));
    compressedFile("logs/a.dpl", OTHER);
    Files.createDirectory(path("logs/empty"));
    Files.setPosixFilePermissions(path("logs/old"), fromString("rwxr-x---"));
    List<String> tree = under(logs);
    deplump("-r", "--output-dir", out + "/", logs).succeeds();
    deplump("-r", "--output-dir", out, logs + "/").succeeds();
    assertThat(under(logs)).isEqualTo(tree);
    deplump("-r", "--rm", "--output-dir", out, logs).succeeds();
    assertThat(under(logs)).containsExactly("empty", "old");

    deplump("-dr", "--output-dir", path("back"), out + "/logs/.").succeeds();
    assertThat(under(path("back"))).isEqualTo(tree);
    assertThat(path("back/old/a")).hasBinaryContent(OTHER);
    assertThat(restored("back/a.dpl")).isEqualTo(OTHER);
    assertThat(Files.getPosixFilePermissions(path("back/old"))).isEqualTo(fromString("rwxr-x---"));
  }

  @Test
  void whatItCannotMirrorIsNamed() throws IOException {
    Files.createSymbolicLink(path("logs/link"), path("logs/a"));
    deplump("-r", "--output-dir", out, logs).says(0, "link: left out");
  }

  @Test
  void theMirrorIsNotMirrored() throws IOException {
    Path inside = path("logs/mirror");
    deplump("-r", "--rm", "--output-dir", inside, logs).succeeds();
    deplump("-r", "--rm", "--output-dir", inside, logs).succeeds();
    assertThat(under(inside)).containsExactly("logs", "logs/a.dpl", "logs/old", "logs/old/a.dpl");
    deplump("-r", "--output-dir", folder, logs).fails("its own mirror");
    deplump("-r", "--output-dir", inside, inside).fails("is the output folder");
    deplump("-r", "--output-dir", inside, inside, path("logs/old")).succeeds();
    assertThat(inside.toFile().list()).containsOnly("logs", "old");
  }

  @Test
  void aLinkInTheMirrorLeadsNowhere() throws IOException {
    Path elsewhere = Files.createDirectory(path("elsewhere"));
    Files.createSymbolicLink(
        Files.createDirectories(out.resolve("logs")).resolve("old"), elsewhere);
    deplump("-rf", "--rm", "--output-dir", out, logs).fails("old: is not a folder");
    assertThat(elsewhere).isEmptyDirectory();
    assertThat(under(logs)).containsExactly("old", "old/a");
  }

  @Test
  void twoFilesOfOneNameLoseNothingEvenByForce() throws IOException {
    deplump("-f", "--rm", "--output-dir", out, path("logs/a"), path("logs/old/a"))
        .fails("this run has written");
    assertThat(restored("disk/out/a.dpl")).isEqualTo(TEXT);
    assertThat(under(logs)).containsExactly("old", "old/a");
  }

  @Test
  void itNeedsFilesToWriteAndAFolderForThem() throws IOException {
    deplump("--output-dir", out).isWrongUsage("standard input");
    deplump("-c", "--output-dir", out, path("logs/a")).isWrongUsage("-c");
    deplump("--output-dir", path("logs/a/b"), path("logs/a")).fails("Not a directory");
    assertThat(names()).containsExactly("logs");
  }
}
