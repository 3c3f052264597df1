package org.deplump.access;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Map;
import org.deplump.format.ChunkReader;
import org.deplump.format.Refusal;
import org.deplump.segment.Limits;
import org.deplump.segment.Models;
import org.deplump.segment.Restored;
import org.deplump.segment.Restorer;
import org.deplump.segment.SerialRestorer;
import org.jspecify.annotations.Nullable;

/**
 * Reads original bytes at any position. It keeps one chunk and the model that decoded it, so going
 * forward within a segment repeats no work. A failure spoils no other segment.
 */
public final class RandomReader {
  private final SeekableByteChannel file;
  private final Limits limits;
  private final SegmentIndex index;

  /** Goes on after {@code chunk}. */
  private @Nullable Restorer restorer;

  private byte[] chunk = new byte[0];
  private long chunkStart;

  public RandomReader(SeekableByteChannel file, Models models, long memoryLimit) {
    this.file = file;
    this.limits = new Limits(models, memoryLimit, Long.MAX_VALUE);
    this.index = new SegmentIndex(file);
  }

  public long size() throws IOException {
    return index.size();
  }

  /** Copies bytes of one chunk from {@code position} on. Returns how many, or -1 past the end. */
  public int read(long position, ByteBuffer target) throws IOException {
    if ((position < chunkStart || position >= chunkEnd()) && !load(position)) {
      return -1;
    }
    int count = (int) Math.min(target.remaining(), chunkEnd() - position);
    target.put(chunk, (int) (position - chunkStart), count);
    return count;
  }

  private boolean load(long position) throws IOException {
    Map.Entry<Long, Long> segment = index.segmentOf(position);
    if (segment == null) {
      return false;
    }
    Restorer source = restorer;
    restorer = null; // Until it has proved sound.
    if (source == null || position < chunkStart || chunkEnd() <= segment.getKey()) {
      source =
          new SerialRestorer(
              ChunkReader.atSegment(file, segment.getValue()), limits, /* wantsFrames= */ false);
      chunk = new byte[0];
      chunkStart = segment.getKey();
    }
    while (chunkEnd() <= position) {
      Restored next = source.next();
      if (next == null) {
        throw Refusal.truncated(file.size());
      }
      chunkStart = chunkEnd();
      chunk = next.data();
    }
    restorer = source;
    return true;
  }

  private long chunkEnd() {
    return chunkStart + chunk.length;
  }
}
