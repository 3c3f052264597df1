package org.deplump.model.kept.guessing;

import org.deplump.arith.Coder;
import org.deplump.model.bytes.context.MatchModel;
import org.deplump.model.bytes.context.MatchedHistory;
import org.deplump.model.bytes.context.MissRate;
import org.deplump.model.bytes.memoizer.Favourite;
import org.deplump.model.bytes.memoizer.Memoizer;
import org.deplump.model.shared.core.ByteModel;
import org.deplump.model.shared.learn.Logistic;
import org.jspecify.annotations.Nullable;

/**
 * Guess, then spell. Most bytes are the memoizer's favourite, and one yes-or-no question settles
 * them from one or two nodes; only the others pay for a distribution.
 */
public final class GuessingModel implements ByteModel<GuessingModel> {
  /** A match that has been right for this many bytes chooses the favourite. */
  private static final int TRUSTED_MATCH = 4;

  /** Under thrift, a repeat is looked for only after this many right guesses in a row. */
  private static final int PROMISING_STREAK = 5;

  /** Under thrift, a third question costs more time than it is worth. */
  private static final int THRIFTY_QUESTIONS = 2;

  private final GuessingSettings effort;
  private final MissRate thrift = new MissRate();
  private final Memoizer memoizer;
  private final Favourite favourite;
  private final MatchedHistory repeats;
  private final MatchModel matcher;
  private final @Nullable GuessingHashedSse associations;
  private final GuessingMixer questioner;
  private final GuessingEscapeCoder speller;

  /** How many favourites in a row have come true. */
  private int streak;

  /** Starts with nothing seen. */
  public GuessingModel(int maxDepth, int arenaInts, GuessingSettings effort) {
    this.effort = effort;
    memoizer = new Memoizer(maxDepth, arenaInts);
    favourite = new Favourite(memoizer);
    repeats = new MatchedHistory(effort.matchBits());
    matcher = repeats.matcher();
    associations = effort.hashBits() == 0 ? null : new GuessingHashedSse(effort.hashBits());
    questioner = new GuessingMixer(matcher, associations);
    speller = new GuessingEscapeCoder(memoizer, questioner);
  }

  /** Bounds the heap, in bytes, of the parts that grow. */
  public static long memoryNeeded(long inputBytes, int arenaInts, GuessingSettings effort) {
    return Memoizer.memoryNeeded(inputBytes, arenaInts)
        + MatchedHistory.memoryNeeded(inputBytes, effort.matchBits())
        + GuessingHashedSse.memoryNeeded(inputBytes, effort.hashBits());
  }

  @Override
  public void reserve(long inputBytes) {
    matcher.reserve(inputBytes);
    if (associations != null) {
      associations.reserve(inputBytes);
    }
  }

  @Override
  public int code(Coder coder, int symbol) {
    int hint = matcher.length() >= TRUSTED_MATCH ? matcher.predicted() : MatchModel.NOTHING;
    int guess = favourite.pick(hint);
    // The margin keeps the odds finite when the probability rounds to one.
    float left = 1.00001f - favourite.probability();
    questioner.startByte(favourite.shape(), thrift.isNeeded());
    questioner.consider(
        Logistic.logit(favourite.probability(), left),
        Logistic.roughLogit(favourite.inParent(), 1.001f - favourite.inParent()),
        Logistic.roughLogit(favourite.parentTotal(), 4),
        favourite.agreement());
    if (questioner.ask(coder, 0, guess, symbol == guess)) {
      symbol = guess;
      streak++;
      questioner.endByte(0);
      favourite.prefetch();
    } else {
      streak = 0;
      symbol = speller.spell(coder, symbol, guess, left, questions());
    }
    learn(symbol);
    return symbol;
  }

  @Override
  public int codeNoise(Coder coder, int symbol) {
    return repeats.codeNoise(coder, symbol);
  }

  @Override
  public void resetTo(GuessingModel original) {
    memoizer.resetTo(original.memoizer);
    repeats.resetTo(original.repeats);
    if (associations != null && original.associations != null) {
      associations.resetTo(original.associations);
    }
    questioner.resetTo(original.questioner);
    speller.resetTo(original.speller);
    thrift.resetTo(original.thrift);
    streak = original.streak;
  }

  private int questions() {
    return thrift.isNeeded() ? Math.min(effort.questions(), THRIFTY_QUESTIONS) : effort.questions();
  }

  /** The order lets the waits for the hash tables and for the next nodes overlap. */
  private void learn(int symbol) {
    repeats.history().append(symbol);
    if (thrift.isNeeded()) {
      matcher.glance(symbol, streak >= PROMISING_STREAK);
      memoizer.tree().lowerDepthCap(effort.thriftyDepth());
    } else {
      matcher.lookUp(symbol);
    }
    thrift.count(symbol, 1 - Integer.signum(streak));
    if (associations != null) {
      associations.append(symbol);
    }
    memoizer.update(symbol);
    matcher.follow(symbol);
  }
}
