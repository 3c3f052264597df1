package org.deplump.hadoop;

import java.io.IOException;
import org.deplump.format.ChunkReader;
import org.deplump.format.Marks;
import org.deplump.format.Refusal;
import org.jspecify.annotations.Nullable;

/** The chunks from a split's first segment on, by the rules under "Splits" in docs/format.md. */
final class SplitChunks implements Chunks {
  private final FileCursor file;
  private final long end;
  private ChunkReader reader;

  /** The chunk that {@link #open} has read ahead. */
  private @Nullable Fetched first;

  private boolean passedEnd;

  /** The file is sound, and reads whole. */
  static final class FalseHeader extends IOException {
    private static final long serialVersionUID = 1;

    private FalseHeader(long offset) {
      super("at offset " + offset + ": data imitates a header, so the file cannot be split");
    }
  }

  SplitChunks(FileCursor file, long end) {
    this.file = file;
    this.end = end;
    this.reader = ChunkReader.atSegment(file, 0);
  }

  /**
   * Moves to the split's first data. Returns the file offset of its segment, which for the split at
   * 0 counts as 0, or -1 if the split owns nothing.
   */
  long open(long start) throws IOException {
    if (start == 0) {
      return end > 0 && !file.atEnd() ? 0 : -1;
    }
    long found = findStart(start, end);
    if (found < 0) {
      return -1;
    }
    file.seek(found);
    reader = ChunkReader.atSegment(file, found);
    // An empty member gives no byte by which to tell a line reader where it is.
    Fetched chunk = next();
    while (chunk != null && !passedEnd && chunk.placed().chunk().length() == 0) {
      chunk = next();
    }
    first = chunk;
    return chunk == null || passedEnd ? -1 : chunk.placed().segment().fileOffset();
  }

  @Override
  public @Nullable Fetched next() throws IOException {
    Fetched chunk = first;
    first = null;
    if (chunk != null) {
      return chunk;
    }
    chunk = Chunks.fetch(reader);
    long segment = chunk == null ? reader.position() : chunk.placed().segment().fileOffset();
    if (!passedEnd && segment >= end) {
      passedEnd = true;
      requireNoStartBefore(segment);
    }
    return chunk;
  }

  /** Makes sure that the next split, which has to search, starts where the chunks have led. */
  private void requireNoStartBefore(long segment) throws IOException {
    long impostor = findStart(end, segment);
    if (impostor >= 0) {
      throw new FalseHeader(impostor);
    }
    file.seek(reader.position());
  }

  private long findStart(long from, long to) throws IOException {
    for (long at = from; at < to; at++) {
      file.seek(at);
      at = Marks.findCandidate(file, at, to);
      if (at < 0 || isStart(at)) {
        return at;
      }
    }
    return -1;
  }

  private boolean isStart(long offset) throws IOException {
    file.seek(offset);
    try {
      return ChunkReader.atSegment(file, offset).next() != null;
    } catch (Refusal refusal) {
      // If a segment does start here, the split that owns the one before it reports the fault.
      return false;
    }
  }
}
