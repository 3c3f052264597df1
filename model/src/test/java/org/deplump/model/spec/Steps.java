package org.deplump.model.spec;

import org.deplump.arith.Coder;

/** The arithmetic of "Steps" that keeps no state. */
final class Steps {
  private Steps() {}

  static int hash(int a, int b) {
    return (a * 0x2F0B4C47 + b) * 0x9E3779B1;
  }

  static long flat(Coder in, long n) {
    long x = in.point(n);
    in.take(x, 1, n);
    return x;
  }

  static long size(Coder in, Odds odds, int q) {
    return withRest(in, odds.read(in, (63 - q) << q), q);
  }

  static long withRest(Coder in, int bucket, int q) {
    int r = (bucket >> q) - 1;
    if (r <= 0) {
      return bucket;
    }
    long high = r > 32 ? flat(in, 1L << (r - 32)) << 32 : 0;
    return ((long) (bucket - (r << q)) << r) + high + flat(in, 1L << Math.min(r, 32));
  }

  static int bucket(long unsigned, int q) {
    int r = Math.max(0, bits(unsigned) - q - 1);
    return (r << q) + (int) (unsigned >>> r);
  }

  static int bits(long unsigned) {
    return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
  }
}
