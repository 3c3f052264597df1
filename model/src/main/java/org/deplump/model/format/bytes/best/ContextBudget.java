package org.deplump.model.format.bytes.best;

/**
 * Holds the time of a byte about level, whatever the data: the more questions the bytes have lately
 * needed, the fewer contexts each question gets. The start of a sequence has them all.
 */
final class ContextBudget {
  private static final int WINDOW_BYTES = 1 << 15;

  // The first windows take too little time to matter, and are where the contexts help most.
  private static final int FULL_TEXT_WINDOWS = 8;
  private static final int FULL_BINARY_WINDOWS = 16;

  private static final QuestionCutoffs FULL = new QuestionCutoffs(0.01f, 0.45f, 12, 0.0005f);
  private static final QuestionCutoffs REDUCED = new QuestionCutoffs(0.1f, 0.16f, 6.5f, 0.01f);

  /** A byte's bits suit binary data better than its symbols do, and a sure answer often fails. */
  private static final QuestionCutoffs FULL_BINARY = new QuestionCutoffs(0.02f, 0.6f, 24, 0.002f);

  private static final QuestionCutoffs REDUCED_BINARY =
      new QuestionCutoffs(0.06f, 0.6f, 16, 0.004f);

  // Time is counted in what one context costs one question.
  private static final int TIME_PER_BYTE = 62;
  private static final int TIME_PER_QUESTION = 10;

  // Fewer contexts than these lose more than the time is worth.
  private static final int MIN_TEXT_CONTEXTS = 10;
  private static final int MIN_BINARY_CONTEXTS = 12;

  /** Data that needs this many questions a byte is close to random, and gets few contexts. */
  private static final float RANDOM_QUESTIONS = 6.4f;

  private static final int RANDOM_HISTORIES = 4;

  // How many of every sixteen contexts keep followers; the rest keep histories.
  private static final int TEXT_FOLLOWERS = 9;
  private static final int BINARY_FOLLOWERS = 4;

  /** Out of time, one question in this many refines what has mostly settled. */
  private static final int REFINING_PERIOD = 4;

  private int seen;
  private int questions;
  private boolean isFull = true;
  private int followers = RecentFollowers.MOST;
  private int histories = AnswerHistories.MOST;

  /**
   * What is left out to save time.
   *
   * @param negligibleMass the memoizer's climb ends when this much probability is left
   * @param leastShare a symbol with less than this share of what is left is not asked about
   * @param sureLogit a question whose logit is beyond this needs no contexts
   * @param negligibleError the mixer does not learn from an error below this
   */
  record QuestionCutoffs(
      float negligibleMass, float leastShare, float sureLogit, float negligibleError) {}

  boolean isFull() {
    return isFull;
  }

  QuestionCutoffs cutoffs(boolean isText) {
    if (isFull) {
      return isText ? FULL : FULL_BINARY;
    }
    return isText ? REDUCED : REDUCED_BINARY;
  }

  int followers() {
    return followers;
  }

  int histories() {
    return histories;
  }

  /** Counts a question, and tells whether there is time to refine what has mostly settled. */
  boolean spendOnQuestion() {
    return ++questions % REFINING_PERIOD == 0 || isFull;
  }

  void endByte(boolean isText) {
    if (++seen % WINDOW_BYTES == 0) {
      endWindow(isText);
    }
  }

  void resetTo(ContextBudget original) {
    seen = original.seen;
    questions = original.questions;
    isFull = original.isFull;
    followers = original.followers;
    histories = original.histories;
  }

  private void endWindow(boolean isText) {
    isFull &= seen < (isText ? FULL_TEXT_WINDOWS : FULL_BINARY_WINDOWS) * WINDOW_BYTES;
    if (!isFull && questions > RANDOM_QUESTIONS * WINDOW_BYTES) {
      followers = 0;
      histories = RANDOM_HISTORIES;
    } else if (!isFull) {
      int contexts = affordableContexts(isText);
      int share = contexts * (isText ? TEXT_FOLLOWERS : BINARY_FOLLOWERS) / 16;
      followers = Math.min(share, RecentFollowers.MOST);
      histories = Math.min(contexts - followers, AnswerHistories.MOST);
    }
    questions = 0;
  }

  private int affordableContexts(boolean isText) {
    // Finding the contexts costs each byte as much as half a question does.
    int timePerQuestion = TIME_PER_BYTE * WINDOW_BYTES / (questions + WINDOW_BYTES / 2);
    return Math.max(
        timePerQuestion - TIME_PER_QUESTION, isText ? MIN_TEXT_CONTEXTS : MIN_BINARY_CONTEXTS);
  }
}
