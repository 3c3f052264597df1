package org.deplump.model.writer;

import java.util.Arrays;
import org.deplump.model.writer.pages.Bytes;

/**
 * Estimates what a simple dictionary coder would make of some bytes, in a small part of a model's
 * time. It shows a change in how much they repeat, which their profile does not.
 */
final class Yardstick {
  private static final int MIN_MATCH = 6;
  private static final int MAX_TABLE_BITS = 15;

  /** The heap that it takes, in bytes. */
  static final int BYTES = Integer.BYTES << MAX_TABLE_BITS;

  /** What a match costs beside its distance. */
  private static final int MATCH_BITS = 7;

  private Yardstick() {}

  static double bitsPerByte(byte[] data, int from, int to) {
    int tableBits =
        Math.min(MAX_TABLE_BITS, Integer.SIZE - Integer.numberOfLeadingZeros((to - from) / 4 + 1));
    int[] lastSeen = new int[1 << tableBits];
    int[] literals = new int[256];
    double bits = 0;
    for (int at = from; at + MIN_MATCH < to; ) {
      int slot = Bytes.hash(data, at, at + MIN_MATCH) >>> (Integer.SIZE - tableBits);
      int source = from + lastSeen[slot];
      lastSeen[slot] = at - from;
      if (source < at && Bytes.equal(data, source, data, at, MIN_MATCH)) {
        int same = Arrays.mismatch(data, source, to, data, at, to);
        bits += MATCH_BITS + Integer.SIZE - Integer.numberOfLeadingZeros(at - source);
        at += same;
      } else {
        literals[data[at++] & 0xFF]++;
      }
    }
    return (bits + entropy(literals) + 1) / (to - from);
  }

  private static double entropy(int[] counts) {
    int total = 0;
    double logs = 0;
    for (int count : counts) {
      total += count;
      logs += count * log2(count + 1);
    }
    return total * log2(total + 1) - logs;
  }

  /** A float's bits are about its logarithm, in 2^-23. */
  private static double log2(float value) {
    return (Float.floatToRawIntBits(value) - Float.floatToRawIntBits(1)) * 0x1p-23;
  }
}
