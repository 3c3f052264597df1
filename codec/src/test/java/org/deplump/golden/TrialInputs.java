package org.deplump.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.deplump.support.Fixtures;
import org.deplump.testing.Forms;
import org.deplump.testing.Samples;

/** What only the golden files of model kind 4 hold. */
final class TrialInputs {
  /** A quarter more than a lean start, in bytes. */
  private static final int PAST_LEAN = 5 << 18;

  private TrialInputs() {}

  /** Parts that a writer opens, narrows or takes for ids, each long enough for a trial. */
  static List<byte[]> syntaxes() {
    List<byte[]> parts = new ArrayList<>();
    for (String form : List.of("json-in-string", "elements", "yaml", "query", "fixed-width")) {
      parts.add(Forms.of(form, 600, parts.size()));
    }
    parts.add(Forms.of("container", 500, 5));
    parts.add(Forms.of("utf-16be", 600, 6));
    parts.add(spans());
    String wide = "Gr\u00fc\u00dfe \u043c\u0438\u0440 \u4e16 \ud83d\ude00 and a few plain words\n";
    parts.add(wide.repeat(40).getBytes(UTF_16LE));
    parts.add(wide.repeat(40).getBytes(UTF_16BE));
    return parts;
  }

  /** Rows with so many short cells that the history goes round within a lean start. */
  static byte[] cellsPastLean() {
    Random random = new Random(1);
    return lines(
        PAST_LEAN,
        row ->
            row
                + ",0,0,"
                + row % 7
                + ","
                + row / 9 % 5
                + (",0".repeat(9) + "," + random.nextInt(9) / 8).repeat(2));
  }

  /** Prose, and then a few of its sentences in any order. */
  static byte[] wordsPastLean() {
    byte[] prose = Inputs.wrapped(80_000);
    String[] sentences = new String(prose, UTF_8).split("(?<=\\.) ", -1);
    Random random = new Random(2);
    return Fixtures.join(prose, lines(PAST_LEAN, line -> sentences[random.nextInt(40)]));
  }

  /** Noise, and enough for the byte models to change pace. Control bytes keep it from any cut. */
  static byte[] forBytes() {
    String unrouted = new String(Inputs.unrouted(), ISO_8859_1);
    return Fixtures.join(
        Inputs.noisy(), unrouted.replace('<', '\0').replace('>', '\0').getBytes(ISO_8859_1));
  }

  /** Traces: random ids, times that recur in the line, sums, differences and a list reversed. */
  private static byte[] spans() {
    Random random = new Random(3);
    return lines(
        90_000,
        row -> {
          String id = Base64.getUrlEncoder().encodeToString(Samples.random(9, row));
          String time = "10:%d:%d.%d".formatted(10 + row / 500, 10 + row / 10 % 50, row % 10);
          int start = 1_000_000 + 900 * row + random.nextInt(900);
          int lasts = random.nextInt(90_000);
          int hop = random.nextInt(30);
          return "%s,%s,%s,%d,%d,%d,%d,%d,n%d,n%d,n%d,n%d,pod/%s"
              .formatted(
                  time,
                  time,
                  id,
                  start,
                  start + lasts,
                  lasts / 1000,
                  lasts,
                  lasts + lasts / 1000,
                  hop,
                  hop * 7 % 30,
                  hop * 7 % 30,
                  hop,
                  id);
        });
  }

  private static byte[] lines(int leastBytes, IntFunction<String> line) {
    StringBuilder text = new StringBuilder();
    for (int number = 0; text.length() < leastBytes; number++) {
      text.append(line.apply(number)).append('\n');
    }
    return text.toString().getBytes(UTF_8);
  }
}
