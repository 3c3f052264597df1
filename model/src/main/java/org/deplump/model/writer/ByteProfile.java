package org.deplump.model.writer;

import org.deplump.model.format.tokens.Ascii;

/**
 * How often each sort of byte comes in some data. A new profile means that the data has changed.
 */
final class ByteProfile {
  private static final int WINDOWS = 32;
  private static final int WINDOW_BYTES = 128;

  /**
   * Digits are one sort, and so are capitals, small letters, control bytes and all beyond ASCII.
   */
  private static final byte[] SORTS = sorts();

  private final int[] counts = new int[Byte.MAX_VALUE + 1];
  private int total;

  /** Samples evenly, in a time that does not depend on the length. */
  ByteProfile(byte[] data, int from, int to) {
    int stride = Math.max(WINDOW_BYTES, (to - from) / WINDOWS);
    for (int window = from; window < to; window += stride) {
      int end = Math.min(to, window + WINDOW_BYTES);
      for (int at = window; at < end; at++) {
        counts[SORTS[data[at] & 0xFF]]++;
      }
      total += end - window;
    }
  }

  /**
   * Returns the squared Hellinger distance, from 0 to 1. It gives weight to a rare mark that comes
   * or goes, which is how syntaxes differ.
   */
  double distance(ByteProfile other) {
    double overlap = 0;
    for (int sort = 0; sort < counts.length; sort++) {
      overlap += Math.sqrt((double) counts[sort] * other.counts[sort]);
    }
    return 1 - overlap / Math.sqrt((double) total * other.total);
  }

  /** Tells whether control bytes are common, as in no text. */
  boolean isBinary() {
    return 32 * counts[0] > total;
  }

  private static byte[] sorts() {
    byte[] sorts = new byte[256];
    for (int symbol = 0; symbol < sorts.length; symbol++) {
      boolean isControl =
          symbol < ' ' && !Ascii.isBlank(symbol) && !Ascii.isLineEnd(symbol) && symbol != 0x1B;
      if (symbol > Byte.MAX_VALUE) {
        sorts[symbol] = Byte.MAX_VALUE;
      } else if (Ascii.isLetter(symbol)) {
        sorts[symbol] = (byte) (symbol >= 'a' ? 'a' : 'A');
      } else {
        sorts[symbol] = (byte) (Ascii.isDigit(symbol) ? '0' : isControl ? 0 : symbol);
      }
    }
    return sorts;
  }
}
