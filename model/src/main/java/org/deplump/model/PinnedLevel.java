package org.deplump.model;

/**
 * A level as an earlier release wrote it. Its bytes never change, so that release reads them: use
 * one until every reader has been upgraded. Later releases may add more.
 */
public enum PinnedLevel implements ModelSpec {
  /** The spec {@code fast-1.0}. */
  FAST_1_0(Level.FAST),
  /** The spec {@code default-1.0}. */
  DEFAULT_1_0(Level.DEFAULT),
  /** The spec {@code best-1.0}. */
  BEST_1_0(Level.BEST);

  private final Level level;

  PinnedLevel(Level level) {
    this.level = level;
  }

  /** {@return the level that this was in its release} */
  public Level level() {
    return level;
  }

  @Override
  public String toString() {
    return level + "-1.0";
  }
}
