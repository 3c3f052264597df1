package org.deplump.hadoop;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts what the calling thread allocates. Garbage counts too, so it errs on the safe side. */
final class Allocations {
  private static final long UNKNOWN = -1;

  private final long start = soFar();
  private final long ifUnknown;

  /** Starts counting. Where the JVM keeps no count, the answer is always {@code ifUnknown}. */
  Allocations(long ifUnknown) {
    this.ifUnknown = ifUnknown;
  }

  long bytes() {
    long now = soFar();
    return start == UNKNOWN || now == UNKNOWN ? ifUnknown : now - start;
  }

  private static long soFar() {
    try {
      return ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
          ? threads.getCurrentThreadAllocatedBytes()
          : UNKNOWN;
    } catch (UnsupportedOperationException | LinkageError e) {
      return UNKNOWN;
    }
  }
}
