package org.deplump.arith;

/**
 * What a model drives. Every call takes the odds and an outcome, and returns the true outcome: an
 * encoder returns the one it was given, a decoder ignores that one and reads it from its input. A
 * model that acts only on what is returned is therefore the same code in both directions.
 */
public interface Coder {
  /** Probabilities are scaled to 2 to this power. */
  int PROBABILITY_BITS = 30;

  /** A probability of one. */
  int CERTAIN = 1 << PROBABILITY_BITS;

  /** The most that the options of {@link #take} may weigh together. */
  long MAX_TOTAL = 1L << 40;

  /**
   * Codes a yes or a no.
   *
   * @param probability of a yes, from 1 to {@code CERTAIN - 1}
   */
  boolean decide(int probability, boolean yes);

  /**
   * Codes one of several options, each as likely as its share of the weight.
   *
   * @param cumulative option {@code i} weighs {@code cumulative[i + 1] - cumulative[i]}; starts at
   *     0 and never falls. An option that weighs nothing cannot be coded.
   * @param options how many there are; {@code cumulative[options]} is positive
   */
  int choose(int[] cumulative, int options, int choice);

  /**
   * Begins a choice among too many options to list, which lie side by side from 0 to {@code total}.
   * A decoder returns a point in the true one, for the model to find; other coders return 0.
   */
  default long point(long total) {
    return 0;
  }

  /** Ends that choice with the true option, which lies from {@code start} and has some weight. */
  void take(long start, long weight, long total);

  /** Marks the end of the calls that coded one byte, for a meter that itemises the cost. */
  default void endByte() {}

  /** Marks the end of the calls that coded {@code count} bytes together, which share the cost. */
  default void endBytes(int count) {}

  /** Tells such a meter that the next {@code coded} bytes stand for {@code original} ones. */
  default void transcode(int coded, int original) {}

  /** Returns about how long the code is so far, to guide a writer's choices. A reader has 0. */
  default double bits() {
    return 0;
  }

  /** Tells whether outcomes are ignored, so that a model may skip the work of finding them. */
  default boolean isDecoder() {
    return false;
  }
}
