package org.deplump.model.format.words;

/** Sizes arrays that grow eightfold up to a bound, so that those outgrown add only a seventh. */
final class ArraySizes {
  private static final int FACTOR = 8;
  private static final int SMALLEST = 1 << 8;

  private ArraySizes() {}

  /** Returns the least length on the way to {@code most} that is at least {@code wanted}. */
  static int length(long wanted, int most) {
    int length = most;
    while (length / FACTOR >= Math.max(wanted, SMALLEST)) {
      length /= FACTOR;
    }
    return length;
  }

  /** Bounds the bytes of all the arrays on the way to that length. */
  static long memoryNeeded(long wanted, int most, int bytesEach) {
    return (long) length(wanted, most) * bytesEach * FACTOR / (FACTOR - 1);
  }
}
