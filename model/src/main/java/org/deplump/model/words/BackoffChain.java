package org.deplump.model.words;

import java.util.Arrays;
import org.deplump.arith.Coder;
import org.deplump.model.shared.learn.Hashes;
import org.jspecify.annotations.Nullable;

/**
 * Predicts tokens by a chain of sources: an echo, the followers of the last two tokens and of the
 * last one, then all tokens lately and overall. Each source's gate takes a share of the weight that
 * those before it left, and learns from how much of the true token's weight it gave.
 */
final class BackoffChain {
  /** The most ints of followers that one token takes: two additions to each of two contexts. */
  static final int INTS_PER_TOKEN = 4 * FollowerSets.INTS_PER_ADDITION;

  /** Leaves room for the rounding up of scales. */
  private static final float WHOLE = Coder.MAX_TOTAL * 0.99f;

  /** A gate's features: a token's low bits, both contexts' grades, and the last winners. */
  private static final int TOKEN_FEATURES = 1 << 12;

  private static final int GRADES = WordContext.GRADES;
  private static final int WINNER_BITS = 2;
  private static final int WINNERS = 1 << WINNER_BITS;
  private static final int SETTINGS = GRADES * GRADES * WINNERS;
  private static final int TWO_WINNERS = WINNERS * WINNERS;
  private static final int FOUR_WINNERS = TWO_WINNERS * TWO_WINNERS;

  /** The logit of the echo's share, and of the late tokens', before anything is learned. */
  private static final float FIRST_LOGIT = -2;

  /** The gates' rate falls from the first to the last, by this part of the way for each token. */
  private static final float FIRST_RATE = 0.4f;

  private static final float LAST_RATE = 0.04f;
  private static final float SETTLING = 1e-4f;

  /** The mass of a count among the unigrams, and of a new token. */
  private static final float COUNT = 16;

  private static final int FIRST_MASS = 8;

  /** A token that only recurred lately says less about the text overall. */
  private static final float LATE_COUNT = 8;

  private final FollowerSets followers;
  private final Unigrams unigrams = new Unigrams();
  private final MixtureCoder picker;
  private final WordMatchModel echo;
  private final ThreeFeatureSse echoGate =
      new ThreeFeatureSse(
          WordMatchModel.STATES, GRADES * WordMatchModel.STATES, GRADES * TWO_WINNERS);
  private final ThreeFeatureSse lateGate =
      new ThreeFeatureSse(GRADES, FOUR_WINNERS, TOKEN_FEATURES);
  private final WordContext single;
  private final WordContext pair;
  private final @Nullable BigramIndex pairs;

  /** Each token's followers. */
  private int[] singles = new int[0];

  private int last;
  private int pairHash;

  /** For each of the last tokens, how far down the chain half of its weight was reached. */
  private int winners;

  private float rate = FIRST_RATE;

  /** Keeps the compiler from dropping loads that only warm the cache. */
  @SuppressWarnings("unused")
  private int touched;

  BackoffChain(WordLimits bounds) {
    followers = new FollowerSets(bounds.followerInts());
    picker = new MixtureCoder(followers, unigrams);
    echo = new WordMatchModel(bounds.history(), bounds.echoStride());
    single = new WordContext(followers, SETTINGS, TOKEN_FEATURES);
    pair = new WordContext(followers, SETTINGS, TOKEN_FEATURES);
    pairs = bounds.pairs() == 0 ? null : new BigramIndex(bounds.pairs());
  }

  /** Makes room for numbers below {@code tokens}. */
  void grow(int tokens) {
    singles = Arrays.copyOf(singles, tokens);
    unigrams.grow(tokens);
  }

  /** Makes room for some tokens in a row, or returns false if there is none. */
  boolean reserve(int tokens) {
    return followers.reserve(tokens * INTS_PER_TOKEN) && echo.reserve(tokens);
  }

  /** Forgets every token, but not what the gates have learned. */
  void clear() {
    followers.clear();
    unigrams.clear();
    echo.clear();
    Arrays.fill(singles, FollowerSets.EMPTY);
    if (pairs != null) {
      pairs.clear();
    }
    last = 0;
  }

  /** Makes a token possible that has not occurred. */
  void allow(int token) {
    unigrams.add(token, FIRST_MASS, 0);
  }

  /** Codes a token that has been allowed or admitted. */
  int code(Coder coder, int token) {
    single.moveTo(singles[last]);
    if (pairs != null) {
      pair.moveTo(pairs.find(pairHash));
    }
    float left = echo.expects() ? offerEcho() : WHOLE;
    int setting = (pair.grade() * GRADES + single.grade()) * WINNERS + (winners & (WINNERS - 1));
    int tokenFeature = last & (TOKEN_FEATURES - 1);
    if (pairs != null) {
      left = pair.claim(left, setting, tokenFeature);
      picker.offerPair(pair);
    }
    left = single.claim(left, setting, tokenFeature);
    picker.offerSingle(single);
    float late =
        lateGate.open(FIRST_LOGIT, single.grade(), winners & (FOUR_WINNERS - 1), tokenFeature);
    long totals = unigrams.totals();
    picker.offerUnigrams(
        1 + (long) (left * (1 - late) / Unigrams.overall(totals)),
        (long) (left * late / (Unigrams.lately(totals) + 1)));
    return picker.pick(coder, token);
  }

  private float offerEcho() {
    int rival = FollowerSets.only(pair.set()) == echo.expected() ? GRADES - 1 : pair.grade();
    int setting = single.grade() * TWO_WINNERS + (winners & (TWO_WINNERS - 1));
    float share =
        echoGate.open(
            FIRST_LOGIT, echo.state(), rival * WordMatchModel.STATES + echo.state(), setting);
    picker.offerEcho(echo.expected(), (long) (WHOLE * share));
    return WHOLE * (1 - share);
  }

  /** Learns from the token that was coded. */
  void learn(int token) {
    touched += followers.touch(singles[token]);
    if (pairs != null) {
      touched += pairs.touch(Hashes.of(token, last));
    }
    float unit = 1f / picker.weight();
    float overall = unit * picker.overallWeight();
    float lately = unit * picker.lateWeight();
    float ofSingle = unit * picker.weight(MixtureCoder.SINGLE);
    float ofPair = unit * picker.weight(MixtureCoder.PAIR);
    float below = overall + lately;
    lateGate.learn(rate * lately, rate * overall);
    unigrams.add(
        token, (int) (COUNT * overall + LATE_COUNT * lately + 0.5f), (int) (COUNT * below + 0.9f));
    single.learn(token, ofSingle, below, rate);
    if (pairs != null) {
      pair.learn(token, ofPair, below + ofSingle, rate);
    }
    if (echo.expects()) {
      echoGate.learn(
          rate * unit * picker.weight(MixtureCoder.ECHO), rate * (below + ofSingle + ofPair));
    }
    int winner = exceedsHalf(overall) + exceedsHalf(below) + exceedsHalf(below + ofSingle);
    winners = winners << WINNER_BITS | winner;
    rate += (LAST_RATE - rate) * SETTLING;
  }

  private static int exceedsHalf(float part) {
    return (int) (part + 0.5f);
  }

  /** Learns of a token that was spelled in place of the one that was coded. */
  void admit(int token) {
    unigrams.add(token, FIRST_MASS, FIRST_MASS);
    single.admit(token);
    if (pairs != null) {
      pair.admit(token);
    }
  }

  /** Moves on past a token. */
  void append(int token) {
    singles[last] = single.set();
    if (pairs != null) {
      pairs.store(pair.set());
      pairHash = Hashes.of(token, last);
    }
    last = token;
    echo.append(token);
  }
}
