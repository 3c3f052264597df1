package org.deplump.time;

import java.time.Instant;

/**
 * A time as a line gives it.
 *
 * @param nanos since 1970 on its basis; without a year, since the start of a year of 366 days
 */
public record Stamp(Basis basis, long nanos) {
  static final long SECOND = 1_000_000_000L;
  static final long DAY = 86_400 * SECOND;

  /** Stands in where a line names no year. It has every day that any year has. */
  static final int LEAP_YEAR = 2000;

  /** About the years 1685 and 2255, which leaves room to add an offset. */
  private static final long FARTHEST_SECOND = 9_000_000_000L;

  /** How much a line says. */
  public enum Basis {
    INSTANT,
    LOCAL,
    YEARLESS
  }

  /** Returns an instant on the scale of {@link #nanos}, or the nearest that the scale has. */
  public static long nanosOf(Instant instant) {
    return nanosOf(instant.getEpochSecond(), instant.getNano());
  }

  static long nanosOf(long seconds, long nanos) {
    return Math.max(-FARTHEST_SECOND, Math.min(seconds, FARTHEST_SECOND)) * SECOND + nanos;
  }

  /** The inverse of {@link #nanosOf(Instant)}. */
  public static Instant instantOf(long nanos) {
    return Instant.ofEpochSecond(0, nanos);
  }
}
