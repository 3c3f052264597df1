package org.deplump.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.deplump.Deplump;
import org.junit.jupiter.api.Test;

/** Writing, listing and testing an index. */
class IndexCommandsTest extends InFolder {
  private static final byte[] LOG =
      ("title\n2024-03-15T14:05:06Z first\n2024-03-15T09:00:00-03:00 earliest\n"
              + "2024-03-15T15:00:00Z more\n".repeat(40)
              + "2024-03-16T00:00:00.5Z latest, and unfinished")
          .getBytes(UTF_8);

  private static byte[] indexed(byte[] original) {
    return piping(original, "--index", "--verify", "--segment-size", 300).succeeds().out;
  }

  @Test
  void aListingHasTheLinesAndTheSpanOfTime() throws IOException {
    String facts = "\"first\":\"2024-03-15T12:00:00Z\",\"last\":\"2024-03-16T00:00:00.500Z\"}";
    Path file = file("a.dpl", indexed(LOG));

    assertThat(deplump("l", "--json", file).succeeds().text()).contains("\"lines\":44," + facts);
    assertThat(piping(concat(indexed(LOG), indexed(LOG)), "l", "--json", "-").succeeds().text())
        .contains("\"lines\":87," + facts);
    assertThat(deplump("l", file, file).succeeds().text())
        .contains("a.dpl  (44 lines, 2024-03-1", "(totals)  (88 lines");
  }

  @Test
  void aFileThatPartlyLacksAnIndexHasNeither() {
    byte[] mixed = concat(indexed(LOG), Deplump.compress(LOG));
    assertThat(piping(mixed, "l", "--json", "-").succeeds().text())
        .contains("\"lines\":null,\"first\":null,\"last\":null");
  }

  @Test
  void onlyATestMindsDamageToTheIndex() throws IOException {
    byte[] damaged = indexed(LOG);
    damaged[damaged.length - 9] ^= 1;
    Path file = file("a.dpl", damaged);

    deplump("t", file).fails("the index fails its check");
    deplump("-t", file).fails("the index fails its check");
    assertThat(deplump("-dc", file).succeeds().out).isEqualTo(LOG);
    assertThat(deplump("-dc", "--recover", file).succeeds().out).isEqualTo(LOG);
  }
}
