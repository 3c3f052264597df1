package org.deplump.rolling;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.deplump.rolling.Job.State;
import org.jspecify.annotations.Nullable;

/**
 * The plain files of every appender, oldest first, and the one thread that works through them.
 *
 * <p>Its monitor also guards the names of those files and of their archives. Logging threads take
 * it, so the worker holds it only to open, rename or unlink: never to compress or to sync.
 */
final class Backlog {
  static final Backlog SHARED = new Backlog();

  /** How long an idle worker stays, so that a run of rollovers starts one thread. */
  private static final Duration LINGER = Duration.ofSeconds(1);

  /** The longest that a worker is given to notice that its job is gone. */
  private static final Duration GRACE = Duration.ofSeconds(30);

  private final List<Job> jobs = new ArrayList<>();
  private @Nullable Job current;

  /** The latest thread, which may have been dismissed. */
  private @Nullable Thread worker;

  private boolean dismissed = true;

  private Backlog() {}

  synchronized void add(Job job) {
    jobs.add(job);
  }

  /** Takes a job out. If it is being compressed, that work is abandoned. */
  synchronized void remove(Job job) {
    job.state = State.GONE;
    jobs.remove(job);
  }

  /** Drops the job of a name that has passed to another file, since its own was deleted. */
  synchronized void forget(Path file) {
    Job stale = find(file);
    if (stale != null) {
      remove(stale);
    }
  }

  synchronized @Nullable Job find(Path file) {
    for (Job job : jobs) {
      if (job.file.equals(file)) {
        return job;
      }
    }
    return null;
  }

  synchronized List<Job> select(Predicate<Job> condition) {
    return jobs.stream().filter(condition).toList();
  }

  synchronized List<Job> jobsOf(Archiver owner) {
    List<Job> owned = new ArrayList<>();
    for (Job job : jobs) {
      if (job.owner == owner) {
        owned.add(job);
      }
    }
    return owned;
  }

  /** Returns whether a temporary file belongs to the work in hand. */
  synchronized boolean isWriting(Path file) {
    return current != null && file.equals(current.writing);
  }

  /** Sets the worker going, if anything waits. */
  synchronized void wake() {
    if (dismissed && next() != null) {
      Thread thread = new Worker();
      thread.start();
      worker = thread;
      dismissed = false;
    }
    notifyAll();
  }

  /** Waits for some jobs, abandons those that take too long, and ends a thread that is idle. */
  void finish(Predicate<Job> condition, Duration patience) {
    Thread leaving;
    BooleanSupplier notAtWork = () -> current == null || !condition.test(current);
    synchronized (this) {
      Predicate<Job> waiting = condition.and(job -> job.state == State.WAITING);
      await(() -> notAtWork.getAsBoolean() && select(waiting).isEmpty(), patience);
      // They stay listed until the worker is out, so that its retention knows that they wait.
      List<Job> abandoned = select(condition.and(job -> job.state != State.ARCHIVED));
      abandoned.forEach(job -> job.state = State.GONE);
      await(notAtWork, GRACE);
      jobs.removeAll(abandoned);
      dismissed |= current == null && next() == null;
      leaving = dismissed ? worker : null;
      notifyAll();
    }
    if (leaving != null) {
      try {
        leaving.join(GRACE.toMillis());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Returns the worker's next job, or null if it is to end. */
  private synchronized @Nullable Job take() {
    current = null;
    notifyAll();
    await(() -> !isEmployed() || next() != null, LINGER);
    if (!isEmployed()) {
      return null;
    }
    current = next();
    dismissed = current == null;
    return current;
  }

  private boolean isEmployed() {
    return !dismissed && Thread.currentThread().equals(worker);
  }

  private @Nullable Job next() {
    for (Job job : jobs) {
      if (job.state == State.WAITING) {
        return job;
      }
    }
    return null;
  }

  private synchronized void await(BooleanSupplier condition, Duration limit) {
    long deadline = System.nanoTime() + limit.toNanos();
    try {
      while (!condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
        NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void resign() {
    if (isEmployed()) {
      dismissed = true;
      current = null;
      notifyAll();
    }
  }

  /** A daemon, since whatever it leaves plain is finished after the next start. */
  private final class Worker extends Thread {
    Worker() {
      super(null, null, "deplump-logging", 0, /* inheritThreadLocals= */ false);
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        for (Job job = take(); job != null; job = take()) {
          Thread.interrupted(); // It would close the next file's channels.
          job.owner.process(job);
        }
      } catch (RuntimeException | Error unreportable) {
        // The status log itself has failed. The next rollover starts another thread.
        resign();
      }
    }
  }
}
