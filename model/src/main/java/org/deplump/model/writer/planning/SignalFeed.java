package org.deplump.model.writer.planning;

import org.deplump.model.format.planned.Keys;
import org.deplump.model.format.planned.Signals;

/** Sets the signals that a plan names to what they hold at each case. */
final class SignalFeed {
  private static final int MAX_SOURCES = 6;

  private final Signals signals;
  private final Cases cases;
  private final int[] sources = new int[MAX_SOURCES];
  private final int[][] keys = new int[MAX_SOURCES][];
  private int count;

  SignalFeed(Signals signals, Cases cases) {
    this.signals = signals;
    this.cases = cases;
  }

  SignalFeed and(Keys context) {
    add(context.first());
    add(context.second());
    return this;
  }

  void moveTo(int index) {
    for (int source = 0; source < count; source++) {
      signals.setKey(sources[source], keys[source][index]);
    }
  }

  /** A coder of numbers sets its own miss. */
  private void add(int source) {
    if (source != Signals.NOTHING && source != Signals.source(cases.column, Signals.MISS)) {
      sources[count] = source;
      keys[count++] = cases.keys(source);
    }
  }
}
