package org.deplump.model.format.planned;

import java.util.List;
import org.deplump.arith.Coder;
import org.deplump.model.format.core.DamagedCode;
import org.jspecify.annotations.Nullable;

/** A column's plan, and what it has learned. Values have even numbers, and their glue the next. */
public final class Column {
  /** How a token comes that a column does not know. */
  public enum Form {
    /** A token of any column, by how many are newer. */
    EARLIER,

    /** A token of any column, by its distance from this one's last. It is not listed as known. */
    NEARBY,
    /** Text, by the byte model. */
    SPELLED,

    /** Text, as {@link CopiedText}. */
    COPIED,
    /** A shape, whose text comes as {@link CopiedText}. */
    SHAPE,

    /** The text of a shape and its number, which is kept as a token. A shape never comes so. */
    SHAPED
  }

  /** How far from the last token a {@link Form#NEARBY} one may be. */
  public static final int NEAR = 32;

  private static final List<Form> FORMS = List.of(Form.values());

  private final int number;
  private final Commons commons;
  private final Signals signals;
  private Plan plan = Plan.DEFAULT;
  private boolean steady;
  private int token;
  private long entry;
  private boolean wasNearby;
  private boolean wentBack;

  // Made on first use, since most columns need few of them.
  private @Nullable SymbolCoder symbols;
  private @Nullable SymbolCoder shapes;
  private @Nullable NumberCoder numbers;
  private final @Nullable Odds[] forms = new Odds[2];
  private @Nullable KeyedOdds strides;
  private @Nullable Odds ages;

  Column(int number, Commons commons) {
    this.number = number;
    this.commons = commons;
    signals = commons.signals;
  }

  public int number() {
    return number;
  }

  public boolean isGlue() {
    return (number & 1) != 0;
  }

  public Plan plan() {
    return plan;
  }

  public boolean isSteady() {
    return steady;
  }

  /** Returns its last token, which is the empty one at first. */
  public int token() {
    return token;
  }

  /** Returns that token's entry among the {@link Tokens}. */
  public long entry() {
    return entry;
  }

  public SymbolCoder symbols() {
    if (symbols == null) {
      symbols = new SymbolCoder(commons);
    }
    return symbols;
  }

  /** Returns the coder of the shapes of {@link Form#SHAPED} tokens, which has the default plan. */
  public SymbolCoder shapes() {
    if (shapes == null) {
      shapes = new SymbolCoder(commons);
    }
    return shapes;
  }

  /** Codes the number of a shape, if it holds one, and otherwise returns 0. */
  public long codeNumber(Coder coder, int shape, long shapeEntry, long value) {
    signals.setKey(Signals.source(number, Signals.SHAPE), shape);
    return Tokens.holdsNumber(shapeEntry) ? numbers().code(coder, value) : 0;
  }

  /** Ends a token that was no shape. */
  public void took(int taken, Tokens tokens) {
    token = taken;
    entry = tokens.entry(taken);
    if (Tokens.holdsNumber(entry)) {
      signals.setNumber(number, tokens.number(taken));
    }
    signals.setKey(Signals.source(number, Signals.SHAPE), taken);
    signal(taken);
  }

  /** Ends a token that was a shape. */
  public void took(int shape, long shapeEntry, long value) {
    token = shape;
    entry = shapeEntry;
    signal(Signals.hash((int) (value ^ value >>> Integer.SIZE), shape) | Integer.MIN_VALUE);
  }

  public Form codeForm(Coder coder, Form form) {
    int context = wasNearby ? 1 : 0;
    Odds odds = forms[context];
    if (odds == null) {
      odds = new Odds(commons.entries, null, PlannedModel.SHORT_MEMORY);
      forms[context] = odds;
    }
    form = FORMS.get(odds.code(coder, FORMS.indexOf(form), FORMS.size()));
    wasNearby = form == Form.NEARBY;
    return form;
  }

  /** Codes a token of the form {@link Form#NEARBY}. */
  public int codeNearby(Coder coder, int nearby, Tokens tokens) {
    if (strides == null) {
      Odds parent = new Odds(commons.entries, null, PlannedModel.MEMORY);
      strides = new KeyedOdds(commons.entries, parent, 1, PlannedModel.MEMORY);
    }
    int stride =
        strides.at(wentBack ? 1 : 0).code(coder, nearby - token + NEAR, 2 * NEAR + 1) - NEAR;
    wentBack = stride < 0;
    return DamagedCode.atMost(tokens.size() - 1, token + stride, "a token");
  }

  /** Codes a token of the form {@link Form#EARLIER}. */
  public int codeEarlier(Coder coder, int earlier, Tokens tokens) {
    if (ages == null) {
      ages = new Odds(commons.entries, commons.ages, PlannedModel.MEMORY);
    }
    int last = tokens.size() - 1;
    return last - DamagedCode.atMost(last, Flat.size(coder, ages, 1, last - earlier), "a token");
  }

  /** Lets go of the tables that a plan will replace. It must {@link #follow} that plan next. */
  @SuppressWarnings("ReferenceEquality") // A part that is kept is the same object.
  void shed(Plan next) {
    if (next.symbols() != plan.symbols()) {
      symbols().shed(next.symbols());
    }
    if (next.numbers() != plan.numbers()) {
      numbers().shed(next.numbers());
    }
  }

  @SuppressWarnings("ReferenceEquality") // A part that is kept is the same object.
  void follow(Plan next) {
    if (next.symbols() != plan.symbols()) {
      symbols().follow(next.symbols());
    }
    if (next.numbers() != plan.numbers()) {
      numbers().follow(next.numbers());
    }
    plan = next;
    steady = next.steady();
  }

  private NumberCoder numbers() {
    if (numbers == null) {
      numbers = new NumberCoder(commons, number);
    }
    return numbers;
  }

  private void signal(int key) {
    int source = Signals.source(number, Signals.TOKEN);
    signals.setKey(source + Signals.PREVIOUS, signals.key(source));
    signals.setKey(source, key);
  }
}
