package org.deplump.cli.format;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.deplump.cli.file.BlockStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMAInputStream;

/**
 * Reads every member of a file whose decoder stops after one. Unlike Commons Compress on its own,
 * it accepts zeros as padding at the end, and returns what came before a fault ahead of the fault.
 */
final class ForeignMembers extends BlockStream {
  private static final int SKIPPABLE_MAGIC = 0x184D2A50;

  private final Format format;
  private final BufferedInputStream source;
  private final int memoryLimitKib;
  private boolean begun;

  /** Null between members. */
  private @Nullable InputStream member;

  private @Nullable IOException fault;

  ForeignMembers(Format format, BufferedInputStream source, int memoryLimitKib) {
    this.format = format;
    this.source = source;
    this.memoryLimitKib = memoryLimitKib;
  }

  @Override
  protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
    while (fault == null) {
      if (member == null) {
        if (begun && onlyPaddingRemains()) {
          return -1;
        }
        begun = true;
        member = openMember();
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

  private InputStream openMember() throws IOException {
    return switch (format) {
      case GZIP -> new GzipCompressorInputStream(new GzipWithoutExtra(source));
      case BZIP2 -> new BZip2CompressorInputStream(source);
      case LZ4 -> skipFrame() ? nullInputStream() : new FramedLZ4CompressorInputStream(source);
      case LZMA -> new LZMAInputStream(source, memoryLimitKib);
      case ZLIB -> new ZlibMember(source);
      default -> throw new IllegalStateException(format + " has a decoder for whole files");
    };
  }

  /** Passes a skippable frame, if one is next. */
  private boolean skipFrame() throws IOException {
    DataInputStream fields = new DataInputStream(source);
    source.mark(Integer.BYTES);
    if ((Integer.reverseBytes(fields.readInt()) & ~0xF) != SKIPPABLE_MAGIC) {
      source.reset();
      return false;
    }
    source.skipNBytes(Integer.toUnsignedLong(Integer.reverseBytes(fields.readInt())));
    return true;
  }

  private int readFrom(InputStream decoder, byte[] bytes, int offset, int length) {
    long before = bytesDecoded(decoder);
    try {
      return decoder.read(bytes, offset, length);
    } catch (IOException e) {
      fault = e;
      return (int) (bytesDecoded(decoder) - before);
    }
  }

  /** Only these two count just what they have put in the caller's array. */
  private static long bytesDecoded(InputStream decoder) {
    return decoder instanceof GzipCompressorInputStream
            || decoder instanceof BZip2CompressorInputStream
        ? ((CompressorInputStream) decoder).getBytesRead()
        : 0;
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
