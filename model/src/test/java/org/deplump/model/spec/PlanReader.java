package org.deplump.model.spec;

import static org.deplump.model.spec.Limits.must;

import java.util.ArrayList;
import java.util.List;
import org.deplump.arith.Coder;
import org.deplump.model.spec.Plan.Guess;
import org.deplump.model.spec.Plan.Keys;
import org.deplump.model.spec.Plan.Numbers;
import org.deplump.model.spec.Plan.Picks;
import org.deplump.model.spec.Plan.Source;
import org.deplump.model.spec.Plan.Symbols;
import org.deplump.model.spec.Plan.Term;

/** The code of one column's plan, as in "Plans". */
record PlanReader(Coder in, Model model, int ownColumn) {
  Change read(Plan old) {
    boolean steady = yes("steady");
    Symbols symbols = yes("new symbols") ? symbols() : old.symbols();
    boolean newNumbers = yes("new numbers");
    return new Change(
        new Plan(steady, symbols, newNumbers ? numbers() : old.numbers()), newNumbers);
  }

  /** New numbers have an effect even if they equal the old ones. */
  record Change(Plan plan, boolean newNumbers) {}

  private Symbols symbols() {
    return new Symbols(
        guess(upTo("first", 2)),
        guess(upTo("second", 3)),
        new Picks(yes("by recency"), upTo("pick precision", 12), keys()));
  }

  private Numbers numbers() {
    List<Term> terms = new ArrayList<>();
    for (int left = upTo("terms", 3); left > 0; left--) {
      terms.add(new Term(column(), signed("times"), notZero("over")));
    }
    int base = upTo("base", 4);
    return new Numbers(
        terms,
        base,
        base >= 3 ? keys() : Keys.NONE,
        notZero("unit"),
        upTo("precision", 10),
        keys(),
        upTo("patience", 10));
  }

  private Guess guess(int kind) {
    return new Guess(
        kind,
        kind == Guess.TABLE ? keys() : Keys.NONE,
        kind == Guess.COPY ? copied() : Source.ZERO);
  }

  private Source copied() {
    Source source = source();
    must(source.aspect() >= 1 && source.aspect() <= 3, "a copy's aspect");
    return source;
  }

  private Keys keys() {
    int bits = upTo("bits", 18);
    return bits == 0 ? Keys.NONE : new Keys(bits, source(), source());
  }

  private Source source() {
    int aspect = upTo("aspect", 6);
    return aspect == 0 ? Source.ZERO : new Source(aspect, column());
  }

  private int column() {
    long column = ownColumn + signed("offset");
    must(column >= 0 && column < model.columns.size(), "a plan's column");
    return (int) column;
  }

  private boolean yes(String name) {
    return upTo(name, 1) == 1;
  }

  private int upTo(String name, int most) {
    long item = model.item(in, name);
    must(item <= most, name);
    return (int) item;
  }

  private long notZero(String name) {
    long item = model.item(in, name);
    must(item != 0, name);
    return item;
  }

  private long signed(String name) {
    long x = model.item(in, name);
    return x % 2 == 0 ? x / 2 : -(x + 1) / 2;
  }
}
