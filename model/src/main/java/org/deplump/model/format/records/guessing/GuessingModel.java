package org.deplump.model.format.records.guessing;

import org.deplump.arith.Coder;
import org.deplump.model.format.bytes.context.MatchModel;
import org.deplump.model.format.bytes.context.MatchedHistory;
import org.deplump.model.format.bytes.context.MissRate;
import org.deplump.model.format.core.ByteModel;
import org.deplump.model.format.learn.Logistic;
import org.deplump.model.format.memoizer.eager.EagerMemoizer;
import org.jspecify.annotations.Nullable;

/**
 * Guesses a byte, and escapes if the guess is wrong. Most bytes are the memoizer's favourite, and
 * one yes-or-no question settles them from one or two nodes; only the others pay for a
 * distribution.
 */
public final class GuessingModel implements ByteModel<GuessingModel> {
  /** A match that has been right for this many bytes chooses the favourite. */
  private static final int TRUSTED_MATCH = 4;

  /**
   * Where misses are frequent, a repeat is looked for only after this many right guesses in a row.
   */
  private static final int PROMISING_STREAK = 5;

  /** Where misses are frequent, a third question costs more time than it is worth. */
  private static final int REDUCED_QUESTIONS = 2;

  private final GuessingSettings settings;
  private final MissRate missRate = new MissRate();
  private final EagerMemoizer memoizer;
  private final Favourite favourite;
  private final MatchedHistory matched;
  private final MatchModel matchModel;
  private final @Nullable WordPairHashedSse hashedSse;
  private final FloatLogitMixer mixer;
  private final GuessingEscapeCoder escapeCoder;

  /** How many favourites in a row have come true. */
  private int streak;

  /** Starts with nothing seen. */
  public GuessingModel(int maxDepth, int treeInts, GuessingSettings settings) {
    this.settings = settings;
    memoizer = new EagerMemoizer(maxDepth, treeInts);
    favourite = new Favourite(memoizer);
    matched = new MatchedHistory(settings.matchBits());
    matchModel = matched.matchModel();
    hashedSse = settings.hashBits() == 0 ? null : new WordPairHashedSse(settings.hashBits());
    mixer = new FloatLogitMixer(matchModel, hashedSse);
    escapeCoder = new GuessingEscapeCoder(memoizer, mixer);
  }

  /** Bounds the heap, in bytes, of the parts that grow. */
  public static long memoryNeeded(long inputBytes, int treeInts, GuessingSettings settings) {
    return EagerMemoizer.memoryNeeded(inputBytes, treeInts)
        + MatchedHistory.memoryNeeded(inputBytes, settings.matchBits())
        + WordPairHashedSse.memoryNeeded(inputBytes, settings.hashBits());
  }

  @Override
  public void reserve(long inputBytes) {
    matchModel.reserve(inputBytes);
    if (hashedSse != null) {
      hashedSse.reserve(inputBytes);
    }
  }

  @Override
  public int code(Coder coder, int symbol) {
    int hint = matchModel.length() >= TRUSTED_MATCH ? matchModel.predicted() : MatchModel.NOTHING;
    int guess = favourite.pick(hint);
    // The margin keeps the odds finite when the probability rounds to one.
    float left = 1.00001f - favourite.probability();
    mixer.startByte(favourite.shape(), missRate.isHigh());
    mixer.consider(
        Logistic.logit(favourite.probability(), left),
        Logistic.roughLogit(favourite.inParent(), 1.001f - favourite.inParent()),
        Logistic.roughLogit(favourite.parentTotal(), 4),
        favourite.agreement());
    if (mixer.ask(coder, 0, guess, symbol == guess)) {
      symbol = guess;
      streak++;
      mixer.endByte(0);
      favourite.prefetch();
    } else {
      streak = 0;
      symbol = escapeCoder.code(coder, symbol, guess, left, questions());
    }
    learn(symbol);
    return symbol;
  }

  @Override
  public int codeNoise(Coder coder, int symbol) {
    return matched.codeNoise(coder, symbol);
  }

  @Override
  public void resetTo(GuessingModel original) {
    memoizer.resetTo(original.memoizer);
    matched.resetTo(original.matched);
    if (hashedSse != null && original.hashedSse != null) {
      hashedSse.resetTo(original.hashedSse);
    }
    mixer.resetTo(original.mixer);
    escapeCoder.resetTo(original.escapeCoder);
    missRate.resetTo(original.missRate);
    streak = original.streak;
  }

  private int questions() {
    return missRate.isHigh()
        ? Math.min(settings.questions(), REDUCED_QUESTIONS)
        : settings.questions();
  }

  /** The order lets the waits for the hash tables and for the next nodes overlap. */
  private void learn(int symbol) {
    matched.history().append(symbol);
    if (missRate.isHigh()) {
      matchModel.lookUpSparsely(symbol, streak >= PROMISING_STREAK);
      memoizer.tree().lowerDepthCap(settings.shallowDepth());
    } else {
      matchModel.lookUp(symbol);
    }
    missRate.count(symbol, 1 - Integer.signum(streak));
    if (hashedSse != null) {
      hashedSse.append(symbol);
    }
    memoizer.update(symbol);
    matchModel.follow(symbol);
  }
}
