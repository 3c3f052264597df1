package org.deplump.cli.convert;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import org.deplump.cli.shell.SignalCleanup;
import org.jspecify.annotations.Nullable;

/**
 * Copies from a pipe that may fall quiet, and flushes in time. A thread of its own waits for the
 * pipe. A signal counts as the end of the input, and the process then waits for {@link #close}.
 */
final class LiveFeed implements AutoCloseable {
  /** Small, so that what has been read does not wait long for its turn. */
  private static final int PIECE_BYTES = 1 << 14;

  // A signal often goes to the writer too. Its last words are awaited until it has been quiet for
  // the first of these times, and for the second at most.
  private static final long QUIET_NANOS = Duration.ofMillis(250).toNanos();
  private static final long LAST_WORDS_NANOS = Duration.ofSeconds(2).toNanos();

  /** An output that takes nothing more must not keep the process alive for ever. */
  private static final long PATIENCE_NANOS = Duration.ofSeconds(30).toNanos();

  /** Stands in the queue for the end of the input. */
  private static final Piece END = new Piece(new byte[0]);

  @SuppressWarnings("ArrayRecordComponent") // Never compared by value.
  private record Piece(byte[] bytes) {}

  private final BlockingQueue<Piece> pieces = new ArrayBlockingQueue<>(1);
  private final CountDownLatch closed = new CountDownLatch(1);
  private final long delayNanos;
  private final SignalCleanup onSignal;
  private volatile boolean signalled;
  private volatile boolean reading = true;
  private volatile @Nullable Throwable readFailure;

  /** Starts to read. What is read will be flushed within {@code interval}. */
  LiveFeed(InputStream input, Duration interval) {
    // The other half is left for the coding, which a flush has to finish.
    delayNanos = interval.toNanos() / 2;
    onSignal = new SignalCleanup(this::awaitEnd);
    Thread reader = new Thread(() -> read(input), "deplump-feed");
    reader.setDaemon(true);
    reader.start();
  }

  /** Returns at the end of the input, or after a signal, with all that was read passed on. */
  void copyTo(OutputStream member) throws IOException {
    boolean pending = false;
    long due = 0;
    while (true) {
      boolean ending = signalled;
      Piece piece =
          poll(pending && !ending ? Math.min(due - System.nanoTime(), QUIET_NANOS) : QUIET_NANOS);
      if (END.equals(piece) || (piece == null && ending)) {
        break;
      }
      if (piece != null) {
        due = pending ? due : System.nanoTime() + delayNanos;
        pending = true;
        member.write(piece.bytes());
      }
      if (pending && System.nanoTime() - due >= 0) {
        member.flush();
        pending = false;
      }
    }
    Throwable failure = readFailure;
    if (failure != null) {
      member.flush();
      throw failure instanceof IOException e ? e : new IOException(failure);
    }
  }

  private @Nullable Piece poll(long nanos) throws InterruptedIOException {
    try {
      return pieces.poll(nanos, NANOSECONDS);
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    }
  }

  private void read(InputStream input) {
    try {
      byte[] buffer = new byte[PIECE_BYTES];
      for (int length; reading && (length = input.read(buffer)) >= 0; ) {
        offer(new Piece(Arrays.copyOf(buffer, length)));
      }
    } catch (IOException | RuntimeException | Error e) {
      readFailure = e;
    }
    offer(END);
  }

  private void offer(Piece piece) {
    try {
      boolean taken = false;
      while (!taken && closed.getCount() > 0) {
        taken = pieces.offer(piece, QUIET_NANOS, NANOSECONDS);
      }
    } catch (InterruptedException e) {
      throw new AssertionError("nothing else knows this thread", e);
    }
  }

  private void awaitEnd() {
    signalled = true;
    try {
      if (!closed.await(LAST_WORDS_NANOS, NANOSECONDS)) {
        reading = false;
        var unused = closed.await(PATIENCE_NANOS, NANOSECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Lets a signal end the process. Call it once the member is complete. */
  @Override
  public void close() {
    reading = false;
    closed.countDown();
    onSignal.cancel();
  }
}
