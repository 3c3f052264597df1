package org.deplump.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.cli.RecipesIT.recipe;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the recipes for other programs. One that is not installed is skipped, unless in CI. */
@Tag("slow")
class OtherProgramsIT extends InShell {
  private static final String REQUEST =
      "192.0.2.1 - - [01/Jan/2026:10:00:0%d +0000] \"GET /%s HTTP/1.1\" 200 5 \"-\" \"curl\"\n";

  /** Debian's packages serve its own Python, which need not be first on the PATH. */
  private static final String SETTING =
      "export HOME=$PWD; python3() { /usr/bin/python3 \"$@\"; }\n";

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  private static String line(String words) throws IOException {
    return recipe(words).lines().filter(one -> one.contains(words)).findFirst().orElseThrow();
  }

  private void require(String probe) throws Exception {
    assumeTrue(System.getenv("CI") != null || sh(SETTING + probe).status == 0, probe);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rg --version               | rg --pre  | logs/access.log.1.dpl:192 | logs/access.log.2.zst.1:192
          ugrep --version            | ugrep     | logs/access.log.1.dpl:192 | logs/access.log.2.zst.1:192
          lnav -V                    | lnav      | /ERROR-dpl                | /ERROR-zst
          goaccess --version         | goaccess  | "valid_requests": 3       | "failed_requests": 0
          jq --version               | jq        | 7                         | 42
          python3 -c 'import pandas' | pandas    | price                     | 2.5
          """)
  void aRecipeReadsTheOriginals(String probe, String words, String found, String alsoFound)
      throws Exception {
    require(probe);
    Files.createDirectory(path("logs"));
    file("logs/access.log", bytes(REQUEST.formatted(3, "ERROR-plain")));
    compressedFile("logs/access.log.1.dpl", bytes(REQUEST.formatted(2, "ERROR-dpl")));
    file("logs/access.log.2.zst.1", Packers.pack("zst", bytes(REQUEST.formatted(1, "ERROR-zst"))));
    compressedFile("events.jsonl.dpl", bytes("{\"user\":7}\n{\"user\":42}\n"));
    compressedFile("sales.csv.dpl", bytes("price\n1\n4\n"));

    Outcome outcome =
        sh(SETTING + line(words) + "\nif [ -e report.json ]; then cat report.json; fi");

    assertThat(outcome.status).as(outcome.err).isZero();
    assertThat(outcome.text()).contains(found, alsoFound);
  }

  /** CI installs only Debian's packages, so it too may skip this. */
  @Test
  void duckDbQueriesAPipe() throws Exception {
    assumeTrue(sh("command -v duckdb").status == 0, "needs duckdb");
    compressedFile("sales.csv.dpl", bytes("price\n1\n4\n"));

    assertThat(sh(SETTING + line("duckdb")).succeeds().text()).contains("2.5");
  }

  @Test
  void fileKnowsOurFilesByTheMagicEntry() throws Exception {
    require("file --version");
    compressedFile("a", TEXT);
    deplump("train", "-q", "--lines", "-o", path("b"), file("samples", OTHER)).succeeds();
    file("c", piping(OTHER, "-D", path("b")).succeeds().out);
    String file = "file -bm " + ROOT.resolve("cli/src/dist/share/misc/deplump.magic");

    assertThat(sh(file + " a b c; " + file + " --mime-type a").succeeds().text().lines())
        .containsExactly(
            "deplump compressed data",
            "deplump dictionary",
            "deplump compressed data, needs a dictionary",
            "application/x-deplump");
  }
}
