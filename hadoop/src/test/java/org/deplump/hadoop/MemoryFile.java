package org.deplump.hadoop;

import java.io.EOFException;
import java.io.IOException;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec.READ_MODE;

/** A seekable source that gives a few bytes at a time, and notes how far it has been read. */
final class MemoryFile extends FSInputStream {
  private static final int MOST_IN_A_READ = 7;

  private final byte[] bytes;
  private int position;
  private int furthest;

  MemoryFile(byte[] bytes) {
    this.bytes = bytes;
  }

  SplitCompressionInputStream split(long start, long end) throws IOException {
    return Fixtures.codec().createInputStream(this, null, start, end, READ_MODE.BYBLOCK);
  }

  int furthest() {
    return furthest;
  }

  @Override
  public int read() {
    if (position == bytes.length) {
      return -1;
    }
    furthest = Math.max(furthest, position + 1);
    return bytes[position++] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return super.read(target, offset, Math.min(length, MOST_IN_A_READ));
  }

  @Override
  public void seek(long offset) throws EOFException {
    if (offset > 0 && offset >= bytes.length) {
      throw new EOFException("Hadoop's specification allows no seek to the end, or past it");
    }
    position = (int) offset;
  }

  @Override
  public long getPos() {
    return position;
  }

  @Override
  public boolean seekToNewSource(long offset) {
    return false;
  }
}
