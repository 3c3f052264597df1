package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakenSubcommandTest extends InFolder {
  @ParameterizedTest
  @CsvSource({
    "grep, dplgrep",
    "gerp, dplgrep",
    "zcat, dplcat",
    "wc, dplcat",
    "lst, deplump l",
    "Decompress, deplump -d",
    "decompres, deplump -d",
    "x, deplump -d",
    "list, deplump l",
    "D, deplump d",
    "trian, deplump train",
    "model, deplump models"
  })
  void aLikelySubcommandIsWrongUsage(String word, String advice) throws IOException {
    deplump(word, "777", file("app.log", TEXT)).isWrongUsage("'" + word + "'", advice);
    deplump("--rm", "-n", word, path("app.log")).isWrongUsage(advice);
    assertThat(names()).containsExactly("app.log");
  }

  @Test
  void anyOtherMissingFileStopsNoOther() throws IOException {
    deplump("missing", file("a", TEXT)).fails("missing: No such file");
    deplump("--", "grep", file("b", TEXT)).fails("grep: No such file");
    assertThat(names()).containsExactly("a", "a.dpl", "b", "b.dpl");
    assertThat(deplump("-dcf", "list", path("a.dpl")).fails("No such file").out).isEqualTo(TEXT);
  }
}
