package org.deplump.model.format.records.guessing;

/**
 * How hard a {@link GuessingModel} tries.
 *
 * @param questions the most about one byte, 1 to 4
 * @param hashBits the log of the size of the largest table of the hashed SSE; 0 for none
 * @param shallowDepth the depth cap from the first time that misses are frequent
 */
public record GuessingSettings(int questions, int hashBits, int shallowDepth) {
  /** Returns the log of the size of the table that finds repeats. */
  int matchBits() {
    return Math.max(19, hashBits + 4);
  }
}
