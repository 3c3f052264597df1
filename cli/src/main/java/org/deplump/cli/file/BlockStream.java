package org.deplump.cli.file;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is made for reading blocks, and takes a single byte for a block of one. */
public abstract class BlockStream extends InputStream {
  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public final int read(byte[] bytes, int offset, int length) throws IOException {
    return length == 0 ? 0 : readBlock(bytes, offset, length);
  }

  /** Reads from one to {@code length} bytes and returns their count, or -1 at the end. */
  protected abstract int readBlock(byte[] bytes, int offset, int length) throws IOException;
}
