package org.deplump.model.format.bytes.best;

import java.util.Arrays;
import org.deplump.arith.Coder;
import org.deplump.model.format.bytes.context.MatchModel;
import org.deplump.model.format.bytes.context.ReciprocalCounters;
import org.deplump.model.format.learn.Logistic;

/** Finds the odds of each answer from all the evidence, codes the answer, and learns from it. */
final class AnswerCoder {
  // The mixer's inputs. The followers' run down from these and the histories' up, each with the
  // most useful first, so that those in use are always one range.
  private static final int MEMOIZER = RecentFollowers.MOST;
  private static final int CALIBRATED = MEMOIZER + 1;
  private static final int BIAS = MEMOIZER + 2;
  private static final int MATCH = MEMOIZER + 3;
  private static final int CONSTANT = MEMOIZER + 4;
  private static final int FIRST_HISTORY = MEMOIZER + 5;
  private static final int INPUTS = FIRST_HISTORY + AnswerHistories.MOST;

  // Where learning starts.
  private static final float FIRST_CONTEXT_WEIGHT = 0.06f;
  private static final float FIRST_MEMOIZER_WEIGHT = 0.45f;
  private static final float FIRST_CALIBRATED_WEIGHT = 0.15f;
  private static final float FIRST_BIAS_WEIGHT = 0.4f;
  private static final float FIRST_MATCH_WEIGHT = 0.1f;
  private static final float CONSTANT_INPUT = 1.5f;

  /** The memoizer's logits are classed in steps of one bit, up to this size. */
  private static final int MAX_LOGIT = 15;

  private static final int LOGIT_CLASSES = 2 * MAX_LOGIT + 1;

  /** A match says nothing, no or yes. */
  private static final int VOTES = 3;

  /** A phase is a set of contexts and a stage of the questions. */
  private static final int PHASES = ContextSet.SETS * Question.STAGES;

  private static final int CONSENSUSES = 16;
  private static final int ROWS = ContextSet.SETS * Question.IDS;

  private final ContextSet contextSet;
  private final MatchModel matchModel;
  private final ContextBudget budget;
  private final RecentFollowers followers;
  private final AnswerHistories histories;
  private final ReciprocalCounters calibration =
      new ReciprocalCounters(PHASES * VOTES * CONSENSUSES * LOGIT_CLASSES);
  private final ReciprocalCounters matchOdds =
      new ReciprocalCounters(PHASES * MatchModel.STATES * VOTES);
  private final float[] inputs = new float[INPUTS];
  private final FourRowMixer mixer = new FourRowMixer(inputs, firstWeights(), ROWS, PHASES);

  /** What the match predicts, until an answer excludes that. */
  private int expected;

  AnswerCoder(
      ContextSet contextSet,
      MatchModel matchModel,
      ContextBudget budget,
      int followerBits,
      int historyBits) {
    this.contextSet = contextSet;
    this.matchModel = matchModel;
    this.budget = budget;
    followers = new RecentFollowers(followerBits);
    histories = new AnswerHistories(historyBits);
    for (int i = 0; i < LOGIT_CLASSES; i++) {
      calibration.preset(i, Logistic.probability(i - MAX_LOGIT));
    }
    calibration.repeatFirst(LOGIT_CLASSES);
    inputs[CONSTANT] = CONSTANT_INPUT;
  }

  void reserve(long inputBytes) {
    followers.reserve(inputBytes);
    histories.reserve(inputBytes);
  }

  /** Prefetches the contexts' cells; work done before {@link #startByte} overlaps the wait. */
  void prefetch() {
    followers.locate(contextSet, budget.followers());
    histories.locate(contextSet, budget.histories());
    followers.prefetch();
    if (contextSet.isText()) {
      histories.prefetch();
    }
  }

  void startByte() {
    expected = matchModel.predicted();
    followers.load();
  }

  /** Codes the answer, 1 or 0, and returns it. A decoder's {@code symbol} is any byte. */
  int code(Coder coder, Question question, int symbol) {
    followers.poll(question);
    int phase = contextSet.set() * Question.STAGES + question.stage();
    int vote = expected == MatchModel.NOTHING ? 0 : 1 + question.answerFor(expected);
    int consensus = 4 * followers.consensus(0) + followers.consensus(1);
    int logitClass = (int) (question.logit() + (MAX_LOGIT + 0.5f));
    int calibrationContext =
        ((phase * VOTES + vote) * CONSENSUSES + consensus) * LOGIT_CLASSES
            + Math.max(0, Math.min(logitClass, 2 * MAX_LOGIT));
    float calibrated = calibration.fineLogit(calibrationContext);

    boolean yes = question.answerFor(symbol) == 1;
    int answer;
    if (Math.abs(calibrated) > budget.cutoffs(contextSet.isText()).sureLogit()) {
      answer = Logistic.decide(coder, Logistic.probability(calibrated), yes) ? 1 : 0;
    } else {
      inputs[CALIBRATED] = calibrated;
      chooseRows(question, phase, consensus);
      answer =
          codeMixed(coder, question, (matchModel.state() * VOTES + vote) * PHASES + phase, yes);
    }
    calibration.learn(calibrationContext, answer);
    followers.narrow(answer);
    expected = vote == 1 + answer ? expected : MatchModel.NOTHING;
    return answer;
  }

  void endByte(int symbol) {
    followers.append(symbol);
  }

  void resetTo(AnswerCoder original) {
    followers.resetTo(original.followers);
    histories.resetTo(original.histories);
    calibration.resetTo(original.calibration);
    matchOdds.resetTo(original.matchOdds);
    mixer.resetTo(original.mixer);
  }

  private void chooseRows(Question question, int phase, int consensus) {
    int view = phase / 2;
    mixer.choose(
        phase,
        consensus * PHASES + phase,
        question.id() * ContextSet.SETS + contextSet.set(),
        contextSet.lastByte() * (PHASES / 2) + view,
        contextSet.place() * PHASES + phase);
  }

  private int codeMixed(Coder coder, Question question, int match, boolean yes) {
    histories.load(question);
    followers.predict(question, inputs, MEMOIZER - 1);
    inputs[BIAS] = histories.predict(inputs, FIRST_HISTORY);
    inputs[MEMOIZER] = question.logit();
    inputs[MATCH] = matchOdds.logit(match);
    int from = MEMOIZER - budget.followers();
    int to = FIRST_HISTORY + budget.histories();
    float probability = Logistic.probability(mixer.mix(from, to));
    int answer = Logistic.decide(coder, probability, yes) ? 1 : 0;

    float error = answer - probability;
    if (Math.abs(error) >= budget.cutoffs(contextSet.isText()).negligibleError()) {
      mixer.learn(answer, error, from, to);
    }
    if (budget.spendOnQuestion()) {
      histories.learnStateMap(answer);
    }
    histories.learn(answer, error);
    matchOdds.learn(match, answer);
    return answer;
  }

  private static float[] firstWeights() {
    float[] weights = new float[INPUTS];
    Arrays.fill(weights, FIRST_CONTEXT_WEIGHT);
    weights[MEMOIZER] = FIRST_MEMOIZER_WEIGHT;
    weights[CALIBRATED] = FIRST_CALIBRATED_WEIGHT;
    weights[BIAS] = FIRST_BIAS_WEIGHT;
    weights[MATCH] = FIRST_MATCH_WEIGHT;
    weights[CONSTANT] = 0;
    return weights;
  }
}
