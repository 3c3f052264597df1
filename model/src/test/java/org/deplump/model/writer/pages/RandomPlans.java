package org.deplump.model.writer.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.deplump.model.format.blocks.Block;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.Keys;
import org.deplump.model.format.planned.NumberPlan;
import org.deplump.model.format.planned.NumberPlan.Base;
import org.deplump.model.format.planned.NumberPlan.Term;
import org.deplump.model.format.planned.Shapes;
import org.deplump.model.format.planned.Signals;
import org.deplump.model.format.planned.SymbolPlan;
import org.deplump.model.format.planned.SymbolPlan.Guess;
import org.deplump.model.writer.cut.Cut;

/** Makes planned blocks whose every plan is drawn at random. */
public final class RandomPlans {
  private final Random random;
  private final Bounds bounds;
  private Scheme scheme;
  private int position;

  public RandomPlans(Random random, Bounds bounds) {
    this.random = random;
    this.bounds = bounds;
    scheme = new Scheme(bounds, MemoryAccount.current());
  }

  public Block block(Cut cut, byte[] data, int from, int to) {
    if (random.nextInt(20) == 0) {
      scheme = new Scheme(bounds, MemoryAccount.current());
    }
    Excerpt excerpt = new Excerpt(Arrays.copyOfRange(data, from, to), 0, to - from, position);
    position += to - from;
    Fields fields = scheme.cut(cut, excerpt, MemoryAccount.current());
    for (int changes = random.nextInt(40); changes > 0; changes--) {
      int column = fields.column(random.nextInt(2 * fields.steps()));
      Style style = style();
      boolean keeps = column % 2 == 1 || !style.hasNumbers() || random.nextBoolean();
      ColumnPlan old = scheme.plan(column);
      scheme.setPlan(
          column,
          new ColumnPlan(
              random.nextInt(4) == 0 ? old.symbols() : symbols(),
              random.nextInt(4) == 0 ? old.numbers() : numbers(),
              style,
              keeps,
              random.nextInt(4) == 0));
    }
    return Block.planned(to - from, new PlannedCut(scheme, fields));
  }

  private Style style() {
    Style.Kind kind = any(Style.Kind.values());
    int places = random.nextBoolean() ? 0 : random.nextInt(ShapeParser.MAX_PLACES + 1);
    return kind == Style.Kind.RANDOM
        ? Style.random(random.nextInt(Shapes.LETTERS, Shapes.LAST_MASK + 1), wide())
        : Style.decimal(kind, places, random.nextInt(places + 1));
  }

  private SymbolPlan symbols() {
    Guess first = any(new Guess[] {Guess.NONE, Guess.TABLE, Guess.TABLE, Guess.COPY});
    Guess second = any(Guess.values());
    int precision = random.nextInt(SymbolPlan.MAX_PRECISION + 1);
    return new SymbolPlan(
        first, keysOf(first), second, keysOf(second), random.nextBoolean(), precision, keys());
  }

  private NumberPlan numbers() {
    List<Term> terms = new ArrayList<>();
    for (int count = random.nextInt(NumberPlan.MAX_TERMS + 1); count > 0; count--) {
      terms.add(new Term(column(), random.nextBoolean() ? wide() : -wide(), 1 + wide()));
    }
    Base base = any(Base.values());
    return new NumberPlan(
        terms,
        base,
        base == Base.KEYED || base == Base.KEYED_STEP ? keys() : Keys.NONE,
        random.nextBoolean() ? 1 + random.nextInt(10) : 1 + wide(),
        random.nextInt(NumberPlan.MAX_PRECISION + 1),
        keys(),
        random.nextInt(NumberPlan.MAX_PATIENCE + 1));
  }

  private Keys keysOf(Guess guess) {
    if (guess == Guess.COPY) {
      return new Keys(
          Signals.source(column(), random.nextInt(Signals.SHAPE + 1)), Signals.NOTHING, 0);
    }
    return guess == Guess.TABLE ? keys() : Keys.NONE;
  }

  private Keys keys() {
    int bits = random.nextInt(random.nextInt(20) == 0 ? Keys.MAX_BITS + 1 : 9);
    return bits == 0 ? Keys.NONE : new Keys(source(), source(), bits);
  }

  private int source() {
    return random.nextInt(4) == 0
        ? Signals.NOTHING
        : Signals.source(column(), random.nextInt(Signals.ASPECTS));
  }

  /** The first columns are the likeliest to be in use. */
  private int column() {
    return random.nextInt(1 + random.nextInt(scheme.columns()));
  }

  /** Returns a number that is more often small. */
  private long wide() {
    return random.nextLong() >>> (random.nextBoolean() ? random.nextInt(4, 64) : 62);
  }

  private <T> T any(T[] values) {
    return values[random.nextInt(values.length)];
  }
}
