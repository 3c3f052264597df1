package org.deplump.cli;

import static java.nio.file.attribute.PosixFilePermissions.fromString;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import org.deplump.Deplump;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rights of an output that has no single file to take after. */
class LeakTest extends InFolder {
  private Path withMode(String name, byte[] content, String mode) throws IOException {
    return Files.setPosixFilePermissions(file(name, content), fromString(mode));
  }

  private void assertUmaskOf(String mode, Path file) throws IOException {
    Set<PosixFilePermission> expected = fromString(mode);
    expected.retainAll(Files.getPosixFilePermissions(file("usual", TEXT)));
    assertThat(Files.getPosixFilePermissions(file)).as("%s", file).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"rw-------,rw-------", "rwxr-x---,rw-r-----", "rw-rw-rw-,rw-r--r--"})
  void aDictionaryOrAPageIsNoMoreOpenThanItsStrictestInput(String mode, String expected)
      throws IOException {
    Files.createDirectory(path("samples"));
    Path open = withMode("samples/a", TEXT, "rw-r--r--");
    Path strict = withMode("samples/b", OTHER, mode);
    deplump("train", "-qo", path("dictionary"), path("samples")).succeeds();
    deplump("score", "-1", "--html", path("page"), strict, open).succeeds();
    assertUmaskOf(expected, path("dictionary"));
    assertUmaskOf(expected, path("page"));
    assertThat(names()).containsExactly("dictionary", "page", "samples", "usual");
  }

  @Test
  void aDictionaryFromAPipeFollowsTheUmaskAndANewOneIsNoMoreOpenThanTheOld() throws IOException {
    Path out = path("dictionary");
    piping(TEXT, "train", "-qo", out, "-").succeeds();
    assertUmaskOf("rw-rw-rw-", out);
    Files.setPosixFilePermissions(out, fromString("rw-------"));
    deplump("train", "-qfo", out, withMode("a", TEXT, "rw-r--r--")).succeeds();
    assertUmaskOf("rw-------", out);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-r-----", "rw-rw-rw-"})
  void replacingAFileFromAPipeNeverWidensIt(String mode) throws IOException {
    Path out = withMode("out", new byte[0], mode);
    piping(Deplump.compress(TEXT), "d", "-f", "-", out).succeeds();
    assertUmaskOf(mode, out);
    piping(TEXT, "c", "-f", "--flush-every=1s", "-", out).succeeds();
    assertUmaskOf(mode, out);
  }

  @Test
  void groupsAndOwnersGainNothing() throws IOException {
    assumeTrue(Files.getAttribute(folder, "unix:uid").equals(0), "only root gives files away");
    Path first = Files.setAttribute(withMode("a", TEXT, "rw-r-----"), "unix:gid", 1234);
    Path second = Files.setAttribute(withMode("b", OTHER, "rw-r-----"), "unix:gid", 4321);
    deplump("train", "-qo", path("one"), first).succeeds();
    assertThat(Files.getAttribute(path("one"), "unix:gid")).isEqualTo(1234);
    assertUmaskOf("rw-r-----", path("one"));
    deplump("train", "-qo", path("both"), first, second).succeeds();
    assertUmaskOf("rw-------", path("both"));

    Path theirs = Files.setAttribute(withMode("theirs", new byte[0], "rw-------"), "unix:uid", 77);
    piping(TEXT, "train", "-qfo", theirs, "-").succeeds();
    assertThat(Files.getAttribute(theirs, "unix:uid")).isEqualTo(77);
    deplump("train", "-qfo", theirs, first).succeeds();
    assertThat(Files.getAttribute(theirs, "unix:uid")).isEqualTo(0);
  }

  @ParameterizedTest
  @CsvSource({
    "rwx------,rw-------",
    "rwx--x---,rw-r-----",
    "rwxr--r--,rw-------",
    "rwx--x--x,rw-r--r--"
  })
  void aClosedFolderKeepsItsOpenSamplesPrivate(String mode, String expected) throws IOException {
    Path inner = Files.createDirectories(path("samples/inner"));
    withMode("samples/inner/a", TEXT, "rw-r--r--");
    Files.setPosixFilePermissions(inner, fromString(mode));
    deplump("train", "-qo", path("dictionary"), path("samples")).succeeds();
    assertUmaskOf(expected, path("dictionary"));
  }

  @Test
  void aDictionaryInUseIsAnInputToo() throws IOException {
    Path secret = path("secret");
    deplump("train", "-qo", secret, withMode("a", TEXT, "rw-------")).succeeds();
    Path open = withMode("b", OTHER, "rw-r--r--");
    deplump("score", "-1", "-D", secret, "--html", path("page"), open).succeeds();
    deplump("train", "-D", secret, "-qo", path("next"), open).succeeds();
    assertUmaskOf("rw-------", path("page"));
    assertUmaskOf("rw-------", path("next"));
  }
}
