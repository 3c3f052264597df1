package org.deplump.model.format.planned;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.deplump.arith.Coder;
import org.deplump.model.format.core.DamagedCode;
import org.deplump.model.format.planned.NumberPlan.Base;
import org.deplump.model.format.planned.NumberPlan.Term;
import org.deplump.model.format.planned.SymbolPlan.Guess;

/** Codes plans, and refuses one that lies. A decoder passes any plan for the one that it reads. */
final class PlanCoder {
  private static final List<Guess> GUESSES = List.of(Guess.values());
  private static final List<Base> BASES = List.of(Base.values());
  private static final Term ANY_TERM = new Term(0, 1, 1);

  /** Each has its own odds. */
  enum Item {
    FIELDS,
    PLANS,
    COLUMN,
    STEADY,
    NEW_SYMBOLS,
    NEW_NUMBERS,
    FIRST,
    SECOND,
    BY_RECENCY,
    PICK_PRECISION,
    TERMS,
    TIMES,
    OVER,
    BASE,
    UNIT,
    PRECISION,
    PATIENCE,
    ASPECT,
    OFFSET,
    BITS
  }

  private final Map<Item, Odds> odds = new EnumMap<>(Item.class);

  // Of the plan in hand.
  private int column;
  private int columns;

  PlanCoder(Quota entries) {
    for (Item item : Item.values()) {
      odds.put(item, new Odds(entries, null, PlannedModel.MEMORY));
    }
  }

  /** Codes a column's next plan. A part that is the same object as in the old one is kept. */
  Plan code(Coder coder, Plan plan, Plan old, int column, int columns) {
    this.column = column;
    this.columns = columns;
    return new Plan(
        yes(coder, Item.STEADY, plan.steady()),
        yes(coder, Item.NEW_SYMBOLS, differ(plan.symbols(), old.symbols()))
            ? symbols(coder, plan.symbols())
            : old.symbols(),
        yes(coder, Item.NEW_NUMBERS, differ(plan.numbers(), old.numbers()))
            ? numbers(coder, plan.numbers())
            : old.numbers());
  }

  int count(Coder coder, Item item, int value, int most) {
    return DamagedCode.atMost(most, size(coder, item, value), "a number in a plan");
  }

  private static boolean differ(Object part, Object old) {
    return part != old;
  }

  private SymbolPlan symbols(Coder coder, SymbolPlan plan) {
    Guess first = GUESSES.get(count(coder, Item.FIRST, GUESSES.indexOf(plan.first()), 2));
    Keys firstKeys = keysOf(coder, first, plan.firstKeys());
    Guess second = GUESSES.get(count(coder, Item.SECOND, GUESSES.indexOf(plan.second()), 3));
    return new SymbolPlan(
        first,
        firstKeys,
        second,
        keysOf(coder, second, plan.secondKeys()),
        yes(coder, Item.BY_RECENCY, plan.byRecency()),
        count(coder, Item.PICK_PRECISION, plan.precision(), SymbolPlan.MAX_PRECISION),
        keys(coder, plan.pickKeys()));
  }

  private Keys keysOf(Coder coder, Guess guess, Keys keys) {
    if (guess != Guess.COPY) {
      return guess == Guess.TABLE ? keys(coder, keys) : Keys.NONE;
    }
    int source = source(coder, keys.first());
    if (!Signals.holdsTokens(source)) {
      throw new DamagedCode("a plan copies what is no token");
    }
    return new Keys(source, Signals.NOTHING, 0);
  }

  private NumberPlan numbers(Coder coder, NumberPlan plan) {
    List<Term> terms = new ArrayList<>();
    int count = count(coder, Item.TERMS, plan.terms().size(), NumberPlan.MAX_TERMS);
    for (int index = 0; index < count; index++) {
      Term term = coder.isDecoder() ? ANY_TERM : plan.terms().get(index);
      terms.add(
          new Term(
              otherColumn(coder, term.column()),
              signed(coder, Item.TIMES, term.times()),
              divisor(coder, Item.OVER, term.over())));
    }
    Base base = BASES.get(count(coder, Item.BASE, BASES.indexOf(plan.base()), BASES.size() - 1));
    return new NumberPlan(
        terms,
        base,
        base == Base.KEYED || base == Base.KEYED_STEP ? keys(coder, plan.baseKeys()) : Keys.NONE,
        divisor(coder, Item.UNIT, plan.unit()),
        count(coder, Item.PRECISION, plan.precision(), NumberPlan.MAX_PRECISION),
        keys(coder, plan.oddsKeys()),
        count(coder, Item.PATIENCE, plan.patience(), NumberPlan.MAX_PATIENCE));
  }

  private Keys keys(Coder coder, Keys keys) {
    int bits = count(coder, Item.BITS, keys.bits(), Keys.MAX_BITS);
    return bits == 0
        ? Keys.NONE
        : new Keys(source(coder, keys.first()), source(coder, keys.second()), bits);
  }

  private int source(Coder coder, int source) {
    int kind = source < Signals.FIRST ? source : Signals.FIRST + Signals.aspectOf(source);
    kind = count(coder, Item.ASPECT, kind, Signals.FIRST + Signals.ASPECTS - 1);
    return kind < Signals.FIRST
        ? kind
        : Signals.source(otherColumn(coder, Signals.columnOf(source)), kind - Signals.FIRST);
  }

  private int otherColumn(Coder coder, int other) {
    long named = column + signed(coder, Item.OFFSET, other - column);
    return DamagedCode.atMost(columns - 1, named, "a column in a plan");
  }

  private long divisor(Coder coder, Item item, long value) {
    value = size(coder, item, value);
    if (value == 0) {
      throw new DamagedCode("a plan divides by zero");
    }
    return value;
  }

  private boolean yes(Coder coder, Item item, boolean yes) {
    return count(coder, item, yes ? 1 : 0, 1) == 1;
  }

  private long signed(Coder coder, Item item, long value) {
    long folded = size(coder, item, value < 0 ? -2 * value - 1 : 2 * value);
    return (folded >> 1) ^ -(folded & 1);
  }

  private long size(Coder coder, Item item, long value) {
    if (!coder.isDecoder() && (value < 0 || value > Flat.MAX_SIZE)) {
      // An encoder would take it, and leave a code that no reader can follow.
      throw new IllegalArgumentException("a plan cannot say " + value + " for its " + item);
    }
    return Flat.size(coder, Objects.requireNonNull(odds.get(item)), 3, value);
  }
}
