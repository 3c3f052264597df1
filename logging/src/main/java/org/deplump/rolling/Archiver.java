package org.deplump.rolling;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.deplump.DeplumpOptions;
import org.deplump.MemoryLimitException;
import org.deplump.rolling.Backlog.Progress;
import org.deplump.rolling.Host.Outcome;
import org.jspecify.annotations.Nullable;

/** Takes one appender's rolled files, and has them compressed without keeping it waiting. */
public final class Archiver {
  /** How long a context that stops waits for its files: well inside a container's grace period. */
  public static final Duration PATIENCE = Duration.ofSeconds(5);

  /** After this many errors, a log is left for the next start. */
  private static final int MOST_ERRORS = 3;

  final @Nullable Object context;
  final Shelf shelf;
  private final DeplumpOptions options;
  private final Host host;
  private final Expiry expiry;
  private final AtomicBoolean retry = new AtomicBoolean();
  private volatile @Nullable RolledLog lastRolled;
  private volatile boolean failing;
  private boolean saidOutrun;

  // The rest is the worker's.
  private final Map<RolledLog, Integer> errors = new HashMap<>();
  private boolean saidNoRoom;

  /** Whether a failure has outlasted a rollover. One that passes must not cost a backlog. */
  private boolean lasting;

  /** Archives whose oldest log has failed. Their later logs wait behind it, to stay in order. */
  private final Set<Path> blocked = new HashSet<>();

  /** The {@code context} is whatever {@link #finish} will be given. */
  public Archiver(@Nullable Object context, Shelf shelf, DeplumpOptions options, Host host) {
    this.context = context;
    this.shelf = shelf;
    this.options = options;
    this.host = host;
    expiry = new Expiry(shelf, host);
  }

  /** Waits a while for a context's files, leaves the rest plain, and ends an idle thread. */
  public static void finish(Object context, Duration patience) {
    Backlog.SHARED.finish(archiver -> context.equals(archiver.context), patience);
  }

  /**
   * Takes on what an earlier run or an earlier configuration left on the shelf.
   *
   * @param active the file that the appender is about to append to, if there is one
   */
  public void resume(@Nullable Path active) {
    try {
      Arrival.undoUnfinished(shelf, active);
    } catch (IOException e) {
      host.warn("Could not clear away an unfinished copy: " + e);
    }
    if (!shelf.isEmpty()) {
      submit(false);
    }
  }

  /**
   * Moves a closed log to the shelf. {@link #submit} sets the work going.
   *
   * @param mustEmpty whether the appender would write over a log that stays where it is
   */
  public void roll(Path active, Path archive, Instant now, boolean mustEmpty) throws IOException {
    List<RolledLog> waiting = shelf.logs();
    Instant next = waiting.isEmpty() ? now : waiting.get(waiting.size() - 1).rolled().plusMillis(1);
    RolledLog log = shelf.newLog(archive, next.isAfter(now) ? next : now);
    Arrival.move(active, log, mustEmpty);
    RolledLog previous = lastRolled;
    if (previous != null && Files.exists(previous.plain()) && !failing && !saidOutrun) {
      saidOutrun = true;
      host.warn("Logs roll faster than they are compressed, so they wait uncompressed, in order.");
    }
    lastRolled = log;
  }

  /** Has every log tried. With {@code retainFirst}, retention does not wait for any of them. */
  public void submit(boolean retainFirst) {
    retry.set(true);
    Heap.forgetRefusals();
    try {
      Backlog.SHARED.submit(this, retainFirst);
    } catch (OutOfMemoryError noThread) {
      host.warn("Rolled logs stay plain, since no thread can be started: " + noThread);
    }
  }

  /** Archives the oldest log that it can. This and all below run on the worker's thread. */
  Progress step() {
    if (retry.getAndSet(false)) {
      unblock();
    }
    try (ProcessLock lock = new ProcessLock(shelf.lockFile())) {
      if (!lock.tryAcquire()) {
        return Progress.LOCKED_OUT;
      }
      shelf.deleteAttempts();
      expiry.trimWindows();
      expireLogs();
      Outcome outcome = archiveOldest();
      if (outcome != null) {
        retain(outcome);
      }
      boolean more = shelf.logs().stream().anyMatch(log -> !blocked.contains(log.archive()));
      return more ? Progress.MORE : Progress.DONE;
    } catch (CancellationException abandoned) {
      return Progress.DONE;
    } catch (IOException | RuntimeException | Error e) {
      List<RolledLog> logs = shelf.logs();
      if (!logs.isEmpty()) {
        logs.forEach(log -> blocked.add(log.archive()));
        retain(setAside(logs.get(0), e));
      }
      return Progress.DONE;
    }
  }

  /** A log with too many errors stays blocked, unless it holds up another. */
  private void unblock() {
    List<RolledLog> logs = shelf.logs();
    errors.keySet().retainAll(new HashSet<>(logs));
    lasting = !blocked.isEmpty();
    blocked.clear();
    for (RolledLog log : logs) {
      if (errors.getOrDefault(log, 0) >= MOST_ERRORS) {
        blocked.add(log.archive());
      } else {
        blocked.remove(log.archive());
      }
    }
  }

  /** Returns what became of the last log that it tried, or null if there was none. */
  private @Nullable Outcome archiveOldest() {
    Outcome outcome = null;
    for (RolledLog log : shelf.logs()) {
      try {
        if (!blocked.contains(log.archive())) {
          Publication.run(log, options, host);
          failing = false;
          lasting = false;
          return Outcome.ARCHIVED;
        }
      } catch (CancellationException abandoned) {
        throw abandoned;
      } catch (IOException | RuntimeException | Error e) {
        if (Disk.isTaken(log.plain()) || Disk.isTaken(log.packed())) { // Or it has expired.
          outcome = setAside(log, e);
        }
      }
    }
    return outcome;
  }

  private Outcome setAside(RolledLog log, Throwable cause) {
    failing = true;
    blocked.add(log.archive());
    boolean gaveWay = cause instanceof Heap.NoRoomException;
    if (!gaveWay) { // A heap that did run out counts, as each try endangers the application.
      errors.merge(log, 1, Integer::sum);
    }
    if (!(gaveWay || cause instanceof MemoryLimitException || cause instanceof OutOfMemoryError)) {
      report(log, cause);
      return Outcome.FAILED;
    }
    if (!saidNoRoom) {
      saidNoRoom = true;
      String why = gaveWay ? cause.getMessage() : "the heap has no room for a model";
      host.warn(log.plain() + " stays plain for now, as may later logs: " + why);
    }
    return Outcome.WAITING;
  }

  private void report(RolledLog log, Throwable cause) {
    String message =
        Files.exists(log.plain())
            ? log.plain() + " stays plain, since it could not be compressed: " + cause
            : log.packed() + " is a whole archive, but could not be given its name: " + cause;
    if (lastRolled == null) {
      host.warn(message); // Spring Boot does not start if the status log has an error by then.
    } else {
      host.error(message, cause);
    }
  }

  void retain(Outcome outcome) {
    try {
      host.retain(outcome);
    } catch (Exception | Error e) {
      host.warn("Could not apply the retention settings: " + e);
    }
    expireLogs();
  }

  private void expireLogs() {
    try {
      expiry.deleteLogs(lasting ? blocked : Set.of());
    } catch (IOException | RuntimeException e) {
      host.warn("Could not delete the logs that have expired: " + e);
    }
  }
}
