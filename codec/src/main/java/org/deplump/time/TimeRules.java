package org.deplump.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user says of a log that the log cannot.
 *
 * @param zone that of times without one; null for the machine's
 * @param year that of the first time without one; null to count back from the file's own time
 * @param key the key or column that has the time
 */
public record TimeRules(
    @Nullable ZoneId zone,
    @Nullable Integer year,
    @Nullable String key,
    @Nullable TimeFormat format) {
  public static final TimeRules NONE = new TimeRules(null, null, null, null);

  /** Only asked when needed, since the machine's zone takes a while to load. */
  ZoneId localZone() {
    return zone == null ? ZoneId.systemDefault() : zone;
  }

  /** Tells whether a log gets the layout that it would with no rules. */
  public boolean leaveTheLayout() {
    return key == null && format == null;
  }

  /**
   * Reads a date, or a date and a time with or without a zone, in any spelling that a log may have
   * and that names a year. Returns null if the text is not one.
   */
  public @Nullable Instant instantOf(String text) {
    // People paste a time with its log's brackets, and Java prints a region in them.
    byte[] bytes = text.replaceAll("[\\[\\]\"\\h]+", " ").strip().getBytes(UTF_8);
    for (KnownSpelling spelling : List.of(KnownSpelling.DATE, KnownSpelling.EPOCH)) {
      Cursor cursor = new Cursor(bytes, 0, bytes.length);
      cursor.take('@');
      Stamp stamp = spelling.read(cursor);
      if (stamp == null || stamp.basis() == Stamp.Basis.YEARLESS) {
        continue;
      }
      cursor.takeSpaces();
      String rest = cursor.text(bytes.length);
      if (stamp.basis() == Stamp.Basis.INSTANT) {
        return rest.isEmpty() || rest.contains("/") ? Stamp.instantOf(stamp.nanos()) : null;
      }
      try {
        ZoneId named = rest.isEmpty() ? localZone() : ZoneId.of(rest);
        return Stamp.instantOf(new LocalClock(named).instantOf(stamp.nanos()));
      } catch (DateTimeException e) {
        return null;
      }
    }
    return null;
  }
}
