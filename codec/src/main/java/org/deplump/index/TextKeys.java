package org.deplump.index;

/**
 * Finds the keys of a text that comes in pieces. A key depends only on its own bytes, so the keys
 * of a string are among those of any text that holds it. This is part of the format.
 */
final class TextKeys {
  private static final long SPREAD = 0x9E3779B97F4A7C15L;
  private static final int WORD_LETTERS = 4;

  /** Three grams of eight bytes, each one byte after the last. */
  private static final int WINDOW_BYTES = 10;

  // For each byte: the byte with its case folded, and above that these bits.
  private static final int LETTER_SHIFT = 8;
  private static final int RUN_SHIFT = 9;
  private static final short[] CLASSES = classes();

  private long gram;
  private long lastHash;
  private long hashBefore;
  private int letters;
  private int run;

  private static short[] classes() {
    short[] classes = new short[256];
    for (int c = 0; c < classes.length; c++) {
      int folded = c >= 'A' && c <= 'Z' ? c | 32 : c;
      int letter = folded > 127 || (folded >= 'a' && folded <= 'z') ? 1 : 0;
      int inRun = "0123456789.:-_".indexOf(c) >= 0 ? 1 : letter;
      classes[c] = (short) (folded | letter << LETTER_SHIFT | inRun << RUN_SHIFT);
    }
    return classes;
  }

  /** Returns the {@code width} bits that stand for a key in a filter. */
  static int fingerprint(long key, int width) {
    return (int) (((key ^ key >>> 32) * SPREAD) >>> (Long.SIZE - width));
  }

  /**
   * Puts the keys that end in a piece into {@code keys}, which has room for two a byte and one
   * more, and returns their count. It has no branch, since none here could be predicted.
   */
  int scan(byte[] text, int from, int to, long[] keys) {
    long gram = this.gram;
    long lastHash = this.lastHash;
    long hashBefore = this.hashBefore;
    int letters = Math.min(this.letters, WORD_LETTERS);
    int run = Math.min(this.run, WINDOW_BYTES);
    int count = 0;
    for (int at = from; at < to; at++) {
      int kind = CLASSES[text[at] & 0xFF];
      gram = gram << Byte.SIZE | (kind & 0xFF);
      letters = (letters + 1) & -(kind >> LETTER_SHIFT & 1);
      run = (run + 1) & -(kind >> RUN_SHIFT);
      long hash = (gram * SPREAD) >>> 1;
      keys[count] = gram & 0xFFFFFFFFL;
      count += (WORD_LETTERS - 1 - letters) >>> 31;
      keys[count] = least(hash, least(lastHash, hashBefore));
      count += (WINDOW_BYTES - 1 - run) >>> 31;
      hashBefore = lastHash;
      lastHash = hash;
    }
    this.gram = gram;
    this.lastHash = lastHash;
    this.hashBefore = hashBefore;
    this.letters = letters;
    this.run = run;
    return count;
  }

  /** Neither is negative. Java 17 compiles {@code Math.min} of longs to a branch. */
  private static long least(long one, long other) {
    long difference = one - other;
    return other + (difference & difference >> 63);
  }
}
