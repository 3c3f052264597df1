package org.deplump.format;

/**
 * A chunk as a reader finds it.
 *
 * @param fileOffset where its tag starts
 */
public record PlacedChunk(Chunk chunk, Segment segment, long fileOffset) {
  public boolean startsSegment() {
    return chunk.start() == segment.start();
  }

  /** Tells whether its segment's model has nothing more to decode after it. */
  public boolean endsSegment() {
    return chunk.endsSegment(segment.parameters().segmentSize());
  }

  /** Returns how many original bytes its segment holds up to its end. */
  public long segmentBytes() {
    return chunk.end() - segment.start();
  }
}
