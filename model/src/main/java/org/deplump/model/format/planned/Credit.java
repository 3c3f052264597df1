package org.deplump.model.format.planned;

import org.deplump.model.format.core.DamagedCode;

/**
 * What a code may still spend on new plans. It grows with the pages' bytes, which keeps a reader's
 * time in proportion to its output and the number of its fresh starts.
 */
public final class Credit {
  /** What a plan costs beside the cells of its tables. */
  public static final int PLAN = 64;

  private static final int PER_BYTE = 16;

  private long left;

  Credit(Bounds bounds) {
    left = 2L * bounds.cells();
  }

  public long left() {
    return left;
  }

  void earn(int bytes) {
    left += (long) PER_BYTE * bytes;
  }

  void spend(long cells) {
    left -= cells;
    if (left < 0) {
      throw new DamagedCode("the plans change too often");
    }
  }
}
