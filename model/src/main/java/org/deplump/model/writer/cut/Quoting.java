package org.deplump.model.writer.cut;

/**
 * How a double quote is written at some depth of strings within strings.
 *
 * @param backslashes how many come before it: 0, then 1, 3 and 7
 * @param quotes 2 inside a quoted cell of a table, and otherwise 1
 * @param escapes whether a line feed, say, is written with a backslash
 */
record Quoting(int backslashes, int quotes, boolean escapes) {
  static final Quoting PLAIN = new Quoting(0, 1, false);

  private static final int MAX_BACKSLASHES = 15;

  int length() {
    return backslashes + quotes;
  }

  boolean isAt(byte[] data, int at, int limit) {
    if (at + length() > limit) {
      return false;
    }
    for (int i = 0; i < length(); i++) {
      if (data[at + i] != (i < backslashes ? '\\' : '"')) {
        return false;
      }
    }
    return true;
  }

  /** Returns the quoting between two quotes of this one, as the first quote there shows it. */
  Quoting inside(byte[] data, int from, int to) {
    int quote = from;
    while (quote < to && data[quote] != '"') {
      quote++;
    }
    int run = 0;
    while (run < MAX_BACKSLASHES && quote - run > from && data[quote - run - 1] == '\\') {
      run++;
    }
    boolean doubled = run == 0 && quote + 1 < to && data[quote + 1] == '"';
    return doubled
        ? new Quoting(0, 2, false)
        : new Quoting(Math.min(2 * backslashes + 1, MAX_BACKSLASHES), quotes, true);
  }
}
