package org.deplump.model.format.memoizer.paper;

/**
 * Random numbers that are the same everywhere: SplitMix64 (Steele, Lea and Flood, 2014). Each use
 * starts a stream of its own, so the order in which the tree keeps its edges does not matter.
 */
final class SplitMix64 {
  private static final long GAMMA = 0x9E3779B97F4A7C15L;

  private final long seed;
  private long state;

  SplitMix64(int seed) {
    this.seed = scramble(seed + GAMMA);
  }

  /** Starts the stream that belongs to a position in the sequence and a symbol. */
  void restart(int position, int symbol) {
    state = scramble(seed + ((long) position << Integer.SIZE) + symbol);
  }

  /** Returns a number from 0 up to, but not including, 1. */
  double roll() {
    state += GAMMA;
    return (scramble(state) >>> 11) * 0x1p-53;
  }

  private static long scramble(long value) {
    long bits = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
    return bits ^ bits >>> 31;
  }
}
