package org.deplump.model.format.records.mixing;

import static org.deplump.model.format.memoizer.eager.EagerMemoizer.SYMBOLS;

import java.util.Arrays;
import org.deplump.model.format.bytes.context.NibbleMasses;
import org.deplump.model.format.learn.Logistic;
import org.deplump.model.format.memoizer.eager.EagerMemoizer;
import org.deplump.model.format.memoizer.eager.PathDistribution;

/** The memoizer's distribution, as the odds of each bit of the next byte given the earlier ones. */
final class BitMasses {

  /** This share of what is left is spread evenly over all symbols. */
  private static final float ESCAPE_SHARE = 0.6f;

  private static final int NIBBLES = NibbleMasses.VALUES;

  private final EagerMemoizer memoizer;
  private final PathDistribution path;
  private final int[] masses = new int[SYMBOLS];
  private int floor;

  private final NibbleMasses nibble = new NibbleMasses();

  BitMasses(EagerMemoizer memoizer) {
    this.memoizer = memoizer;
    this.path = new PathDistribution(memoizer);
  }

  /** Climbs until no more than {@code negligible} of the probability is left. */
  void startHighNibble(float negligible) {
    Arrays.fill(masses, 0);
    path.addShares(path.climb(memoizer.tree().context(), negligible, masses), masses);
    floor = 1 + (int) (path.rest() * (ESCAPE_SHARE / SYMBOLS));
    for (int high = 0; high < NIBBLES; high++) {
      nibble.set(high, NIBBLES * floor + massOf(high));
    }
    nibble.sum();
  }

  void startLowNibble(int high) {
    for (int low = 0; low < NIBBLES; low++) {
      nibble.set(low, floor + masses[NIBBLES * high + low]);
    }
    nibble.sum();
  }

  /** Returns the logit of a one after the nibble's bits so far, written behind a leading one. */
  float logit(int prefix) {
    return Logistic.logit(nibble.mass(prefix, 1), nibble.mass(prefix, 0));
  }

  private int massOf(int high) {
    int sum = 0;
    for (int low = 0; low < NIBBLES; low++) {
      sum += masses[NIBBLES * high + low];
    }
    return sum;
  }
}
