package org.deplump.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** Generated logs, tables and JSON. Golden files are made from them, so they must never change. */
public final class Lines {
  private static final String[] ODD_NUMBERS =
      ("007 1.50 -0 +1 1e3 1E-05 .5 5. -.0 1,5 1,000.00 0x1F 0Xdeadbeef 1.2345678e-05 1_000 NaN"
              + " 999999999999999 9999999999999999 00000000000000000000 12:00:00,5 \u0661\u0662"
              + " 123456789012345678901234567890.123456789012345678901234567890 ABCDEF0123 1\u00102")
          .split(" ");
  private static final String BREAKERS = "\"\"\\\\',;|\t\n\r:= {}[]()\u0010\u001f\u0000";
  private static final String[] STATES = {"ok", "ok", "ok", "ok", "slow", "failed", "", "retry"};

  private final Random random;
  private final String[] words;
  private final List<String> hashes = new ArrayList<>();
  private long row;
  private long millis;
  private int reading = 1000;

  private Lines(long seed) {
    random = new Random(seed);
    words = new String(Samples.prose(4000, seed), UTF_8).split("\\W+");
  }

  /** Returns a server's log, with a stack trace now and then. */
  public static byte[] log(int length, long seed) {
    return generate(length, seed, Lines::logLine);
  }

  /** Returns rows whose cells are quoted where they need it. */
  public static byte[] table(int length, char separator, long seed) {
    return generate(length, seed, lines -> lines.row(separator) + "\n");
  }

  /** Returns the tuples of an SQL dump, many to a line. */
  public static byte[] dump(int length, long seed) {
    return generate(length, seed, lines -> "(" + lines.row(',').replace('"', '\'') + "),");
  }

  /** Returns JSON records, each on one line or indented over several. */
  public static byte[] json(int length, boolean indented, long seed) {
    return generate(length, seed, lines -> lines.record(indented));
  }

  /** Returns one of the kinds, with bytes that break its syntax here and there. */
  public static byte[] broken(int length, long seed) {
    Random random = new Random(seed);
    byte[] data =
        switch (Math.floorMod(seed, 8)) {
          case 0, 1 -> log(length, seed);
          case 2, 3 -> json(length, random.nextBoolean(), seed);
          case 4 -> dump(length, seed);
          default -> table(length, ",;|\t".charAt(random.nextInt(4)), seed);
        };
    for (int breaks = length >> (5 + random.nextInt(8)); breaks > 0; breaks--) {
      data[random.nextInt(length)] = (byte) BREAKERS.charAt(random.nextInt(BREAKERS.length()));
    }
    return data;
  }

  private static byte[] generate(int length, long seed, Function<Lines, String> next) {
    Lines lines = new Lines(seed);
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      text.append(next.apply(lines));
    }
    return Arrays.copyOf(text.toString().getBytes(UTF_8), length);
  }

  private String logLine() {
    String start = time() + " [pool-" + random.nextInt(4) + "] ";
    return switch (random.nextInt(24) / 6 + random.nextInt(20) / 19) {
      case 0 -> start + "INFO job " + ++row + " took " + number() + " ms\n";
      case 1 -> start + "INFO GET /" + word() + " from 10.0." + rare(9) + "." + rare(6) + "\n";
      case 2 -> start + "WARN block " + hash() + " state=" + state() + "\n";
      case 3 -> start + "INFO stored " + hash() + " as \"" + word() + " " + word() + "\"\n";
      default -> start + "ERROR " + word() + "\n" + "\tat a.b.Task.run(Task.java:17)\n".repeat(4);
    };
  }

  private String row(char separator) {
    int user = rare(7);
    String note = random.nextInt(30) == 0 ? "\"" + word() + separator + "\n\"\"x\"\"\"" : "";
    return String.join(
        String.valueOf(separator),
        List.of("" + ++row, time(), words[user], "" + 7 * user, sensor(), state(), number(), note));
  }

  private String record(boolean indented) {
    String hash = hash();
    String members =
        String.join(
            indented ? ",\n  " : ",",
            List.of(
                "\"id\": " + ++row,
                "\"at\": \"" + time() + "\"",
                "\"state\": \"" + state() + "\"",
                "\"" + (random.nextInt(9) == 0 ? word() : "size") + "\": " + number(),
                "\"commit\": \"" + hash + "\"",
                "\"link\": \"/commits/" + hash + "\"",
                "\"spot\": [" + sensor() + ", " + sensor() + "]"));
    return indented ? "{\n  " + members + "\n}\n" : "{" + members + "}\n";
  }

  private String time() {
    millis += random.nextInt(400);
    long seconds = millis / 1000;
    return "2024-03-18 %s:%s:%s.%s"
        .formatted(
            padded(seconds / 3600 % 24, 2),
            padded(seconds / 60 % 60, 2),
            padded(seconds % 60, 2),
            padded(millis % 1000, 3));
  }

  private String sensor() {
    reading += random.nextInt(61) - 30 - reading / 400;
    return (reading < 0 ? "-" : "") + Math.abs(reading) / 100 + "." + padded(reading % 100, 2);
  }

  private String number() {
    return random.nextInt(12) == 0
        ? ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)]
        : "" + rare(12);
  }

  /** Half are new, and the rest are recent. */
  private String hash() {
    if (hashes.size() < 8 || random.nextBoolean()) {
      hashes.add(Long.toHexString(random.nextLong() | Long.MIN_VALUE));
      return hashes.get(hashes.size() - 1);
    }
    return hashes.get(hashes.size() - 1 - random.nextInt(8));
  }

  private String state() {
    return STATES[random.nextInt(STATES.length)];
  }

  private String word() {
    return words[random.nextInt(words.length)];
  }

  /** Returns a number of up to so many bits, and more often a small one. */
  private int rare(int bits) {
    return random.nextInt(2 << random.nextInt(bits));
  }

  private static String padded(long value, int digits) {
    String text = "000" + Math.abs(value);
    return text.substring(text.length() - digits);
  }
}
