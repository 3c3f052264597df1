package org.deplump.cli.extras;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/** Walks the frames of RFC 8878, in a file that zstd's decoder has accepted. */
public final class ZstdExtras {
  private static final String FOUND = "data in a skippable frame";

  private static final long FRAME = 0xFD2FB528L;

  /** pzstd puts one before each frame, with that frame's length in four bytes. */
  private static final long PZSTD_FRAME = 0x184D2A50L;

  // The seekable format's table: entries, their count, a descriptor, and a mark of its own.
  private static final long SEEK_TABLE_FRAME = 0x184D2A5EL;
  private static final long SEEK_TABLE_MARK = 0x8F92EAB1L;
  private static final int SEEK_FOOTER_BYTES = 9;
  private static final int ENTRIES_HAVE_CHECKSUMS = 0x80;

  // In a frame's descriptor.
  private static final int SINGLE_SEGMENT = 0x20;
  private static final int HAS_CHECKSUM = 0x04;

  private static final int RUN_BLOCK = 1;

  private ZstdExtras() {}

  /** Returns words for what a decoder passes over, unless that is only an index of the rest. */
  public static @Nullable String find(SeekableByteChannel file) throws IOException {
    Cursor in = new Cursor(file);
    while (!in.atEnd()) {
      long magic = in.number(4);
      if (magic == FRAME) {
        skipFrame(in);
      } else if (!skipIndex(magic, in.number(4), in)) {
        return FOUND;
      }
    }
    return null;
  }

  /** Returns false if a skippable frame of this length is anything but an index, or empty. */
  private static boolean skipIndex(long magic, long length, Cursor in) throws IOException {
    if (magic == PZSTD_FRAME && length == 4) {
      long end = in.number(4) + in.position();
      if (in.atEnd() || in.number(4) != FRAME) {
        return false;
      }
      skipFrame(in);
      return in.position() == end;
    }
    if (magic == SEEK_TABLE_FRAME && length >= SEEK_FOOTER_BYTES) {
      in.skip(length - SEEK_FOOTER_BYTES);
      long entries = in.number(4);
      int entryBytes = (in.number(1) & ENTRIES_HAVE_CHECKSUMS) == 0 ? 8 : 12;
      return in.number(4) == SEEK_TABLE_MARK && entries * entryBytes + SEEK_FOOTER_BYTES == length;
    }
    return length == 0;
  }

  private static void skipFrame(Cursor in) throws IOException {
    int descriptor = (int) in.number(1);
    int single = (descriptor & SINGLE_SEGMENT) == 0 ? 0 : 1;
    int windowBytes = 1 - single;
    int dictionaryBytes = (1 << (descriptor & 3)) / 2;
    int sizeBytes = descriptor >> 6 == 0 ? single : 1 << (descriptor >> 6);
    in.skip(windowBytes + dictionaryBytes + sizeBytes);
    // From the lowest bit of a block's header: whether it is the last, its type in two, its size.
    long block;
    do {
      block = in.number(3);
      in.skip(((block >> 1) & 3) == RUN_BLOCK ? 1 : block >> 3);
    } while ((block & 1) == 0);
    in.skip((descriptor & HAS_CHECKSUM) == 0 ? 0 : 4);
  }
}
