package org.deplump.model.format.bytes;

import java.util.Arrays;

/**
 * Recognises random or already compressed bytes, on which a model would only waste time. Its
 * thresholds are part of the format: a reader runs it on stored chunks and on a dictionary.
 */
final class NoiseDetector {
  /** Fewer bytes than this cannot be told from chance. */
  static final int MIN_BYTES = 2048;

  private static final int VALUES = 256;

  /** Two bytes may be equal this many percent more often than by chance: about 0.1 bits a byte. */
  private static final int MAX_EXCESS_PERCENT = 8;

  /** A byte may follow the same byte as last time this many times as often as by chance. */
  private static final int MAX_REPEAT_FACTOR = 4;

  private final int[] counts = new int[VALUES];
  private final byte[] followers = new byte[VALUES];

  boolean isNoise(byte[] data, int from, int to) {
    Arrays.fill(counts, 0);
    Arrays.fill(followers, (byte) 0);
    int length = to - from;
    long pairs = (long) length * (length - 1) / 2;
    long maxEqualPairs = pairs * (100 + MAX_EXCESS_PERCENT) / (100 * VALUES);
    long equalPairs = 0;
    int repeats = 0;
    int previous = 0;
    for (int i = from; i < to && equalPairs <= maxEqualPairs; i++) {
      int value = data[i] & 0xFF;
      equalPairs += counts[value]++;
      repeats += (((followers[previous] ^ value) & 0xFF) - 1) >>> 31;
      followers[previous] = data[i];
      previous = value;
    }
    return equalPairs <= maxEqualPairs && VALUES * repeats <= MAX_REPEAT_FACTOR * length;
  }
}
