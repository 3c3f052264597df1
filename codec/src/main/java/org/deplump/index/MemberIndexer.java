package org.deplump.index;

import java.io.ByteArrayOutputStream;
import org.deplump.format.Parameters;
import org.deplump.time.Layout;
import org.deplump.time.Recogniser;
import org.jspecify.annotations.Nullable;

/**
 * Starts the indexer of each of a member's segments, and gives them all the layout of the member's
 * first lines, which is the one that a reader would choose.
 */
public final class MemberIndexer {
  private final int segmentSize;
  private final ByteArrayOutputStream sample = new ByteArrayOutputStream();
  private @Nullable SegmentIndexer segment;
  private @Nullable Layout layout;

  /** How long the sample was when it gave the layout. */
  private int judgedBytes;

  /** Returns null for a member that has no frames. */
  public static @Nullable MemberIndexer of(Parameters parameters) {
    return parameters.framed() ? new MemberIndexer(parameters.segmentSize()) : null;
  }

  MemberIndexer(int segmentSize) {
    this.segmentSize = segmentSize;
  }

  /** Is shown each chunk before its segment's indexer is, and returns that. */
  public SegmentIndexer see(byte[] chunk, boolean endsSegment) {
    SegmentIndexer indexer = segment == null ? new SegmentIndexer(segmentSize) : segment;
    segment = endsSegment ? null : indexer;
    sample.write(chunk, 0, Math.min(chunk.length, Recogniser.SAMPLE_BYTES - sample.size()));
    boolean isFull = sample.size() == Recogniser.SAMPLE_BYTES;
    // Tiny segments make do with what has come, and look again whenever that has doubled.
    if (isFull ? judgedBytes < sample.size() : endsSegment && sample.size() > 2 * judgedBytes) {
      judge();
    }
    if (isFull || endsSegment) {
      indexer.choose(layout);
    }
    return indexer;
  }

  private void judge() {
    judgedBytes = sample.size();
    try {
      layout = Recogniser.layoutOf(sample.toByteArray(), judgedBytes, null, null);
    } catch (Recogniser.Ambiguity e) {
      layout = null;
    }
  }
}
