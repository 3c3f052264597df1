package org.deplump.model.format.words;

import org.deplump.model.format.learn.Logistic;

/**
 * The present context of one length: its followers, and the share of the weight that they get. As
 * in a Pitman-Yor process, a token gains a whole count where it is expected and a discounted one
 * where a shorter context supplied it; here each gains in proportion to how likely that was.
 */
final class WordContext {
  /** How many values {@link #grade} has. */
  static final int GRADES = 16;

  /** The mass of a whole count, of a discounted one, and of a token that was just spelled. */
  private static final float COUNT = FollowerSets.MAX_MASS - 1;

  private static final float DISCOUNTED_COUNT = 5;
  private static final int SPELLED_MASS = 3;

  /** Until the SSE knows better, shorter contexts get this much for each follower, and more. */
  private static final float ESCAPE_PER_FOLLOWER = 16;

  private static final float CONCENTRATION = 8;

  /** The SSE tells apart this many priors, a third of a bit apart and mostly above zero. */
  private static final int PRIORS = 32;

  private static final int PRIORS_PER_BIT = 3;
  private static final int EVEN_PRIOR = 10;

  private final FollowerSets followers;
  private final ThreeFeatureSse sse;
  private int set;
  private int total;
  private int size;
  private long scale;

  /** Takes how many values the two features of {@link #claim} have. */
  WordContext(FollowerSets followers, int settings, int tokenFeatures) {
    this.followers = followers;
    sse = new ThreeFeatureSse(PRIORS * GRADES, settings, tokenFeatures);
  }

  void moveTo(int set) {
    this.set = set;
    total = followers.total(set);
    size = followers.size(set);
  }

  int set() {
    return set;
  }

  /** Returns about the logarithm of the number of followers, and 0 for none. */
  int grade() {
    return Math.min(GRADES - 1, Integer.SIZE - Integer.numberOfLeadingZeros(size));
  }

  long scale() {
    return scale;
  }

  long weight() {
    return scale * total;
  }

  /** Takes a share of the weight that is left, and returns the rest. */
  float claim(float left, int setting, int tokenFeature) {
    if (set == FollowerSets.EMPTY) {
      return left;
    }
    float prior = Logistic.roughLogit(total, ESCAPE_PER_FOLLOWER * size + CONCENTRATION);
    int rank = Math.max(0, Math.min(PRIORS - 1, (int) (prior * PRIORS_PER_BIT + EVEN_PRIOR)));
    float unit = left / total;
    float share = sse.open(prior, rank * GRADES + grade(), setting, tokenFeature);
    scale = 1 + (long) (unit * share);
    return left * (1 - share);
  }

  /** Learns of a token, given its own part and that of shorter contexts in the token's weight. */
  void learn(int token, float own, float below, float rate) {
    if (set != FollowerSets.EMPTY) {
      sse.learn(rate * own, rate * below);
    }
    boolean isNew = own == 0;
    int mass = (int) (COUNT * own + DISCOUNTED_COUNT * below + 0.5f) + (isNew ? 1 : 0);
    set = followers.add(set, token, mass, isNew);
  }

  /** Adds a token that has just been spelled. */
  void admit(int token) {
    set = followers.add(set, token, SPELLED_MASS, true);
  }
}
