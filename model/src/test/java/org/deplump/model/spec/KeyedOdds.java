package org.deplump.model.spec;

import java.util.HashMap;
import java.util.Map;

/** "Keyed odds". */
final class KeyedOdds {
  private final Stock stock;
  private final int bits;
  private final int memory;
  private final Odds parent;
  private final Map<Integer, Odds> slots = new HashMap<>();

  KeyedOdds(Stock stock, int bits, int memory) {
    this.stock = stock;
    this.bits = bits;
    this.memory = memory;
    parent = new Odds(stock, memory, null);
  }

  Odds slot(int slot) {
    return slots.computeIfAbsent(
        slot, unused -> bits > 0 && stock.take(16) ? new Odds(stock, memory, parent) : parent);
  }

  void drop() {
    stock.giveBack(parent.entriesTaken());
    for (Odds odds : slots.values()) {
      if (!odds.equals(parent)) {
        stock.giveBack(16 + odds.entriesTaken());
      }
    }
  }
}
