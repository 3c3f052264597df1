package org.deplump.model.format.learn;

import java.util.Arrays;

/** Sorts the numbers from 0 to 256 into a few ranges. */
public final class Buckets {
  /** The largest number that has a bucket. */
  public static final int LARGEST = 256;

  private Buckets() {}

  /** Returns a table from each number to its range, given where the ranges start. */
  public static byte[] startingAt(int... starts) {
    byte[] table = new byte[LARGEST + 1];
    for (int bucket = 0; bucket < starts.length; bucket++) {
      Arrays.fill(table, starts[bucket], table.length, (byte) bucket);
    }
    return table;
  }
}
