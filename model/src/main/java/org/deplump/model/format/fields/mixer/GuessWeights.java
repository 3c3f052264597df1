package org.deplump.model.format.fields.mixer;

/**
 * Learned logits that go to whichever option a guess points at, so that what is learned about the
 * guess holds for every token.
 *
 * <pre>
 * vote  | logit:20, signed, in 2^-13 bits | evidence:12, the sum of the errors in 2^-4 |
 * </pre>
 */
final class GuessWeights {
  private static final int BITS = 16;
  private static final int COUNT = 1 << BITS;
  static final int BYTES = Integer.BYTES * COUNT;

  private static final int MAX_CAST = 64;
  private static final int EVIDENCE_BITS = 12;
  private static final int MAX_EVIDENCE = (1 << EVIDENCE_BITS) - 1;

  private static final int LAST_RATE = 150;
  private static final int FIRST_BOOST = 4000;

  /** By evidence, the step for an error of one, in 2^-13 bits. */
  private static final int[] RATES = rates();

  private final int[] votes = new int[COUNT];
  private final int[] voters = new int[MAX_CAST];
  private final int[] options = new int[MAX_CAST];
  private int cast;

  /** Returns a hash's logit in 2^-9 bits, and remembers which option got it. */
  int cast(int option, int hash) {
    int voter = hash >>> -BITS;
    voters[cast] = voter;
    options[cast++] = option;
    return votes[voter] >> (EVIDENCE_BITS + 4);
  }

  /** Takes, for each option, by how much of {@link SoftmaxMixer#ONE} it was too likely. */
  void learn(int[] excesses) {
    for (int i = 0; i < cast; i++) {
      int excess = excesses[options[i]];
      int vote = votes[voters[i]];
      int known = vote & MAX_EVIDENCE;
      int step = (excess * RATES[known >> 4] + SoftmaxMixer.ONE / 2) >> 14;
      int evidence = Math.min((Math.abs(excess) + 512) >> 10, MAX_EVIDENCE - known);
      votes[voters[i]] = vote - (step << EVIDENCE_BITS) + evidence;
    }
  }

  void clear() {
    cast = 0;
  }

  private static int[] rates() {
    int[] rates = new int[(MAX_EVIDENCE >> 4) + 1];
    for (int errors = 0; errors < rates.length; errors++) {
      rates[errors] = LAST_RATE + FIRST_BOOST * 4 / (4 + errors);
    }
    return rates;
  }
}
