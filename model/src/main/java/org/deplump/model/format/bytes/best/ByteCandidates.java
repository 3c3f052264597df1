package org.deplump.model.format.bytes.best;

import static org.deplump.model.format.memoizer.eager.EagerMemoizer.SYMBOLS;

import org.deplump.model.format.bytes.context.NibbleMasses;
import org.deplump.model.format.learn.Logistic;
import org.deplump.model.format.memoizer.eager.EagerMemoizer;
import org.deplump.model.format.memoizer.eager.PathDistribution;
import org.deplump.model.format.memoizer.tree.Nodes;

/**
 * The bytes that may still come, with the memoizer's mass for each. The climb that finds the masses
 * stops early, and goes higher only when the bytes that it found have been excluded.
 */
final class ByteCandidates {
  /** This share of what the climb left is spread evenly over all symbols. */
  private static final float ESCAPE_SHARE = 0.6f;

  // What the climb left, as a share of the mass that is still possible after an exclusion.
  private static final float CLIMB_AGAIN_ABOVE = 0.25f;
  private static final float CLIMB_AGAIN_UNTIL = 0.05f;

  private static final int NIBBLES = NibbleMasses.VALUES;

  private final EagerMemoizer memoizer;
  private final Nodes nodes;
  private final PathDistribution path;

  /** By symbol; all zeros between climbs. */
  private final int[] sums = new int[SYMBOLS];

  /**
   * Each is a mass, without its low eight bits, above a symbol; so the largest is the likeliest.
   */
  private final int[] entries = new int[SYMBOLS];

  private int count;
  private final int[] excluded = new int[SYMBOLS];
  private int exclusions;

  /** The mass that every symbol has on top of its entry's. */
  private int floor;

  private final NibbleMasses nibble = new NibbleMasses();

  private boolean reachedRoot;

  /** The mass of all the symbols that are not excluded. */
  private int total;

  /** The largest entry. */
  private int best;

  ByteCandidates(EagerMemoizer memoizer) {
    this.memoizer = memoizer;
    this.nodes = memoizer.tree().nodes();
    this.path = new PathDistribution(memoizer);
  }

  /** Starts on a byte, with every symbol possible. */
  void start(float negligible) {
    exclusions = 0;
    climb(negligible);
  }

  int favourite() {
    return best & 0xFF;
  }

  /** Returns the favourite's share of what is still possible, or 0 if there is no favourite. */
  float favouriteShare() {
    return count == 0 ? 0 : (float) favouriteMass() / total;
  }

  float favouriteLogit() {
    return Logistic.logit(favouriteMass(), total - favouriteMass() + 1);
  }

  void excludeFavourite() {
    excluded[exclusions++] = favourite();
    total -= favouriteMass();
    if (!reachedRoot && path.rest() > CLIMB_AGAIN_ABOVE * total) {
      climb(CLIMB_AGAIN_UNTIL * total / PathDistribution.WHOLE);
      return;
    }
    int gone = best;
    int kept = 0;
    best = 0;
    for (int i = 0; i < count; i++) {
      int entry = entries[i];
      entries[kept] = entry;
      kept += entry == gone ? 0 : 1;
      best = Math.max(best, entry == gone ? 0 : entry);
    }
    count = kept;
  }

  /** Prepares to weigh the bits of the high nibble. */
  void startHighNibble() {
    nibble.fill(NIBBLES * floor);
    for (int i = 0; i < count; i++) {
      nibble.add(entries[i] >> 4 & 0xF, entries[i] & ~0xFF);
    }
    nibble.sum();
  }

  /** Prepares to weigh the bits of the low nibble. */
  void startLowNibble(int high) {
    nibble.fill(floor);
    for (int i = 0; i < count; i++) {
      int ifPossible = (((entries[i] >> 4 & 0xF) ^ high) - 1) >> 31;
      nibble.add(entries[i] & 0xF, entries[i] & ~0xFF & ifPossible);
    }
    nibble.sum();
  }

  /** Returns the logit of a one after the nibble's bits so far, written behind a leading one. */
  float bitLogit(int prefix) {
    return Logistic.logit(nibble.mass(prefix, 1), nibble.mass(prefix, 0) + 1);
  }

  private int favouriteMass() {
    return (best & ~0xFF) + floor;
  }

  /**
   * Lists the symbols of the last node that are not excluded. That node has every symbol that got a
   * share or was a favourite, so clearing its sums clears them all.
   */
  private void climb(float negligible) {
    int last = path.climb(memoizer.tree().context(), negligible, sums);
    reachedRoot = last == memoizer.tree().root();
    floor = 1 + (int) (path.rest() * (ESCAPE_SHARE / SYMBOLS));
    for (int i = 0; i < exclusions; i++) {
      sums[excluded[i]] = Integer.MIN_VALUE;
    }
    int found = 0;
    int sum = 0;
    int largest = 0;
    int end = nodes.edgesEnd(last);
    for (int edge = nodes.firstEdge(last); edge != end; edge = Nodes.edgeAfter(edge, 1)) {
      int symbol = nodes.symbol(edge);
      int mass = (sums[symbol] + path.share(edge)) & ~0xFF;
      sums[symbol] = 0;
      if (mass >= 0) {
        entries[found++] = mass | symbol;
        largest = Math.max(largest, mass | symbol);
        sum += mass;
      }
    }
    count = found;
    best = largest;
    total = sum + floor * (SYMBOLS - exclusions);
  }
}
