package org.deplump.model.bytes.quick;

import org.deplump.arith.Coder;

/**
 * Decides, window by window, when {@link BitwiseFallback} stand in for the tree. A tree that
 * flounders is put on trial, which measures its cost. It then rests for as long as they cost no
 * more.
 */
final class FallbackSwitch {
  /** A resting tree is tried again after at most this many windows, in case the data changed. */
  private static final int LONGEST_REST = 12;

  /** A tree that was the cheaper is left in peace for at most this many windows. */
  private static final int LONGEST_REPRIEVE = 15;

  /** The neighbours may cost this much more, because they are quicker and still learning. */
  private static final int TOLERANCE_PERCENT = 6;

  private final MeteredCoder meter = new MeteredCoder();
  private boolean metering;
  private long treeCost;

  // In windows: what is left, and the length of the next.
  private int rest;
  private int nextRest = 1;
  private int reprieve;
  private int nextReprieve;

  /** Tells whether bytes should go round the tree. */
  boolean treeRests() {
    return rest > 0;
  }

  /** Tells whether every byte must go through {@link #watch}. */
  boolean isWatching() {
    return metering;
  }

  /** Returns the coder through which to code the next byte. */
  Coder watch(Coder coder) {
    return metering ? meter.before(coder) : coder;
  }

  void endWindow(boolean treeFloundered) {
    long cost = meter.read();
    if (rest > 0) {
      judgeNeighbours(cost);
    } else if (!treeFloundered || reprieve > 0) {
      reprieve = Math.max(0, reprieve - 1);
      nextRest = 1;
      metering = false;
    } else if (metering) {
      treeCost = cost;
      rest = nextRest;
      nextRest = Math.min(2 * nextRest + 1, LONGEST_REST);
    } else {
      metering = true;
    }
  }

  void resetTo(FallbackSwitch original) {
    meter.resetTo(original.meter);
    metering = original.metering;
    treeCost = original.treeCost;
    rest = original.rest;
    nextRest = original.nextRest;
    reprieve = original.reprieve;
    nextReprieve = original.nextReprieve;
  }

  private void judgeNeighbours(long cost) {
    if (100 * cost <= (100 + TOLERANCE_PERCENT) * treeCost) {
      rest--;
      nextReprieve /= 2;
    } else {
      rest = 0;
      nextRest = 1;
      reprieve = nextReprieve;
      nextReprieve = Math.min(2 * nextReprieve + 1, LONGEST_REPRIEVE);
    }
  }
}
