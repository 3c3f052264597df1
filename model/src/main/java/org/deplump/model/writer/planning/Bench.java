package org.deplump.model.writer.planning;

import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.Keys;
import org.deplump.model.format.planned.Signals;
import org.deplump.model.writer.pages.Scheme;
import org.jspecify.annotations.Nullable;

/** What all the planners of one sample share. */
final class Bench {
  final TokenSample sample;
  final Scheme scheme;
  final Bounds bounds;
  final Tallies tallies = new Tallies();
  final Signals signals;

  /** How many of the shortlist's leaders are tried. */
  final int leaders;

  /** How many times as long as the sample the data may be. */
  final int growth;

  /** The most bits that a table may have, given the cells that are left. */
  int maxTableBits = Keys.MAX_BITS;

  private final MemoryAccount memory;

  /** That of the trial in hand. */
  private final MemoryAccount trialMemory;

  private final @Nullable Readings[] readings;

  /** By symbol: the last search that met it. */
  private final int[] marks;

  private int search;

  Bench(
      TokenSample sample,
      Scheme scheme,
      Bounds bounds,
      int leaders,
      int growth,
      MemoryAccount memory) {
    this.sample = sample;
    this.scheme = scheme;
    this.bounds = bounds;
    this.leaders = leaders;
    this.growth = growth;
    this.memory = memory;
    trialMemory = memory.part();
    signals = new Signals(sample.columns());
    readings = new Readings[sample.columns()];
    marks = memory.replaced(new int[0], Readings.symbolCount(sample));
  }

  /** Returns a column's values in the style of its plan. */
  Readings readings(int column) {
    Readings known = readings[column];
    if (known == null) {
      memory.charge((long) Readings.BYTES_EACH * sample.places(column).length);
      known = new Readings(sample, sample.places(column), scheme.plan(column).style());
      readings[column] = known;
    }
    return known;
  }

  /** Tells whether a column's values are coded by their numbers each time. */
  boolean isNumeric(int column) {
    return !scheme.plan(column).keeps();
  }

  /** Drops the last trial's coders, and returns the account for the next one's. */
  MemoryAccount startTrial() {
    trialMemory.clear();
    return trialMemory;
  }

  /** Forgets which symbols have been {@linkplain #meets met}. */
  void startSearch() {
    search++;
  }

  /** Tells whether this is the first time in the search that a symbol comes. */
  boolean meets(int symbol) {
    boolean isFirst = marks[symbol] != search;
    marks[symbol] = search;
    return isFirst;
  }

  /** Returns keys with a table that suits so many contexts among so many cases. */
  Keys keys(int first, int second, int contexts, int cases, int scale) {
    // Contexts that keep coming in the sample will go on coming.
    long expected = contexts * (32L * contexts > cases ? (long) scale * growth : 8L);
    int bits = Long.SIZE - Long.numberOfLeadingZeros(expected + 8);
    return new Keys(first, second, Math.min(bits, maxTableBits));
  }
}
