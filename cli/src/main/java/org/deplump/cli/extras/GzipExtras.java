package org.deplump.cli.extras;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** Walks the members of RFC 1952, in a file that gzip's decoder has accepted. */
public final class GzipExtras {
  // A header's flags.
  private static final int HAS_CHECK = 0x02;
  private static final int HAS_EXTRA = 0x04;
  private static final int HAS_NAME = 0x08;
  private static final int HAS_COMMENT = 0x10;

  // The parts of an extra field in which bgzip and dictzip give the lengths of their blocks.
  private static final long BGZIP = 'B' | 'C' << 8;
  private static final long DICTZIP = 'R' | 'A' << 8;

  private static final int TRAILER_BYTES = 8;

  private GzipExtras() {}

  /**
   * Returns words for what a decoder passes over, unless that is only an index of the rest, or the
   * name and time that gzip itself leaves behind.
   */
  public static @Nullable String find(SeekableByteChannel file) throws IOException {
    Cursor in = new Cursor(file);
    byte[] scratch = new byte[1 << 16];
    // Zeros after the last member are padding.
    while (!in.atEnd() && in.number(1) != 0) {
      String found = readHeader(in);
      if (found != null) {
        return found;
      }
      skipContent(in, scratch);
      in.skip(TRAILER_BYTES);
    }
    return null;
  }

  private static @Nullable String readHeader(Cursor in) throws IOException {
    in.skip(2); // The rest of the magic, and the method.
    long flags = in.number(1);
    in.skip(6); // The time, the level and the system.
    if ((flags & HAS_EXTRA) != 0 && !skipIndex(in.number(2), in)) {
      return "data in a gzip extra field";
    }
    boolean inName = (flags & HAS_NAME) != 0;
    while (inName) {
      inName = in.number(1) != 0;
    }
    if ((flags & HAS_COMMENT) != 0 && in.number(1) != 0) {
      return "a gzip comment";
    }
    in.skip((flags & HAS_CHECK) == 0 ? 0 : 2);
    return null;
  }

  /** Returns false if an extra field of this length is anything but an index, or empty. */
  private static boolean skipIndex(long length, Cursor in) throws IOException {
    if (length < 4) {
      return length == 0;
    }
    long id = in.number(2);
    long rest = in.number(2);
    in.skip(length - 4);
    return rest == length - 4 && ((id == BGZIP && rest == 2) || id == DICTZIP);
  }

  /** Only decoding finds where a member ends. */
  private static void skipContent(Cursor in, byte[] scratch) throws IOException {
    Inflater inflater = new Inflater(/* nowrap= */ true);
    try {
      while (!inflater.finished()) {
        inflater.setInput(in.next());
        var unused = inflater.inflate(scratch);
      }
    } catch (DataFormatException e) {
      throw new IOException("it changed while it was being read", e);
    } finally {
      inflater.end();
    }
  }
}
