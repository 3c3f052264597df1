package org.deplump.model.kept.guessing;

/**
 * How hard a {@link GuessingModel} tries.
 *
 * @param questions the most about one byte, 1 to 4
 * @param hashBits the log of the size of the largest table of associations; 0 for none
 * @param thriftyDepth the depth cap from the first time that there is cause for thrift
 */
public record GuessingSettings(int questions, int hashBits, int thriftyDepth) {
  /** Returns the log of the size of the table that finds repeats. */
  int matchBits() {
    return Math.max(19, hashBits + 4);
  }
}
