package org.deplump.model.format.planned;

import org.deplump.arith.Coder;

/** Steps whose outcomes are all as likely, and sizes that are a bucket and such a rest. */
public final class Flat {
  /** The most bits in one step. More would waste some of the coder's range. */
  static final int STEP_BITS = 32;

  /** The most that {@link #size} can code. */
  static final long MAX_SIZE = (1L << 62) - 1;

  private Flat() {}

  /** Codes a value below {@code limit}, which is from 1 to 2^32. */
  public static long below(Coder coder, long value, long limit) {
    value = coder.isDecoder() ? coder.point(limit) : value;
    coder.take(value, 1, limit);
    return value;
  }

  /** Returns a size's bucket: the count of its bits, and the {@code precision} after the first. */
  public static int bucket(long size, int precision) {
    int rest = Math.max(0, Long.SIZE - 1 - Long.numberOfLeadingZeros(size) - precision);
    return (rest << precision) + (int) (size >>> rest);
  }

  /** Codes the bits of a size that its bucket leaves open, and returns the size. */
  public static long rest(Coder coder, int bucket, int precision, long size) {
    int rest = (bucket >> precision) - 1;
    if (rest <= 0) {
      return bucket;
    }
    long known = (long) bucket - (rest << precision);
    if (rest > STEP_BITS) {
      known = known << (rest - STEP_BITS) | bits(coder, size >>> STEP_BITS, rest - STEP_BITS);
      rest = STEP_BITS;
    }
    return known << rest | bits(coder, size, rest);
  }

  /** Codes a size below 2^62 as its bucket, under some odds, and the rest. */
  public static long size(Coder coder, Odds odds, int precision, long size) {
    int bucket = odds.code(coder, bucket(size, precision), buckets(precision));
    return rest(coder, bucket, precision, size);
  }

  /** Returns how many buckets the sizes below 2^62 have. */
  static int buckets(int precision) {
    return (Long.SIZE - 1 - precision) << precision;
  }

  private static long bits(Coder coder, long value, int count) {
    return below(coder, value & ((1L << count) - 1), 1L << count);
  }
}
