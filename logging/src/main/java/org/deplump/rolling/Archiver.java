package org.deplump.rolling;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.deplump.DeplumpOptions;
import org.deplump.rolling.Job.State;
import org.jspecify.annotations.Nullable;

/** Takes one appender's rolled files, and has them compressed without keeping it waiting. */
public final class Archiver {
  /** How long a context that stops waits for its files: well inside a container's grace period. */
  public static final Duration PATIENCE = Duration.ofSeconds(5);

  /** After this many errors, a file is left for the next start. */
  private static final int MOST_ERRORS = 3;

  private final Backlog backlog = Backlog.SHARED;
  private final @Nullable Object context;
  private final DeplumpOptions options;
  private final Host host;
  private final AtomicBoolean saidOutrun = new AtomicBoolean();
  private final AtomicBoolean saidNoRoom = new AtomicBoolean();

  /** The {@code context} is whatever {@link #finish} will be given. */
  public Archiver(@Nullable Object context, DeplumpOptions options, Host host) {
    this.context = context;
    this.options = options;
    this.host = host;
  }

  /** Waits a while for a context's files, leaves the rest plain, and ends an idle thread. */
  public static void finish(Object context, Duration patience) {
    Backlog.SHARED.finish(job -> context.equals(job.owner.context), patience);
  }

  /** Takes on what an earlier run or an earlier configuration left plain. */
  public void resume(NamePattern pattern, Path active) {
    try {
      synchronized (backlog) {
        for (Leftovers.Log log : Leftovers.collect(pattern, active)) {
          Job job = backlog.find(log.file());
          if (job == null) {
            job = new Job(this, log.file(), log.modified(), null);
            job.leftOver = true;
            backlog.add(job);
          }
          job.owner = this;
        }
        retryAndWake();
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      host.warn("Could not look for logs that were left plain: " + e);
    }
  }

  /** Renames a closed log to its archive's name without the suffix, and queues it. */
  public void roll(Path active, Path plain, @Nullable Path workFile) throws IOException {
    synchronized (backlog) {
      Path file = Names.vacant(plain);
      Disk.move(active, file);
      backlog.forget(file);
      backlog.add(new Job(this, file, Instant.now(), workFile));
    }
    announce();
  }

  /** Queues a closed log that already has its plain name. */
  public void add(Path file) {
    synchronized (backlog) {
      if (backlog.find(file) == null) {
        backlog.add(new Job(this, file, Instant.now(), null));
      }
    }
    announce();
  }

  /** Lets go of a plain name that is about to be written to, or moved. */
  public void release(Path file) throws IOException {
    synchronized (backlog) {
      Job job = backlog.find(file);
      if (job != null) {
        if (job.state == State.ARCHIVED) {
          Files.deleteIfExists(file);
        }
        backlog.remove(job);
      }
    }
  }

  /** Returns whether any file has yet to be tried. */
  public boolean isBehind() {
    return backlog.jobsOf(this).stream().anyMatch(job -> !job.tried);
  }

  /** Returns whether a file was tried, and stays plain for now. */
  public boolean wasLeftPlain(Path file) {
    Job job = backlog.find(file);
    return job != null && job.tried;
  }

  private void announce() {
    int waiting = 0;
    for (Job job : backlog.jobsOf(this)) {
      waiting += job.tried || job.leftOver ? 0 : 1;
    }
    if (waiting > 1 && !saidOutrun.getAndSet(true)) {
      host.warn("Logs roll faster than they are compressed, so they wait uncompressed, in order.");
    }
    try {
      retryAndWake();
    } catch (OutOfMemoryError noThread) {
      host.warn("Rolled logs stay plain, since no thread can be started: " + noThread);
    }
  }

  private void retryAndWake() {
    Heap.forgetRefusals();
    synchronized (backlog) {
      for (Job job : backlog.jobsOf(this)) {
        if (job.state == State.SET_ASIDE && job.errors < MOST_ERRORS) {
          job.state = State.WAITING;
        }
      }
      backlog.wake();
    }
  }

  /** Runs on the worker's thread. */
  void process(Job job) {
    try {
      Compression.run(job, options, host);
      job.owner.tidy(false);
    } catch (CancellationException e) {
      backlog.remove(job);
    } catch (Heap.NoRoomException | OutOfMemoryError e) {
      boolean firstTry = setAside(job, e instanceof OutOfMemoryError);
      if (!saidNoRoom.getAndSet(true)) {
        host.warn(job.file + " stays plain for now, as may later logs: " + noRoom(e));
      }
      if (firstTry) {
        job.owner.tidy(false);
      }
    } catch (IOException | RuntimeException | Error e) {
      setAside(job, true);
      String message = job.file + " stays plain, since it could not be compressed: " + e;
      if (job.leftOver) {
        host.warn(message); // Spring Boot does not start if the status log has an error by then.
      } else {
        host.error(message, e);
      }
      job.owner.tidy(true);
    }
  }

  private void tidy(boolean afterError) {
    try {
      host.tidy(afterError);
    } catch (RuntimeException | Error e) {
      host.warn("Could not apply the retention settings: " + e);
    }
  }

  private static String noRoom(Throwable cause) {
    return cause instanceof Heap.NoRoomException
        ? String.valueOf(cause.getMessage())
        : "the heap has no room for the model";
  }

  /** Returns whether this was the job's first try. */
  private boolean setAside(Job job, boolean error) {
    synchronized (backlog) {
      boolean firstTry = !job.tried;
      job.tried = true;
      job.errors += error ? 1 : 0;
      if (job.state != State.GONE) {
        job.state = State.SET_ASIDE;
      }
      return firstTry;
    }
  }
}
