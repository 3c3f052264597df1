package org.deplump.model.writer.pages;

import org.deplump.model.format.planned.NumberPlan;
import org.deplump.model.format.planned.Plan;
import org.deplump.model.format.planned.SymbolPlan;

/**
 * All that a writer has decided for a column. Only the first two parts are said in the code.
 *
 * @param keeps whether a value with a shape becomes a token, or its shape is the column's token
 * @param spells whether new text goes to the byte model, or is copied
 */
public record ColumnPlan(
    SymbolPlan symbols, NumberPlan numbers, Style style, boolean keeps, boolean spells) {
  public static final ColumnPlan TEXT =
      new ColumnPlan(SymbolPlan.DEFAULT, NumberPlan.DEFAULT, Style.TEXT, true, false);

  /** For values that no planner has seen. */
  private static final ColumnPlan UNSEEN =
      new ColumnPlan(
          SymbolPlan.DEFAULT, NumberPlan.DEFAULT, Style.of(Style.Kind.NUMERAL), true, false);

  public static ColumnPlan unseen(int column) {
    return column % 2 == 0 ? UNSEEN : TEXT;
  }

  public ColumnPlan spelling(boolean yes) {
    return new ColumnPlan(symbols, numbers, style, keeps, yes);
  }

  public int cells() {
    return new Plan(false, symbols, numbers).cells();
  }
}
