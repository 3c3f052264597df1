package org.deplump.segment;

import java.io.IOException;
import java.util.Objects;
import org.deplump.format.Chunk;
import org.deplump.format.ChunkReader;
import org.deplump.format.PlacedChunk;
import org.deplump.format.Refusal;

/** Holds a reader to its limits on memory and on output. */
public final class Limits {
  private final Models models;
  private final long memoryLimit;
  private final long outputLimit;
  private long output;

  /** Both limits are in bytes. The output counts from this object's first chunk. */
  public Limits(Models models, long memoryLimit, long outputLimit) {
    this.models = models.within(memoryLimit);
    this.memoryLimit = memoryLimit;
    this.outputLimit = outputLimit;
  }

  public Models models() {
    return models;
  }

  public long memoryLimit() {
    return memoryLimit;
  }

  /** Bounds the memory that decoding takes up to the end of a chunk. */
  public long memoryNeeded(PlacedChunk placed) {
    return models.memoryToRead(placed.segment().parameters(), placed.segmentBytes());
  }

  /** Tells whether a chunk's model might outgrow the limit, if the content were the worst. */
  public boolean mayRefuse(PlacedChunk placed) {
    return memoryNeeded(placed) > models.memoryLimit();
  }

  /** Refuses a chunk for what its fields say, before anything is allocated for it. */
  public void admit(PlacedChunk placed) throws Refusal {
    models.requireDictionaryOf(placed.segment());
    if (placed.chunk().length() > outputLimit - output) {
      throw Refusal.output(placed.fileOffset(), outputLimit);
    }
    output += placed.chunk().length();
  }

  /**
   * Decodes the chunk that {@code reader} has just returned. If memory is refused, it reads on to
   * find how much to ask for.
   */
  public byte[] decode(
      SegmentDecoder decoder, PlacedChunk placed, byte[] payload, ChunkReader reader)
      throws IOException {
    try {
      return decoder.decode(placed, payload);
    } catch (Refusal refusal) {
      throw refusal.kind() == Refusal.Kind.MEMORY
          ? decoder.refusal(placed, measure(placed, reader))
          : refusal;
    }
  }

  /**
   * Returns a bound on a segment's length, so that the memory asked for will do for all of it. It
   * does not look past a flush, since the writer may be waiting for an answer.
   */
  private static long measure(PlacedChunk from, ChunkReader reader) throws IOException {
    PlacedChunk placed = from;
    try {
      while (!placed.endsSegment() && placed.chunk().length() == Chunk.MAX_LENGTH) {
        placed = Objects.requireNonNull(reader.next());
      }
    } catch (Refusal laterFault) {
      // The chunks before the fault may be intact, and it is memory that they lack.
      return placed.segmentBytes();
    }
    return placed.endsSegment() ? placed.segmentBytes() : from.segment().parameters().segmentSize();
  }
}
