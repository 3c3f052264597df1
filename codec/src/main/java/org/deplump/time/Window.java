package org.deplump.time;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The instants from one up to, but not including, another, on the scale of {@link Stamp#nanos}. */
public record Window(long since, long until) {
  /** Either end may be open. */
  public static Window between(@Nullable Instant since, @Nullable Instant until) {
    return new Window(
        since == null ? Long.MIN_VALUE : Stamp.nanosOf(since),
        until == null ? Long.MAX_VALUE : Stamp.nanosOf(until));
  }

  public boolean holds(long instant) {
    return meets(instant, instant);
  }

  public boolean meets(long earliest, long latest) {
    return latest >= since && earliest < until;
  }
}
