package org.deplump.model.writer;

import java.util.BitSet;
import org.deplump.model.writer.pages.Scheme;

/** Finds the columns whose new text is worth the byte model's time. */
final class SpellingTrial {
  /** A column is tried if its new text is this share of the whole cost, at so many bits a byte. */
  private static final double MIN_SHARE = 0.03;

  private static final int BITS_PER_NEW_BYTE = 3;

  /** Over a whole segment, copies fall this much further behind the byte model than in a sample. */
  private static final double DRIFT = 0.06;

  /** Nothing is tried unless those columns have this share of the cost. */
  private static final double MIN_TEXT_SHARE = 0.15;

  /** The byte model must save so many bits for each byte. */
  private static final double MIN_SAVING = 0.15;

  private final Scheme scheme;
  private final BitSet tried = new BitSet();

  /** By column, what it cost with copies. */
  private final double[] copiedBits;

  /** Takes a scheme whose accounts are those of a sample in which nothing was spelled. */
  SpellingTrial(Scheme scheme) {
    this.scheme = scheme;
    copiedBits = new double[scheme.columns()];
  }

  /**
   * Returns how many bits to add to a scheme's accounts for its copies, to be fair in the long run.
   */
  static double drift(Scheme scheme) {
    double bits = 0;
    for (int column = 0; column < scheme.columns(); column++) {
      bits += drift(scheme.bits(column), scheme.newBytes(column));
    }
    return bits;
  }

  /** Has the likely columns spelled, if there are any. The caller then codes the sample again. */
  boolean begin() {
    double total = scheme.totalBits();
    double textBits = 0;
    for (int column = 0; column < copiedBits.length; column++) {
      copiedBits[column] = scheme.bits(column);
      if (BITS_PER_NEW_BYTE * scheme.newBytes(column) > MIN_SHARE * total) {
        tried.set(column);
        textBits += copiedBits[column];
      }
    }
    boolean isWorthIt = textBits >= MIN_TEXT_SHARE * total;
    spellAll(isWorthIt);
    return isWorthIt;
  }

  /** Leaves spelled those that gain most, until some bits are saved. Returns how many are. */
  double settle(double wanted) {
    spellAll(false);
    double saved = 0;
    while (saved < wanted && !tried.isEmpty()) {
      int column = next(wanted - saved);
      if (savingPerByte(column) > MIN_SAVING) {
        scheme.setPlan(column, scheme.plan(column).spelling(true));
        saved += saving(column);
      }
      tried.clear(column);
    }
    return saved;
  }

  private static double drift(double bits, int newBytes) {
    return DRIFT * Math.min(bits, BITS_PER_NEW_BYTE * newBytes);
  }

  /** Returns the column with the least text that saves enough, or else the most for each byte. */
  private int next(double wanted) {
    int gainful = tried.nextSetBit(0);
    int enough = -1;
    for (int column = gainful; column >= 0; column = tried.nextSetBit(column + 1)) {
      gainful = savingPerByte(column) > savingPerByte(gainful) ? column : gainful;
      boolean isSmaller = enough < 0 || scheme.newBytes(column) < scheme.newBytes(enough);
      enough = saving(column) >= wanted && isSmaller ? column : enough;
    }
    return enough < 0 ? gainful : enough;
  }

  private double saving(int column) {
    return copiedBits[column]
        - scheme.bits(column)
        + drift(copiedBits[column], scheme.newBytes(column));
  }

  private double savingPerByte(int column) {
    return (copiedBits[column] - scheme.bits(column)) / (scheme.newBytes(column) + 1);
  }

  private void spellAll(boolean yes) {
    for (int column = tried.nextSetBit(0); column >= 0; column = tried.nextSetBit(column + 1)) {
      scheme.setPlan(column, scheme.plan(column).spelling(yes));
    }
  }
}
