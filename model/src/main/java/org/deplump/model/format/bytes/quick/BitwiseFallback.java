package org.deplump.model.format.bytes.quick;

import org.deplump.arith.Coder;
import org.deplump.model.format.core.History;

/**
 * Codes a byte bit by bit from three bytes just before it, in constant time. It stands in for the
 * tree in arrays of numbers and in encoded noise, where nodes are wide, slow and of little use.
 */
final class BitwiseFallback {
  /** A bias for each value of a neighbour and each beginning of a byte. */
  private static final int CELLS_EACH = 1 << 16;

  // Where each context's biases start in the table.
  private static final int BY_LAST = 0;
  private static final int BY_SECOND = CELLS_EACH;
  private static final int BY_FOURTH = 2 * CELLS_EACH;
  private static final int BY_PLACE = 3 * CELLS_EACH;
  private static final int CELLS = 4 * CELLS_EACH;

  /** The heap in bytes, which is taken at the first use. */
  static final long MEMORY_NEEDED = (long) Integer.BYTES * CELLS;

  private static final float RATE_FLOOR = 0.015f;
  private static final float RATE_BOOST = 0.15f;
  private static final float RATE_FALL = 0.28f;
  private static final int[] RATES = CoarseRateSse.rates(RATE_FLOOR, RATE_BOOST, RATE_FALL);

  private final History history;
  private final CoarseRateSse biases = new CoarseRateSse(1);

  BitwiseFallback(History history) {
    this.history = history;
  }

  /** Codes the byte that will join a history of at least four. */
  int code(Coder coder, int symbol) {
    biases.repeatTo(CELLS);
    int now = history.length();
    int last = BY_LAST + (history.at(now - 1) << Byte.SIZE);
    int second = BY_SECOND + (history.at(now - 2) << Byte.SIZE);
    int fourth = BY_FOURTH + (history.at(now - 4) << Byte.SIZE);
    int place = BY_PLACE + ((now & 3) << Byte.SIZE);
    // The bits so far, after a leading one.
    int begun = 1;
    for (int shift = Byte.SIZE - 1; shift >= 0; shift--) {
      int logit = biases.bias(last + begun) + biases.bias(second + begun);
      int probability =
          IntegerLogistic.probability(
              logit + biases.bias(fourth + begun) + biases.bias(place + begun));
      boolean one = coder.decide(probability, (symbol >> shift & 1) != 0);
      int error = CoarseRateSse.error(probability, one);
      int evidence = CoarseRateSse.evidence(error);
      biases.learn(last + begun, RATES, error, evidence);
      biases.learn(second + begun, RATES, error, evidence);
      biases.learn(fourth + begun, RATES, error, evidence);
      biases.learn(place + begun, RATES, error, evidence);
      begun = 2 * begun + (one ? 1 : 0);
    }
    return begun & 0xFF;
  }

  void resetTo(BitwiseFallback original) {
    biases.resetTo(original.biases);
  }
}
