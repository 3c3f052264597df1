package org.deplump;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.deplump.format.ChunkReader;
import org.deplump.format.Refusal;
import org.deplump.index.IndexCheck;
import org.deplump.pipeline.ParallelRestorer;
import org.deplump.segment.Limits;
import org.deplump.segment.Restored;
import org.deplump.segment.Restorer;
import org.deplump.segment.SerialRestorer;
import org.jspecify.annotations.Nullable;

/**
 * Restores the original bytes of a {@code .dpl} file.
 *
 * <p>Every byte has passed its checksum before it is returned, and a read returns what is at hand
 * before it waits for the source again. Concatenated members read as one. Zeros may pad the end of
 * the input; anything else after the last member is damage. Input that cannot be read gives a
 * {@link DeplumpException}, and a stream that has failed stays failed.
 *
 * <p>The stream asks its source for exactly the bytes it needs, a few at a time between chunks, so
 * a file with many flushes reads faster from a buffered source. With several threads the source is
 * read by a thread of the stream's own, which a close or a failure interrupts; and an interrupt of
 * a call that waits is a failure, an {@link java.io.InterruptedIOException}. The stream is not safe
 * for use by several threads at once.
 */
public final class DeplumpInputStream extends InputStream {
  private final InputStream in;
  private final @Nullable IndexCheck indexCheck;

  /** Null once the stream has ended, failed or closed, which frees the model. */
  private @Nullable Restorer restorer;

  private byte[] chunk = new byte[0];
  private int position;
  private long compressedCount;
  private @Nullable Throwable failure;
  private boolean closed;

  /**
   * Prepares to read with the default options. Reads nothing yet.
   *
   * @param in the compressed bytes
   */
  public DeplumpInputStream(InputStream in) {
    this(in, DeplumpOptions.defaults());
  }

  /**
   * Prepares to read. Reads nothing yet.
   *
   * @param in the compressed bytes
   * @param options the threads, the limits, the dictionary, and whether to stop after one member
   */
  public DeplumpInputStream(InputStream in, DeplumpOptions options) {
    this(in, ChunkReader.atStart(in, options.singleMember()), options);
  }

  private DeplumpInputStream(InputStream in, ChunkReader reader, DeplumpOptions options) {
    this.in = Objects.requireNonNull(in, "in");
    this.indexCheck = options.indexCheck() ? new IndexCheck() : null;
    Limits limits = options.newLimits();
    this.restorer =
        options.threads() == 1
            ? new SerialRestorer(reader, limits, options.indexCheck())
            : new ParallelRestorer(reader, limits, options.threads(), options.indexCheck());
  }

  /**
   * Prepares to read from the middle of a file to its end, through all members. Reads nothing yet.
   *
   * @param in the compressed bytes from a member's header or a segment's sync mark on
   * @param fileOffset where that is in the file, for the offsets in exceptions
   * @param options the threads, the limits and the dictionary
   * @return the stream
   */
  public static DeplumpInputStream atSegment(
      InputStream in, long fileOffset, DeplumpOptions options) {
    return new DeplumpInputStream(
        in, ChunkReader.atSegment(in, fileOffset), options.withIndexCheck(false));
  }

  @Override
  public int read() throws IOException {
    requireSound();
    return fill() ? chunk[position++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    requireSound();
    if (length == 0) {
      return 0;
    }
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, chunk.length - position);
    System.arraycopy(chunk, position, bytes, offset, count);
    position += count;
    return count;
  }

  /**
   * Returns how many bytes are already restored and unread. Never reads or decodes.
   *
   * @return a count that may be 0 at any time, and is 0 at the end
   * @throws IOException if the stream is closed or has failed
   */
  @Override
  public int available() throws IOException {
    requireSound();
    return chunk.length - position;
  }

  /**
   * Returns how far into the compressed input the stream has come. Reading ahead does not count.
   *
   * @return the offset after the chunk from which bytes were last returned, or at the end, after
   *     the last member
   */
  public long compressedCount() {
    return compressedCount;
  }

  /**
   * Closes the source and ends the threads. Later calls do nothing.
   *
   * @throws IOException if the source fails to close
   */
  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try {
      release();
    } finally {
      in.close();
    }
  }

  /** Makes sure that there is an unread byte, unless the stream has ended. */
  private boolean fill() throws IOException {
    while (position == chunk.length) {
      Restored next = restorer == null ? null : next(restorer);
      if (next == null) {
        release();
        return false;
      }
      chunk = next.data();
      position = 0;
      compressedCount = next.fileEnd();
    }
    return true;
  }

  private @Nullable Restored next(Restorer source) throws IOException {
    if (indexCheck == null) {
      source.recycle(chunk);
    }
    try {
      Restored next = source.next();
      if (next != null && indexCheck != null) {
        indexCheck.accept(next.placed(), next.data(), next.frames());
      }
      return next;
    } catch (Refusal refusal) {
      DeplumpException typed = DeplumpException.of(refusal);
      fail(typed);
      throw typed;
    } catch (Throwable t) {
      fail(t);
      throw t;
    }
  }

  private void requireSound() throws IOException {
    if (closed) {
      throw new IOException("the stream is closed");
    }
    if (failure != null) {
      throw failure instanceof IOException e
          ? e
          : new IOException("the stream has failed", failure);
    }
  }

  private void fail(Throwable cause) {
    failure = cause;
    release();
  }

  private void release() {
    Restorer ending = restorer;
    restorer = null;
    if (ending != null) {
      ending.stop();
    }
  }
}
