package org.deplump.model.format.planned;

import org.jspecify.annotations.Nullable;

/** {@link Odds} for each hash of a context, made on first use, which all escape to one parent. */
final class KeyedOdds {
  private final Quota quota;
  private final int memory;
  private final Odds parent;
  private final @Nullable Odds[] byHash;
  private final int firstSource;
  private final int secondSource;
  private final int bits;

  /** Makes odds for so many bits of contexts that the caller numbers. */
  KeyedOdds(Quota quota, Odds parent, int bits, int memory) {
    this(quota, parent, new Keys(Signals.NOTHING, Signals.NOTHING, bits), memory);
  }

  /** With no bits there is only the parent. */
  KeyedOdds(Quota quota, Odds parent, Keys keys, int memory) {
    this.quota = quota;
    this.parent = parent;
    this.memory = memory;
    firstSource = keys.first();
    secondSource = keys.second();
    bits = keys.bits();
    byHash = new Odds[1 << bits];
    byHash[0] = bits == 0 ? parent : null;
  }

  /** Returns the odds for what its keys now hold. */
  Odds forKeys(Signals signals) {
    return at(
        Signals.topBits(Signals.hash(signals.key(firstSource), signals.key(secondSource)), bits));
  }

  Odds at(int place) {
    Odds odds = byHash[place];
    return odds == null ? make(place) : odds;
  }

  /** Gives back all that it has taken of the quota, since a new plan has replaced it. */
  @SuppressWarnings("ReferenceEquality") // The parent also stands in for odds that had no room.
  void drop() {
    quota.giveBack(parent.taken());
    for (Odds odds : byHash) {
      if (odds != null && odds != parent) {
        quota.giveBack(Odds.OWN_ENTRIES + odds.taken());
      }
    }
  }

  private Odds make(int place) {
    Odds odds = quota.take(Odds.OWN_ENTRIES) ? new Odds(quota, parent, memory) : parent;
    byHash[place] = odds;
    return odds;
  }
}
