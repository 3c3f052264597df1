package org.deplump.model.format.fields.mixer;

import org.deplump.arith.Coder;

/**
 * Learns how likely a run of right guesses is to go on, from its length and that of the one before.
 * Where that is all but sure, one cheap question takes the place of a {@link SoftmaxMixer} step.
 *
 * <pre>
 * run  | class of the previous length:5 | length:16 |
 * </pre>
 */
public final class RunModel {
  /** How many classes of other evidence a caller may have. */
  private static final int CLUES = 4;

  private static final int LENGTH_BITS = 16;
  private static final int MAX_LENGTH = (1 << LENGTH_BITS) - 1;
  private static final int CLASSES = LENGTH_BITS + 1;

  /** Beyond this many, the oldest outcomes fade. */
  private static final int MEMORY_BITS = 12;

  private static final int LEAST_DOUBT = 1 << 10;

  /** By situation, the probability that the run ends, scaled to {@link Coder#CERTAIN}. */
  private final int[] doubts = new int[CLASSES * CLASSES * CLUES];

  private final int[] outcomes = new int[doubts.length];
  private final int maxDoubt;

  /** Asks only where a run ends less than once in {@code 2^sureBits} times. */
  public RunModel(int sureBits) {
    maxDoubt = Coder.CERTAIN >> sureBits;
    for (int situation = 0; situation < doubts.length; situation++) {
      int lengthClass = situation / (CLASSES * CLUES);
      doubts[situation] = Coder.CERTAIN >> Math.max(1, lengthClass);
      outcomes[situation] = 4 << Math.min(lengthClass, 8);
    }
  }

  public static int length(int run) {
    return run & MAX_LENGTH;
  }

  public static int lengthClass(int run) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(length(run));
  }

  /** Returns a run that is one longer, or else a new one. */
  public static int after(int run, boolean wentOn) {
    return wentOn ? run + ((length(run) - MAX_LENGTH) >>> 31) : lengthClass(run) << LENGTH_BITS;
  }

  /** Takes a {@code clue} from 0 to 3. */
  public static int situation(int run, int clue) {
    return (lengthClass(run) * CLASSES + (run >>> LENGTH_BITS)) * CLUES + clue;
  }

  public boolean isSure(int situation) {
    return doubts[situation] < maxDoubt;
  }

  public boolean ask(Coder coder, int situation, boolean goesOn) {
    return coder.decide(Coder.CERTAIN - LEAST_DOUBT - doubts[situation], goesOn);
  }

  public void learn(int situation, boolean wentOn) {
    int seen = outcomes[situation];
    int shift = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(seen);
    doubts[situation] += ((wentOn ? 0 : Coder.CERTAIN) - doubts[situation]) >> shift;
    outcomes[situation] = seen + 1 - (seen >> MEMORY_BITS);
  }
}
