package org.deplump.model.format.records.mixing;

import java.util.Arrays;
import org.deplump.arith.Coder;
import org.deplump.model.format.bytes.context.MatchModel;
import org.deplump.model.format.bytes.context.MatchedHistory;
import org.deplump.model.format.bytes.context.MissRate;
import org.deplump.model.format.bytes.context.ReciprocalCounters;
import org.deplump.model.format.core.ByteModel;
import org.deplump.model.format.learn.Logistic;
import org.deplump.model.format.memoizer.eager.EagerMemoizer;

/**
 * Codes each byte bit by bit, mixing the memoizer's odds with those of hashed contexts and of a
 * match. In text, a bit of which the memoizer is all but sure is coded on its word alone.
 */
public final class MixingModel implements ByteModel<MixingModel> {
  // The mixer's inputs, after one for each hashed context.
  private static final int MEMOIZER = MixingContexts.COUNT;
  private static final int CALIBRATED = MEMOIZER + 1;
  private static final int MATCH = MEMOIZER + 2;
  private static final int CONSTANT = MEMOIZER + 3;
  static final int INPUTS = MEMOIZER + 4;

  // Where learning starts.
  private static final float FIRST_MEMOIZER_WEIGHT = 0.3f;
  private static final float FIRST_CALIBRATED_WEIGHT = 0.17f;
  private static final float FIRST_MATCH_WEIGHT = 0.14f;
  private static final float FIRST_HISTORY_WEIGHT = 0.1f;
  private static final float CONSTANT_INPUT = 2f;

  private static final BitCutoffs FULL = new BitCutoffs(0.02f, 10, 0.001f);
  private static final BitCutoffs REDUCED = new BitCutoffs(0.06f, 6.5f, 0.02f);
  private static final int SHALLOW_DEPTH = 7;

  /** Nodes above these few are mostly in the cache already. */
  private static final int PREFETCHED_NODES = 3;

  /** The memoizer's logits are classed in steps of one bit, up to this size. */
  private static final int MAX_LOGIT = 15;

  private static final int LOGIT_CLASSES = 2 * MAX_LOGIT + 1;
  private static final int MATCH_BITS = 22;

  /** A match predicts nothing, a zero or a one. */
  private static final int VOTES = 3;

  private final EagerMemoizer memoizer;
  private final BitMasses masses;
  private final MatchedHistory matched = new MatchedHistory(MATCH_BITS);
  private final MatchModel matchModel = matched.matchModel();
  private final MixingContexts contexts = new MixingContexts(matched.history());
  private final BitHistories histories;
  private final ReciprocalCounters calibration =
      new ReciprocalCounters(MixingContexts.SETS * Byte.SIZE * VOTES * LOGIT_CLASSES);
  private final ReciprocalCounters matchOdds = new ReciprocalCounters(MatchModel.STATES * VOTES);
  private final float[] inputs = new float[INPUTS];
  private final FiveRowMixer mixer;
  private final MissRate missRate = new MissRate();

  /** The shape of the memoizer's context for the byte at hand. */
  private int shape;

  /** Whether the nibble at hand has had its hashed contexts looked up. */
  private boolean linesFound;

  /** 1 if a bit of the byte at hand was not the likelier one. */
  private int missed;

  private BitCutoffs cutoffs = FULL;

  /**
   * What is left out to save time.
   *
   * @param negligibleMass the memoizer's climb ends when this much probability is left
   * @param sureLogit a bit of text is not mixed if the memoizer's logit is beyond this
   * @param negligibleError the mixer does not learn from an error below this
   */
  private record BitCutoffs(float negligibleMass, float sureLogit, float negligibleError) {}

  /**
   * Starts with nothing seen.
   *
   * @param hashBits the log of the most cells for the hashed contexts
   */
  public MixingModel(int maxDepth, int treeInts, int hashBits) {
    memoizer = new EagerMemoizer(maxDepth, treeInts);
    masses = new BitMasses(memoizer);
    histories = new BitHistories(hashBits);
    int sets = MixingContexts.SETS;
    mixer =
        new FiveRowMixer(
            inputs,
            firstWeights(),
            sets * (MixingContexts.COUNT + 1),
            sets * EagerMemoizer.SYMBOLS,
            sets * EagerMemoizer.SYMBOLS,
            sets * MatchModel.STATES * VOTES,
            sets * EagerMemoizer.SHAPES);
    for (int i = 0; i < sets * Byte.SIZE * VOTES * LOGIT_CLASSES; i++) {
      calibration.preset(i, Logistic.probability(i % LOGIT_CLASSES - MAX_LOGIT));
    }
    inputs[CONSTANT] = CONSTANT_INPUT;
  }

  /** Bounds the heap, in bytes, of the parts that grow. */
  public static long memoryNeeded(long inputBytes, int treeInts, int hashBits) {
    return EagerMemoizer.memoryNeeded(inputBytes, treeInts)
        + MatchedHistory.memoryNeeded(inputBytes, MATCH_BITS)
        + BitHistories.memoryNeeded(inputBytes, hashBits);
  }

  @Override
  public void reserve(long inputBytes) {
    matchModel.reserve(inputBytes);
    histories.reserve(inputBytes);
  }

  @Override
  public int code(Coder coder, int symbol) {
    shape = memoizer.shapeOf(memoizer.tree().context());
    cutoffs = missRate.isHigh() ? REDUCED : FULL;
    missed = 0;
    masses.startHighNibble(cutoffs.negligibleMass());
    int prefix = codeNibble(coder, 1, symbol);
    masses.startLowNibble(prefix & 0xF);
    symbol = codeNibble(coder, prefix, symbol) & 0xFF;

    learn(symbol);
    return symbol;
  }

  @Override
  public int codeNoise(Coder coder, int symbol) {
    return matched.codeNoise(coder, symbol);
  }

  @Override
  public void resetTo(MixingModel original) {
    memoizer.resetTo(original.memoizer);
    matched.resetTo(original.matched);
    contexts.resetTo(original.contexts);
    histories.resetTo(original.histories);
    calibration.resetTo(original.calibration);
    matchOdds.resetTo(original.matchOdds);
    mixer.resetTo(original.mixer);
    missRate.resetTo(original.missRate);
  }

  private void learn(int symbol) {
    if (missRate.isHigh()) {
      memoizer.tree().lowerDepthCap(SHALLOW_DEPTH);
    }
    missRate.count(symbol, missed);
    memoizer.tree().prefetchPath(symbol, PREFETCHED_NODES);
    matched.append(symbol);
    memoizer.update(symbol);
    memoizer.tree().prefetchEdges();
    matchModel.follow(symbol);
    contexts.append(symbol, matchModel.predicted());
  }

  /** Extends {@code prefix}, the byte's bits so far behind a leading one, by four bits. */
  private int codeNibble(Coder coder, int prefix, int symbol) {
    linesFound = false;
    int start = prefix;
    for (int nibble = 1; nibble < 16; ) {
      int bit = codeBit(coder, start, prefix, nibble, symbol);
      prefix = 2 * prefix + bit;
      nibble = 2 * nibble + bit;
    }
    return prefix;
  }

  /** {@code start} was the prefix when the nibble began, and {@code nibble} is its part since. */
  private int codeBit(Coder coder, int start, int prefix, int nibble, int symbol) {
    int shift = Integer.numberOfLeadingZeros(prefix) - 24;
    boolean one = (symbol >> shift & 1) != 0;
    // The match's bits down to this one, behind a leading one. It votes if the earlier ones held.
    int expected = (matchModel.predicted() | EagerMemoizer.SYMBOLS) >> shift;
    int vote = expected >> 1 == prefix ? 1 + (expected & 1) : 0;
    float logit = masses.logit(nibble);
    int logitClass = Math.max(0, Math.min((int) (logit + MAX_LOGIT + 0.5f), 2 * MAX_LOGIT));
    int situation =
        ((contexts.set() * Byte.SIZE + shift) * VOTES + vote) * LOGIT_CLASSES + logitClass;
    float calibrated = calibration.fineLogit(situation);

    int bit;
    if (Math.abs(calibrated) > cutoffs.sureLogit() && contexts.isText()) {
      bit = Logistic.decide(coder, Logistic.probability(calibrated), one) ? 1 : 0;
    } else {
      if (!linesFound) {
        histories.startNibble(contexts, start);
        linesFound = true;
      }
      inputs[MEMOIZER] = logit;
      inputs[CALIBRATED] = calibrated;
      bit = mixBit(coder, prefix, nibble, matchModel.state() * VOTES + vote, one);
    }
    calibration.learn(situation, bit);
    // The sign bit of the negated logit is the bit that the memoizer favoured.
    missed |= bit ^ (Float.floatToRawIntBits(-logit) >>> 31);
    return bit;
  }

  private int mixBit(Coder coder, int prefix, int nibble, int match, boolean one) {
    int known = histories.predict(nibble, inputs);
    inputs[MATCH] = matchOdds.logit(match);
    int set = contexts.set();
    mixer.choose(0, known * MixingContexts.SETS + set);
    mixer.choose(1, prefix * MixingContexts.SETS + set);
    mixer.choose(2, contexts.lastByte() * MixingContexts.SETS + set);
    mixer.choose(3, match * MixingContexts.SETS + set);
    mixer.choose(4, shape * MixingContexts.SETS + set);
    float probability = mixer.mix();
    int bit = Logistic.decide(coder, probability, one) ? 1 : 0;
    if (Math.abs(bit - probability) >= cutoffs.negligibleError()) {
      mixer.learn(bit);
    }
    matchOdds.learn(match, bit);
    histories.learn(nibble, bit);
    return bit;
  }

  private static float[] firstWeights() {
    float[] weights = new float[INPUTS];
    Arrays.fill(weights, 0, MixingContexts.COUNT, FIRST_HISTORY_WEIGHT);
    weights[MEMOIZER] = FIRST_MEMOIZER_WEIGHT;
    weights[CALIBRATED] = FIRST_CALIBRATED_WEIGHT;
    weights[MATCH] = FIRST_MATCH_WEIGHT;
    return weights;
  }
}
