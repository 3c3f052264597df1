package org.deplump.model.format.records.guessing;

import org.deplump.arith.Coder;
import org.deplump.model.format.bytes.context.MatchModel;
import org.deplump.model.format.learn.Logistic;
import org.deplump.model.format.memoizer.eager.EagerMemoizer;
import org.jspecify.annotations.Nullable;

/**
 * Codes "is it this symbol?", refining the memoizer's odds by online logistic regression.
 *
 * <p>It keeps its sum and its error as floats, where today's {@code IntegerLogitMixer} rounds them,
 * so the two give different odds.
 */
final class FloatLogitMixer {
  /** The most questions about one byte. A question's rank is how many came before it. */
  static final int MAX_QUESTIONS = 4;

  // The weights of one rank and shape of context.
  private static final int ODDS = 0;
  private static final int SECOND_INPUT = 1;
  private static final int THIRD_INPUT = 2;
  private static final int HASHED = 3;
  private static final int WEIGHTS_PER_SET = 4;

  // Where learning starts.
  private static final float FIRST_ODDS_WEIGHT = 0.65f;
  private static final float FIRST_INPUT_WEIGHT = 0.04f;
  private static final float FIRST_HASHED_WEIGHT = 1f;

  // The weights' rate is a floor, plus a boost that has halved after so many bytes.
  private static final float RATE_FLOOR = 0.0008f;
  private static final float RATE_BOOST = 0.004f;
  private static final float BOOST_BYTES = 50000f;
  private static final float HASHED_RATE = 0.007f;

  // How fast the biases learn.
  private static final float BIAS_FLOOR = 0.014f;
  private static final float BIAS_BOOST = 0.4f;
  private static final float BIAS_FALL = 0.14f;

  /** Before any learning, each step of a match's state adds this logit to what it predicts. */
  private static final float FIRST_MATCH_TRUST = 0.05f;

  /** The outcomes of the last three bytes, two bits each, select a bias. */
  private static final int OUTCOME_MASK = 63;

  /** Where misses are frequent, and with no hashed SSE, only one byte in this many is learned. */
  private static final int REDUCED_STEP_PERIOD = 8;

  private final MatchModel matchModel;
  private final @Nullable WordPairHashedSse hashedSse;
  private final float[] weights = new float[MAX_QUESTIONS * EagerMemoizer.SHAPES * WEIGHTS_PER_SET];
  private final FineRateSse byMatch = new FineRateSse(1 << 11, BIAS_FLOOR, BIAS_BOOST, BIAS_FALL);
  private final FineRateSse byOutcomes =
      new FineRateSse(1 << 11, BIAS_FLOOR, BIAS_BOOST, BIAS_FALL);

  private int outcomes;
  private int seen;
  private float rate = RATE_FLOOR + RATE_BOOST;

  private boolean learning;

  // The evidence for the coming question. As arguments, it measured a few percent slower.
  private int shape;
  private int agreement;
  private float odds;
  private float second;
  private float third;

  FloatLogitMixer(MatchModel matchModel, @Nullable WordPairHashedSse hashedSse) {
    this.matchModel = matchModel;
    this.hashedSse = hashedSse;
    for (int set = 0; set < weights.length; set += WEIGHTS_PER_SET) {
      weights[set + ODDS] = FIRST_ODDS_WEIGHT;
      weights[set + SECOND_INPUT] = FIRST_INPUT_WEIGHT;
      weights[set + THIRD_INPUT] = FIRST_INPUT_WEIGHT;
      weights[set + HASHED] = FIRST_HASHED_WEIGHT;
    }
    for (int state = 0; state < MatchModel.STATES; state++) {
      for (int rank = 0; rank < MAX_QUESTIONS; rank++) {
        for (int fanOut = 0; fanOut < 4; fanOut++) {
          byMatch.preset(matchIndex(state, rank, 1, fanOut), FIRST_MATCH_TRUST * state);
          byMatch.preset(matchIndex(state, rank, 0, fanOut), -FIRST_MATCH_TRUST * state);
        }
      }
    }
  }

  /** Sets the shape of the context, for all the questions about the next byte. */
  void startByte(int contextShape, boolean missesOften) {
    shape = contextShape;
    learning = !missesOften || hashedSse != null || seen % REDUCED_STEP_PERIOD == 0;
    if ((++seen & 0x3FF) == 0) {
      rate = RATE_FLOOR + RATE_BOOST / (1 + seen / BOOST_BYTES);
    }
  }

  /**
   * Sets what is known of the next guess.
   *
   * @param odds the memoizer's logit for it
   * @param second a logit whose meaning is the same for all questions of a rank
   * @param third likewise
   * @param agreement likewise, a class below {@link Favourite#AGREEMENTS}
   */
  void consider(float odds, float second, float third, int agreement) {
    this.odds = odds;
    this.second = second;
    this.third = third;
    this.agreement = agreement;
  }

  /** Codes whether the guess is right, and learns from the answer. */
  boolean ask(Coder coder, int rank, int guess, boolean right) {
    int set = (rank * EagerMemoizer.SHAPES + shape) * WEIGHTS_PER_SET;
    float hashed = hashedSse == null ? 0 : hashedSse.select(guess, rank == 0) * FineRateSse.UNIT;
    float logit =
        (weights[set + ODDS] * odds + weights[set + SECOND_INPUT] * second)
            + (weights[set + THIRD_INPUT] * third + weights[set + HASHED] * hashed)
            + bias(rank, guess);
    float probability = Logistic.probability(logit);
    right = Logistic.decide(coder, probability, right);
    if (learning) {
      learn(set, hashed, probability, (right ? 1 : 0) - probability);
    }
    return right;
  }

  /** Notes the rank of the question that found the byte; {@link #MAX_QUESTIONS} if none did. */
  void endByte(int rank) {
    outcomes = (outcomes << 2 | Math.min(rank, 3)) & OUTCOME_MASK;
  }

  void resetTo(FloatLogitMixer original) {
    System.arraycopy(original.weights, 0, weights, 0, weights.length);
    byMatch.resetTo(original.byMatch);
    byOutcomes.resetTo(original.byOutcomes);
    outcomes = original.outcomes;
    seen = original.seen;
    rate = original.rate;
  }

  private float bias(int rank, int guess) {
    int matches = (((matchModel.predicted() ^ guess) & 0x1FF) - 1) >>> 31;
    int match = matchIndex(matchModel.state(), rank, matches, Math.min(shape & 7, 3));
    int history = (outcomes * MAX_QUESTIONS + rank) * Favourite.AGREEMENTS + agreement;
    return (byMatch.select(match) + byOutcomes.select(history)) * FineRateSse.UNIT;
  }

  private void learn(int set, float hashed, float probability, float error) {
    float step = rate * error;
    weights[set + ODDS] += step * odds;
    weights[set + SECOND_INPUT] += step * second;
    weights[set + THIRD_INPUT] += step * third;
    int biasError = FineRateSse.error(error);
    int evidence = FineRateSse.evidence(probability);
    byMatch.learn(biasError, evidence);
    byOutcomes.learn(biasError, evidence);
    if (hashedSse != null) {
      weights[set + HASHED] += HASHED_RATE * error * hashed;
      hashedSse.learn(biasError, evidence);
    }
  }

  private static int matchIndex(int state, int rank, int matches, int fanOut) {
    return ((state * MAX_QUESTIONS + rank) * 2 + matches) * 4 + fanOut;
  }
}
