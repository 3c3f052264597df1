package org.deplump.model.writer.planning;

import java.util.ArrayList;
import java.util.List;
import org.deplump.model.format.planned.Keys;
import org.deplump.model.format.planned.Signals;

/** Finds the signals under which a many-way step would cost least. */
final class Contexts {
  /** A context must save this share of the estimate to be tried. */
  private static final double WORTH_TRYING = 0.99;

  /** One step's odds may take this part of all the entries. */
  private static final int ENTRY_SHARE = 3;

  private static final int MAX_BITS = 12;

  private Contexts() {}

  /** Returns the few that are worth a trial, given what the step says at each case. */
  static List<Keys> leaders(Bench bench, Cases cases, List<Integer> sources, int[] symbols) {
    Tallies tallies = bench.tallies;
    double plain = tallies.entropy(cases.keys(Signals.NOTHING), symbols);
    Shortlist<Keys> shortlist = new Shortlist<>(bench.leaders);
    for (int source : sources) {
      double bits = tallies.entropy(cases.keys(source), symbols);
      long entries = (long) tallies.pairs() + 16L * tallies.contexts();
      // They go on growing with the input, if more slowly.
      entries *= 2 + (long) Math.sqrt((double) cases.scale() * bench.growth);
      boolean areFew = 6 * tallies.contexts() < symbols.length;
      if (areFew && bits < WORTH_TRYING * plain && entries * ENTRY_SHARE < bench.bounds.entries()) {
        int size = Integer.SIZE + 3 - Integer.numberOfLeadingZeros(tallies.contexts());
        size = Math.min(size, Math.min(MAX_BITS, bench.maxTableBits));
        shortlist.offer(new Keys(source, Signals.NOTHING, size), bits);
      }
    }
    return shortlist.leaders();
  }

  /** Returns some sources, with how large the nearest numbers were and how far they moved. */
  static List<Integer> withSizes(Bench bench, Neighbours near) {
    List<Integer> sources = new ArrayList<>(near.sources);
    int numeric = 0;
    for (int other : near.columns) {
      if (bench.isNumeric(other) && numeric++ < 2 * bench.leaders) {
        sources.add(Signals.source(other, Signals.MISS));
        sources.add(Signals.source(other, Signals.SIZE));
      }
    }
    return sources;
  }
}
