package org.deplump.hadoop;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.function.LongUnaryOperator;
import org.deplump.format.Chunk;
import org.deplump.model.format.core.Growth;
import org.deplump.segment.Models;

/**
 * Makes the streams of a JVM take turns when their models would not fit in the heap together.
 *
 * <p>A model's bound is for the worst input, so a turn is charged for what it has really allocated.
 * It asks the {@link Ledger} for more before each large array, and settles up after each step.
 *
 * <p>Memory is held only while a {@link Step} repeats, and a step only computes: it touches no
 * source or sink, and never returns to the job. So whoever holds memory waits for nothing but the
 * ledger, and a stream that is never closed cannot keep any.
 */
final class MemoryBudget {
  private static final Ledger LEDGER = new Ledger();

  /** Ordinary data takes about this part of the bound. Starting with less only crowds the heap. */
  private static final int USUAL_PART = 3;

  private final long limit;
  private final long limitAlone;

  /** Codes one chunk. */
  interface Step {
    /** Returns whether there is more to do. */
    boolean run() throws IOException;
  }

  /**
   * The heap that a turn takes, in bytes.
   *
   * @param held what it has allocated beforehand
   * @param first what it is charged from the start
   * @param most its bound, whatever the content
   */
  record Need(long held, long first, long most) {
    /** For a model with a bound for each length, and so many bytes that are kept beside it. */
    static Need of(LongUnaryOperator model, long segmentBytes, long overhead, long held) {
      long most = model.applyAsLong(segmentBytes) + segmentBytes + overhead;
      long oneChunk = model.applyAsLong(Chunk.MAX_LENGTH);
      return new Need(held, Math.max(most / USUAL_PART, held + oneChunk), most);
    }
  }

  /** One segment alone has come to need more than the limit, so waiting would not help. */
  static final class Shortfall extends IOException {
    private static final long serialVersionUID = 1;

    private Shortfall(String message) {
      super(message);
    }
  }

  /** Turns share {@code limit} bytes, and one that runs alone may take {@code limitAlone}. */
  MemoryBudget(long limit, long limitAlone) {
    this.limit = limit;
    this.limitAlone = limitAlone;
  }

  /** Leaves a job two fifths of the heap, but refuses no segment that the heap can hold. */
  static MemoryBudget ofHeap(long heap) {
    return new MemoryBudget(heap / 5 * 3, heap / 8 * 7);
  }

  /** Tells whether a turn that runs alone may take so many bytes. */
  boolean admits(long bytes) {
    return bytes <= limitAlone;
  }

  /** Returns models that are refused any growth past what {@code keptBytes} leave of the limit. */
  Models modelsBeside(long keptBytes) {
    return Models.UNPRIMED.within(limitAlone - keptBytes);
  }

  /** Says what a full segment needs, and what to do about it. */
  Shortfall shortfall(Need full) {
    String cause =
        admits(full.most())
            ? "other work has filled the heap: raise it,"
            : "the limit is %s MiB: raise the heap or %s,"
                .formatted(limitAlone >> 20, Settings.MEMORY_LIMIT);
    return new Shortfall(
        "a full segment needs up to %s MiB of memory, but %s or write with a smaller %s"
            .formatted(((full.most() - 1) >> 20) + 1, cause, Settings.SEGMENT_SIZE));
  }

  /**
   * Repeats a step until it is done, waiting for memory whenever it has to.
   *
   * @param need the steps run alone if its bound is over the limit
   * @return a bound on the bytes that the steps leave behind, with those held before
   */
  long repeat(Need need, Step step) throws IOException {
    try (Ledger.Account account = LEDGER.open(need.first(), need.most(), limit)) {
      Allocations allocations = new Allocations(need.most());
      Growth.listen(
          bytes -> {
            try {
              account.raiseTo(need.held() + allocations.bytes() + bytes);
            } catch (InterruptedIOException e) {
              throw new UncheckedIOException(e);
            }
          });
      while (step.run()) {
        if (Thread.currentThread().isInterrupted()) {
          throw new InterruptedIOException("interrupted");
        }
        account.raiseTo(need.held() + allocations.bytes());
      }
      return Math.min(need.held() + allocations.bytes(), need.most());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      Growth.stopListening();
    }
  }
}
