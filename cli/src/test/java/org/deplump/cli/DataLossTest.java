package org.deplump.cli;

import static java.nio.file.attribute.PosixFilePermissions.fromString;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataLossTest extends InFolder {
  @Test
  void onlyForceReplacesAnOutput() throws IOException {
    Path in = file("a", TEXT);
    Path out = file("a.dpl", OTHER);
    deplump("c", in).fails("a.dpl: already exists");
    deplump("--rm", in).fails("already exists");
    assertThat(out).hasBinaryContent(OTHER);
    deplump("c", "-f", in, out).succeeds();
    assertThat(restored("a.dpl")).isEqualTo(TEXT);
    assertThat(names()).containsExactly("a", "a.dpl");
  }

  @Test
  void anOutputThatAppearsMeanwhileIsNotReplaced() throws IOException {
    InputStream racing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            file("a.dpl", OTHER);
            return -1;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            return read();
          }
        };
    reading(racing, "c", "-", path("a.dpl")).fails("already exists");
    assertThat(path("a.dpl")).hasBinaryContent(OTHER);
    assertThat(names()).containsExactly("a.dpl");
  }

  @Test
  void theInputIsNeverTheOutputUnderAnyName() throws IOException {
    Path in = compressedFile("a", TEXT);
    Path hard = Files.createLink(path("a.dpl"), in);
    Path soft = Files.createSymbolicLink(path("soft"), in);
    for (Path out : List.of(in, hard, soft, path("./a"))) {
      deplump("c", "-f", in, out).fails("same file");
      deplump("d", "-f", "--rm", in, out).fails("same file");
    }
    deplump("-f", "--rm", in).fails("same file");
    assertThat(restored("a")).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @CsvSource({"a.log,b.log", "a.log,b.txt", "a,b", "a.dpl,b.dpl"})
  void aGlobOfTwoDoesNotCompressOverTheSecond(String first, String second) throws IOException {
    deplump("c", "-f", file(first, TEXT), file(second, OTHER)).fails("deplump FILE...");
    assertThat(path(second)).hasBinaryContent(OTHER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.dpl", "renamed"})
  void aGlobOfTwoDoesNotRestoreOverTheSecond(String second) throws IOException {
    deplump("d", "-f", compressedFile("a.dpl", TEXT), compressedFile(second, OTHER))
        .fails("deplump -d FILE...");
    assertThat(restored(second)).isEqualTo(OTHER);
  }

  @Test
  void aGlobAfterAFlagForTheOutputDoesNotReplaceItsFirstFile() throws IOException {
    Path first = file("a.log", TEXT);
    Path second = file("b.log", OTHER);
    deplump("train", "-qfo", first, second).fails("a.log", "not a dictionary");
    deplump("score", "-f", "--html", first, second).fails("a.log", "not a page");
    assertThat(first).hasBinaryContent(TEXT);

    Path out = file("tmp.x7Kq", new byte[0]);
    deplump("train", "-qfo", out, first).succeeds();
    deplump("train", "-qfo", out, second).succeeds();
  }

  @Test
  void forceReplacesWhatLooksLikeAnEarlierOutput() throws IOException {
    Path in = file("a.log", TEXT);
    deplump("c", "-f", in, compressedFile("earlier", OTHER)).succeeds();
    deplump("c", "-f", in, file("tmp.x7Kq", new byte[0])).succeeds();
    deplump("d", "-f", path("earlier"), file("b.log", OTHER)).succeeds();
    assertThat(restored("tmp.x7Kq")).isEqualTo(TEXT);
    assertThat(path("b.log")).hasBinaryContent(TEXT);
  }

  @Test
  void aFailureLeavesTheOldOutputAndTheInput() throws IOException {
    Path old = file("a", OTHER);
    deplump("-df", path("a.dpl")).fails("No such file");
    deplump("-df", "--rm", file("a.dpl", TEXT)).fails("a.dpl");
    assertThat(old).hasBinaryContent(OTHER);
    assertThat(names()).containsExactly("a", "a.dpl");
  }

  @Test
  void removalNeedsARegularFileOnBothSides() throws IOException {
    Path in = compressedFile("a.dpl", TEXT);
    deplump("-t", "--rm", in).says(0, "kept");
    deplump("-dc", "--rm", in).says(0, "kept");
    deplump("d", "-q", "--rm", in, "-").succeeds();
    deplump("-d", "--rm", Files.createSymbolicLink(path("link.dpl"), in)).says(0, "kept");
    assertThat(names()).containsExactly("a.dpl", "link", "link.dpl");
  }

  @Test
  void aLinkIsWrittenThroughOnlyIfTheUserNamedIt() throws IOException {
    Path in = file("a", TEXT);
    Path link = Files.createSymbolicLink(path("a.dpl"), compressedFile("target", OTHER));
    deplump("-f", in).fails("a.dpl: is not a regular file");
    assertThat(restored("target")).isEqualTo(OTHER);
    deplump("c", "-f", in, link).succeeds();
    assertThat(link).isSymbolicLink();
    assertThat(restored("target")).isEqualTo(TEXT);
    deplump("c", "-f", in, Files.createSymbolicLink(path("b"), path("none"))).fails("to nothing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "r--r-----", "rwxrwxrwx"})
  void modeAndTimeSurviveARoundTrip(String mode) throws IOException {
    FileTime time = FileTime.from(Instant.parse("2010-03-24T12:00:00.123456Z"));
    Path in = Files.setLastModifiedTime(file("a", TEXT), time);
    Files.setPosixFilePermissions(in, fromString(mode));
    deplump("--rm", in).succeeds();
    deplump("-d", path("a.dpl")).succeeds();
    for (Path file : List.of(in, path("a.dpl"))) {
      assertThat(Files.getPosixFilePermissions(file)).isEqualTo(fromString(mode));
      assertThat(Files.getLastModifiedTime(file)).isEqualTo(time);
    }
  }
}
