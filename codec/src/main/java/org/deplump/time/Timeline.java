package org.deplump.time;

import java.time.Instant;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Gives the times of one log their instants. It must be shown them in the log's order. */
public final class Timeline {
  /** A file's last entry may seem this much later than the file, through zones and clocks. */
  private static final long SLACK = 2 * Stamp.DAY;

  private final TimeRules rules;
  private final Instant fileTime;
  private @Nullable LocalClock clock;
  private @Nullable Integer firstYear;

  /** The times without a year so far. */
  private @Nullable Span yearless;

  /**
   * Starts at the log's first line.
   *
   * @param allYearless the log's times without a year, as far as they are known beforehand
   */
  public Timeline(TimeRules rules, Instant fileTime, @Nullable Span allYearless) {
    this.rules = rules;
    this.fileTime = fileTime;
    this.firstYear = rules.year();
    if (firstYear == null && allYearless != null) {
      firstYear = countBack(allYearless.last());
    }
  }

  /** Returns the instant of the next time, on the scale of {@link Stamp#nanos}. */
  public long next(Stamp stamp) {
    return stamp.basis() == Stamp.Basis.INSTANT ? stamp.nanos() : pass(Span.of(stamp));
  }

  /** Passes a stretch of lines, and returns the instant of its last time. */
  public long pass(Span span) {
    if (span.basis() == Stamp.Basis.INSTANT) {
      return span.last();
    }
    long last = local(span, span.last());
    if (span.basis() == Stamp.Basis.YEARLESS) {
      yearless = yearless == null ? span : yearless.followedBy(span);
    }
    return clock().instantOf(last);
  }

  /** Returns an instant that no time in the stretch that comes next is before. */
  public long earliest(Span span) {
    return span.basis() == Stamp.Basis.INSTANT
        ? span.least()
        : clock().earliestFrom(local(span, span.least()));
  }

  /** Returns an instant that no time in the stretch that comes next is after. */
  public long latest(Span span) {
    return span.basis() == Stamp.Basis.INSTANT
        ? span.greatest()
        : clock().latestUpTo(local(span, span.greatest()));
  }

  /** Returns the instant of one of the times of the stretch that comes next. */
  public long instantIn(Span span, long time) {
    return span.basis() == Stamp.Basis.INSTANT ? time : clock().instantOf(local(span, time));
  }

  /** Tells whether the count of years is past making sense, so that no bound holds. */
  public boolean isAdrift() {
    return yearless != null && yearless.isAdrift();
  }

  private long local(Span span, long time) {
    if (span.basis() == Stamp.Basis.LOCAL) {
      return time;
    }
    if (firstYear == null) {
      firstYear = countBack(span.first());
    }
    long shift = yearless == null ? 0 : Years.after(yearless.last(), span.first()) - span.first();
    return Years.local(time + shift, firstYear);
  }

  /** Returns the latest first year that does not put a running time after the file's. */
  private int countBack(long running) {
    int year =
        fileTime.atOffset(ZoneOffset.UTC).getYear() + 1 - (int) Math.floorDiv(running, Years.YEAR);
    while (Years.local(running, year) - SLACK > Stamp.nanosOf(fileTime) && year > 0) {
      year--;
    }
    return year;
  }

  private LocalClock clock() {
    if (clock == null) {
      clock = new LocalClock(rules.localZone());
    }
    return clock;
  }
}
