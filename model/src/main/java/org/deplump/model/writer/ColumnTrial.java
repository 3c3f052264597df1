package org.deplump.model.writer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deplump.model.writer.ColumnCosts.Account;
import org.deplump.model.writer.cut.Cut;
import org.deplump.model.writer.cut.NestedCut;
import org.deplump.model.writer.cut.Treatment;

/**
 * Finds how to treat the columns of a cut. Each round opens the costly values that the last one
 * showed, one layer deeper, or takes them for ids. Then, from the inside out, a column keeps its
 * treatment if that saved enough.
 */
final class ColumnTrial {
  private static final int ROUNDS = 3;

  // A column is left whole unless it has so many values, of so many bytes and bits on average.
  private static final int MIN_VALUES = 8;
  private static final int MIN_MEAN_BYTES = 8;
  private static final int MIN_MEAN_BITS = 8;

  /** So is one with less than this share of the whole cost. */
  private static final double MIN_SHARE = 0.05;

  /** Whole values grow cheaper as they recur, which a sample hides. So opening must save this. */
  private static final double MIN_SAVING = 0.08;

  /** The inner fields also take time, which this many bits a value make up for. */
  private static final double BITS_FOR_TIME = 1;

  /** Where opening has cost this factor more, nothing deeper will win it back. */
  private static final double HOPELESS = 1.15;

  /**
   * A column with this share of the cost deserves a longer sample, if opening it is a near thing.
   */
  private static final double WEIGHTY = 0.4;

  /** Plans gain more from opening, so they may try a weighty column that lost up to this share. */
  private static final double NEAR_MISS = 0.15;

  /**
   * The best that a cut did.
   *
   * @param syntax the cut that it began with
   * @param cut that with its treatments
   * @param finer the same, with the columns that were hardly better whole opened too
   * @param bits what it took for the second half of the sample
   * @param isClose whether a longer sample might well treat a costly column otherwise
   */
  record Result(Cut syntax, Cut cut, Cut finer, double bits, boolean isClose) {}

  private final SampleCoder coder;
  private final Sample sample;
  private final Cut outer;
  private final Cut start;
  private final Map<Integer, Treatment> treated;

  private final Map<Integer, Treatment> nearMisses = new HashMap<>();

  /** What each column that has been treated had cost whole. */
  private final Map<Integer, Double> wholeBits = new HashMap<>();

  /** The cost of each set of treatments that has been tried. */
  private final Map<Map<Integer, Treatment>, Double> tried = new HashMap<>();

  /**
   * Keeps open what is open, since the real model has learned those columns. Ids prove themselves
   * anew.
   */
  ColumnTrial(SampleCoder coder, Sample sample, Cut outer, Choice present) {
    this.coder = coder;
    this.sample = sample;
    this.outer = outer;
    treated = new HashMap<>(present.treatmentsIn(outer));
    if (treated.values().removeAll(List.of(Treatment.ID))) {
      start = new NestedCut(outer, treated);
    } else {
      start = present.cutsFields() && outer == present.syntax() ? present.cut() : outer;
    }
  }

  Result run() {
    ColumnCosts costs = measure();
    double atStart = costs.totalBits();
    boolean gains = true;
    for (int round = 0; round < ROUNDS && gains && treatMore(costs); round++) {
      double before = costs.totalBits();
      costs = measure();
      // The first layer is often only a wrapping.
      gains = round == 0 || costs.totalBits() < (1 - MIN_SAVING) * before;
    }
    boolean isClose = dropLosers(costs);
    // One column may have gained only by another's being open, so what is left must prove itself.
    Double known = tried.get(treated);
    double bits = known == null ? measure().totalBits() : known;
    Cut cut = bits < atStart ? new NestedCut(outer, treated) : start;
    return new Result(
        outer, cut, nearMisses.isEmpty() ? cut : finer(), Math.min(bits, atStart), isClose);
  }

  private Cut finer() {
    Map<Integer, Treatment> opened = new HashMap<>(treated);
    opened.putAll(nearMisses);
    return new NestedCut(outer, opened);
  }

  private ColumnCosts measure() {
    ColumnCosts costs = coder.costByColumns(sample, new NestedCut(outer, treated));
    tried.put(new HashMap<>(treated), costs.totalBits());
    return costs;
  }

  /** Treats the columns that may gain by it, and tells whether there was any. */
  private boolean treatMore(ColumnCosts costs) {
    int before = treated.size();
    for (Account column : costs.accounts()) {
      Treatment treatment = column.likelyTreatment();
      if (treatment != Treatment.WHOLE
          && !treated.containsKey(column.name)
          && mayGain(column, costs)) {
        treated.put(column.name, treatment);
        wholeBits.put(column.name, column.bits);
      }
    }
    return treated.size() > before;
  }

  private boolean mayGain(Account column, ColumnCosts costs) {
    Account parent = column.parent;
    return column.values >= MIN_VALUES
        && column.bytes >= MIN_MEAN_BYTES * column.values
        && column.bits >= MIN_MEAN_BITS * column.values
        && column.bits > MIN_SHARE * costs.totalBits()
        && (parent == null
            || parent.bits < HOPELESS * wholeBits.getOrDefault(parent.name, Double.MAX_VALUE));
  }

  /** Leaves whole the columns that are better so, and tells whether a weighty one was close. */
  private boolean dropLosers(ColumnCosts costs) {
    List<Account> columns = new ArrayList<>(costs.accounts());
    boolean isClose = false;
    for (int i = columns.size() - 1; i >= 0; i--) {
      Account column = columns.get(i);
      Double whole = wholeBits.get(column.name);
      if (whole == null) {
        continue;
      }
      double saving = 1 - (column.bits + BITS_FOR_TIME * column.values) / whole;
      double least = treated.get(column.name) == Treatment.OPENED ? MIN_SAVING : 0;
      isClose |= saving > 0 && saving < 2 * least && whole > WEIGHTY * costs.totalBits();
      if (saving < least) {
        if (least > 0 && saving > -NEAR_MISS && whole > WEIGHTY * costs.totalBits()) {
          nearMisses.put(column.name, Treatment.OPENED);
        }
        treated.remove(column.name);
        column.charge(whole - column.bits);
      }
    }
    for (Account column : columns) {
      if (column.parent != null && !treated.containsKey(column.parent.name)) {
        treated.remove(column.name);
      }
    }
    return isClose;
  }
}
