package org.deplump.cli.format;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** zstd's decoder, whose memory is a window outside the heap. The first use loads native code. */
final class Zstandard {
  // From RFC 8878: a frame's descriptor follows its magic, and then comes the window's.
  private static final int MAGIC_FIRST_BYTE = 0x28;
  private static final int DESCRIPTOR = 4;
  private static final int SINGLE_SEGMENT = 0x20;
  private static final int LEAST_WINDOW_LOG = 10;
  private static final int MOST_WINDOW_LOG = 31;

  /** Enough for every level up to 19, where no header tells. */
  private static final long USUAL_WINDOW = 8 << 20;

  private Zstandard() {}

  /** Returns the least limit under which the first frame can be read. */
  static long memoryNeeded(byte[] start) {
    long window;
    if (start.length <= DESCRIPTOR + 1 || start[0] != MAGIC_FIRST_BYTE) {
      window = USUAL_WINDOW;
    } else if ((start[DESCRIPTOR] & SINGLE_SEGMENT) != 0) {
      window = Zstd.getFrameContentSize(start);
    } else {
      int exponent = (start[DESCRIPTOR + 1] & 0xFF) >> 3;
      window = (8L + (start[DESCRIPTOR + 1] & 7)) << (LEAST_WINDOW_LOG - 3 + exponent);
    }
    // The decoder takes its limit as a power of two.
    return 2 * Long.highestOneBit(Math.max(window, 1 << LEAST_WINDOW_LOG) - 1);
  }

  static InputStream open(BufferedInputStream source, long memoryLimit) throws IOException {
    int windowLog = Long.SIZE - 1 - Long.numberOfLeadingZeros(memoryLimit);
    return new ZstdInputStreamNoFinalizer(new LastByteAlone(source))
        .setLongMax(Math.max(LEAST_WINDOW_LOG, Math.min(windowLog, MOST_WINDOW_LOG)));
  }

  /**
   * Gives the last byte at hand a read of its own. zstd-jni takes the input for complete if any
   * frame ends within its last read, even if the start of another follows.
   */
  private static final class LastByteAlone extends FilterInputStream {
    LastByteAlone(BufferedInputStream source) {
      super(source);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int most = Math.min(length, 1 << 15);
      in.mark(most);
      int count = in.read(bytes, offset, most);
      if (count <= 1) {
        return count;
      }
      in.reset();
      in.skipNBytes(count - 1);
      return count - 1;
    }
  }
}
