package org.deplump.index;

import java.util.Arrays;

/** The keys of a text. A string that it holds, in any case of its ASCII, has no others. */
public interface KeySet {
  /** Is never wrong when it says no. */
  boolean mayHave(long key);

  /** Returns a string's keys, some of them more than once. A short one has none. */
  static long[] keysOf(byte[] text) {
    long[] keys = new long[2 * text.length + 1];
    return Arrays.copyOf(keys, new TextKeys().scan(text, 0, text.length, keys));
  }

  /** Returns the exact set of a short text. */
  static KeySet of(byte[] text) {
    long[] keys = keysOf(text);
    Arrays.sort(keys);
    return key -> Arrays.binarySearch(keys, key) >= 0;
  }
}
