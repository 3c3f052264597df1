package org.deplump.pipeline;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Runs each segment's jobs in order on a thread of that segment's own, and hands back the results
 * in the order of submission. A thread lives only while it has jobs.
 *
 * <p>One monitor guards everything. Waiting on it and reporting a failure allocate nothing, so a
 * worker that runs out of memory can still say so.
 */
final class Pipeline<R> {
  private final int threads;
  private final long memoryBudget;

  /** The jobs whose results have not been taken, oldest first. */
  private final ArrayDeque<Slot> slots = new ArrayDeque<>();

  /** The segments that have such jobs, and always the newest segment. */
  private final ArrayDeque<Lane> lanes = new ArrayDeque<>();

  private long heldMemory;
  private boolean ended;
  private @Nullable Throwable endFailure;
  private boolean stopped;

  Pipeline(int threads, long memoryLimit) {
    this.threads = threads;
    this.memoryBudget = budget(memoryLimit);
  }

  /** Returns how much of a limit may be used: the collector and the application need heap too. */
  static long budget(long memoryLimit) {
    return Math.min(memoryLimit, Runtime.getRuntime().maxMemory() / 8 * 7);
  }

  synchronized boolean isEmpty() {
    return slots.isEmpty();
  }

  /** Tells whether {@link #take} would return a result or a job's failure without waiting. */
  synchronized boolean hasResult() {
    return !slots.isEmpty() && slots.getFirst().isDone();
  }

  /** Tells whether a job fits the threads and the memory. A job on its own always does. */
  synchronized boolean hasRoomFor(Job<R> job) {
    if (slots.isEmpty()) {
      return true;
    }
    long memory = heldMemory + job.heldMemory + job.segmentMemory;
    for (Lane lane : lanes) {
      memory += lane.memory;
    }
    return job.startsSegment
        ? lanes.size() < threads && memory <= memoryBudget
        : memory - lanes.getLast().memory <= memoryBudget;
  }

  /** Waits for room, which only {@link #take} makes, and then queues a job. */
  synchronized void submit(Job<R> job) throws InterruptedIOException {
    while (!stopped && !hasRoomFor(job)) {
      await();
    }
    if (stopped) {
      throw new InterruptedIOException("stopped");
    }
    if (job.startsSegment || lanes.isEmpty()) {
      if (slots.isEmpty()) {
        lanes.clear();
      }
      lanes.addLast(new Lane());
    }
    Slot slot = new Slot(job);
    lanes.getLast().add(slot, job.segmentMemory);
    slots.addLast(slot);
    heldMemory += slot.memory;
  }

  /** Waits until every result has been taken. */
  synchronized void awaitEmpty() throws InterruptedIOException {
    while (!slots.isEmpty()) {
      await();
    }
  }

  /** Says that no more jobs will come, and why if the cause is a failure. */
  synchronized void end(@Nullable Throwable failure) {
    ended = true;
    endFailure = failure;
    notifyAll();
  }

  /** Waits for the oldest job's result, or throws its failure. Returns null after the end. */
  synchronized @Nullable R take() throws IOException {
    while (!stopped && !hasResult() && !(ended && slots.isEmpty())) {
      await();
    }
    if (stopped) {
      throw new IOException("the stream is closed");
    }
    Slot slot = slots.pollFirst();
    rethrow(slot == null ? endFailure : slot.failure);
    if (slot == null) {
      return null;
    }
    heldMemory -= slot.memory;
    if (--lanes.getFirst().untaken == 0 && lanes.size() > 1) {
      lanes.removeFirst();
    }
    notifyAll();
    return slot.result;
  }

  /** Drops the waiting jobs, and returns when the running ones have ended. */
  void stop() {
    synchronized (this) {
      stopped = true;
      slots.clear();
      notifyAll();
    }
    for (Lane lane; (lane = removeLane()) != null; ) {
      if (lane.worker != null) {
        Threads.join(lane.worker, Threads.FOR_EVER);
      }
    }
  }

  private synchronized @Nullable Lane removeLane() {
    return lanes.pollFirst();
  }

  @SuppressWarnings("WaitNotInLoop") // Each caller loops.
  private void await() throws InterruptedIOException {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  private static void rethrow(@Nullable Throwable failure) throws IOException {
    if (failure instanceof IOException e) {
      throw e;
    } else if (failure instanceof RuntimeException e) {
      throw e;
    } else if (failure instanceof Error e) {
      throw e;
    } else if (failure != null) {
      throw new IOException(failure);
    }
  }

  /** A job, and later its outcome. The job goes when it starts, and with the last one the model. */
  private final class Slot {
    final long memory;
    @Nullable Job<R> job;
    @Nullable R result;
    @Nullable Throwable failure;

    Slot(Job<R> job) {
      this.job = job;
      this.memory = job.heldMemory;
    }

    boolean isDone() {
      return result != null || failure != null;
    }
  }

  /** One segment's jobs. */
  private final class Lane implements Runnable {
    final ArrayDeque<Slot> waiting = new ArrayDeque<>();
    long memory;
    int untaken;
    @Nullable Thread worker;

    /** Whether a worker will see new jobs. It stays set after a failure, so that none is run. */
    private boolean served;

    void add(Slot slot, long segmentMemory) {
      if (!served) {
        worker = Threads.start("deplump-worker", this);
        served = true;
      }
      waiting.addLast(slot);
      memory = segmentMemory;
      untaken++;
    }

    @Override
    public void run() {
      while (runNext()) {}
    }

    private boolean runNext() {
      Slot slot;
      Job<R> job;
      synchronized (Pipeline.this) {
        slot = stopped ? null : waiting.pollFirst();
        if (slot == null || slot.job == null) {
          served = false;
          return false;
        }
        job = slot.job;
        slot.job = null;
      }
      R result = null;
      Throwable failure = null;
      try {
        result = job.run();
      } catch (Throwable t) {
        failure = t;
      }
      synchronized (Pipeline.this) {
        slot.result = result;
        slot.failure = failure;
        Pipeline.this.notifyAll();
      }
      return failure == null;
    }
  }
}
