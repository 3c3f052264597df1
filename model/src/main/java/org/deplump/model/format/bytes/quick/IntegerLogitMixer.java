package org.deplump.model.format.bytes.quick;

import static org.deplump.model.format.memoizer.lazy.FavouriteNodes.NONE;

import org.deplump.arith.Coder;
import org.deplump.model.format.memoizer.lazy.EscapeDiscounts;
import org.deplump.model.format.memoizer.lazy.FavouriteNodes;

/**
 * The careful way to code "is it this symbol?": online logistic regression on the odds that the
 * caller has, on two more logits, and on {@link MarkupHashedSse}.
 *
 * <p>It rounds its sum and its error to integers, where kind 1's {@code FloatLogitMixer} keeps
 * floats, so the two give different odds.
 */
final class IntegerLogitMixer {
  /** The most questions about one byte. A question's rank is how many came before it. */
  static final int MAX_QUESTIONS = 4;

  // The weights of one rank and kind of context.
  private static final int ODDS = 0;
  private static final int SECOND_INPUT = 1;
  private static final int THIRD_INPUT = 2;
  private static final int HASHED = 3;
  private static final int WEIGHTS_PER_SET = 4;

  // Where learning starts.
  private static final float FIRST_GUESS_WEIGHT = 0.6f;
  private static final float PARENT_WEIGHT = 0.2f;
  private static final float GAP_WEIGHT = 0.4f;
  private static final float LATER_ODDS_WEIGHT = 0.85f;
  private static final float LATER_INPUT_WEIGHT = 0.04f;
  private static final float HASHED_WEIGHT = 0.8f;

  /** The hashed SSE learns as if its weight were positive, and runs away if it is not. */
  private static final float LEAST_HASHED_WEIGHT = 0.05f;

  // The weights' rate is a floor, plus a boost that has halved after so many bytes.
  private static final float RATE_FLOOR = 0.0008f;
  private static final float RATE_BOOST = 0.003f;
  private static final float BOOST_BYTES = 50000f;
  private static final float HASHED_RATE = 0.006f;

  // How fast the biases learn.
  private static final float BIAS_FLOOR = 0.014f;
  private static final float BIAS_BOOST = 0.07f;
  private static final float BIAS_FALL = 0.28f;
  private static final int[] RATES = CoarseRateSse.rates(BIAS_FLOOR, BIAS_BOOST, BIAS_FALL);

  /** Before any learning, each step of a match's state adds this to a later guess's logit. */
  private static final int MATCH_TRUST = 140;

  /** A node with this total hardly needs its parent, which costs a wait for memory. */
  private static final int WELL_KNOWN = 24;

  /** Softens the odds in a node that has few counts. */
  private static final float PARENT_PRIOR = 2f;

  // Where each context's biases start in the table.
  private static final int BY_MATCH = 0;
  private static final int BY_OUTCOMES = 1 << 11;

  /** The outcomes of the last three bytes, two bits each, select a bias. */
  private static final int OUTCOMES = 64;

  private static final float BITS_PER_LOGIT = 1f / IntegerLogistic.ONE;

  private final FavouriteNodes nodes;
  private final SamplingMatchModel matchModel;
  private final MarkupHashedSse hashedSse;
  private final float[] weights =
      new float[MAX_QUESTIONS * EscapeDiscounts.SIZE_CLASSES * WEIGHTS_PER_SET];
  private final CoarseRateSse biases = new CoarseRateSse(2 * BY_OUTCOMES);

  private int outcomes;
  private float rate;

  IntegerLogitMixer(
      FavouriteNodes nodes, SamplingMatchModel matchModel, MarkupHashedSse hashedSse) {
    this.nodes = nodes;
    this.matchModel = matchModel;
    this.hashedSse = hashedSse;
    for (int at = 0; at < weights.length; at += WEIGHTS_PER_SET) {
      boolean first = at < EscapeDiscounts.SIZE_CLASSES * WEIGHTS_PER_SET;
      weights[at + ODDS] = first ? FIRST_GUESS_WEIGHT : LATER_ODDS_WEIGHT;
      weights[at + SECOND_INPUT] = first ? PARENT_WEIGHT : LATER_INPUT_WEIGHT;
      weights[at + THIRD_INPUT] = first ? GAP_WEIGHT : LATER_INPUT_WEIGHT;
      weights[at + HASHED] = HASHED_WEIGHT;
    }
  }

  /** Sets the rate of learning for the bytes after the first {@code seen}. */
  void age(int seen) {
    rate = RATE_FLOOR + RATE_BOOST / (1 + seen / BOOST_BYTES);
  }

  /** Codes whether the first guess is right, refining its logit by the context's parent. */
  boolean askFirst(Coder coder, int node, int edge, int logit, boolean right) {
    int guess = nodes.symbol(edge);
    int parent = nodes.parent(node);
    int above = nodes.total(node) < WELL_KNOWN && parent != NONE ? nodes.find(parent, guess) : NONE;
    int guessClass = 0;
    int gap = 0;
    int odds;
    if (above == NONE) {
      odds = oddsIn(node, edge);
    } else {
      odds = oddsIn(parent, above);
      gap = IntegerLogistic.of(nodes.depth(node) + 1, nodes.depth(parent) + 1);
      guessClass = above != FavouriteNodes.favourite(parent) ? 1 : 2 + (nodes.record(parent) & 3);
      guessClass = nodes.rivals(parent) == 0 ? 6 : guessClass;
    }
    return ask(coder, 0, node, guessClass, guess, bits(logit), bits(odds), bits(gap), right);
  }

  /** Converts an {@link IntegerLogistic} logit to an input of {@link #ask}. */
  static float bits(int logit) {
    return logit * BITS_PER_LOGIT;
  }

  /**
   * Codes whether a guess is right, and learns from the answer. It is long on purpose; see the
   * package.
   *
   * @param guessClass below 8; its meaning is the same for all questions of one rank
   * @param odds the caller's logit for the guess, in {@link #bits}
   * @param second a logit whose meaning is the same for all questions of one rank
   * @param third likewise
   */
  boolean ask(
      Coder coder,
      int rank,
      int context,
      int guessClass,
      int guess,
      float odds,
      float second,
      float third,
      boolean right) {
    int nodeClass = EscapeDiscounts.sizeClass(nodes.depth(context), nodes.rivals(context));
    int set = (rank * EscapeDiscounts.SIZE_CLASSES + nodeClass) * WEIGHTS_PER_SET;
    int later = -rank >>> 31;
    int match = matchModel.stateFor(guess);
    int byMatch =
        BY_MATCH
            + (rank * 2 * SamplingMatchModel.STATES + SamplingMatchModel.STATES + match) * 4
            + (guessClass >> 1);
    int byOutcomes = BY_OUTCOMES + (rank * OUTCOMES + outcomes) * 8 + guessClass;
    float hashed = bits(hashedSse.select(guess, later));
    float sum =
        (weights[set + ODDS] * odds + weights[set + SECOND_INPUT] * second)
            + (weights[set + THIRD_INPUT] * third + weights[set + HASHED] * hashed);
    int bias = biases.bias(byMatch) + biases.bias(byOutcomes) + later * match * MATCH_TRUST;
    int probability = IntegerLogistic.probability((int) (sum * IntegerLogistic.ONE) + bias);
    right = coder.decide(probability, right);

    int error = CoarseRateSse.error(probability, right);
    int evidence = CoarseRateSse.evidence(error);
    float slope = error * (1f / CoarseRateSse.WHOLE_ERROR);
    weights[set + ODDS] += rate * slope * odds;
    weights[set + SECOND_INPUT] += rate * slope * second;
    weights[set + THIRD_INPUT] += rate * slope * third;
    float trust = weights[set + HASHED] + HASHED_RATE * slope * hashed;
    weights[set + HASHED] = trust > LEAST_HASHED_WEIGHT ? trust : LEAST_HASHED_WEIGHT;
    biases.learn(byMatch, RATES, error, evidence);
    biases.learn(byOutcomes, RATES, error, evidence);
    hashedSse.learn(error, evidence);
    return right;
  }

  /** Notes a byte, and the rank of the question that found it; {@link #MAX_QUESTIONS} for none. */
  void endByte(int symbol, int rank) {
    outcomes = (outcomes << 2 | Math.min(rank, 3)) & (OUTCOMES - 1);
    hashedSse.append(symbol);
  }

  void reserve(long inputBytes) {
    hashedSse.reserve(inputBytes);
  }

  void resetTo(IntegerLogitMixer original) {
    System.arraycopy(original.weights, 0, weights, 0, weights.length);
    biases.resetTo(original.biases);
    hashedSse.resetTo(original.hashedSse);
    outcomes = original.outcomes;
    rate = original.rate;
  }

  private int oddsIn(int node, int edge) {
    int count = nodes.count(edge);
    return IntegerLogistic.of(count - 2, nodes.total(node) - count + PARENT_PRIOR);
  }
}
