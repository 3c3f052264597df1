package org.deplump.model.format.bytes.quick;

import org.deplump.model.format.memoizer.lazy.FavouriteNodes;

/**
 * The odds that a byte's first guess is right, from the context alone and three tables of biases.
 * Nearly every byte takes this path, so it reads no other node and multiplies no learned weights.
 */
final class FirstGuessSse {
  // The logit before any learning: the context's own odds, and more for depth and for a match.
  private static final float COUNT_CUT = 1.9f;
  private static final float OTHERS_ADD = 4f;
  private static final int ODDS_WEIGHT = 200;
  private static final int DEPTH_TRUST = 1000;
  private static final int MATCH_TRUST = 700;
  private static final int DISTRUST = 3500;

  // How fast the biases learn.
  private static final float RATE_FLOOR = 0.02f;
  private static final float RATE_BOOST = 0.3f;
  private static final float RATE_FALL = 0.28f;
  private static final float PAIR_FLOOR = 0.05f;
  private static final float PAIR_BOOST = 0.4f;
  private static final int[] RATES = CoarseRateSse.rates(RATE_FLOOR, RATE_BOOST, RATE_FALL);
  private static final int[] PAIR_RATES = CoarseRateSse.rates(PAIR_FLOOR, PAIR_BOOST, RATE_FALL);

  /** A smaller error is not worth the time to learn from. */
  private static final int SLIGHT_ERROR = 128;

  // Where each context's biases start in the table.
  private static final int BY_NODE = 0;
  private static final int BY_MATCH = 1 << 12;
  private static final int BY_PAIR = 1 << 13;
  private static final int PAIR_CELLS = 1 << 14;

  private final FavouriteNodes nodes;
  private final SamplingMatchModel matchModel;
  private final CoarseRateSse biases = new CoarseRateSse(BY_PAIR + PAIR_CELLS);

  /** Whether each of the last guesses was right, the latest lowest. */
  private int outcomes;

  // The cells of the question under way.
  private int byNode;
  private int byMatch;
  private int byPair;

  FirstGuessSse(FavouriteNodes nodes, SamplingMatchModel matchModel) {
    this.nodes = nodes;
    this.matchModel = matchModel;
  }

  /** Returns the logit that the symbol of one of the context's edges comes next. */
  int weigh(int node, int edge) {
    int count = nodes.count(edge);
    int others = nodes.total(node) - count;
    int guess = nodes.symbol(edge);
    int odds = IntegerLogistic.of(count - COUNT_CUT, others + OTHERS_ADD);
    int depth = nodes.depth(node);
    int branches = -others >>> 31;
    int grade = (odds / IntegerLogistic.ONE + 8) & 15;
    int match = matchModel.stateFor(guess);
    byNode = BY_NODE + (((grade * 2 + branches) * 16 + nodes.record(node)) * 8 + (outcomes & 7));
    byMatch = BY_MATCH + ((match + SamplingMatchModel.STATES) * 2 + branches) * 16 + depth;
    byPair = BY_PAIR + ((matchModel.lastByte() * 0x2F1 + guess) & (PAIR_CELLS - 1));
    int prior = ((odds * ODDS_WEIGHT) >> 8) + depth * DEPTH_TRUST + match * MATCH_TRUST - DISTRUST;
    return prior + biases.bias(byNode) + biases.bias(byMatch) + biases.bias(byPair);
  }

  /** Learns from the answer, given the probability for what {@link #weigh} returned. */
  void learn(int probability, boolean right) {
    outcomes = 2 * outcomes + (right ? 1 : 0);
    int error = CoarseRateSse.error(probability, right);
    if (Math.abs(error) >= SLIGHT_ERROR) {
      int evidence = CoarseRateSse.evidence(error);
      biases.learn(byNode, RATES, error, evidence);
      biases.learn(byMatch, RATES, error, evidence);
      biases.learn(byPair, PAIR_RATES, error, evidence);
    }
  }

  void resetTo(FirstGuessSse original) {
    biases.resetTo(original.biases);
    outcomes = original.outcomes;
  }
}
