package org.deplump.cli.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.util.Arrays;

/** Writes to a regular file, and leaves holes for whole blocks of zeros. */
final class SparseWriter {
  private static final int BLOCK = 4096;
  private static final byte[] ZEROS = new byte[BLOCK];

  private final OutputStream stream;
  private final FileChannel file;

  /** Bytes taken so far, of which the last {@link #owedZeros} are not yet in the file. */
  private long taken;

  private long owedZeros;

  /** The stream and the channel are two views of one open file. */
  SparseWriter(OutputStream stream, FileChannel file) {
    this.stream = stream;
    this.file = file;
  }

  void write(byte[] bytes, int offset, int length) throws IOException {
    int end = offset + length;
    int dataStart = offset;
    for (int at = offset; at < end; ) {
      int piece = (int) Math.min(end - at, BLOCK - taken % BLOCK);
      if (Arrays.equals(bytes, at, at + piece, ZEROS, 0, piece)) {
        writeData(bytes, dataStart, at);
        owedZeros += piece;
        dataStart = at + piece;
      }
      at += piece;
      taken += piece;
    }
    writeData(bytes, dataStart, end);
  }

  /** Brings the file up to date. */
  void settle() throws IOException {
    long zeros = owedZeros;
    owedZeros = 0;
    // Anywhere but at the file's end, a seek would leave old bytes in place of the zeros.
    if (zeros > BLOCK && file.position() == file.size()) {
      long end = file.size() + zeros;
      file.position(end - 1);
      stream.write(0);
      // A file opened with >> ignores the seek, and has grown by just that byte.
      zeros = file.size() == end ? 0 : zeros - 1;
    }
    for (; zeros > 0; zeros -= BLOCK) {
      stream.write(ZEROS, 0, (int) Math.min(zeros, BLOCK));
    }
  }

  private void writeData(byte[] bytes, int from, int to) throws IOException {
    if (from < to) {
      settle();
      stream.write(bytes, from, to - from);
    }
  }
}
