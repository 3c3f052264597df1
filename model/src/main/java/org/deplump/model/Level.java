package org.deplump.model;

import java.util.Locale;

/**
 * The tuned models, from the quickest to the strongest. A later release may write other bytes for a
 * level, and may add levels: keep a level's name, not its ordinal, and give a switch a default.
 */
public enum Level implements ModelSpec {
  /** The quickest, with the least memory. */
  FAST,
  /** The balance of size and speed that suits most data. */
  DEFAULT,
  /** Many more contexts: the smallest output, several times slower. */
  BEST;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
