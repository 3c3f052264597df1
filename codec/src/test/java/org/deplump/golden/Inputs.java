package org.deplump.golden;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import org.deplump.support.Fixtures;
import org.deplump.testing.Lines;
import org.deplump.testing.Samples;

/** What the golden files hold. */
final class Inputs {
  private Inputs() {}

  /** A little of everything, with an odd length. */
  static byte[] mixed() {
    return Fixtures.join(
        Samples.prose(1500, 1),
        Samples.log(1500, 2),
        "Gr\u00fc\u00dfe, \u043c\u0438\u0440; \u4e16\u754c\t(a|b)\r\n".repeat(9).getBytes(UTF_8),
        table(90),
        new byte[400],
        Samples.prose(700, 1),
        Samples.random(99, 3));
  }

  /** Noise that is stored, noise that repeats it, and text that must still decode after them. */
  static byte[] noisy() {
    byte[] noise = Samples.random(4096, 4);
    return Fixtures.join(noise, noise, Samples.prose(500, 5));
  }

  /**
   * Enough for counts to be rescaled, for tables to grow, for lessons to be skipped, and for thrift
   * to begin and end.
   */
  static byte[] lengthy() {
    byte[] log = Samples.log(30_000, 6);
    byte[] logs = Fixtures.join(log, log, log, log, log, log, log, log, log);
    return Fixtures.join(
        logs, new byte[70_000], table(4000), Samples.prose(85_000, 7), log, log, log, mixed());
  }

  /** One byte more often than an edge can count, amid other data. */
  static byte[] run() {
    return Fixtures.join(mixed(), new byte[34_000], mixed());
  }

  /** Parts that each take another route if they are chunks of their own. */
  static List<byte[]> routes() {
    byte[] log = Lines.log(42_000, 14);
    return List.of(
        Samples.prose(66_000, 15),
        Fixtures.join(wrapped(9000), Samples.random(40, 16)),
        jumble(8000, 28),
        Samples.prose(24_000, 29),
        Samples.prose(24_000, 30),
        Fixtures.join(table(700), Samples.random(8192, 17)),
        log,
        jumble(8000, 31),
        Lines.table(9000, ',', 18),
        Lines.table(9000, ';', 19),
        Lines.table(9000, '|', 20),
        Lines.table(9000, '\t', 21),
        Lines.dump(9000, 22),
        Lines.json(20_000, true, 23),
        Lines.broken(9000, 24),
        new String(Lines.table(9000, ',', 32), UTF_8).replaceAll("[\n:\"]", ",").getBytes(UTF_8),
        new String(Lines.log(9000, 33), UTF_8).replace("\n", "\n  <a ").getBytes(UTF_8),
        Fixtures.join(Samples.prose(33_000, 36), Lines.log(33_000, 34)),
        Fixtures.join(log, Samples.prose(9000, 25), new byte[50_000]));
  }

  /** Sentences with capitals, names and quotes, broken into lines. */
  static byte[] wrapped(int length) {
    String text = new String(Samples.prose(length, 26), UTF_8);
    text = Pattern.compile("\\.\n(.)").matcher(text).replaceAll(m -> ". " + capital(m.group(1)));
    text =
        text.replace(" k", ", \u201cK").replace("v ", "v\u2019s ").replace("b. ", "b?\r\n\r\n  ");
    return text.replaceAll("(.{50,70}) ", "$1\r\n").getBytes(UTF_8);
  }

  /** Every kind of token next to every other. A short chunk of it keeps the route that it finds. */
  private static byte[] jumble(int length, long seed) {
    String[] pieces =
        ("the|The|THE|I|cat|Cat|1984|12:30|'s|\u2019|\u00e9| | | |  |, |. |.  |.|--|\t|\n|\r\n| \n"
                + "|\n   |\n\n|,\n|.\n|\"|\\|\":|=|<a |>|[[|]]|(|)|{{|}}|&|;|"
                + " ".repeat(33))
            .split("\\|", -1);
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      text.append(pieces[random.nextInt(pieces.length)]);
    }
    return Arrays.copyOf(text.toString().getBytes(UTF_8), length);
  }

  /** Enough for the byte models to pass from one pace to the next, in data that no token suits. */
  static byte[] unrouted() {
    StringBuilder markup = new StringBuilder();
    Random random = new Random(27);
    for (int item = 0; markup.length() < 560_000; item++) {
      markup.append("<item kind=\"\u0442\u0438\u043f\">\n  <place>" + item / 9 + "</place>\n");
      markup.append("  <note>a plain remark</note>\n".repeat(random.nextInt(5)) + "</item>\n");
    }
    ByteBuffer rising = ByteBuffer.allocate(60_000);
    for (int value = 0; rising.hasRemaining(); value += random.nextInt(60_000)) {
      rising.putInt(value);
    }
    byte[] tagged = new String(wrapped(70_000), UTF_8).replace(" t", " <t>").getBytes(UTF_8);
    return Fixtures.join(
        markup.toString().getBytes(UTF_8), tagged, rising.array(), jumble(9000, 35), mixed());
  }

  private static String capital(String letter) {
    return letter.toUpperCase(Locale.ROOT);
  }

  /** Records of twelve bytes. */
  private static byte[] table(int rows) {
    ByteBuffer table = ByteBuffer.allocate(12 * rows);
    for (int row = 0; row < rows; row++) {
      table.putInt(row).putInt(row % 7 * 1000).putShort((short) 0x1234).putShort((short) (row / 3));
    }
    return table.array();
  }
}
