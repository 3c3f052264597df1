package org.deplump.time;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** Turns one zone's local times into instants. A repeated hour counts as its first round. */
final class LocalClock {
  private static final long MINUTE = 60 * Stamp.SECOND;

  private final ZoneId zone;

  // Most lines are of the same minute as the one before.
  private long minute = Long.MIN_VALUE;
  private long offset;

  LocalClock(ZoneId zone) {
    this.zone = zone;
  }

  long instantOf(long local) {
    if (Math.floorDiv(local, MINUTE) != minute) {
      minute = Math.floorDiv(local, MINUTE);
      offset = offsetAt(minute * MINUTE);
    }
    return local - offset;
  }

  /** Bounds the instants of all later times, which a change of offset can put before its own. */
  long earliestFrom(long local) {
    return local - Math.max(offsetAt(local), offsetAt(local + Stamp.DAY));
  }

  /** Likewise for all earlier times. */
  long latestUpTo(long local) {
    return local - Math.min(offsetAt(local), offsetAt(local - Stamp.DAY));
  }

  private long offsetAt(long local) {
    long second = Math.floorDiv(local, MINUTE) * 60;
    LocalDateTime time = LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC);
    return zone.getRules().getOffset(time).getTotalSeconds() * Stamp.SECOND;
  }
}
