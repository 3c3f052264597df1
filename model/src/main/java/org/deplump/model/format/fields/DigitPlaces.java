package org.deplump.model.format.fields;

import org.deplump.arith.Coder;
import org.deplump.model.format.learn.Buckets;

/**
 * Finds the places of a number that need no real work: those that nearly always have the expected
 * digit, such as a year's, and those that nothing predicts, such as a hash's.
 *
 * <pre>
 * state  | doubt:22 | outcomes:6 | last digit:4 |
 * costs  | mean cost:16, in 2^-12 bits | visits:4 | check:12 |
 * </pre>
 *
 * Read whole, a state is the probability of an unexpected digit, scaled to {@link Coder#CERTAIN}.
 */
final class DigitPlaces {
  private static final int PLACES = 1 << 13;
  private static final int DOUBT_SHIFT = 10;
  private static final int MAX_DOUBT = (Coder.CERTAIN >> DOUBT_SHIFT) - 2;
  private static final int LEAST_DOUBT = 1 << DOUBT_SHIFT;
  private static final int MAX_OUTCOMES = 0x3F;

  /** By the count of outcomes, the log of how many the doubt is a mean of. */
  private static final byte[] MEMORY_BITS = Buckets.startingAt(0, 0, 2, 6, 14, 30, 50, 63);

  private static final int CHECK = 0xFFF;
  private static final int VISIT = CHECK + 1;
  private static final int VISITS = 0xF * VISIT;
  private static final int BIT = 1 << 12;

  private final int[] cells = new int[2 * PLACES];
  private final int maxDoubt;
  private final int negligibleSaving;
  private int at;
  private int state;

  DigitPlaces(FieldSettings settings) {
    maxDoubt = Coder.CERTAIN >> (settings.sureBits() - 1);
    negligibleSaving = settings.negligibleSaving();
  }

  /** Turns to a place, which has one state while the first reference agrees and one after. */
  void select(int key, int place, boolean agrees) {
    at = 2 * (((key >>> 8) + 2 * place + (agrees ? 1 : 0)) & (PLACES - 1));
    state = cells[at];
    if (((cells[at + 1] ^ key) & CHECK) != 0) {
      cells[at + 1] = key & CHECK;
      state = Coder.CERTAIN / 2;
    }
  }

  int lastDigit() {
    return state & 0xF;
  }

  boolean isSure() {
    return state < maxDoubt;
  }

  boolean ask(Coder coder, boolean expected) {
    return coder.decide(Coder.CERTAIN - LEAST_DOUBT - state, expected);
  }

  void learn(int digit, boolean expected) {
    int outcomes = (state >> 4) & MAX_OUTCOMES;
    int doubt = state >> DOUBT_SHIFT;
    doubt += ((expected ? 0 : MAX_DOUBT) - doubt) >> MEMORY_BITS[outcomes];
    cells[at] = doubt << DOUBT_SHIFT | Math.min(outcomes + 1, MAX_OUTCOMES) << 4 | digit;
  }

  /** Tells whether to code a digit flat. One visit in sixteen says no, to keep the cost fresh. */
  boolean isNoise(float flatBits) {
    int costs = cells[at + 1];
    int visits = (costs + VISIT) & VISITS;
    cells[at + 1] = (costs & ~VISITS) | visits;
    return visits != 0 && costs >>> 16 > (int) (flatBits * BIT) - negligibleSaving;
  }

  /** Takes what a digit cost that was not coded flat. */
  void charge(float bits) {
    int change = Math.min((int) (bits * BIT), 0xFFFF) - (cells[at + 1] >>> 16);
    cells[at + 1] += ((change + 64) >> 7) << 16;
  }
}
