package org.deplump.model.writer;

import java.util.HashMap;
import java.util.Map;
import org.deplump.model.writer.pages.Scheme;

/**
 * Has the byte model, which is slow, spell as little new text as keeps a segment near the size that
 * an adaptive model would give it.
 *
 * <p>What copies lose against that model is estimated from their real cost, and not tried: the
 * model gains most from a long past, which no sample has.
 */
final class SpellingWatch {
  // Copies lose the less of so many bits a byte, and this share of their cost.
  private static final double LOSS_PER_BYTE = 0.45;
  private static final double LOSS_SHARE = 0.33;

  // They lose nothing on tokens of up to so many bytes, and all of that from the second length on.
  private static final double SHORT = 9;
  private static final double LONG = 22;

  /** Nor on text of so many bits a byte, which is random. The loss fades over the last bit. */
  private static final double RANDOM = 5;

  /** A column that loses less than this share of the whole cost is never spelled. */
  private static final double LEAST_SHARE = 0.002;

  // Over a whole segment plans fall so much further behind a rival than in a sample.
  private static final double LEAST_DRIFT = 0.035;
  private static final double DRIFT = 0.1;

  /** Spelling stops once the segment is this share smaller than it need be. */
  private static final double SLACK = 0.02;

  // Spelled text keeps this share of its loss, and up to so much more while other text is copied.
  private static final double LASTING_SHARE = 0.1;
  private static final double PARTIAL_SHARE = 0.7;

  /** So this many times as much is spelled as seems enough. */
  private static final double OVERSHOOT = 1.6;

  /** Spelling has failed where it costs this factor of what the copies did. */
  private static final double FAILURE = 1.5;

  private final PlanTerms terms;

  // By column, the bits that a byte of its new text last took in each way.
  private final Map<Integer, Double> copiedCosts = new HashMap<>();
  private final Map<Integer, Double> spelledCosts = new HashMap<>();

  /** What the plans would cost if all were spelled, as a factor of their rival. */
  private double spelledRatio;

  // The bits of the segment so far, and how many of them are more than is comfortable.
  private double spent;
  private double excess;

  private boolean mayStop = true;

  SpellingWatch(PlanTerms terms) {
    this.terms = terms;
    spelledRatio = terms.par;
  }

  /** Returns about how many bits of a scheme's accounts spelling would save. */
  static double lossIn(Scheme scheme) {
    double bits = 0;
    for (int column = 0; column < scheme.columns(); column++) {
      bits += lossIn(scheme, column);
    }
    return bits;
  }

  /** Has each column spelled that would gain by it, and tells whether there was any. */
  static boolean spellAll(Scheme scheme) {
    double least = LEAST_SHARE * scheme.totalBits();
    boolean any = false;
    for (int column = 0; column < scheme.columns(); column++) {
      if (lossIn(scheme, column) > least) {
        scheme.setSpelled(column, true);
        any = true;
      }
    }
    return any;
  }

  /**
   * Takes a scheme that has won a contest, with the accounts of that.
   *
   * @param sampleRatio its cost with all spelled, as a factor of its rival's
   * @param isMisjudged whether spelling saved far more there than its estimate
   */
  void begin(Scheme scheme, double sampleRatio, boolean isMisjudged) {
    mayStop = !isMisjudged;
    copiedCosts.clear();
    spelledCosts.clear();
    compareWays(scheme);
    spelledRatio = Math.max(sampleRatio + LEAST_DRIFT, Math.min(terms.par, sampleRatio + DRIFT));
    if (overIn(scheme) > SLACK * scheme.totalBits()) {
      spellEnough(scheme);
    }
  }

  /** Has more columns spelled, or none, if the scheme's accounts call for it. */
  void review(Scheme scheme) {
    compareWays(scheme);
    spent += scheme.totalBits();
    excess += overIn(scheme) + scheme.planBits();
    if (excess > 0) {
      spellEnough(scheme);
    } else if (mayStop && excess < -SLACK * spent) {
      for (int column = 0; column < scheme.columns(); column++) {
        if (scheme.plan(column).spells()) {
          scheme.setSpelled(column, false);
        }
      }
    }
  }

  /** Notes what each weighty column's text has cost, and has those copied whose spelling fails. */
  private void compareWays(Scheme scheme) {
    double least = SLACK * scheme.totalBits();
    for (int column = 0; column < scheme.columns(); column++) {
      if (scheme.textBits(column) > least) {
        boolean spells = scheme.plan(column).spells();
        double cost = scheme.textBits(column) / scheme.newBytes(column);
        (spells ? spelledCosts : copiedCosts).put(column, cost);
        if (spells && fails(column)) {
          scheme.setSpelled(column, false);
        } else if (spells) {
          // Later text may be harder in any way, so only neighbouring periods are compared.
          copiedCosts.remove(column);
        }
      }
    }
  }

  /** So it is where text comes from another column, which only copies can reach. */
  private boolean fails(int column) {
    return spelledCosts.getOrDefault(column, 0.0)
        > FAILURE * copiedCosts.getOrDefault(column, Double.POSITIVE_INFINITY);
  }

  /** Returns by how many bits a scheme's accounts are above what is comfortable. */
  private double overIn(Scheme scheme) {
    double total = scheme.totalBits();
    double most = 1;
    for (int column = 0; column < scheme.columns(); column++) {
      most += lossIfCopied(scheme, column);
    }
    double open = lossIn(scheme);
    // A model that sees only a share of the text saves less on that too.
    double loss = open + (most - open) * (LASTING_SHARE + PARTIAL_SHARE * open / most);
    return total - (total - terms.spellingPower * loss) / spelledRatio * terms.comfort;
  }

  private void spellEnough(Scheme scheme) {
    double least = LEAST_SHARE * scheme.totalBits();
    for (double wanted = OVERSHOOT * overIn(scheme); wanted > 0; ) {
      int column = nextToSpell(scheme, Math.max(wanted, 2 * least));
      double saving = savingIn(scheme, column);
      if (saving <= least) {
        return;
      }
      scheme.setSpelled(column, true);
      wanted -= saving;
    }
  }

  /** Returns the column with the least text that saves enough, or else the one that saves most. */
  private int nextToSpell(Scheme scheme, double wanted) {
    int gainful = 0;
    int enough = -1;
    for (int column = 0; column < scheme.columns(); column++) {
      double saving = savingIn(scheme, column);
      gainful = saving > savingIn(scheme, gainful) ? column : gainful;
      boolean isSmaller = enough < 0 || scheme.newBytes(column) < scheme.newBytes(enough);
      enough = saving >= wanted && isSmaller ? column : enough;
    }
    return enough < 0 ? gainful : enough;
  }

  private double savingIn(Scheme scheme, int column) {
    return fails(column) ? 0 : lossIn(scheme, column);
  }

  private static double lossIn(Scheme scheme, int column) {
    return scheme.plan(column).spells() ? 0 : lossIfCopied(scheme, column);
  }

  private static double lossIfCopied(Scheme scheme, int column) {
    double bytes = scheme.newBytes(column);
    if (bytes == 0) {
      return 0;
    }
    double bits = scheme.textBits(column);
    double byLength = (bytes / scheme.texts(column) - SHORT) / (LONG - SHORT);
    double weight = Math.min(1, Math.min(byLength, RANDOM - bits / bytes));
    return Math.max(0, weight) * Math.min(LOSS_PER_BYTE * bytes, LOSS_SHARE * bits);
  }
}
