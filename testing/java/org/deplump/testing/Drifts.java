package org.deplump.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Generated lines whose nature changes on the way, or shows only from afar. */
public final class Drifts {
  private static final String LETTERS =
      "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private Drifts() {}

  /** Returns rows whose ids are random at first, and later nearly all one suffix. */
  public static byte[] idsThatSettle(int length, long seed) {
    Random random = new Random(seed);
    String suffix = id(random, 36);
    StringBuilder rows = new StringBuilder();
    for (int row = 0; rows.length() < length; row++) {
      String id = rows.length() < length / 7 ? id(random, 40) : id(random, 4) + suffix;
      rows.append(row).append(",PUT,").append(id).append(",201\n");
    }
    return bytes(rows, length);
  }

  /** Returns a log whose random ids each come again, much later and inside a path. */
  public static byte[] idsThatReturn(int length, long seed) {
    Random random = new Random(seed);
    List<String> ids = new ArrayList<>();
    StringBuilder log = new StringBuilder();
    while (log.length() < length) {
      ids.add(id(random, 22));
      log.append(ids.size()).append(" opened key=").append(ids.get(ids.size() - 1)).append('\n');
      if (ids.size() > 1500) {
        log.append(ids.size())
            .append(" closed /var/")
            .append(ids.get(ids.size() - 1501))
            .append(".tmp\n");
      }
    }
    return bytes(log, length);
  }

  /** Returns rows of numbers, whose last cell goes from a constant to ever new paths. */
  public static byte[] pathsThatArrive(int length, long seed) {
    Random random = new Random(seed);
    String[] names = new String(Samples.prose(20_000, seed), US_ASCII).split("\\W+", -1);
    StringBuilder rows = new StringBuilder();
    for (int row = 0; rows.length() < length; row++) {
      rows.append(row).append(',').append(random.nextInt(9)).append(",/srv");
      for (int depth = rows.length() < length / 2 ? 0 : 6; depth > 0; depth--) {
        rows.append('/').append(names[random.nextInt(1 + random.nextInt(names.length))]);
      }
      rows.append('\n');
    }
    return bytes(rows, length);
  }

  /** Returns trips that repeat a route's stops and running times from other starts. */
  public static byte[] timetable(int length, long seed) {
    Random random = new Random(seed);
    int[] running = random.ints(40, 2, 6).toArray();
    StringBuilder rows = new StringBuilder();
    for (int start = 0; rows.length() < length; start += 60 * random.nextInt(1, 4)) {
      for (int stop = 0, now = start; stop < running.length; now += 30 * running[stop++]) {
        String time =
            String.format(Locale.ROOT, "%02d:%02d:%02d", now / 3600, now / 60 % 60, now % 60);
        rows.append("weekday_").append(start).append(",S").append(101 + 2 * stop);
        rows.append(',')
            .append(time)
            .append(',')
            .append(time)
            .append(',')
            .append(stop)
            .append('\n');
      }
    }
    return bytes(rows, length);
  }

  /** Returns a table in which, now and then, one column takes on another nature. */
  public static byte[] table(int length, long seed) {
    Random random = new Random(seed);
    int[] natures = random.ints(6, 0, 7).toArray();
    List<String> pool = Stream.generate(() -> id(random, 24)).limit(200).toList();
    StringBuilder rows = new StringBuilder();
    for (int row = 0, change = 0; rows.length() < length; row++) {
      if (rows.length() > change) {
        natures[random.nextInt(natures.length)] = random.nextInt(7);
        change += random.nextInt(length / 3);
      }
      String last = "";
      for (int nature : natures) {
        last =
            switch (nature) {
              case 0 -> Integer.toString(row);
              case 1 -> id(random, 24);
              case 2 -> pool.get(random.nextInt(pool.size()));
              case 3 -> pool.get(0).substring(3) + id(random, 3);
              case 4 -> "/files/" + last;
              case 5 -> random.nextInt(100) + "." + random.nextInt(10);
              default -> "none";
            };
        rows.append(last).append(',');
      }
      rows.append('\n');
    }
    return bytes(rows, length);
  }

  private static String id(Random random, int length) {
    char[] letters = new char[length];
    for (int at = 0; at < length; at++) {
      letters[at] = LETTERS.charAt(random.nextInt(LETTERS.length()));
    }
    return new String(letters);
  }

  private static byte[] bytes(StringBuilder text, int length) {
    return text.substring(0, length).getBytes(US_ASCII);
  }
}
