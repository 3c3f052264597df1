package org.deplump.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.model.Level;
import org.deplump.testing.Corpora;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tukaani.xz.XZInputStream;

/**
 * A real table drifts as no generated one does, and each syntax shows the planner other samples.
 */
@Tag("slow")
class RealDriftsTest {
  @Test
  void aTableCostsAboutTheSameAsMarkupOrAsQueries() throws IOException {
    List<String[]> rows = ratings();
    double plain = size(rows, cells -> String.join(",", cells) + "\n");

    assertThat(size(rows, RealDriftsTest::asElement)).isLessThan(1.15 * plain);
    assertThat(size(rows, RealDriftsTest::asQuery)).isLessThan(1.15 * plain);
  }

  @Test
  void aFewLongLinesAtASegmentsStartDoNotDecideItsRoute() throws IOException {
    byte[] segment;
    try (InputStream in = open("large/app-log.csv.xz")) {
      in.skipNBytes(16 << 20);
      segment = in.readNBytes(8 << 20);
    }
    DeplumpOptions fast = DeplumpOptions.defaults().withModel(Level.FAST);

    assertThat((double) Deplump.compress(segment, fast).length)
        .isLessThan(1.2 * Deplump.compress(segment).length);
  }

  /** Behind a prefix, the tabs of a stack trace make it look like a table. */
  @Test
  void aBurstOfStackTracesDoesNotCostALogItsPlans() throws IOException {
    List<String[]> lines;
    try (InputStream in = open("lines/hadoop.log.xz")) {
      lines =
          new String(in.readAllBytes(), UTF_8).lines().map(line -> new String[] {line}).toList();
    }

    assertThat(
            size(lines, line -> "\u001b[36mapp-1  |\u001b[0m \u001b[32m" + line[0] + "\u001b[0m\n"))
        .isLessThan(1.13 * size(lines, line -> line[0] + "\n"));
  }

  private static InputStream open(String corpusFile) throws IOException {
    return new XZInputStream(Files.newInputStream(Corpora.path(corpusFile)));
  }

  private static String asElement(String[] cells) {
    return String.format(
        "  <row reviewerId=\"%s\" vendorId=\"%s\" rating=\"%s\" date=\"%s\"/>\n",
        cells[0], cells[1], cells[2], cells[3]);
  }

  private static String asQuery(String[] cells) {
    return String.format(
        "\"GET /event?reviewerId=%s&vendorId=%s&rating=%s&date=%s HTTP/1.1\" 204\n",
        cells[0], cells[1], cells[2], cells[3].replace(" ", "+").replace(":", "%3A"));
  }

  private static double size(List<String[]> rows, Function<String[], String> form) {
    StringBuilder text = new StringBuilder();
    rows.forEach(cells -> text.append(form.apply(cells)));
    return Deplump.compress(text.toString().getBytes(UTF_8)).length;
  }

  private static List<String[]> ratings() throws IOException {
    try (InputStream in = open("lines/ratings.csv.xz")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(row -> row.split(",", -1))
          .toList();
    }
  }
}
