package org.deplump.pipeline;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import org.deplump.format.ChunkReader;
import org.deplump.format.Frames;
import org.deplump.format.PlacedChunk;
import org.deplump.segment.Limits;
import org.deplump.segment.Restored;
import org.deplump.segment.Restorer;
import org.deplump.segment.SegmentDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Restores several segments at once. A thread of its own reads ahead, so that a source with nothing
 * more to give does not hold up the chunks that have already come.
 *
 * <p>The end of a single member is left for the caller's thread to read, and the feeder lives until
 * then. The source goes on after it, and a {@link java.io.PipedInputStream} breaks as soon as the
 * thread that read it last has ended.
 */
public final class ParallelRestorer implements Restorer {
  /** A source may ignore an interrupt, so the wait for the thread that reads it is bounded. */
  private static final long FEEDER_GRACE_MILLIS = 100;

  private final ChunkReader reader;
  private final Limits limits;
  private final boolean wantsFrames;
  private final Pipeline<Restored> pipeline;
  private final CountDownLatch feederMayEnd = new CountDownLatch(1);
  private volatile @Nullable Thread feeder;

  // The feeder's until the pipeline has ended, and then the caller's.
  private @Nullable SegmentDecoder segmentDecoder;
  private @Nullable PlacedChunk leftForCaller;

  public ParallelRestorer(ChunkReader reader, Limits limits, int threads, boolean wantsFrames) {
    this.wantsFrames = wantsFrames;
    this.reader = reader;
    this.limits = limits;
    this.pipeline = new Pipeline<>(threads, limits.memoryLimit());
  }

  @Override
  public @Nullable Restored next() throws IOException {
    if (feeder == null) {
      feeder = Threads.start("deplump-reader", new Feeder());
    }
    Restored restored = pipeline.take();
    if (restored != null || leftForCaller == null) {
      return restored;
    }
    Decoding last = fetch(leftForCaller);
    leftForCaller = null;
    feederMayEnd.countDown();
    return last.run();
  }

  @Override
  public void stop() {
    pipeline.stop();
    Thread thread = feeder;
    if (thread != null) {
      thread.interrupt();
      Threads.join(thread, FEEDER_GRACE_MILLIS);
    }
  }

  /** Reads the rest of the chunk that the reader has begun. */
  private Decoding fetch(PlacedChunk placed) throws IOException {
    if (placed.chunk().last()) {
      reader.confirmEnd(placed);
    }
    limits.admit(placed);
    if (segmentDecoder == null || placed.startsSegment()) {
      segmentDecoder = new SegmentDecoder(limits.models());
    }
    return new Decoding(segmentDecoder, placed, reader.payload());
  }

  private final class Feeder implements Runnable {
    @Override
    public void run() {
      try {
        PlacedChunk left = feed();
        leftForCaller = left;
        pipeline.end(null);
        if (left != null) {
          feederMayEnd.await();
        }
      } catch (Throwable t) {
        pipeline.end(t);
      }
    }

    /** Returns the chunk that it leaves for the caller, if any. */
    private @Nullable PlacedChunk feed() throws IOException {
      for (PlacedChunk placed; (placed = reader.nextUnconfirmed()) != null; ) {
        if (placed.chunk().last() && reader.isSingleMember()) {
          return placed;
        }
        Decoding job = fetch(placed);
        if (limits.mayRefuse(placed)) {
          // It would run alone anyway, and only this thread may read on after a refusal.
          pipeline.awaitEmpty();
          job.runAhead();
        }
        pipeline.submit(job);
      }
      return null;
    }
  }

  private final class Decoding extends Job<Restored> {
    private final SegmentDecoder decoder;
    private final PlacedChunk placed;
    private final byte[] payload;
    private final Frames frames = reader.frames(wantsFrames);
    private final long fileEnd = reader.position();
    private byte @Nullable [] data;

    Decoding(SegmentDecoder decoder, PlacedChunk placed, byte[] payload) throws IOException {
      super(placed.startsSegment(), limits.memoryNeeded(placed), placed.chunk().length());
      this.decoder = decoder;
      this.placed = placed;
      this.payload = payload;
    }

    /** Does the work on the thread that reads the source, and keeps the result. */
    void runAhead() throws IOException {
      data = limits.decode(decoder, placed, payload, reader);
    }

    @Override
    Restored run() throws IOException {
      return new Restored(
          placed, data == null ? decoder.decode(placed, payload) : data, fileEnd, frames);
    }
  }
}
