package org.deplump.model.kept.mixing;

import static org.deplump.model.bytes.memoizer.Memoizer.SYMBOLS;

import java.util.Arrays;
import org.deplump.model.bytes.memoizer.Memoizer;
import org.deplump.model.bytes.memoizer.PathDistribution;
import org.deplump.model.shared.learn.Logistic;

/** The memoizer's distribution, as the odds of each bit of the next byte given the earlier ones. */
final class BitMasses {

  /** This share of what is left is spread evenly over all symbols. */
  private static final float ESCAPE_SHARE = 0.6f;

  private static final int NIBBLES = 16;

  private final Memoizer memoizer;
  private final PathDistribution path;
  private final int[] masses = new int[SYMBOLS];
  private int floor;

  /** The mass of each prefix of the nibble at hand, written behind a leading one. */
  private final int[] prefixes = new int[2 * NIBBLES];

  BitMasses(Memoizer memoizer) {
    this.memoizer = memoizer;
    this.path = new PathDistribution(memoizer);
  }

  /** Climbs until no more than {@code negligible} of the probability is left. */
  void startHighNibble(float negligible) {
    Arrays.fill(masses, 0);
    path.addShares(path.climb(memoizer.tree().context(), negligible, masses), masses);
    floor = 1 + (int) (path.rest() * (ESCAPE_SHARE / SYMBOLS));
    for (int high = 0; high < NIBBLES; high++) {
      prefixes[NIBBLES + high] = NIBBLES * floor + massOf(high);
    }
    sumPrefixes();
  }

  void startLowNibble(int high) {
    for (int low = 0; low < NIBBLES; low++) {
      prefixes[NIBBLES + low] = floor + masses[NIBBLES * high + low];
    }
    sumPrefixes();
  }

  /** Returns the logit of a one after the nibble's bits so far, written behind a leading one. */
  float logit(int nibble) {
    return Logistic.logit(prefixes[2 * nibble + 1], prefixes[2 * nibble]);
  }

  private int massOf(int high) {
    int sum = 0;
    for (int low = 0; low < NIBBLES; low++) {
      sum += masses[NIBBLES * high + low];
    }
    return sum;
  }

  private void sumPrefixes() {
    for (int prefix = NIBBLES - 1; prefix > 1; prefix--) {
      prefixes[prefix] = prefixes[2 * prefix] + prefixes[2 * prefix + 1];
    }
  }
}
