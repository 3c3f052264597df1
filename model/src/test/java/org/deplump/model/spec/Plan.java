package org.deplump.model.spec;

import java.util.List;

/** What "Plans" say of a column. */
record Plan(boolean steady, Symbols symbols, Numbers numbers) {
  static final Plan FIRST =
      new Plan(
          false,
          new Symbols(
              new Guess(Guess.TABLE, Keys.NONE, Source.ZERO),
              new Guess(Guess.RUNNER_UP, Keys.NONE, Source.ZERO),
              new Picks(true, 2, Keys.NONE)),
          new Numbers(List.of(), 1, Keys.NONE, 1, 1, Keys.NONE, 6));

  long cells() {
    return symbols.first().keys().cells()
        + symbols.second().keys().cells()
        + symbols.picks().keys().cells()
        + numbers.baseKeys().cells()
        + numbers.differenceKeys().cells();
  }

  record Source(int aspect, int column) {
    static final Source ZERO = new Source(0, 0);
  }

  record Keys(int bits, Source first, Source second) {
    static final Keys NONE = new Keys(0, Source.ZERO, Source.ZERO);

    long cells() {
      return bits == 0 ? 0 : 2L << bits;
    }

    int hash(Model model) {
      return Steps.hash(model.signal(first), model.signal(second));
    }

    int slot(Model model) {
      return bits == 0 ? 0 : hash(model) >>> (32 - bits);
    }
  }

  record Guess(int kind, Keys keys, Source source) {
    static final int TABLE = 1;
    static final int COPY = 2;
    static final int RUNNER_UP = 3;
  }

  record Picks(boolean byRecency, int precision, Keys keys) {}

  record Symbols(Guess first, Guess second, Picks picks) {}

  record Term(int column, long times, long over) {}

  record Numbers(
      List<Term> terms,
      int base,
      Keys baseKeys,
      long unit,
      int precision,
      Keys differenceKeys,
      int patience) {}
}
