package org.deplump.model.format.planned;

import static org.deplump.model.format.planned.Tokens.NONE;

import java.util.Arrays;
import org.deplump.arith.Coder;
import org.deplump.model.format.core.DamagedCode;
import org.jspecify.annotations.Nullable;

/**
 * Codes which token a column has. The steps are {@link #guess}, then {@link #pick}, and then a new
 * token, which is the caller's to code and {@link #add}. Unless it was guessed, {@link #learn}
 * ends.
 */
public final class SymbolCoder {
  // The ways in which a token comes. The last two are the context of the next one's flags.
  private static final int FIRST = 0;
  private static final int SECOND = 1;
  private static final int PICKED = 2;
  private static final int NEW = 3;
  private static final int WAYS = 4;
  private static final int HISTORIES = WAYS * WAYS;

  // Where each question's contexts start.
  private static final int ASK_SECOND = HISTORIES * Guesser.TRUSTS;
  private static final int ASK_KNOWN = ASK_SECOND + 2 * WAYS * Guesser.TRUSTS;
  static final int CONTEXTS = ASK_KNOWN + 2 * HISTORIES;

  /**
   * In a list by recency only so many of the latest tokens can be picked, which bounds the time.
   */
  public static final int MAX_RECENT = 1 << 12;

  private final Commons commons;
  private final Signals signals;
  private final Flags flags;
  private SymbolPlan plan = SymbolPlan.DEFAULT;
  private Guesser first = new Guesser(plan.first(), plan.firstKeys());
  private Guesser second = new Guesser(plan.second(), plan.secondKeys());
  private @Nullable KeyedOdds picks;

  /** The tokens that it knows. A pick by recency moves its token to the end. */
  private int[] known = new int[2];

  private int knownCount;
  private int history;

  // Of the token in hand.
  private boolean hadGuess;
  private int way;

  public SymbolCoder(Commons commons) {
    this.commons = commons;
    signals = commons.signals;
    flags = new Flags(CONTEXTS, commons.teacher);
  }

  /** Lets go of the tables that a plan has no use for. */
  void shed(SymbolPlan next) {
    if (!first.follows(next.first(), next.firstKeys())) {
      first = new Guesser(SymbolPlan.Guess.NONE, Keys.NONE);
    }
    if (!second.follows(next.second(), next.secondKeys())) {
      second = new Guesser(SymbolPlan.Guess.NONE, Keys.NONE);
    }
    if (picks != null && !next.picksAs(plan)) {
      picks.drop();
      picks = null;
    }
  }

  public void follow(SymbolPlan next) {
    shed(next);
    if (!first.follows(next.first(), next.firstKeys())) {
      first = new Guesser(next.first(), next.firstKeys());
    }
    if (!second.follows(next.second(), next.secondKeys())) {
      second = new Guesser(next.second(), next.secondKeys());
    }
    plan = next;
  }

  /** Asks about each guess, and returns the one that is right, or {@link Tokens#NONE}. */
  public int guess(Coder coder, int token) {
    int guess = first.guess(signals);
    if (guess >= 0 && flags.code(coder, history * Guesser.TRUSTS + first.trust(), token == guess)) {
      first.hit();
      history = (history * WAYS + FIRST) & (HISTORIES - 1);
      return guess;
    }
    return guessAgain(coder, token, guess);
  }

  /**
   * Asks whether the token is one that the column knows, and returns it or {@link Tokens#NONE}. Is
   * one method, too long for the JVM to inline into the reader's loop.
   *
   * @param place its place in the list, or {@code NONE}
   */
  public int pick(Coder coder, int place) {
    int context = ASK_KNOWN + 2 * history + (hadGuess ? 1 : 0);
    if (knownCount == 0 || !flags.code(coder, context, place != NONE)) {
      way = NEW;
      return NONE;
    }
    way = PICKED;
    if (picks == null) {
      int memory = PlannedModel.MEMORY;
      Odds parent = new Odds(commons.entries, null, memory);
      picks = new KeyedOdds(commons.entries, parent, plan.pickKeys(), memory);
    }
    int last = knownCount - 1;
    int number = plan.byRecency() ? last - place : place;
    int limit = plan.byRecency() ? Math.min(knownCount, MAX_RECENT) : knownCount;
    int precision = plan.precision();
    int buckets = Flat.bucket(limit - 1, precision) + 1;
    Odds odds = picks.forKeys(signals);
    int bucket = odds.code(coder, Flat.bucket(number, precision), buckets);
    long size = Flat.rest(coder, bucket, precision, number);
    number = DamagedCode.atMost(limit - 1, size, "a pick");
    if (!plan.byRecency()) {
      return known[number];
    }
    int token = known[last - number];
    System.arraycopy(known, last - number + 1, known, last - number, number);
    known[last] = token;
    return token;
  }

  /** Lists a new token, and returns its place, or {@link Tokens#NONE} if there is no room. */
  public int add(int token) {
    if (!commons.known.take(1)) {
      return NONE;
    }
    if (knownCount == known.length) {
      known = Arrays.copyOf(known, 2 * knownCount);
    }
    known[knownCount] = token;
    return knownCount++;
  }

  /** Learns a token that the first guess missed. */
  public void learn(int token) {
    first.learn(token);
    second.learn(token);
    history = (history * WAYS + way) & (HISTORIES - 1);
  }

  public int knownCount() {
    return knownCount;
  }

  public int knownAt(int place) {
    return known[place];
  }

  public SymbolPlan plan() {
    return plan;
  }

  private int guessAgain(Coder coder, int token, int wrong) {
    boolean isRunnerUp = second.isRunnerUp();
    int guess = isRunnerUp ? first.runnerUp() : second.guess(signals);
    int trust = isRunnerUp ? first.runnerUpTrust() : second.trust();
    int context = (2 * (history % WAYS) + (wrong >= 0 ? 1 : 0)) * Guesser.TRUSTS + trust;
    hadGuess = wrong >= 0 || guess >= 0;
    if (guess < 0 || guess == wrong || !flags.code(coder, ASK_SECOND + context, token == guess)) {
      return NONE;
    }
    way = SECOND;
    learn(guess);
    return guess;
  }
}
