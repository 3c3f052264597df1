package org.deplump.model.spec;

import static org.deplump.model.spec.Limits.must;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deplump.arith.Coder;
import org.deplump.model.spec.Plan.Guess;
import org.deplump.model.spec.Plan.Picks;
import org.deplump.model.spec.Plan.Symbols;
import org.deplump.model.spec.Slot.Cell;
import org.jspecify.annotations.Nullable;

/** A symbol coder of "Symbols". */
final class SymbolReader {
  private final Model model;
  private final StrangeTokens strange;
  private final boolean isColumnsOwn;
  private final List<Integer> known = new ArrayList<>();
  private final Map<List<Object>, Flag> flags = new HashMap<>();
  private final Map<Integer, Slot> firstTable = new HashMap<>();
  private final Map<Integer, Slot> secondTable = new HashMap<>();
  private Symbols plan = Plan.FIRST.symbols();
  private KeyedOdds picks;
  private int v;
  private int w;

  SymbolReader(Model model, StrangeTokens strange, boolean isColumnsOwn) {
    this.model = model;
    this.strange = strange;
    this.isColumnsOwn = isColumnsOwn;
    picks = new KeyedOdds(model.entries, 0, Odds.USUAL_MEMORY);
  }

  void follow(Symbols next) {
    if (!next.first().equals(plan.first())) {
      firstTable.clear();
    }
    if (!next.second().equals(plan.second())) {
      secondTable.clear();
    }
    if (!next.picks().equals(plan.picks())) {
      picks.drop();
      picks = new KeyedOdds(model.entries, next.picks().keys().bits(), Odds.USUAL_MEMORY);
    }
    plan = next;
  }

  int read(Page page) {
    Lookup one = lookUp(plan.first(), firstTable);
    Lookup two = lookUp(plan.second(), secondTable);
    Cell first = guess(plan.first(), one, one);
    Cell second = guess(plan.second(), two, one);
    int way;
    int token;
    if (first != null && flag(page.in, 0, w, v, first.trust())) {
      way = 0;
      token = first.token();
    } else if (second != null
        && (first == null || first.token() != second.token())
        && flag(page.in, 1, v, first != null, second.trust())) {
      way = 1;
      token = second.token();
    } else if (!known.isEmpty() && flag(page.in, 2, w, v, first != null || second != null)) {
      way = 2;
      token = pick(page.in);
    } else {
      way = 3;
      token = strange(page);
    }
    one.slot().learn(one.hash(), token);
    if (way > 0) {
      two.slot().learn(two.hash(), token);
    }
    w = v;
    v = way;
    return token;
  }

  /** A guess that is no table gets a slot that stays empty, since nothing keeps it. */
  private Lookup lookUp(Guess guess, Map<Integer, Slot> table) {
    return new Lookup(
        guess.kind() == Guess.TABLE
            ? table.computeIfAbsent(guess.keys().slot(model), unused -> new Slot())
            : new Slot(),
        guess.keys().hash(model));
  }

  private @Nullable Cell guess(Guess guess, Lookup own, Lookup first) {
    int signal = model.signal(guess.source());
    return switch (guess.kind()) {
      case Guess.TABLE -> own.slot().holder(own.hash());
      case Guess.COPY -> signal < 0 ? null : new Cell(signal, 0);
      case Guess.RUNNER_UP -> first.slot().runnerUp(first.hash());
      default -> null;
    };
  }

  private boolean flag(Coder in, int way, Object a, Object b, Object c) {
    List<Object> context = List.of(way, a, b, c);
    return flags
        .computeIfAbsent(context, unused -> new Flag())
        .read(in, model.teachers.computeIfAbsent(context, unused -> new Flag()));
  }

  private int pick(Coder in) {
    Picks settings = plan.picks();
    int q = settings.precision();
    int bound = settings.byRecency() ? Math.min(known.size(), 4096) : known.size();
    int bucket = picks.slot(settings.keys().slot(model)).read(in, Steps.bucket(bound - 1, q) + 1);
    long pick = Steps.withRest(in, bucket, q);
    must(pick < bound, "a pick");
    if (!settings.byRecency()) {
      return known.get((int) pick);
    }
    int token = known.remove(known.size() - 1 - (int) pick);
    known.add(token);
    return token;
  }

  private int strange(Page page) {
    int form = strange.form(page.in);
    must(form != 5 || isColumnsOwn, "a shape's form");
    int token = strange.token(page, form);
    if (isColumnsOwn) {
      token = strange.withSuccessor(page.in, form, token);
    }
    if (form != 1 && model.places.take(1)) {
      known.add(token);
    }
    return token;
  }

  private record Lookup(Slot slot, int hash) {}
}
