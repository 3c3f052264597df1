package org.deplump.model.format.learn;

import org.deplump.arith.Coder;

/** Codes a number of which nothing is known but its range. */
public final class Uniform {
  private Uniform() {}

  /** Codes a value below {@code range}, which is at most {@link Coder#MAX_TOTAL}. */
  public static long code(Coder coder, long value, long range) {
    long coded = coder.isDecoder() ? coder.point(range) : value;
    coder.take(coded, 1, range);
    return coded;
  }
}
