package org.deplump.model.format.planned;

import org.deplump.model.format.core.MemoryAccount;

/**
 * What is left of something that all of a model's columns share, and the account for its memory.
 */
public final class Quota {
  /**
   * The account is charged for so many at a time, which keeps it out of the steps' compiled code.
   */
  private static final int LUMP = 1 << 12;

  private final MemoryAccount memory;
  private final int bytesEach;
  private int left;

  /** The account has been charged for all but so many. What is given back stays charged. */
  private int paidDownTo;

  public Quota(int size, int bytesEach, MemoryAccount memory) {
    this.memory = memory;
    this.bytesEach = bytesEach;
    left = size;
    paidDownTo = size;
  }

  int left() {
    return left;
  }

  /** Takes so many if there are as many left, and tells whether there were. */
  boolean take(int count) {
    if (count > left) {
      return false;
    }
    left -= count;
    if (left < paidDownTo) {
      payAhead();
    }
    return true;
  }

  void giveBack(int count) {
    left += count;
  }

  private void payAhead() {
    int next = Math.max(0, left - LUMP);
    memory.charge((long) bytesEach * (paidDownTo - next));
    paidDownTo = next;
  }
}
