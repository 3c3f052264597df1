package org.deplump.hadoop;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.deplump.format.Refusal;
import org.jspecify.annotations.Nullable;

/** The original bytes of some chunks. A read stays within one chunk, and a failure is final. */
final class Restoration extends InputStream {
  private final InputStream source;

  /** Null once the stream has ended, failed or closed, which frees its memory. */
  private @Nullable BatchDecoder decoder;

  private byte[] chunk = new byte[0];
  private int position;
  private long chunksSegment = -1;
  private long segmentOffset = -1;
  private @Nullable Throwable failure;

  /** The source is only named in errors, and never closed. */
  Restoration(InputStream source, Chunks chunks, MemoryBudget budget) {
    this.source = source;
    this.decoder = new BatchDecoder(chunks, budget);
  }

  /** Returns the file offset of the segment that gave the last byte, or -1 before the first. */
  long segmentOffset() {
    return segmentOffset;
  }

  /** Returns that of the next byte, or -1 at the end, or at a failure, which a read will throw. */
  long nextSegmentOffset() {
    try {
      return fill() ? chunksSegment : -1;
    } catch (IOException e) {
      return -1;
    }
  }

  @Override
  public int read() throws IOException {
    if (!fill()) {
      return -1;
    }
    segmentOffset = chunksSegment;
    return chunk[position++] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (length == 0) {
      return 0;
    }
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, available());
    System.arraycopy(chunk, position, bytes, offset, count);
    position += count;
    segmentOffset = chunksSegment;
    return count;
  }

  @Override
  public int available() {
    return chunk.length - position;
  }

  @Override
  public void close() {
    fail(new IOException("the stream is closed"));
  }

  private boolean fill() throws IOException {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw new IOException(failure.getMessage(), failure);
    }
    try {
      while (available() == 0 && decoder != null) {
        advance(decoder);
      }
    } catch (Throwable t) {
      fail(t);
      throw t;
    }
    return available() > 0;
  }

  private void advance(BatchDecoder from) throws IOException {
    byte[] next;
    try {
      next = from.next();
    } catch (Refusal | MemoryBudget.Shortfall | SplitChunks.FalseHeader fault) {
      throw ReadFailure.of(source, fault);
    }
    if (next == null) {
      decoder = null;
    } else if (next.length > 0) {
      chunk = next;
      position = 0;
      chunksSegment = from.segmentOffset();
    }
  }

  private void fail(Throwable cause) {
    failure = cause;
    decoder = null;
    position = chunk.length;
  }
}
