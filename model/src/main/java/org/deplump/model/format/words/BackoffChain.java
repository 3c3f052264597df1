package org.deplump.model.format.words;

import java.util.Arrays;
import org.deplump.arith.Coder;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.learn.Hashes;
import org.jspecify.annotations.Nullable;

/**
 * Predicts tokens by a chain of sources: a match model, the followers of the last two tokens and of
 * the last one, then all tokens, recent and overall. Each source's SSE takes a share of the weight
 * that those before it left, and learns from how much of the true token's weight it gave.
 */
final class BackoffChain {
  /** The most ints of followers that one token takes: two additions to each of two contexts. */
  static final int INTS_PER_TOKEN = 4 * FollowerSets.INTS_PER_ADDITION;

  /** Leaves room for the rounding up of scales. */
  private static final float WHOLE = Coder.MAX_TOTAL * 0.99f;

  /** An SSE's features: a token's low bits, both contexts' grades, and the last winners. */
  private static final int TOKEN_FEATURES = 1 << 12;

  private static final int GRADES = WordContext.GRADES;
  private static final int WINNER_BITS = 2;
  private static final int WINNERS = 1 << WINNER_BITS;
  private static final int SETTINGS = GRADES * GRADES * WINNERS;
  private static final int TWO_WINNERS = WINNERS * WINNERS;
  private static final int FOUR_WINNERS = TWO_WINNERS * TWO_WINNERS;

  /** The logit of the match's share, and of the recent tokens', before anything is learned. */
  private static final float FIRST_LOGIT = -2;

  /** The SSEs' rate falls from the first to the last, by this part of the way for each token. */
  private static final float FIRST_RATE = 0.4f;

  private static final float LAST_RATE = 0.04f;
  private static final float RATE_DECAY = 1e-4f;

  /** The mass of a count among the unigrams, and of a new token. */
  private static final float COUNT = 16;

  private static final int FIRST_MASS = 8;

  /** A token that only recurred lately says less about the text overall. */
  private static final float RECENT_COUNT = 8;

  private final MemoryAccount memory = MemoryAccount.current();
  private final FollowerSets followers;
  private final Unigrams unigrams = new Unigrams();
  private final MixtureCoder mixture;
  private final WordMatchModel matchModel;
  private final ThreeFeatureSse matchSse =
      new ThreeFeatureSse(
          WordMatchModel.STATES, GRADES * WordMatchModel.STATES, GRADES * TWO_WINNERS);
  private final ThreeFeatureSse recencySse =
      new ThreeFeatureSse(GRADES, FOUR_WINNERS, TOKEN_FEATURES);
  private final WordContext order1;
  private final WordContext order2;
  private final @Nullable BigramIndex bigrams;

  /** Each token's followers. */
  private int[] order1Sets = new int[0];

  private int last;
  private int bigramHash;

  /** For each of the last tokens, how far down the chain half of its weight was reached. */
  private int winners;

  private float rate = FIRST_RATE;

  /** Keeps the compiler from dropping loads that only warm the cache. */
  @SuppressWarnings("unused")
  private int touched;

  BackoffChain(WordLimits limits) {
    followers = new FollowerSets(limits.followerInts());
    mixture = new MixtureCoder(followers, unigrams);
    matchModel = new WordMatchModel(limits.history(), limits.matchStride());
    order1 = new WordContext(followers, SETTINGS, TOKEN_FEATURES);
    order2 = new WordContext(followers, SETTINGS, TOKEN_FEATURES);
    bigrams = limits.bigrams() == 0 ? null : new BigramIndex(limits.bigrams());
  }

  /** Makes room for numbers below {@code tokens}. */
  void grow(int tokens) {
    order1Sets = memory.resized(order1Sets, tokens);
    unigrams.grow(tokens);
  }

  /** Makes room for some tokens in a row, or returns false if there is none. */
  boolean reserve(int tokens) {
    return followers.reserve(tokens * INTS_PER_TOKEN) && matchModel.reserve(tokens);
  }

  void raiseLimits(WordLimits limits) {
    followers.raiseLimit(limits.followerInts());
    matchModel.raiseLimit(limits.history());
  }

  /** Forgets every token, but not what the SSEs have learned. */
  void clear() {
    followers.clear();
    unigrams.clear();
    matchModel.clear();
    Arrays.fill(order1Sets, FollowerSets.EMPTY);
    if (bigrams != null) {
      bigrams.clear();
    }
    last = 0;
  }

  /** Makes a token possible that has not occurred. */
  void allow(int token) {
    unigrams.add(token, FIRST_MASS, 0);
  }

  /** Codes a token that has been allowed or admitted. */
  int code(Coder coder, int token) {
    order1.moveTo(order1Sets[last]);
    if (bigrams != null) {
      order2.moveTo(bigrams.find(bigramHash));
    }
    float left = matchModel.expects() ? offerMatch() : WHOLE;
    int setting = (order2.grade() * GRADES + order1.grade()) * WINNERS + (winners & (WINNERS - 1));
    int tokenFeature = last & (TOKEN_FEATURES - 1);
    if (bigrams != null) {
      left = order2.claim(left, setting, tokenFeature);
      mixture.offerOrder2(order2);
    }
    left = order1.claim(left, setting, tokenFeature);
    mixture.offerOrder1(order1);
    float recent =
        recencySse.open(FIRST_LOGIT, order1.grade(), winners & (FOUR_WINNERS - 1), tokenFeature);
    long totals = unigrams.totals();
    mixture.offerUnigrams(
        1 + (long) (left * (1 - recent) / Unigrams.overall(totals)),
        (long) (left * recent / (Unigrams.recent(totals) + 1)));
    return mixture.code(coder, token);
  }

  private float offerMatch() {
    int rival =
        FollowerSets.only(order2.set()) == matchModel.expected() ? GRADES - 1 : order2.grade();
    int setting = order1.grade() * TWO_WINNERS + (winners & (TWO_WINNERS - 1));
    float share =
        matchSse.open(
            FIRST_LOGIT,
            matchModel.state(),
            rival * WordMatchModel.STATES + matchModel.state(),
            setting);
    mixture.offerMatch(matchModel.expected(), (long) (WHOLE * share));
    return WHOLE * (1 - share);
  }

  /** Learns from the token that was coded. */
  void learn(int token) {
    touched += followers.touch(order1Sets[token]);
    if (bigrams != null) {
      touched += bigrams.touch(Hashes.of(token, last));
    }
    float unit = 1f / mixture.weight();
    float overall = unit * mixture.overallWeight();
    float recent = unit * mixture.recentWeight();
    float ofOrder1 = unit * mixture.weight(MixtureCoder.ORDER_1);
    float ofOrder2 = unit * mixture.weight(MixtureCoder.ORDER_2);
    float below = overall + recent;
    recencySse.learn(rate * recent, rate * overall);
    unigrams.add(
        token,
        (int) (COUNT * overall + RECENT_COUNT * recent + 0.5f),
        (int) (COUNT * below + 0.9f));
    order1.learn(token, ofOrder1, below, rate);
    if (bigrams != null) {
      order2.learn(token, ofOrder2, below + ofOrder1, rate);
    }
    if (matchModel.expects()) {
      matchSse.learn(
          rate * unit * mixture.weight(MixtureCoder.MATCH), rate * (below + ofOrder1 + ofOrder2));
    }
    int winner = exceedsHalf(overall) + exceedsHalf(below) + exceedsHalf(below + ofOrder1);
    winners = winners << WINNER_BITS | winner;
    rate += (LAST_RATE - rate) * RATE_DECAY;
  }

  private static int exceedsHalf(float part) {
    return (int) (part + 0.5f);
  }

  /** Learns of a token that was spelled in place of the one that was coded. */
  void admit(int token) {
    unigrams.add(token, FIRST_MASS, FIRST_MASS);
    order1.admit(token);
    if (bigrams != null) {
      order2.admit(token);
    }
  }

  /** Moves on past a token. */
  void append(int token) {
    order1Sets[last] = order1.set();
    if (bigrams != null) {
      bigrams.store(order2.set());
      bigramHash = Hashes.of(token, last);
    }
    last = token;
    matchModel.append(token);
  }
}
