package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class GzipMannerTest extends InFolder {
  @Test
  void withNoArgumentsItIsAFilter() {
    byte[] packed = piping(TEXT).succeeds().out;
    assertThat(packed.length).isLessThan(TEXT.length);
    assertThat(piping(packed, "-9", "-d").succeeds().out).isEqualTo(TEXT);
    assertThat(piping(packed, "-t").succeeds().out).isEmpty();
  }

  @Test
  void inputsAreKeptUnlessRemovalIsAsked() throws IOException {
    deplump(file("a", TEXT), file("b", OTHER)).succeeds();
    assertThat(names()).containsExactly("a", "a.dpl", "b", "b.dpl");
    deplump("-f", "--rm", path("a"), path("b")).succeeds();
    assertThat(names()).containsExactly("a.dpl", "b.dpl");
    deplump("-d", "--rm", path("a.dpl")).succeeds();
    deplump("-dk", "--rm", path("b.dpl")).succeeds();
    assertThat(names()).containsExactly("a", "b", "b.dpl");
    assertThat(path("a")).hasBinaryContent(TEXT);
    assertThat(path("b")).hasBinaryContent(OTHER);
  }

  @Test
  void filesOnStandardOutputReadAsOne() throws IOException {
    byte[] packed = deplump("-c", file("a", TEXT), file("b", OTHER)).succeeds().out;
    assertThat(piping(packed, "-d").succeeds().out).isEqualTo(concat(TEXT, OTHER));
    assertThat(names()).containsExactly("a", "b");
  }

  @Test
  void oneBadFileDoesNotStopTheRest() throws IOException {
    deplump(file("a", TEXT), path("none"), file("b", OTHER)).fails("none");
    assertThat(restored("b.dpl")).isEqualTo(OTHER);
    Outcome verified = deplump("-tv", file("bad.dpl", TEXT), path("a.dpl"));
    assertThat(verified.status).isOne();
    assertThat(verified.err).contains("bad.dpl: ", "a.dpl: ok, 2.9 KiB original").hasLineCount(2);
  }

  @Test
  void anOutputNameIsNotGuessed() throws IOException {
    deplump("-f", compressedFile("a.dpl", TEXT)).fails("already ends in .dpl");
    deplump("-d", compressedFile("b", TEXT)).fails("name the output");
    deplump("-d", compressedFile(".dpl", TEXT)).fails("name the output");
    deplump("-d", compressedFile("C.DPL", TEXT)).succeeds();
    assertThat(names()).containsExactly(".dpl", "C", "C.DPL", "a.dpl", "b");
  }

  @Test
  void forcedRestoringToStandardOutputCopiesWhatIsNotCompressed() throws IOException {
    Path[] files = {file("a", TEXT), file("empty", new byte[0]), compressedFile("b", OTHER)};
    assertThat(deplump("-dcf", files[0], files[1], files[2]).succeeds().out)
        .isEqualTo(concat(TEXT, OTHER));
    assertThat(piping(new byte[] {'x'}, "-df").succeeds().text()).isEqualTo("x");
    deplump("-dc", files[0]).fails("not in deplump format");
    deplump("-tcf", files[0]).fails("not in deplump format");
    deplump("-dcf", file("damaged.dpl", TEXT)).fails("not in deplump format");
  }

  @Test
  void gzipsAndXzsOtherFlagsWork() throws IOException {
    byte[] packed = piping(TEXT, "-dzn", "--to-stdout").succeeds().out;
    assertThat(piping(packed, "-zn", "-22", "--flush-every", "1s", "-d").succeeds().out)
        .isEqualTo(TEXT);
    Path file = file("a.dpl", packed);
    assertThat(deplump("-l", file).succeeds().text()).isEqualTo(deplump("l", file).text());
  }

  @Test
  void linksAreFollowedForReading() throws IOException {
    Path link = Files.createSymbolicLink(path("link"), compressedFile("a.dpl", TEXT));
    assertThat(deplump("-dc", link).succeeds().out).isEqualTo(TEXT);
    deplump("-t", link).succeeds();
  }
}
