package org.deplump.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A log whose entries have ids, times that sometimes step back, and the odd stack trace. */
public final class TimedLog {
  public static final Instant START = Instant.parse("2023-12-31T22:00:00Z");

  /** One entry, with the offset of its first byte. */
  public record Entry(int offset, Instant time, String id, String text) {}

  public final List<Entry> entries = new ArrayList<>();
  public final byte[] bytes;

  /** Spells the times by a pattern of {@link DateTimeFormatter}, in UTC. */
  public TimedLog(int count, String pattern, long seed) {
    Random random = new Random(seed);
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).withZone(ZoneOffset.UTC);
    StringBuilder log = new StringBuilder();
    for (int i = 0; i < count; i++) {
      Instant time = START.plusSeconds(60L * i - (random.nextInt(40) == 0 ? 3000 : 0));
      String id =
          HexFormat.of().toHexDigits(random.nextLong())
              + HexFormat.of().toHexDigits(random.nextLong());
      String trace =
          "\tat some.Class.method(Class.java)\n"
              .repeat(random.nextInt(9) == 0 ? random.nextInt(30) : 0);
      String text = format.format(time) + " INFO request " + id + " served\n" + trace;
      entries.add(new Entry(log.length(), time, id, text));
      log.append(text);
    }
    bytes = log.toString().getBytes(UTF_8);
  }
}
