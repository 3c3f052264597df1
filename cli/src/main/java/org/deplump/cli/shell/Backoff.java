package org.deplump.cli.shell;

import java.util.concurrent.locks.LockSupport;

/** Waits for a descriptor that does not block. Java can poll none but its own sockets and pipes. */
final class Backoff {
  // Short at first, for a busy pipe, and then long enough to cost nothing on an idle one.
  private static final long FIRST_NANOS = 50_000;
  private static final int MOST_DOUBLINGS = 9;

  private Backoff() {}

  /** Pauses after so many tries in a row have moved no byte. */
  static void pause(long failedTries) {
    LockSupport.parkNanos(FIRST_NANOS << Math.min(failedTries, MOST_DOUBLINGS));
  }
}
