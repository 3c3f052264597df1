package org.deplump.model.bytes.best;

import java.util.Arrays;
import org.deplump.arith.Coder;
import org.deplump.model.bytes.context.BitProbabilities;
import org.deplump.model.bytes.context.MatchModel;
import org.deplump.model.shared.learn.Logistic;

/** Finds the odds of each answer from all the evidence, codes the answer, and learns from it. */
final class AnswerCoder {
  // The network's inputs. The followers' run down from these and the tallies' up, each with the
  // most useful first, so that those in use are always one range.
  private static final int MEMOIZER = RecentFollowers.MOST;
  private static final int CALIBRATED = MEMOIZER + 1;
  private static final int BIAS = MEMOIZER + 2;
  private static final int MATCH = MEMOIZER + 3;
  private static final int CONSTANT = MEMOIZER + 4;
  private static final int FIRST_TALLY = MEMOIZER + 5;
  private static final int INPUTS = FIRST_TALLY + AnswerHistories.MOST;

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

  private static final int VERDICTS = 16;
  private static final int ROWS = ContextSet.SETS * Question.IDS;

  private final ContextSet clues;
  private final MatchModel matcher;
  private final ContextBudget budget;
  private final RecentFollowers followers;
  private final AnswerHistories tallies;
  private final BitProbabilities calibration =
      new BitProbabilities(PHASES * VOTES * VERDICTS * LOGIT_CLASSES);
  private final BitProbabilities matchOdds =
      new BitProbabilities(PHASES * MatchModel.STATES * VOTES);
  private final float[] inputs = new float[INPUTS];
  private final FourRowMixer network = new FourRowMixer(inputs, firstWeights(), ROWS, PHASES);

  /** What the match predicts, until an answer rules that out. */
  private int expected;

  AnswerCoder(
      ContextSet clues, MatchModel matcher, ContextBudget budget, int followerBits, int tallyBits) {
    this.clues = clues;
    this.matcher = matcher;
    this.budget = budget;
    followers = new RecentFollowers(followerBits);
    tallies = new AnswerHistories(tallyBits);
    for (int i = 0; i < LOGIT_CLASSES; i++) {
      calibration.preset(i, Logistic.probability(i - MAX_LOGIT));
    }
    calibration.repeatFirst(LOGIT_CLASSES);
    inputs[CONSTANT] = CONSTANT_INPUT;
  }

  void reserve(long inputBytes) {
    followers.reserve(inputBytes);
    tallies.reserve(inputBytes);
  }

  /** Sends for what the clues point to; work done before {@link #startByte} overlaps the wait. */
  void summon() {
    followers.locate(clues, budget.followers());
    tallies.locate(clues, budget.tallies());
    followers.prefetch();
    if (clues.isText()) {
      tallies.prefetch();
    }
  }

  void startByte() {
    expected = matcher.predicted();
    followers.load();
  }

  /** Codes the answer, 1 or 0, and returns it. A decoder's {@code symbol} is any byte. */
  int code(Coder coder, Question question, int symbol) {
    followers.poll(question);
    int phase = clues.set() * Question.STAGES + question.stage();
    int vote = expected == MatchModel.NOTHING ? 0 : 1 + question.answerFor(expected);
    int verdicts = 4 * followers.verdict(0) + followers.verdict(1);
    int logitClass = (int) (question.logit() + (MAX_LOGIT + 0.5f));
    int situation =
        ((phase * VOTES + vote) * VERDICTS + verdicts) * LOGIT_CLASSES
            + Math.max(0, Math.min(logitClass, 2 * MAX_LOGIT));
    float calibrated = calibration.fineLogit(situation);

    boolean yes = question.answerFor(symbol) == 1;
    int answer;
    if (Math.abs(calibrated) > budget.care(clues.isText()).sureLogit()) {
      answer = Logistic.decide(coder, Logistic.probability(calibrated), yes) ? 1 : 0;
    } else {
      inputs[CALIBRATED] = calibrated;
      chooseRows(question, phase, verdicts);
      answer = deliberate(coder, question, (matcher.state() * VOTES + vote) * PHASES + phase, yes);
    }
    calibration.learn(situation, answer);
    followers.narrow(answer);
    expected = vote == 1 + answer ? expected : MatchModel.NOTHING;
    return answer;
  }

  void endByte(int symbol) {
    followers.append(symbol);
  }

  void resetTo(AnswerCoder original) {
    followers.resetTo(original.followers);
    tallies.resetTo(original.tallies);
    calibration.resetTo(original.calibration);
    matchOdds.resetTo(original.matchOdds);
    network.resetTo(original.network);
  }

  private void chooseRows(Question question, int phase, int verdicts) {
    int view = phase / 2;
    network.choose(
        phase,
        verdicts * PHASES + phase,
        question.id() * ContextSet.SETS + clues.set(),
        clues.lastByte() * (PHASES / 2) + view,
        clues.place() * PHASES + phase);
  }

  private int deliberate(Coder coder, Question question, int match, boolean yes) {
    tallies.load(question);
    followers.predict(question, inputs, MEMOIZER - 1);
    tallies.predict(inputs, FIRST_TALLY);
    inputs[MEMOIZER] = question.logit();
    inputs[BIAS] = tallies.bias();
    inputs[MATCH] = matchOdds.logit(match);
    int from = MEMOIZER - budget.followers();
    int to = FIRST_TALLY + budget.tallies();
    float probability = Logistic.probability(network.mix(from, to));
    int answer = Logistic.decide(coder, probability, yes) ? 1 : 0;

    float error = answer - probability;
    if (Math.abs(error) >= budget.care(clues.isText()).negligibleError()) {
      network.learn(answer, error, from, to);
    }
    if (budget.spendOnQuestion()) {
      tallies.learnMeanings(answer);
    }
    tallies.learn(answer, error);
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
