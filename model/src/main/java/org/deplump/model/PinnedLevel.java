package org.deplump.model;

/**
 * A level as an earlier release wrote it. Its bytes never change, so that release reads them: use
 * one until every reader has been upgraded.
 */
public enum PinnedLevel implements ModelSpec {
  /** The spec {@code fast-1.0}. */
  FAST_1_0(Level.FAST, "1.0"),
  /** The spec {@code default-1.0}. */
  DEFAULT_1_0(Level.DEFAULT, "1.0"),
  /** The spec {@code best-1.0}. */
  BEST_1_0(Level.BEST, "1.0"),

  /** The spec {@code fast-1.1}. */
  FAST_1_1(Level.FAST, "1.1"),

  /** The spec {@code default-1.1}. */
  DEFAULT_1_1(Level.DEFAULT, "1.1"),

  /** The spec {@code best-1.1}. */
  BEST_1_1(Level.BEST, "1.1");

  private final Level level;
  private final String release;

  PinnedLevel(Level level, String release) {
    this.level = level;
    this.release = release;
  }

  /** {@return the level that this was in its release} */
  public Level level() {
    return level;
  }

  @Override
  public String toString() {
    return level + "-" + release;
  }
}
