package org.deplump.hadoop;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.deplump.format.Chunk;
import org.deplump.format.PlacedChunk;
import org.deplump.format.Refusal;
import org.deplump.format.Segment;
import org.deplump.hadoop.Chunks.Fetched;
import org.deplump.hadoop.MemoryBudget.Need;
import org.deplump.segment.Models;
import org.deplump.segment.SegmentDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Restores a segment in two batches, each in one turn at the {@link MemoryBudget}. The first is its
 * head, a full chunk or as many flushed ones as make up for it, since a split needs no more to
 * finish its last line. The second is the rest. Between them the model is held only softly: if the
 * heap runs short, the head is decoded again.
 */
final class BatchDecoder {
  /** The heap that a chunk takes in a batch beside its bytes, which counts if flushes are many. */
  private static final int CHUNK_OVERHEAD = 128;

  private final Chunks chunks;
  private final MemoryBudget budget;
  private final Queue<byte[]> restored = new ArrayDeque<>();

  /** The segment's chunks so far; none between segments. */
  private final List<Fetched> fetched = new ArrayList<>();

  /** Has decoded the earlier batches. At the end of a segment it lets go of the model itself. */
  private SoftReference<SegmentDecoder> parked = new SoftReference<>(null);

  private long parkedBytes;
  private long segmentOffset;

  /** Thrown once the sound chunks before it have been returned. */
  private @Nullable Refusal failure;

  BatchDecoder(Chunks chunks, MemoryBudget budget) {
    this.chunks = chunks;
    this.budget = budget;
  }

  /** Returns the next chunk's original bytes, which may be none, or null at the end. */
  byte @Nullable [] next() throws IOException {
    if (restored.isEmpty() && failure == null) {
      restoreBatch();
    }
    if (restored.isEmpty() && failure != null) {
      throw failure;
    }
    return restored.poll();
  }

  /** Returns the file offset of the segment that {@link #next} last drew from. */
  long segmentOffset() {
    return segmentOffset;
  }

  private void restoreBatch() throws IOException {
    int from = fetched.size();
    fetchUpTo(from == 0 ? Chunk.MAX_LENGTH : Long.MAX_VALUE);
    if (fetched.size() == from) {
      return;
    }
    PlacedChunk last = fetched.get(fetched.size() - 1).placed();
    segmentOffset = last.segment().fileOffset();
    try {
      parkedBytes =
          budget.repeat(memoryNeeded(last.segment(), last.segmentBytes()), new Batch(from));
    } catch (Refusal refusal) {
      if (refusal.kind() == Refusal.Kind.MEMORY) {
        throw shortfall(last.segment());
      }
      failure = refusal;
    }
    if (last.endsSegment()) {
      fetched.clear();
      parkedBytes = 0;
    }
  }

  /** Fetches until the segment has come to {@code segmentBytes}, to its end, or to a fault. */
  private void fetchUpTo(long segmentBytes) throws IOException {
    try {
      for (Fetched chunk; (chunk = chunks.next()) != null; ) {
        fetched.add(chunk);
        PlacedChunk placed = chunk.placed();
        if (!budget.admits(placed.segmentBytes() + overhead())) {
          throw shortfall(placed.segment());
        }
        if (placed.endsSegment() || placed.segmentBytes() >= segmentBytes) {
          return;
        }
      }
    } catch (Refusal refusal) {
      failure = refusal;
    }
  }

  private Need memoryNeeded(Segment segment, long segmentBytes) {
    return Need.of(
        bytes -> Models.UNPRIMED.memoryToRead(segment.parameters(), bytes),
        segmentBytes,
        overhead(),
        parkedBytes);
  }

  private long overhead() {
    return (long) CHUNK_OVERHEAD * fetched.size();
  }

  private IOException shortfall(Segment segment) {
    return budget.shortfall(memoryNeeded(segment, segment.parameters().segmentSize()));
  }

  /** Restores the fetched chunks from an index on. It takes up the model only within its turn. */
  private final class Batch implements MemoryBudget.Step {
    private final int from;
    private int index;
    private @Nullable SegmentDecoder decoder;

    Batch(int from) {
      this.from = from;
    }

    @Override
    public boolean run() throws Refusal {
      if (decoder == null) {
        PlacedChunk last = fetched.get(fetched.size() - 1).placed();
        // A parked model has a limit that left room for the first batch alone.
        boolean isSure = budget.admits(memoryNeeded(last.segment(), last.segmentBytes()).most());
        SegmentDecoder kept = isSure ? parked.get() : null;
        parked.clear();
        Models models = budget.modelsBeside(last.segmentBytes() + overhead());
        index = kept == null ? 0 : from;
        decoder = kept == null ? new SegmentDecoder(models) : kept;
        parked = new SoftReference<>(decoder);
      }
      Fetched chunk = fetched.get(index);
      byte[] data = decoder.decode(chunk.placed(), chunk.payload().clone());
      if (index >= from) {
        restored.add(data);
      }
      return ++index < fetched.size();
    }
  }
}
