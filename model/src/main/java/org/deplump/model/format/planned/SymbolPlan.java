package org.deplump.model.format.planned;

/**
 * How a column's tokens are guessed and picked.
 *
 * @param byRecency whether known tokens are numbered from the last used, or from the first seen
 * @param precision of that number's bucket
 * @param pickKeys choose the odds of the bucket
 */
public record SymbolPlan(
    Guess first,
    Keys firstKeys,
    Guess second,
    Keys secondKeys,
    boolean byRecency,
    int precision,
    Keys pickKeys) {
  public static final int MAX_PRECISION = 12;

  /** The last token, then the one that it replaced, then the others by recency. */
  public static final SymbolPlan DEFAULT =
      new SymbolPlan(Guess.TABLE, Keys.NONE, Guess.RUNNER_UP, Keys.NONE, true, 2, Keys.NONE);

  /** Where a guess comes from. */
  public enum Guess {
    NONE,

    /** What came when the keys were last as they are. */
    TABLE,

    /** The token that the first key is. */
    COPY,

    /** As a second guess, the other token in the first one's table. */
    RUNNER_UP
  }

  public SymbolPlan withFirst(Guess guess, Keys keys) {
    return new SymbolPlan(guess, keys, second, secondKeys, byRecency, precision, pickKeys);
  }

  public SymbolPlan withSecond(Guess guess, Keys keys) {
    return new SymbolPlan(first, firstKeys, guess, keys, byRecency, precision, pickKeys);
  }

  public SymbolPlan withPicks(boolean recency, int bits, Keys keys) {
    return new SymbolPlan(first, firstKeys, second, secondKeys, recency, bits, keys);
  }

  boolean picksAs(SymbolPlan other) {
    return byRecency == other.byRecency
        && precision == other.precision
        && pickKeys.isSameAs(other.pickKeys);
  }

  int cells() {
    return firstKeys.cells() + secondKeys.cells() + pickKeys.cells();
  }
}
