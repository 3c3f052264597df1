package org.deplump.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** dplgrep beside grep, where one grep for each file could show: separators, and pipes. */
class SearchIT extends InShell {
  /** Runs a script twice: with grep over plain files, and with dplgrep over compressed ones. */
  private static final String BOTH_WAYS =
      """
      search() { timeout 60 $tool "$@" 2>&1 || echo "status $?"; }
      for tool in grep dplgrep; do
        mkdir -p $tool/tree/tmp; cd $tool; export TMPDIR=tree/tmp
        if [ $tool = grep ]; then pack=cat; else pack=gzip; fi
        printf 'x\\n1\\n2\\n3\\nx\\n' | $pack | $pack | tee a tree/a >b
        echo none | $pack >none; printf '\\0x\\n4' >plain
        { %s
        } | sed s/^dplgrep/grep/ >../$tool.out
        rmdir tree/tmp; cd ..
      done
      test -s grep.out; diff -a grep.out dplgrep.out
      """;

  private void assertSameAsGrep(String script) throws Exception {
    Outcome outcome = sh(BOTH_WAYS.formatted(script));
    assertThat(outcome.text()).isEmpty();
    outcome.succeeds();
  }

  @Test
  void aSeparatorComesBetweenTheFilesThatPrint() throws Exception {
    assertSameAsGrep("search -ah -A1 x none a none plain b none");
  }

  @Test
  void noPipeIsWaitedForThatGrepWouldLeave() throws Exception {
    assertSameAsGrep(
        """
        mkfifo open idle; exec 7<>open; echo x >&7
        search -q x open idle; search -D skip -c x idle a
        """);
  }

  @Test
  void aTreeMayHoldTmpdirAndPipes() throws Exception {
    assertSameAsGrep(
        """
        mkfifo tree/fed tree/idle; echo x >tree/fed &
        search -Rc --exclude=idle -f <(echo x) tree | sort
        """);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "search -n -B1 x a b",
        "search -A0 x a missing b",
        "search -1 --group-separator='%s\\n' x a b",
        "search -C1 --no-group-separator x a b",
        "search --context=1 --color=always x a b",
        "search -A1 -c x a b; search -A1 -l x a b; search -A1 -L x a none b",
        "search -A1 -oZ x a b; search -A1 -z x a plain b",
        "search -A1 x a out >out; cat out",
        "mkfifo idle; search -q x a idle; search -D skip --include=a x idle a b",
        "mkfifo p; exec 7<>p; echo x >&7; search -m1 x p a; echo x >&7; search -l x - a <p",
        "mkfifo tree/idle; search -rc x tree; search -R -D skip -c x tree",
        "mkfifo tree/fed; echo x >tree/fed & search -r --devices=read -c x tree/ | sort"
      })
  void dplgrepPrintsAndReturnsWhatGrepDoes(String script) throws Exception {
    assertSameAsGrep(script);
  }

  @Test
  void aPlainTarMayHoldCompressedLogs() throws Exception {
    file("logs.tar", Packers.tar(Packers.pack("gz", "a\nx\nx\n".getBytes(UTF_8))));
    assertThat(sh("dplgrep -acx x logs.tar").succeeds().text()).isEqualTo("2\n");
  }

  @Test
  void theAdviceOnADictionaryWorks() throws Exception {
    assumeInstalled("less");
    deplump("train", "-q", "--lines", "-o", path("dict"), file("samples", OTHER)).succeeds();
    file("a.dpl", piping(Packers.pack("gz", OTHER), "-D", path("dict")).succeeds().out);

    assertThat(sh("dplgrep x a.dpl").err).endsWith("give it with --dictionary\n");
    assertThat(sh("dplgrep -D dict x a.dpl").err).contains("give --dictionary");
    assertThat(sh("dplless --dictionary dict a.dpl").succeeds().out).isEqualTo(OTHER);
  }

  @Test
  void dplcatHasItsOwnHelpWithFlagsThatExist() throws Exception {
    String help = sh("dplcat -r --help").succeeds().text();
    assertThat(help).startsWith("Usage: dplcat").doesNotContain("--rm");
    assertThat(deplump("--help").text())
        .contains(
            help.lines()
                .filter(line -> line.startsWith("  "))
                .map(line -> line.replaceAll(".*(--[a-z-]+).*", "$1"))
                .toList());
  }
}
