package org.deplump.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.deplump.format.Chunk;
import org.deplump.format.Parameters;
import org.deplump.format.Refusal;
import org.deplump.index.MemberIndexer;
import org.deplump.index.SegmentIndexer;
import org.deplump.segment.Models;
import org.deplump.segment.SegmentEncoder;
import org.deplump.segment.SegmentEncoder.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Cuts bytes into chunks and writes one member. Only the caller's thread touches the sink. It is of
 * no use after it has thrown.
 */
public final class Compressor {
  private final Outlet outlet;
  private final Models models;
  private final Parameters parameters;
  private final boolean parallel;
  private final Pipeline<Coded> pipeline;
  private final @Nullable MemberIndexer index;

  /** The chunks that are held back until enough of what follows them is known. */
  private final Deque<Encoding> waiting = new ArrayDeque<>();

  private SegmentEncoder encoder;
  private byte[] buffer = new byte[0];
  private int buffered;
  private int chunkLimit;

  /** How many bytes went into the chunks before the one in the buffer. */
  private long start;

  public Compressor(
      OutputStream out, Models models, Parameters parameters, int threads, long memoryLimit) {
    this(Outlet.direct(out, parameters), models, parameters, threads, memoryLimit);
  }

  private Compressor(
      Outlet outlet, Models models, Parameters parameters, int threads, long memoryLimit) {
    this.outlet = outlet;
    this.models = models;
    this.parameters = parameters;
    this.parallel = threads > 1;
    this.pipeline = new Pipeline<>(threads, memoryLimit);
    this.index = MemberIndexer.of(parameters);
    this.encoder = new SegmentEncoder(models, parameters);
    startChunk();
  }

  /**
   * Returns a compressor that throws a {@link Mismatch}, and does not end the member, unless its
   * output restores to its input. The checks take half of the threads and of the memory if each
   * half has a thread and room for a model. Otherwise one thread writes and checks in turn.
   */
  public static Compressor verifying(
      OutputStream out, Models models, Parameters parameters, int threads, long memoryLimit) {
    long budget = Pipeline.budget(memoryLimit);
    long model = models.memoryToWrite(parameters, parameters.segmentSize());
    if (threads == 1 || model > budget / 2) {
      Outlet after = new CheckAfter(out, models, parameters, budget - model);
      return new Compressor(after, models, parameters, 1, budget);
    }
    Outlet beside = new CheckBeside(out, models, parameters, threads / 2, budget / 2);
    return new Compressor(beside, models, parameters, threads / 2, budget / 2);
  }

  public void write(byte[] bytes, int offset, int length) throws IOException {
    outlet.expect(bytes, offset, length);
    while (length > 0) {
      // A full chunk waits for one more byte, because until then it may be the last.
      if (buffered == chunkLimit) {
        cut(false);
        release(segmentBytes() == 0 ? 0 : parameters.recipe().lookahead());
      }
      int count = Math.min(length, chunkLimit - buffered);
      if (buffered + count > buffer.length) {
        buffer = Arrays.copyOf(buffer, Math.min(2 * (buffered + count), Chunk.MAX_LENGTH));
      }
      System.arraycopy(bytes, offset, buffer, buffered, count);
      buffered += count;
      offset += count;
      length -= count;
    }
  }

  /** Passes everything so far to the sink. */
  public void flush() throws IOException {
    if (buffered > 0) {
      cut(false);
      complete();
    }
  }

  /** Passes everything to the sink and ends the member. */
  public void finish() throws IOException {
    cut(true);
    complete();
  }

  /** Ends the workers. */
  public void stop() {
    pipeline.stop();
    outlet.stop();
  }

  private void startChunk() {
    buffered = 0;
    chunkLimit = Math.min(Chunk.MAX_LENGTH, parameters.segmentSize() - segmentBytes());
  }

  private int segmentBytes() {
    return (int) (start % parameters.segmentSize());
  }

  private void cut(boolean last) {
    boolean startsSegment = segmentBytes() == 0;
    if (startsSegment) {
      encoder = new SegmentEncoder(models, parameters);
    }
    Encoding job = new Encoding(startsSegment, Arrays.copyOf(buffer, buffered), last);
    for (Encoding earlier : waiting) {
      earlier.coming.add(job.data);
    }
    waiting.add(job);
    start += buffered;
    startChunk();
  }

  /** Returns how much of its segment a writer may come to see while it codes the next chunk. */
  private long bytesInSight(int length) {
    long ahead = length < Chunk.MAX_LENGTH ? 0 : (long) parameters.recipe().lookahead() * length;
    return Math.min(segmentBytes() + length + ahead, parameters.segmentSize());
  }

  private void release(int kept) throws IOException {
    while (waiting.size() > kept) {
      dispatch(waiting.remove());
    }
  }

  private void dispatch(Encoding job) throws IOException {
    if (!parallel) {
      outlet.write(job.run());
      return;
    }
    while (pipeline.hasResult() || !pipeline.hasRoomFor(job)) {
      emitOldest();
    }
    pipeline.submit(job);
  }

  private void complete() throws IOException {
    while (pipeline.isEmpty() && !waiting.isEmpty()) {
      outlet.write(waiting.remove().run());
    }
    release(0);
    while (!pipeline.isEmpty()) {
      emitOldest();
    }
    outlet.flush();
  }

  private void emitOldest() throws IOException {
    outlet.write(Objects.requireNonNull(pipeline.take()));
  }

  private final class Encoding extends Job<Coded> {
    private final SegmentEncoder segmentEncoder = encoder;
    private final long chunkStart = start;
    private final byte[] data;
    private final List<byte[]> coming = new ArrayList<>();
    private final boolean last;
    private final @Nullable SegmentIndexer indexer;

    Encoding(boolean startsSegment, byte[] data, boolean last) {
      super(
          startsSegment, models.memoryToWrite(parameters, bytesInSight(data.length)), data.length);
      this.data = data;
      this.last = last;
      boolean endsSegment = last || segmentBytes() + data.length == parameters.segmentSize();
      this.indexer = index == null ? null : index.see(data, endsSegment);
    }

    @Override
    Coded run() throws Refusal {
      return segmentEncoder.encode(data, coming, chunkStart, last, indexer);
    }
  }
}
