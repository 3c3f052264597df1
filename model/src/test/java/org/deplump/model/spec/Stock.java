package org.deplump.model.spec;

/** What a model has left of its entries, or of its places. */
final class Stock {
  private int left;
  private boolean hasRunOut;

  Stock(int limit) {
    left = limit;
  }

  /** Takes all of a count, or nothing. */
  boolean take(int count) {
    if (left < count) {
      hasRunOut = true;
      return false;
    }
    left -= count;
    return true;
  }

  boolean hasRunOut() {
    return hasRunOut;
  }

  void giveBack(int count) {
    left += count;
  }
}
