package org.deplump.model.format.words;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Random;
import org.deplump.testing.Samples;

/** Generated texts, plain and awkward. */
public final class Texts {
  private static final String[] PIECES =
      String.join(
              "|",
              "the|The|THE|a|A|I|Dr|cat|Cat|1984|'s|'|’t|’|“|«|é|слово|\0",
              " | | | |  |, |. |.  |.|,|--|\t",
              "\n|\n|\r\n|\r| \r\n|\n   |\n\n|,\n|.\n|   \r\n" + " ".repeat(15),
              " ".repeat(33) + "|" + "x".repeat(31) + "|" + "=".repeat(30))
          .split("\\|");

  private Texts() {}

  /** Returns every kind of token next to every other, with a stray byte here and there. */
  public static byte[] jumble(int length, long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      text.append(PIECES[random.nextInt(PIECES.length)]);
    }
    byte[] bytes = Arrays.copyOf(text.toString().getBytes(UTF_8), length);
    for (int i = 0; i < length / 100; i++) {
      bytes[random.nextInt(length)] = (byte) random.nextInt();
    }
    return bytes;
  }

  /** Returns sentences on one line. */
  public static String sentences(int length, long seed) {
    return new String(Samples.prose(length, seed), UTF_8).replace('\n', ' ');
  }

  /** Breaks a line into the longest lines that fit a width. */
  public static String wrap(String line, int width, String lineBreak) {
    return line.replaceAll("(.{1," + width + "})( |$)", "$1" + lineBreak);
  }

  /** Returns words that all differ. */
  public static byte[] numbers(int count) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(Integer.toString(i, Character.MAX_RADIX)).append(' ');
    }
    return text.toString().getBytes(UTF_8);
  }
}
