package org.deplump.model.writer.planning;

import static org.deplump.model.format.planned.Signals.NOTHING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deplump.arith.Encoder;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.planned.Commons;
import org.deplump.model.format.planned.Keys;
import org.deplump.model.format.planned.Signals;
import org.deplump.model.format.planned.SymbolCoder;
import org.deplump.model.format.planned.SymbolPlan;
import org.deplump.model.format.planned.SymbolPlan.Guess;
import org.deplump.model.format.planned.Tokens;
import org.deplump.model.writer.pages.SymbolWriter;

/** Chooses a column's guesses, and then how it picks a token that they miss. */
final class SymbolPlanner {
  /** A plan must save this share and so many bits, since it has to be said and takes time. */
  private static final double MARGIN = 0.997;

  private static final double PLAN_BITS = 25;

  /** A column that costs less for each case is not worth more search. */
  private static final double NEGLIGIBLE = 0.01;

  /** About what a token costs that is named as near the last. */
  private static final int NEARBY_BITS = 2;

  private static final int EXACT = 8;

  private final Bench bench;
  private final Cases cases;
  private final Neighbours near;
  private final int[] symbols;

  /** What each symbol costs if it is neither guessed nor picked. */
  private final float[] strangeBits;

  private final boolean[] all;
  private Trial best;

  /** What a plan came to. */
  private static final class Trial {
    final SymbolPlan plan;
    final boolean[] picked;
    int picks;
    int known;
    double bits;

    Trial(SymbolPlan plan, int cases) {
      this.plan = plan;
      picked = new boolean[cases];
    }
  }

  private record Lead(Guess guess, Keys keys) {}

  SymbolPlanner(
      Bench bench,
      Cases cases,
      Neighbours near,
      int[] symbols,
      float[] strangeBits,
      SymbolPlan start) {
    this.bench = bench;
    this.cases = cases;
    this.near = near;
    this.symbols = symbols;
    this.strangeBits = strangeBits;
    all = new boolean[symbols.length];
    Arrays.fill(all, true);
    best = run(start);
  }

  SymbolPlan plan() {
    return best.plan;
  }

  double bits() {
    return best.bits;
  }

  /** Looks for a better plan than the one that it started with. */
  void search() {
    if (isNegligible()) {
      return;
    }
    Trial start = best;
    for (Lead lead : firstLeads()) {
      Guess second = lead.guess() == Guess.COPY ? Guess.TABLE : Guess.RUNNER_UP;
      consider(start.plan.withFirst(lead.guess(), lead.keys()).withSecond(second, Keys.NONE));
    }
    if (isNegligible()) {
      return;
    }
    searchSecond();
    boolean oftenPicks = 4 * best.picks > cases.size();
    searchPicks();
    if (oftenPicks || 2 * best.bits > cases.size()) {
      searchWithoutGuesses();
    }
  }

  private boolean isNegligible() {
    return best.bits < NEGLIGIBLE * cases.size() + 4 * PLAN_BITS;
  }

  private List<Lead> firstLeads() {
    Shortlist<Lead> singles = leads(all, bench.leaders);
    List<Lead> leads = new ArrayList<>(singles.leaders());
    Shortlist<Lead> pairs = new Shortlist<>(1);
    for (Lead single : singles.leaders()) {
      int first = single.keys().first();
      for (int second : first == NOTHING ? List.<Integer>of() : near.sources) {
        if (second != first) {
          offerTable(pairs, first, second, all);
        }
      }
    }
    if (pairs.leastCost() < singles.leastCost()) {
      leads.add(pairs.best());
    }
    return leads;
  }

  /** Returns the guesses from one signal that miss fewest of the open cases. */
  private Shortlist<Lead> leads(boolean[] open, int count) {
    Shortlist<Lead> leads = new Shortlist<>(count);
    for (int source : near.sources) {
      if (Signals.aspectOf(source) <= Signals.PREVIOUS && isCopyable(Signals.columnOf(source))) {
        int misses = Tallies.missesOfCopy(cases.keys(source), symbols, open);
        leads.offer(new Lead(Guess.COPY, new Keys(source, NOTHING, 0)), misses);
      }
    }
    offerTable(leads, NOTHING, NOTHING, open);
    for (int source : near.sources) {
      offerTable(leads, source, NOTHING, open);
    }
    return leads;
  }

  private boolean isCopyable(int other) {
    return !bench.isNumeric(other) && (other & 1) == (cases.column & 1);
  }

  private void offerTable(Shortlist<Lead> leads, int first, int second, boolean[] open) {
    int misses = bench.tallies.misses(cases.keys(first), cases.keys(second), symbols, open);
    int contexts = bench.tallies.contexts();
    Keys keys =
        first == NOTHING
            ? Keys.NONE
            : bench.keys(first, second, contexts, cases.size(), cases.scale());
    // A context's first case is a miss that a longer input makes less of.
    leads.offer(
        new Lead(Guess.TABLE, keys), misses - (4 * contexts < cases.size() ? contexts / 2 : 0));
  }

  private void searchSecond() {
    SymbolPlan plan = best.plan;
    Trial alone = consider(plan.withSecond(Guess.NONE, Keys.NONE));
    Lead lead = leads(alone.picked, 1).best();
    if (alone.picks > cases.size() / 200) {
      consider(plan.withSecond(lead.guess(), lead.keys()));
    }
  }

  private void searchPicks() {
    if (best.picks < cases.size() / 100 + 16) {
      return;
    }
    SymbolPlan plan = best.plan;
    consider(plan.byRecency() ? byOrder(plan, Keys.NONE) : plan.withPicks(true, 2, Keys.NONE));
    Cases picked = cases.subset(best.picked);
    int[] pickedSymbols = new int[picked.size()];
    for (int index = 0, count = 0; index < symbols.length; index++) {
      if (best.picked[index]) {
        pickedSymbols[count++] = symbols[index];
      }
    }
    for (Keys keys : Contexts.leaders(bench, picked, near.sources, pickedSymbols)) {
      consider(byOrder(plan, keys));
    }
    if (best.plan.byRecency() && best.known > 1 << EXACT) {
      consider(plan.withPicks(true, 4, Keys.NONE));
    }
  }

  /** One step is also quicker than two or three. */
  private void searchWithoutGuesses() {
    SymbolPlan plan = best.plan.withFirst(Guess.NONE, Keys.NONE).withSecond(Guess.NONE, Keys.NONE);
    List<Keys> contexts = Contexts.leaders(bench, cases, Contexts.withSizes(bench, near), symbols);
    Trial direct = run(byOrder(plan, Keys.NONE));
    if (!contexts.isEmpty()) {
      Trial keyed = run(byOrder(plan, contexts.get(0)));
      direct = keyed.bits < MARGIN * direct.bits - PLAN_BITS ? keyed : direct;
    }
    best = direct.bits < best.bits / MARGIN ? direct : best;
  }

  private SymbolPlan byOrder(SymbolPlan plan, Keys keys) {
    return plan.withPicks(false, best.known > 1 << EXACT ? EXACT + 2 : EXACT, keys);
  }

  private Trial consider(SymbolPlan plan) {
    Trial trial = run(plan);
    best = trial.bits < MARGIN * best.bits - PLAN_BITS ? trial : best;
    return trial;
  }

  private Trial run(SymbolPlan plan) {
    MemoryAccount memory = bench.startTrial();
    SymbolCoder coder = new SymbolCoder(new Commons(bench.signals, bench.bounds, memory));
    coder.follow(plan);
    SymbolWriter writer = new SymbolWriter(coder, memory);
    SignalFeed feed =
        new SignalFeed(bench.signals, cases)
            .and(plan.firstKeys())
            .and(plan.secondKeys())
            .and(plan.pickKeys());
    Trial trial = new Trial(plan, symbols.length);
    Encoder encoder = new Encoder();
    double early = 0;
    for (int index = 0; index < symbols.length; index++) {
      early = index == cases.warm ? encoder.bits() : early;
      feed.moveTo(index);
      if (coder.guess(encoder, symbols[index]) == Tokens.NONE) {
        miss(trial, writer, encoder, index);
      }
    }
    trial.bits += encoder.bits() - (1 - Cases.EARLY_WEIGHT) * early;
    trial.known = coder.knownCount();
    return trial;
  }

  private void miss(Trial trial, SymbolWriter writer, Encoder encoder, int index) {
    if (index > 0
        && strangeBits[index] > 0
        && writer.passOver(encoder, symbols[index], symbols[index - 1])) {
      trial.bits += cases.weight(index) * NEARBY_BITS;
      return;
    }
    boolean isPicked = writer.pick(encoder, symbols[index]);
    if (!isPicked) {
      writer.add(symbols[index]);
      trial.bits += cases.weight(index) * strangeBits[index];
    }
    trial.picked[index] = isPicked || strangeBits[index] > 0;
    trial.picks += trial.picked[index] ? 1 : 0;
  }
}
