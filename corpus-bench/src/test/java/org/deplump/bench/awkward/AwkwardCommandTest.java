package org.deplump.bench.awkward;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.deplump.bench.Run;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AwkwardCommandTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({
    "SHORT_PERIOD, abcdefgabcdefgabcdefg",
    "FIBONACCI_WORD, abaababaabaababaababa",
    "GROWING_RUNS, abaabaaabaaaabaaaaaba"
  })
  void generatesEveryPrefixOfTheShape(Shape shape, String start) {
    for (int length = 0; length <= start.length(); length++) {
      assertThat(shape.generate(length)).asString(US_ASCII).isEqualTo(start.substring(0, length));
    }
  }

  @Test
  void reportsEveryInputAgainstTheText() throws IOException {
    Path text = Files.write(temp.resolve("text"), Samples.prose(5000, 1));
    Path saved = temp.resolve("saved");
    Run run =
        Run.of(
                "awkward -m ppm -f csv --length 2k --block 100 --zeros 9k",
                text,
                "--save",
                saved,
                "--only zeros,short-period,fibonacci-word,growing-runs,random,repeated-block,long-zeros")
            .succeeded();
    assertThat(String.join(" ", run.column("input")))
        .isEqualTo(
            "text zeros short-period fibonacci-word growing-runs random repeated-block long-zeros");
    assertThat(String.join(" ", run.column("original (bytes)")))
        .isEqualTo("5000 2000 2000 2000 2000 2000 800 9000");

    Map<String, String> random = run.rows().get(5);
    assertThat(figure(random, "size (%)")).isGreaterThan(100);
    double ratio =
        figure(random, "compress (ns/byte)") / figure(run.rows().get(0), "compress (ns/byte)");
    assertThat(figure(random, "compress (x text)")).isCloseTo(ratio, within(0.01 + ratio / 20));

    byte[] repeated = Files.readAllBytes(saved.resolve("repeated-block"));
    assertThat(repeated)
        .endsWith(Arrays.copyOf(repeated, 700))
        .startsWith(Shape.RANDOM.generate(100));
  }

  @Test
  void scalesEveryInputAndMeasuresALevelByItsFirstRelease() throws IOException {
    Files.write(
        Files.createDirectory(temp.resolve("large")).resolve("dickens"), Samples.prose(5000, 1));
    Run run = Run.of("awkward -m fast -f csv --scale 0.0002 --corpora", temp).succeeded();
    assertThat(run.column("model")).startsWith("fast-1.0", "fast", "fast");
    assertThat(run.column("compress (x text)")).startsWith("1.00");
    assertThat(run.rows())
        .extracting(row -> row.get("input") + " " + row.get("original (bytes)"))
        .contains("dickens 5000", "zeros 3200", "long-line 10000", "long-word 2000")
        .hasSize(19);

    Run other = Run.of("awkward -m fast --yardstick ppm -f csv --only no-spaces --corpora", temp);
    assertThat(other.succeeded().column("model")).containsExactly("ppm", "fast", "fast");
    assertThat(figure(other.rows().get(2), "original (bytes)")).isBetween(3000.0, 4900.0);
  }

  @Test
  void theExtremesAreWhatTheirNamesSay() {
    assertThat(text(Extreme.LONG_LINE, 500)).hasSize(500).hasLineCount(1);
    assertThat(text(Extreme.DISTINCT_KEYS, 500).lines().map(line -> line.split(":", 2)[0]))
        .hasSize(500)
        .doesNotHaveDuplicates();
    assertThat(text(Extreme.WIDE_TABLE, 50).lines())
        .allMatch(row -> row.split(",", -1).length == 50);
    assertThat(text(Extreme.DEEP_NESTING, 2)).isEqualTo("{\"a\":[{\"a\":[]}]}\n");
    assertThat(text(Extreme.UNCLOSED_QUOTE, 50)).containsOnlyOnce("\"").hasLineCount(52);
    assertThat(text(Extreme.LONG_NUMBERS, 2)).matches("(\\d,[1-9]\\d{9999}\n){2}");
    assertThat(Set.of(text(Extreme.DISTINCT_WORDS, 50_000).split(" ", -1))).hasSize(50_000);
    assertThat(text(Extreme.LONG_WORD, 500)).matches("[a-z]{500}");
    int[] integers = new int[500];
    ByteBuffer.wrap(Extreme.RISING_INTEGERS.generate(500))
        .order(ByteOrder.LITTLE_ENDIAN)
        .asIntBuffer()
        .get(integers);
    assertThat(integers).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void refusesBadLengthsAndTexts() throws IOException {
    Path empty = Files.createFile(temp.resolve("empty"));
    Run.of("awkward --length 3000M", empty).failedWith(2, "from 10 to 250M");
    Run.of("awkward --block lots", empty).failedWith(2, "lots");
    Run.of("awkward", empty).failedWith(1, "at least 10 bytes");
    Run.of("awkward", temp.resolve("absent")).failedWith(1, "no such file");
    Path text = Files.write(temp.resolve("text"), Samples.prose(100, 1));
    Run.of("awkward --scale 0", text).failedWith(2, "--scale");
    Run.of("awkward --only wide", text).failedWith(2, "wide-table");
  }

  private static String text(Extreme extreme, int count) {
    return new String(extreme.generate(count), US_ASCII);
  }

  private static double figure(Map<String, String> row, String heading) {
    return Double.parseDouble(row.get(heading));
  }
}
