package org.deplump.cli.ahead;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.deplump.DeplumpOptions;
import org.jspecify.annotations.Nullable;

/**
 * Runs pieces of work in the order of their coming, as many at once as threads and memory allow.
 * One thread takes their outputs, in that order too. One monitor guards everything.
 */
public final class ReadAhead implements Closeable {
  /** What a piece may hold unread when memory is short. */
  private static final long LEAST_BUFFER = 1 << 18;

  private static final long MOST_BUFFER = 64 << 20;

  /** Makes one piece's bytes. */
  interface Work {
    void writeTo(OutputStream out) throws IOException;
  }

  private final int threads;
  private final long memoryLimit;
  private final ArrayDeque<Piece> waiting = new ArrayDeque<>();
  private int workers;
  private int idleWorkers;

  /** The pieces that have started, and are not yet both done and taken; and their memory. */
  private int started;

  private long reserved;
  private boolean closed;

  public ReadAhead(DeplumpOptions options) {
    this.threads = options.threads();
    this.memoryLimit = options.memoryLimit();
  }

  /** Queues work that takes {@code memory}, and writes about {@code length} bytes. */
  synchronized Piece queue(Work work, long memory, long length) {
    long spare = Math.min((memoryLimit / threads - memory) / 2, MOST_BUFFER);
    Piece piece =
        new Piece(
            work, Math.min(memory, memoryLimit), Math.max(Math.min(length, spare), LEAST_BUFFER));
    waiting.add(piece);
    if (waiting.size() > idleWorkers && workers < threads) {
      Thread worker = new Thread(new Worker(), "deplump-ahead");
      worker.setDaemon(true);
      worker.start();
      workers++;
    }
    notifyAll();
    return piece;
  }

  /** The workers end at their next write. */
  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }

  /** Waits for the oldest piece to fit. One on its own always does. */
  private synchronized @Nullable Piece nextToRun() throws InterruptedIOException {
    for (idleWorkers++; !closed; await()) {
      while (!waiting.isEmpty() && waiting.getFirst().isDropped) {
        waiting.removeFirst();
      }
      Piece next = waiting.peekFirst();
      if (next != null
          && (started == 0
              || (started < 2 * threads && next.memory + next.buffer <= memoryLimit - reserved))) {
        idleWorkers--;
        started++;
        reserved += next.memory + next.buffer;
        notifyAll();
        return waiting.removeFirst();
      }
    }
    return null;
  }

  @SuppressWarnings("WaitNotInLoop") // Each caller loops.
  private void await() throws InterruptedIOException {
    try {
      wait();
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    }
  }

  private final class Worker implements Runnable {
    @Override
    public void run() {
      try {
        for (Piece piece; (piece = nextToRun()) != null; ) {
          piece.run();
        }
      } catch (InterruptedIOException e) {
        close();
      }
    }
  }

  /** One piece of work, and the bytes that it has made. */
  final class Piece extends TextSink {
    private final Work work;
    private final long memory;
    private final long buffer;
    private final ArrayDeque<byte[]> blocks = new ArrayDeque<>();
    private long unread;
    private boolean isDone;
    private boolean isDropped;
    private @Nullable Throwable failure;

    private Piece(Work work, long memory, long buffer) {
      this.work = work;
      this.memory = memory;
      this.buffer = buffer;
    }

    private void run() {
      Throwable thrown = null;
      try {
        work.writeTo(this);
      } catch (Throwable t) {
        thrown = t;
      }
      synchronized (ReadAhead.this) {
        failure = thrown;
        isDone = true;
        reserved -= memory;
        releaseIfOver();
      }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      byte[] block = Arrays.copyOfRange(bytes, offset, offset + length);
      synchronized (ReadAhead.this) {
        while (unread >= buffer && !isDropped && !closed) {
          await();
        }
        if (isDropped || closed) {
          throw new InterruptedIOException("no longer wanted");
        }
        blocks.add(block);
        unread += length;
        ReadAhead.this.notifyAll();
      }
    }

    /** Passes on all its bytes, and then throws what its work threw. */
    void drainTo(OutputStream out) throws IOException {
      for (byte[] block; (block = take()) != null; ) {
        out.write(block, 0, block.length);
      }
      drop();
      if (failure instanceof Error error) {
        throw error;
      } else if (failure != null) {
        throw failure instanceof IOException fault ? fault : new IOException(failure);
      }
    }

    private byte @Nullable [] take() throws InterruptedIOException {
      synchronized (ReadAhead.this) {
        while (blocks.isEmpty() && !isDone) {
          if (closed || isDropped) {
            throw new InterruptedIOException("no longer wanted");
          }
          await();
        }
        byte[] block = blocks.poll();
        if (unread >= buffer) {
          ReadAhead.this.notifyAll();
        }
        unread -= block == null ? 0 : block.length;
        return block;
      }
    }

    /** Says that nothing more will be taken. Later calls do nothing. */
    void drop() {
      synchronized (ReadAhead.this) {
        if (!isDropped) {
          isDropped = true;
          blocks.clear();
          releaseIfOver();
        }
      }
    }

    private void releaseIfOver() {
      if (isDone && isDropped) {
        started--;
        reserved -= buffer;
      }
      ReadAhead.this.notifyAll();
    }
  }
}
