package org.deplump.rolling;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.deplump.rolling.Host.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The archivers that have work, and the one thread that serves them in turn, a file each. Logging
 * threads take its monitor, so no file is touched while that is held.
 */
final class Backlog {
  enum Progress {
    MORE,
    /** Another process is at work on the shelf, and may die at it. */
    LOCKED_OUT,
    DONE
  }

  static final Backlog SHARED = new Backlog();

  /** How long an idle worker stays, so that a run of rollovers starts one thread. */
  private static final Duration LINGER = Duration.ofSeconds(1);

  /** Between two tries for another process's lock. */
  private static final Duration BACK_OFF = Duration.ofMillis(100);

  /** The longest that a worker is given to notice that its work is abandoned. */
  private static final Duration GRACE = Duration.ofSeconds(30);

  /** A reloaded configuration takes the place of the one before. */
  private final Map<Shelf, Archiver> queue = new LinkedHashMap<>();

  /** Those whose retention is not to wait for a file, since the program may end before that. */
  private final Set<Archiver> urgent = new LinkedHashSet<>();

  private @Nullable Archiver current;
  private @Nullable Archiver retaining;
  private boolean abandoned;

  /** The latest thread, which may have been dismissed. */
  private @Nullable Thread worker;

  private boolean dismissed = true;

  private Backlog() {}

  synchronized void submit(Archiver archiver, boolean retainFirst) {
    queue.put(archiver.shelf, archiver);
    if (retainFirst) {
      urgent.add(archiver);
    }
    if (dismissed) {
      Thread thread = new Worker();
      thread.start();
      worker = thread;
      dismissed = false;
    }
    notifyAll();
  }

  /** Waits for some archivers, abandons those that take too long, and ends an idle thread. */
  void finish(Predicate<Archiver> condition, Duration patience) {
    Thread leaving;
    synchronized (this) {
      BooleanSupplier over = () -> dismissed || busy().noneMatch(condition);
      await(over, patience);
      urgent.addAll(busy().filter(condition).toList());
      queue.values().removeIf(condition);
      abandoned |= current != null && condition.test(current);
      await(over, GRACE);
      dismissed |= busy().findAny().isEmpty();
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

  /** Lets the worker, in the midst of a file, do what is urgent or learn that it is to stop. */
  void pause() {
    retainUrgently();
    synchronized (this) {
      if (abandoned) {
        throw new CancellationException();
      }
    }
  }

  private void retainUrgently() {
    for (Archiver archiver = takeUrgent(); archiver != null; archiver = takeUrgent()) {
      archiver.retain(Outcome.WAITING);
    }
  }

  private synchronized @Nullable Archiver takeUrgent() {
    retaining = poll(urgent);
    notifyAll();
    return retaining;
  }

  private synchronized @Nullable Archiver take() {
    current = poll(queue.values());
    abandoned = false;
    return current;
  }

  private synchronized void putBack(Archiver archiver, Progress progress) {
    if (progress == Progress.LOCKED_OUT) {
      await(() -> abandoned, BACK_OFF);
    }
    if (progress != Progress.DONE && !abandoned) {
      queue.putIfAbsent(archiver.shelf, archiver);
    }
    current = null;
    notifyAll();
  }

  /** Returns false if the worker is to end. */
  private synchronized boolean awaitWork() {
    await(() -> !isEmployed() || busy().findAny().isPresent(), LINGER);
    dismissed |= isEmployed() && busy().findAny().isEmpty();
    return isEmployed();
  }

  private boolean isEmployed() {
    return !dismissed && Thread.currentThread().equals(worker);
  }

  private Stream<Archiver> busy() {
    Stream<Archiver> inHand = Stream.of(current, retaining).filter(Objects::nonNull);
    return Stream.concat(inHand, Stream.concat(queue.values().stream(), urgent.stream()));
  }

  private static @Nullable Archiver poll(Collection<Archiver> archivers) {
    Iterator<Archiver> iterator = archivers.iterator();
    if (!iterator.hasNext()) {
      return null;
    }
    Archiver first = iterator.next();
    iterator.remove();
    return first;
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
      retaining = null;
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
        while (awaitWork()) {
          Thread.interrupted(); // It would close the next file's channels.
          Archiver archiver = take();
          retainUrgently();
          if (archiver != null) {
            putBack(archiver, archiver.step());
          }
        }
      } catch (RuntimeException | Error unreportable) {
        // The status log itself has failed. The next rollover starts another thread.
        resign();
      }
    }
  }
}
