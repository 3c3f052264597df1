package org.deplump.rolling;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Brings a closed log onto its shelf: by a rename if it can, or else by a copy. */
final class Arrival {
  /** The ending of a lock that is held during a copy. One that nobody holds tells of a crash. */
  private static final String COPYING = "copying";

  private Arrival() {}

  /** With {@code mustEmpty}, a log that cannot be renamed is copied and then truncated. */
  static void move(Path active, RolledLog log, boolean mustEmpty) throws IOException {
    try {
      Disk.rename(active, log.plain());
    } catch (IOException e) {
      if (!mustEmpty && !(e instanceof AtomicMoveNotSupportedException)) {
        throw e;
      }
      try (ProcessLock lock = new ProcessLock(log.hidden("." + COPYING))) {
        if (!lock.tryAcquire()) {
          throw e;
        }
        Disk.copy(active, log.hidden(".copy"), log.plain());
        removeOriginal(active, log, mustEmpty);
      }
    }
  }

  private static void removeOriginal(Path active, RolledLog log, boolean mustEmpty)
      throws IOException {
    try {
      Files.delete(active);
    } catch (IOException e) {
      if (mustEmpty) {
        new FileOutputStream(active.toFile()).close();
      } else if (Files.exists(active)) {
        Files.delete(log.plain());
        throw e;
      }
    }
  }

  /** Takes back the copies that a crash cut short, so that no line is in two files. */
  static void undoUnfinished(Shelf shelf, @Nullable Path active) throws IOException {
    for (RolledLog log : shelf.logsWith(COPYING)) {
      try (ProcessLock lock = new ProcessLock(log.hidden("." + COPYING))) {
        if (lock.tryAcquire()) {
          Files.deleteIfExists(log.hidden(".copy"));
          if (active != null
              && Files.exists(active)
              && Files.exists(log.plain())
              && Files.mismatch(active, log.plain()) < 0) {
            Files.delete(log.plain());
          }
        }
      }
    }
  }
}
