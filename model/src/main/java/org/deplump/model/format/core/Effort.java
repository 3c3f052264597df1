package org.deplump.model.format.core;

/**
 * What a header says of a level: how hard its models try, and how much they remember.
 *
 * @param edition which steps it has
 * @param care from {@link #QUICK} to {@link #THOROUGH}
 * @param shrink the bounds are divided by two to this power
 */
public record Effort(Edition edition, int care, int shrink) {
  public static final int QUICK = 0;
  public static final int BALANCED = 1;
  public static final int THOROUGH = 2;

  /** Returns this effort with bounds that have shrunk by at least so many steps. */
  public Effort shrunkTo(int least) {
    return new Effort(edition, care, Math.max(shrink, least));
  }

  public boolean isQuick() {
    return care == QUICK;
  }

  public boolean isThorough() {
    return care == THOROUGH;
  }

  /** Tells whether there is a {@link LeanStart}. Tables that have shrunk need none. */
  public boolean startsLean() {
    return edition != Edition.FIRST && !isThorough() && shrink == 0;
  }

  public boolean hasPlans() {
    return edition == Edition.THIRD;
  }

  public boolean isLeanAt(long inputBytes) {
    return startsLean() && inputBytes <= LeanStart.BYTES;
  }
}
