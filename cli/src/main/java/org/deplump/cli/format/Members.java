package org.deplump.cli.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.deplump.cli.file.BlockStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads every member of a gzip or bzip2 file. Unlike Commons Compress on its own, it accepts zeros
 * as padding at the end, and returns what came before a fault ahead of the fault.
 */
final class Members extends BlockStream {
  private final Format format;
  private final BufferedInputStream source;

  /** Null between members. */
  private @Nullable CompressorInputStream member;

  private @Nullable IOException fault;

  Members(Format format, BufferedInputStream source) {
    this.format = format;
    this.source = source;
  }

  @Override
  protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
    while (fault == null) {
      if (member == null) {
        if (onlyPaddingRemains()) {
          return -1;
        }
        member =
            format == Format.GZIP
                ? new GzipCompressorInputStream(source)
                : new BZip2CompressorInputStream(source);
      }
      int count = readFrom(member, bytes, offset, length);
      if (count > 0) {
        return count;
      } else if (count < 0) {
        member = null; // Closing it would close the source.
      }
    }
    throw fault;
  }

  private int readFrom(CompressorInputStream decoder, byte[] bytes, int offset, int length) {
    long before = decoder.getBytesRead();
    try {
      return decoder.read(bytes, offset, length);
    } catch (IOException e) {
      fault = e;
      return (int) (decoder.getBytesRead() - before);
    }
  }

  private boolean onlyPaddingRemains() throws IOException {
    source.mark(1);
    int next = source.read();
    if (next > 0) {
      source.reset();
      return false;
    }
    while (next == 0) {
      next = source.read();
    }
    if (next > 0) {
      throw new IOException("other bytes follow a run of zeros");
    }
    return true;
  }
}
