package org.deplump.model.writer.planning;

import java.util.BitSet;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.writer.pages.Fields;
import org.deplump.model.writer.pages.Scheme;
import org.jspecify.annotations.Nullable;

/** Finds the columns that need a new plan: their real cost has moved, or they were hardly seen. */
public final class CostWatch {
  /** A cost has moved if it has risen by this factor, or fallen by its square. */
  private static final double MOVE = 1.2;

  /** A column is worth a new plan if so much of the whole cost is at stake. */
  private static final double STAKE = 0.015;

  /** A plan from fewer tokens is renewed by a block that has several times as many. */
  private static final int WELL_SAMPLED = 1000;

  private static final int OUTGROWN = 3;

  /** No plan is made from so few tokens, nor from a block of so few steps. */
  private static final int FEW = 8;

  private static final int MIN_STEPS = 1 << 10;

  /** Columns that were hardly seen are planned once they are this part of a block. */
  private static final int NEWCOMERS_SHARE = 100;

  /** After a search that found nothing, a column rests for twice as many reviews, up to these. */
  private static final int MAX_REST = 16;

  /** A column with this share of the cost is searched anyway, so many reviews after its rest. */
  private static final double COSTLY = 0.1;

  private static final int OVERDUE = 4;

  private final Scheme scheme;
  private final @Nullable History[] histories;

  /** What is known of one column. */
  private static final class History {
    /** The tokens in the largest sample that it was planned from. */
    int sampled;

    // The bits of a token just after planning, or 0, and at the last review if it had no new text.
    double usual;
    double latest = Double.POSITIVE_INFINITY;

    int rest;
    int resting;
  }

  public CostWatch(Scheme scheme, Bounds bounds) {
    this.scheme = scheme;
    histories = new History[2 * bounds.fields()];
  }

  /** Returns the columns of which a block has several times as much as their plans have seen. */
  public BitSet newcomersIn(Fields fields) {
    BitSet newcomers = new BitSet();
    if (fields.steps() < MIN_STEPS) {
      return newcomers;
    }
    int[] counts = new int[scheme.layout().size()];
    for (int step = 0; step < fields.steps(); step++) {
      counts[fields.field(step)]++;
    }
    long steps = 0;
    for (int field = 0; field < counts.length; field++) {
      int sampled = historyOf(2 * field).sampled;
      if (sampled < WELL_SAMPLED && counts[field] > OUTGROWN * sampled + FEW) {
        newcomers.set(2 * field, 2 * field + 2);
        steps += counts[field];
      }
    }
    return steps * NEWCOMERS_SHARE > fields.steps() ? newcomers : new BitSet();
  }

  /**
   * Returns the columns whose cost has moved, by the scheme's accounts, which it clears.
   *
   * @param hasTime whether to add costly ones that have long had no search, since a better plan can
   *     arise with no change in cost
   */
  public BitSet review(boolean hasTime) {
    double total = scheme.totalBits();
    BitSet moved = new BitSet();
    for (int column = 0; column < scheme.columns(); column++) {
      if (scheme.tokens(column) > 0) {
        boolean hasMoved = stakeOf(column) > STAKE * total;
        boolean isDue =
            historyOf(column).resting < -OVERDUE && scheme.bits(column) > COSTLY * total;
        moved.set(column, hasMoved || (hasTime && isDue));
      }
    }
    scheme.clearAccounts();
    return moved;
  }

  /** Returns what a token of a column really costs, or infinity if a trial would not compare. */
  double realBits(int column) {
    return historyOf(column).latest;
  }

  boolean isPlanned(int column) {
    return historyOf(column).sampled > FEW;
  }

  void noteSearch(int column, int tokens, boolean changedPlan) {
    History history = historyOf(column);
    history.sampled = Math.max(history.sampled, tokens);
    history.usual = changedPlan ? 0 : history.usual;
    history.rest = changedPlan ? history.rest / 2 : Math.min(MAX_REST, 2 * history.rest + 1);
    history.resting = history.rest;
  }

  private double stakeOf(int column) {
    History history = historyOf(column);
    int tokens = scheme.tokens(column);
    double bits = scheme.bits(column);
    history.latest =
        scheme.newBytes(column) > tokens / 16 ? Double.POSITIVE_INFINITY : bits / tokens;
    history.usual = history.usual == 0 ? (bits + 1) / tokens : history.usual;
    double expected = history.usual * tokens;
    if (history.resting-- > 0) {
      return 0;
    }
    return bits > MOVE * expected ? bits - expected : MOVE * MOVE * bits < expected ? bits / 4 : 0;
  }

  private History historyOf(int column) {
    History history = histories[column];
    if (history == null) {
      history = new History();
      histories[column] = history;
    }
    return history;
  }
}
