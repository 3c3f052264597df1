package org.deplump.model.format.bytes.quick;

import org.deplump.arith.Coder;

/**
 * Decides, window by window, when {@link BitwiseFallback} stands in for the tree. A tree that is
 * failing gets a trial: a window in which its cost is measured. The fallback then takes over for as
 * long as it costs no more.
 */
final class FallbackSwitch {
  /** The tree is tried again after at most this many windows, in case the data changed. */
  private static final int MAX_FALLBACK_WINDOWS = 12;

  /** A tree that was the cheaper gets no new trial for at most this many windows. */
  private static final int MAX_TRIAL_DELAY = 15;

  /** The fallback may cost this much more, because it is quicker and still learning. */
  private static final int TOLERANCE_PERCENT = 6;

  private final MeteredCoder meter = new MeteredCoder();
  private boolean metering;
  private long treeCost;

  // In windows: what is left, and the length of the next.
  private int fallbackWindows;
  private int nextFallbackWindows = 1;
  private int untilTrial;
  private int nextTrialDelay;

  /** Tells whether bytes should go round the tree. */
  boolean usesFallback() {
    return fallbackWindows > 0;
  }

  /** Tells whether every byte must go through {@link #watch}. */
  boolean isWatching() {
    return metering;
  }

  /** Returns the coder through which to code the next byte. */
  Coder watch(Coder coder) {
    return metering ? meter.before(coder) : coder;
  }

  /** Moves from the tree to a trial, from a trial to the fallback, or back to the tree. */
  void endWindow(boolean treeFailed) {
    long cost = meter.read();
    if (fallbackWindows > 0) {
      judgeFallback(cost);
    } else if (!treeFailed || untilTrial > 0) {
      untilTrial = Math.max(0, untilTrial - 1);
      nextFallbackWindows = 1;
      metering = false;
    } else if (metering) {
      treeCost = cost;
      fallbackWindows = nextFallbackWindows;
      nextFallbackWindows = Math.min(2 * nextFallbackWindows + 1, MAX_FALLBACK_WINDOWS);
    } else {
      metering = true;
    }
  }

  void resetTo(FallbackSwitch original) {
    meter.resetTo(original.meter);
    metering = original.metering;
    treeCost = original.treeCost;
    fallbackWindows = original.fallbackWindows;
    nextFallbackWindows = original.nextFallbackWindows;
    untilTrial = original.untilTrial;
    nextTrialDelay = original.nextTrialDelay;
  }

  private void judgeFallback(long cost) {
    if (100 * cost <= (100 + TOLERANCE_PERCENT) * treeCost) {
      fallbackWindows--;
      nextTrialDelay /= 2;
    } else {
      fallbackWindows = 0;
      nextFallbackWindows = 1;
      untilTrial = nextTrialDelay;
      nextTrialDelay = Math.min(2 * nextTrialDelay + 1, MAX_TRIAL_DELAY);
    }
  }
}
