package org.deplump.bench.awkward;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;

/**
 * Inputs that look like fields or words, and take one of their dimensions to an extreme. Each is
 * the same on every run.
 */
enum Extreme {
  /** Bytes of {@code key=value} pairs, with no line break. */
  LONG_LINE(50_000_000),
  /** JSON lines, each with a key of its own. */
  DISTINCT_KEYS(1_000_000),
  /** Columns of a table. */
  WIDE_TABLE(100_000),
  /** Objects and arrays of JSON, each pair inside the last. */
  DEEP_NESTING(2_000_000),
  /** Rows of a table, the first of which opens a quote. */
  UNCLOSED_QUOTE(600_000),
  /** Rows of a table, each with a number of 10,000 digits. */
  LONG_NUMBERS(1_000),
  /** Little-endian integers of four bytes, each a small random step above the last. */
  RISING_INTEGERS(4_000_000),
  /** Words of a text that never repeats one. */
  DISTINCT_WORDS(1_000_000),
  /** Letters of one word. */
  LONG_WORD(10_000_000);

  private static final int WIDE_ROWS = 40;
  private static final int DIGITS = 10_000;
  private static final int MAX_STEP = 100;
  private static final int LETTERS = 26;
  private static final int WORD_LETTERS = 6;

  /** Shares no factor with the number of words of six letters, so it shuffles them. */
  private static final long WORD_STRIDE = 190_921_447;

  private final int usualCount;

  Extreme(int usualCount) {
    this.usualCount = usualCount;
  }

  /** Returns how many of the things that its comment names it has at full size. */
  int usualCount() {
    return usualCount;
  }

  byte[] generate(int count) {
    Random random = new Random(1);
    return switch (this) {
      case LONG_LINE -> ascii(longLine(count, random));
      case DISTINCT_KEYS ->
          ascii(join(count, "", i -> "{\"" + word(i) + "\":" + random.nextInt(1000) + "}\n"));
      case WIDE_TABLE -> ascii(wideTable(count, random));
      case DEEP_NESTING -> ascii("{\"a\":[".repeat(count) + "]}".repeat(count) + "\n");
      case UNCLOSED_QUOTE ->
          ascii("id,name,value\n0,\"open,0\n" + join(count, "", i -> row(i, random)));
      case LONG_NUMBERS ->
          ascii(join(count, "", i -> i + ",1" + run(DIGITS - 1, '0', 10, random) + "\n"));
      case RISING_INTEGERS -> risingIntegers(count, random);
      case DISTINCT_WORDS -> ascii(join(count, " ", Extreme::word));
      case LONG_WORD -> ascii(run(count, 'a', LETTERS, random));
    };
  }

  private static String longLine(int length, Random random) {
    StringBuilder line = new StringBuilder();
    for (int id = 0; line.length() < length; id++) {
      line.append("id=" + id + " user=" + word(random.nextInt(500)));
      line.append(" took=" + random.nextInt(1000) + "ms ");
    }
    return line.substring(0, length);
  }

  private static String wideTable(int columns, Random random) {
    IntFunction<String> cell = column -> Integer.toString(column % 1000 + random.nextInt(3));
    return join(columns, ",", Extreme::word)
        + "\n"
        + join(WIDE_ROWS, "", row -> join(columns, ",", cell) + "\n");
  }

  private static String row(int index, Random random) {
    return (index + 1) + "," + word(random.nextInt(500)) + "," + random.nextInt(100_000) + "\n";
  }

  private static byte[] risingIntegers(int count, Random random) {
    ByteBuffer data = ByteBuffer.allocate(Integer.BYTES * count).order(ByteOrder.LITTLE_ENDIAN);
    for (int value = 0; data.hasRemaining(); value += 1 + random.nextInt(MAX_STEP)) {
      data.putInt(value);
    }
    return data.array();
  }

  /** Returns another word for every index. */
  private static String word(int index) {
    StringBuilder word = new StringBuilder();
    for (long rest = index * WORD_STRIDE; word.length() < WORD_LETTERS; rest /= LETTERS) {
      word.append((char) ('a' + rest % LETTERS));
    }
    return word.toString();
  }

  /** Returns random characters from among the {@code kinds} that begin at {@code first}. */
  private static String run(int length, char first, int kinds, Random random) {
    StringBuilder run = new StringBuilder();
    random.ints(length, first, first + kinds).forEach(run::appendCodePoint);
    return run.toString();
  }

  private static String join(int count, String separator, IntFunction<String> part) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(i == 0 ? "" : separator).append(part.apply(i));
    }
    return text.toString();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(US_ASCII);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
