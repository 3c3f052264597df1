package org.deplump.index;

import java.util.BitSet;

/** The set of a text's fingerprints, in memory that does not grow with the text. */
final class Fingerprints {
  private static final int BATCH_BYTES = 1 << 10;

  final int width;
  private final long[] bits;
  private final TextKeys keys = new TextKeys();
  private final long[] batch = new long[2 * BATCH_BYTES + 1];

  Fingerprints(int width) {
    this.width = width;
    this.bits = new long[1 << (width - 6)];
  }

  /** One for every two bytes of a segment, so that few absent keys share a present one's. */
  static int widthFor(int segmentSize) {
    return Math.max(16, Math.min(30 - Integer.numberOfLeadingZeros(segmentSize), 23));
  }

  void add(byte[] text) {
    for (int at = 0; at < text.length; at += BATCH_BYTES) {
      mark(keys.scan(text, at, Math.min(at + BATCH_BYTES, text.length), batch));
    }
  }

  private void mark(int count) {
    for (int i = 0; i < count; i++) {
      int fingerprint = TextKeys.fingerprint(batch[i], width);
      bits[fingerprint >>> 6] |= 1L << fingerprint;
    }
  }

  BitSet toSet() {
    return BitSet.valueOf(bits);
  }
}
