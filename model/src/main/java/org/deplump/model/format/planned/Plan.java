package org.deplump.model.format.planned;

/**
 * All that a writer says of a column. A part that a new plan shares with the old one keeps what it
 * has learned.
 *
 * @param steady whether its token is the last one, with no step, unless the countdown is over
 */
public record Plan(boolean steady, SymbolPlan symbols, NumberPlan numbers) {
  public static final Plan DEFAULT = new Plan(false, SymbolPlan.DEFAULT, NumberPlan.DEFAULT);

  /** Returns how much of {@link Bounds#cells} it takes. */
  public int cells() {
    return symbols.cells() + numbers.cells();
  }
}
