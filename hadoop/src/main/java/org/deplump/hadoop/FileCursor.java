package org.deplump.hadoop;

import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.fs.Seekable;

/**
 * A buffered view of a {@link Seekable} source. It moves the source only when it has to read, since
 * a seek may cost an object store a new request.
 */
final class FileCursor extends InputStream {
  private final InputStream source;
  private final byte[] buffer = new byte[1 << 16];

  // File offsets.
  private long bufferStart;
  private long bufferEnd;
  private long position;

  FileCursor(InputStream source) {
    this.source = source;
  }

  void seek(long offset) {
    position = offset;
  }

  /** Tells whether the file ends here. If not, the next byte is in the buffer. */
  boolean atEnd() throws IOException {
    if (bufferStart <= position && position < bufferEnd) {
      return false;
    }
    Seekable seekable = (Seekable) source;
    long from = seekable.getPos();
    if (from != position) {
      // The file may end here, and a file system need not allow a seek to its end.
      from = Math.max(0, position - 1);
      seekable.seek(from);
    }
    bufferEnd = from;
    while (bufferEnd <= position) {
      bufferStart = bufferEnd;
      int count = source.read(buffer);
      if (count < 0) {
        return true;
      }
      bufferEnd += count;
    }
    return false;
  }

  @Override
  public int read() throws IOException {
    return atEnd() ? -1 : buffer[(int) (position++ - bufferStart)] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (atEnd()) {
      return -1;
    }
    int count = (int) Math.min(length, bufferEnd - position);
    System.arraycopy(buffer, (int) (position - bufferStart), bytes, offset, count);
    position += count;
    return count;
  }
}
