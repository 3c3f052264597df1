package org.deplump.model.format.records.guessing;

import org.deplump.model.format.core.Cells;

/**
 * A table of learned corrections to a logit. Each takes large steps while it has seen little, and
 * smaller ones later.
 *
 * <pre>
 * cell  | bias:20, signed, in 2^-13 bits | evidence:12, the sum of p(1 - p) in 2^-6 |
 * </pre>
 *
 * <p>Unlike today's {@code CoarseRateSse}, it has a rate for every 16 of evidence, not every 32,
 * and lets the evidence fill its field, so the two learn differently.
 */
final class FineRateSse extends Cells {
  /** The logit that a bias of one stands for. */
  static final float UNIT = 1f / (1 << 13);

  private static final int EVIDENCE_BITS = 12;
  private static final int MAX_EVIDENCE = (1 << EVIDENCE_BITS) - 1;
  private static final int EVIDENCE_PER_RATE = 16;
  private static final int ERROR_BITS = 15;

  /** By evidence, the step for an error of one, as a bias. */
  private final int[] rates = new int[MAX_EVIDENCE / EVIDENCE_PER_RATE + 1];

  private int index;
  private int cell;

  /** Makes zeros, whose rate starts at {@code floor + boost} and falls towards {@code floor}. */
  FineRateSse(int size, float floor, float boost, float fall) {
    super(size);
    for (int i = 0; i < rates.length; i++) {
      rates[i] = (int) ((floor + boost / (1 + fall * i)) / UNIT);
    }
  }

  /** Returns what {@link #learn} takes as the error of a probability. */
  static int error(float difference) {
    return (int) (difference * (1 << ERROR_BITS));
  }

  /** Returns what {@link #learn} takes as the evidence of an outcome at a probability. */
  static int evidence(float probability) {
    return (int) (probability * (1 - probability) * 64 + 0.9f);
  }

  void preset(int at, float logit) {
    set(indexOf(at), (int) (logit / UNIT) << EVIDENCE_BITS);
  }

  /** Returns the bias at a hash or an index, and remembers it for {@link #learn}. */
  int select(int hash) {
    index = indexOf(hash);
    cell = get(index);
    return cell >> EVIDENCE_BITS;
  }

  void prefetchHash(int hash) {
    prefetch(indexOf(hash));
  }

  void learn(int error, int evidence) {
    int known = cell & MAX_EVIDENCE;
    int step = (error * rates[known / EVIDENCE_PER_RATE] + (1 << (ERROR_BITS - 1))) >> ERROR_BITS;
    set(index, cell + (step << EVIDENCE_BITS) + Math.min(evidence, MAX_EVIDENCE - known));
  }
}
