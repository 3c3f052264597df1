package org.deplump.records;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Memory that calls share. They wait for it in order of arrival. */
final class Allowance {
  /** Permits are kibibytes, so that an int counts any heap. */
  private static final int PERMIT_SHIFT = 10;

  private final int total;
  private final Semaphore free;

  Allowance(long bytes) {
    this.total = (int) Math.max(1, Math.min(bytes >> PERMIT_SHIFT, Integer.MAX_VALUE));
    this.free = new Semaphore(total, /* fair= */ true);
  }

  /** Does some work once {@code bytes} are free. Work that needs more than there is runs alone. */
  <T> T spend(long bytes, Supplier<T> work) {
    int permits = (int) Math.min((bytes >> PERMIT_SHIFT) + 1, total);
    free.acquireUninterruptibly(permits);
    try {
      return work.get();
    } finally {
      free.release(permits);
    }
  }
}
