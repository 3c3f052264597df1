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
    assumeInstalled("less");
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
        "--label=piped -H one <a.dpl",
        "-c one /dev/stdin <b",
        "-c -d skip one . a.dpl",
        "--include='*.dpl' -i one a.dpl b",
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

  /** The same lines under five names, in four formats. */
  private static final String MIXED =
      """
      mkdir logs; cd logs; seq 1000 >app.log; deplump <app.log >app.log.1.dpl
      gzip <app.log >app.log.2.gz; gzip <app.log >app.log.gz-20260101; xz <app.log >APP.LOG.XZ
      """;

  @Test
  void everyFormatIsKnownByItsContent() throws Exception {
    assumeInstalled("xz", "bzip2", "zstd", "less");
    String more = "bzip2 <app.log >b; zstd -q <app.log >z\n";
    String script = "dplgrep -hc '^500$' *; dplcat -a * | wc -l; dplless app.log.2.gz | wc -l";
    assertThat(sh(MIXED + more + script).succeeds().text())
        .isEqualTo("1\n".repeat(7) + "7000\n1000\n");
  }

  @Test
  void oneJvmServesAllFilesWhateverTheirNames() throws Exception {
    String script =
        """
        mkdir $'caf\\xe9'; cd caf*
        for n in 1 2 3 4; do printf 'd\\xe9j\\xe0\\n' | gzip >$n$'\\xe9 \\n'; done
        DEPLUMP_JAVA_OPTS=-Xlog:gc:file=%s/jvm-%%p LC_ALL=C dplgrep -l $'\\xe9j' * | cmp - <(printf '%%s\\n' *)
        cd ..; rm -r caf*; ls jvm-* | wc -l
        """;
    assertThat(sh(script.formatted(folder)).succeeds().text()).isEqualTo("1\n");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-ri one",
        "-r one sub",
        "-rh one sub/ sub/deep/c.dpl",
        "-r one sub/deep/c.dpl",
        "-R one sub",
        "-rL absent .",
        "-d recurse -c one sub --include '*.dpl'",
        "-rc --exclude='*.dpl' --exclude-dir=deep one sub",
        "-rc --exclude-from <(echo 'c*') one sub sub/deep",
        "one sub"
      })
  void dplgrepWalksAsGrepDoes(String arguments) throws Exception {
    String script =
        """
        for tree in packed plain; do
          mkdir -p walk/$tree/sub/deep; cd walk/$tree; : >sub/empty; cp ../../b sub/b
          if [ $tree = plain ]; then original=../../plain/a.dpl; else original=../../a.dpl; fi
          cp $original sub/deep/c.dpl; cp $original ./-; ln -s deep sub/link; cd ../..
        done
        { cd walk/plain; grep %1$s 2>&1 || echo $?; } | sort >expected
        { cd walk/packed; dplgrep %1$s 2>&1 || echo $?; } | sort | diff expected -
        test -s expected
        """;
    Outcome outcome = sh(script.formatted(arguments));
    assertThat(outcome.text()).isEmpty();
    outcome.succeeds();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sh", "ksh"})
  void aGrepThatHasSeenEnoughIsNoErrorWhereSigpipeIsIgnored(String shell) throws Exception {
    assumeInstalled(shell);
    String script =
        """
        seq 200000 | gzip -1 >big.gz; trap '' PIPE
        %1$s "$(type -P dplgrep)" -hm1 7 big.gz big.gz; %1$s "$(type -P dplgrep)" -q 7 big.gz big.gz
        """;
    assertThat(sh(script.formatted(shell)).succeeds().text()).isEqualTo("7\n7\n");
  }

  @Test
  void dplgrepTakesADictionaryAndRecovers() throws Exception {
    deplump("train", "-q", "--lines", "-o", path("dict"), file("samples", OTHER));
    byte[] member = piping(FIRST, "-D", path("dict")).succeeds().out;
    file("crashed.dpl", concat(Arrays.copyOf(member, 20), member));
    Outcome outcome = sh("dplgrep --dictionary dict --recover -x one crashed.dpl");
    assertThat(outcome.text()).isEqualTo("one\n");
    assertThat(outcome.err).contains("crashed.dpl: lost");
    assertThat(outcome.status).isEqualTo(2);
    assertThat(sh("dplgrep --dictionary=none one b").says(2, "none: No such file").out).isEmpty();
  }

  @Test
  void theOutputIsNotTakenForAnInput() throws Exception {
    sh("cp b plain/A; deplump -rc plain >plain/all.out").says(0, "all.out: skipped");
    assertThat(restored("plain/all.out")).isEqualTo(concat(SECOND, SECOND));
    sh("dplcat a.dpl out b >out").fails("out: is the same file");
    assertThat(path("out")).hasBinaryContent(concat(FIRST, SECOND));
  }

  @Test
  void aDamagedFileIsAnErrorAndNeverNoMatch() throws Exception {
    assumeInstalled("less");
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
