package org.deplump.model.format.bytes.context;

import java.util.Arrays;

/**
 * The mass of each value of a nibble, summed into the odds of each bit given the earlier ones. A
 * <em>prefix</em> is the nibble's bits so far behind a leading one, so a prefix's two continuations
 * are at twice it and one more, and the whole values are from 16 on.
 */
public final class NibbleMasses {
  public static final int VALUES = 16;

  private final int[] byPrefix = new int[2 * VALUES];

  /** Gives every value the same mass. */
  public void fill(int mass) {
    Arrays.fill(byPrefix, VALUES, 2 * VALUES, mass);
  }

  public void set(int value, int mass) {
    byPrefix[VALUES + value] = mass;
  }

  public void add(int value, int mass) {
    byPrefix[VALUES + value] += mass;
  }

  /** Works out the prefixes' masses, once the values have theirs. */
  public void sum() {
    for (int prefix = VALUES - 1; prefix > 1; prefix--) {
      byPrefix[prefix] = byPrefix[2 * prefix] + byPrefix[2 * prefix + 1];
    }
  }

  /** Returns the mass of the values in which {@code bit} follows the prefix. */
  public int mass(int prefix, int bit) {
    return byPrefix[2 * prefix + bit];
  }
}
