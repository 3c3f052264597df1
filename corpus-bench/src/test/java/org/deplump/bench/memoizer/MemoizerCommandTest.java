package org.deplump.bench.memoizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.deplump.Deplump;
import org.deplump.Score;
import org.deplump.bench.Run;
import org.deplump.bench.measure.Model;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoizerCommandTest {
  /** More than a small file's frame and the coder's last bytes take. */
  private static final double FRAME = 40;

  @TempDir Path temp;

  @Test
  void aSmallFileIsAllTheByteModelsSoTheStandInsSizeIsItsScore() throws IOException {
    byte[] log = Samples.log(5000, 1);
    Score score = Score.of(new ByteArrayInputStream(log), Model.parse("ppm:order=2").options());

    List<Map<String, String>> rows = measure("", log);

    assertThat(rows).extracting(row -> row.get("level")).containsExactly("fast", "default", "best");
    for (Map<String, String> row : rows) {
      byte[] file = Deplump.compress(log, Model.parse(row.get("level")).options());
      assertThat(figure(row, "shipped (bytes)")).isEqualTo(file.length);
      assertThat(figure(row, "ppm:order=2 (bytes)")).isCloseTo(score.bits() / 8, within(FRAME));
    }
  }

  @Test
  void whatOtherRoutesCodeKeepsItsCost() throws IOException {
    Map<String, String> row = measure(" -m fast", Samples.log(300_000, 1)).get(0);

    assertThat(figure(row, "byte model (%)")).isStrictlyBetween(0.0, 50.0);
  }

  @Test
  void soDoStoredChunks() throws IOException {
    Map<String, String> row = measure(" -m fast", Samples.random(5000, 1)).get(0);

    assertThat(row.get("ppm:order=5 (bytes)")).isEqualTo(row.get("shipped (bytes)"));
  }

  @Test
  void onlyALevelHasAShareToReplace() {
    Run.of("memoizer -m ukn", temp).failedWith(2, "only fast, default and best");
  }

  private List<Map<String, String>> measure(String flags, byte[] data) throws IOException {
    Path file = Files.write(temp.resolve("data"), data);
    return Run.of("memoizer -q -f csv" + flags, file).succeeded().rows();
  }

  private static double figure(Map<String, String> row, String heading) {
    return Double.parseDouble(row.get(heading));
  }
}
