package org.deplump.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.deplump.Deplump;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** dplcat, dplless and dplgrep. */
class ToolsIT extends InShell {
  private static final String ODD = "-'\"$(touch ran)`touch ran`;|&\\1%s\n*.dpl";
  private static final byte[] FIRST = "one\n-two\nit's $(touch ran)\n".getBytes(UTF_8);
  private static final byte[] SECOND = "One\nthree\n".getBytes(UTF_8);

  /** The folder "plain" has the same names as ours, with the originals in them. */
  @BeforeEach
  void makeFiles() throws IOException {
    Files.createDirectory(path("plain"));
    for (String name : new String[] {"a.dpl", ODD}) {
      compressedFile(name, FIRST);
      file("plain/" + name, FIRST);
    }
    file("b", SECOND);
    file("plain/b", SECOND);
  }

  @Test
  void namesAndPatternsStayText() throws Exception {
    assertSameAsGrep("-n \"'s \\$(touch ran)\" -- -* b");
    assertThat(sh("dplcat -- -* b").succeeds().out).isEqualTo(concat(FIRST, SECOND));
    assertThat(sh("dplless -- -* b").succeeds().out).isEqualTo(concat(FIRST, SECOND));
    assertThat(path("ran")).doesNotExist();
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "one a.dpl",
        "absent a.dpl b",
        "-ich one a.dpl b",
        "-l three a.dpl b",
        "-L three a.dpl b",
        "-lZ -- -two -*",
        "-Hn1 -e-two a.dpl",
        "a.dpl b -m 1 --regexp -two --regexp=three",
        "-vf <(echo one) a.dpl b",
        "--color=always -A1 one <a.dpl",
        "-q one none a.dpl",
        "-s one none a.dpl",
        "'' b",
        "-E '(' a.dpl"
      })
  void dplgrepPrintsAndReturnsWhatGrepDoes(String arguments) throws Exception {
    assertSameAsGrep(arguments);
  }

  private void assertSameAsGrep(String arguments) throws Exception {
    Outcome expected = sh("cd plain; grep " + arguments);
    Outcome actual = sh("dplgrep " + arguments);
    assertThat(actual.text()).isEqualTo(expected.text());
    assertThat(actual.status).as(actual.err).isEqualTo(expected.status);
    assertThat(actual.err.replace("dplgrep", "grep")).isEqualTo(expected.err);
  }

  @Test
  void aDamagedFileIsAnErrorAndNeverNoMatch() throws Exception {
    byte[] packed = Deplump.compress(TEXT);
    file("cut", Arrays.copyOf(packed, packed.length - 1));
    packed[0] ^= 1;
    file("headless.dpl", packed);
    Outcome outcome = sh("dplgrep absent cut headless.dpl");
    assertThat(outcome.status).isEqualTo(2);
    assertThat(outcome.err)
        .contains("dplgrep: cut: truncated", "dplgrep: headless.dpl: not in deplump format")
        .hasLineCount(2);
    assertThat(sh("dplless cut").fails("cut: truncated").out).isEmpty();
  }
}
