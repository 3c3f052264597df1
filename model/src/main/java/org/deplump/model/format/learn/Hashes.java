package org.deplump.model.format.learn;

/** Hashing of contexts, and the sizing of the tables that they index. */
public final class Hashes {
  /** The golden ratio's fraction: multiplying by it carries every bit into the high ones. */
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private Hashes() {}

  /** Returns 32 well-mixed bits. */
  public static int of(long value) {
    return (int) (((value ^ value >>> 29) * GOLDEN) >>> 32);
  }

  /** Returns 32 well-mixed bits of both values. */
  public static int of(int first, int second) {
    return (int) (wide(first, second) >>> 32);
  }

  /** Returns a hash of both values whose top 40 bits are well mixed. */
  public static long wide(int first, int second) {
    long mixed = ((long) first << 32 | (second & 0xFFFFFFFFL)) * GOLDEN;
    return (mixed ^ mixed >>> 32) * GOLDEN;
  }

  /** Returns the least power of two that is at least {@code wanted}, up to {@code 2^maxBits}. */
  public static int tableSize(long wanted, int maxBits) {
    return (int) Math.min(1L << maxBits, Long.highestOneBit(Math.max(1, 2 * wanted - 1)));
  }
}
