package org.deplump.model.format.planned;

import org.deplump.model.format.core.MemoryAccount;

/**
 * What is left of something that all of a model's columns share, and the account for its memory.
 */
public final class Quota {
  private final MemoryAccount memory;
  private final int bytesEach;
  private int left;

  public Quota(int size, int bytesEach, MemoryAccount memory) {
    this.memory = memory;
    this.bytesEach = bytesEach;
    left = size;
  }

  int left() {
    return left;
  }

  /** Takes so many if there are as many left, and tells whether there were. */
  boolean take(int count) {
    if (count > left) {
      return false;
    }
    memory.charge((long) bytesEach * count);
    left -= count;
    return true;
  }

  void giveBack(int count) {
    memory.refund((long) bytesEach * count);
    left += count;
  }
}
