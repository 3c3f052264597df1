package org.deplump.cli.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Reads part of an open file, and moves no position that other readers share. */
public final class FileStretch extends BlockStream {
  private final FileChannel file;
  private final long end;
  private long position;

  public FileStretch(FileChannel file, long start, long end) {
    this.file = file;
    this.position = start;
    this.end = end;
  }

  @Override
  protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
    int most = (int) Math.min(length, end - position);
    int count = most <= 0 ? -1 : file.read(ByteBuffer.wrap(bytes, offset, most), position);
    position += Math.max(count, 0);
    return count;
  }
}
