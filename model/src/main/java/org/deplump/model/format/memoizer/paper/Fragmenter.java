package org.deplump.model.format.memoizer.paper;

/**
 * Breaks a symbol's tables into pieces, when a split turns one restaurant into two.
 *
 * <p>Only the numbers of customers and tables are known, so the customers are replayed: each opens
 * a table or joins one, conditioned on the final number of tables. One who joins starts a new piece
 * as in a restaurant with the lower discount and a concentration of minus the whole discount.
 * Summed over the tables, that chance does not depend on their sizes.
 */
final class Fragmenter {
  /** Caps the time and memory of the exact replay. Past it, any order of arrival is as likely. */
  private static final int MAX_STATES = 1 << 14;

  private final SplitMix64 random;

  /** The chance that the next customer opens a table, by joiners so far and then by tables. */
  private final double[] chanceToOpen = new double[MAX_STATES];

  Fragmenter(SplitMix64 random) {
    this.random = random;
  }

  /**
   * Draws the number of pieces, from {@code tables} to {@code customers}.
   *
   * @param whole the discount of the node before the split
   * @param lower the factor of it that stays with the node
   */
  int pieces(int customers, int tables, double whole, double lower) {
    int joiners = customers - tables;
    if (joiners == 0) {
      return tables;
    }
    boolean exact = (joiners + 1L) * tables <= MAX_STATES;
    if (exact) {
      tabulate(joiners, tables, whole);
    }
    int open = 1;
    int pieces = 1;
    for (int seated = 1; seated < customers; seated++) {
      double chance =
          exact
              ? chanceToOpen[(seated - open) * tables + open - 1]
              : (double) (tables - open) / (customers - seated);
      if (random.roll() < chance) {
        open++;
        pieces++;
      } else if (random.roll() * (seated - open * whole) < pieces * lower - open * whole) {
        pieces++;
      }
    }
    return pieces;
  }

  /** The recurrence of the generalised Stirling numbers, in ratios so that nothing overflows. */
  private void tabulate(int joiners, int tables, double discount) {
    for (int joined = joiners; joined >= 0; joined--) {
      int state = joined * tables + tables - 1;
      chanceToOpen[state] = 0;
      for (int open = tables - 1; open >= 1; open--) {
        state--;
        if (joined == joiners) {
          chanceToOpen[state] = 1;
        } else {
          double joinNow = joined + open * (1 - discount);
          double opening = (joinNow + 1 - discount) * chanceToOpen[state + tables];
          double joining = joinNow * (1 - chanceToOpen[state + 1]);
          chanceToOpen[state] = opening / (opening + joining);
        }
      }
    }
  }
}
