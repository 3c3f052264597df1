package org.deplump.model.spec;

import java.util.List;
import java.util.OptionalLong;

/** A column with its "Signals", and how its "Tokens" end. */
final class Column {
  static final int TOKEN = 1;
  static final int PREVIOUS = 2;
  static final int SHAPE = 3;
  static final int MISS = 4;
  static final int SIZE = 5;
  static final int ORIGIN = 6;

  final int index;
  final int[] signals = new int[ORIGIN + 1];
  final SymbolReader symbols;
  final SymbolReader shapes;
  final NumberReader numbers;
  Plan plan = Plan.FIRST;
  long number;
  int last;

  private final Model model;

  Column(Model model, int index) {
    this.model = model;
    this.index = index;
    StrangeTokens strange = new StrangeTokens(model, this);
    symbols = new SymbolReader(model, strange, true);
    shapes = new SymbolReader(model, strange, false);
    numbers = new NumberReader(model, this);
  }

  void follow(PlanReader.Change change) {
    plan = change.plan();
    symbols.follow(plan.symbols());
    if (change.newNumbers()) {
      numbers.follow(plan.numbers());
    }
  }

  void end(Page page, int token) {
    int signal = token;
    if (model.tokens.get(token).isShape()) {
      Filled filled = fill(page, token);
      page.output(filled.text());
      long x = filled.number().orElse(0);
      signal = Steps.hash((int) x ^ (int) (x >>> 32), token) | 1 << 31;
    } else {
      page.output(model.textOf(token));
      signals[SHAPE] = token;
      number = model.tokens.get(token).kept().orElse(number);
    }
    signals[PREVIOUS] = signals[TOKEN];
    signals[TOKEN] = signal;
    last = token;
  }

  Filled fill(Page page, int shape) {
    signals[SHAPE] = shape;
    List<Byte> masks = model.textOf(shape);
    OptionalLong x =
        Filling.needsNumber(masks) ? OptionalLong.of(numbers.read(page.in)) : OptionalLong.empty();
    return new Filled(new Filling(page.in, x.orElse(0)).of(masks), x);
  }

  record Filled(List<Byte> text, OptionalLong number) {}
}
