package org.deplump.model.format.fields;

/**
 * Lets a column learn from a token that was in some doubt. Now and then it also <em>audits</em> the
 * column: it tries every guess and every estimate, to see which the column should use.
 */
final class ColumnLearner {
  private final Guesses guesses;
  private final NumberCoder numbers;
  private final ColumnTokenIndex columnTokens;
  private final TokenHistory history;
  private final TokenMatchModel matches;
  private final int auditPeriod;
  private final int youthBits;

  /** Audits come at random, since a fixed period could fall in step with the data's. */
  private int random;

  ColumnLearner(
      Guesses guesses,
      NumberCoder numbers,
      ColumnTokenIndex columnTokens,
      TokenHistory history,
      TokenMatchModel matches,
      FieldSettings settings) {
    this.guesses = guesses;
    this.numbers = numbers;
    this.columnTokens = columnTokens;
    this.history = history;
    this.matches = matches;
    auditPeriod = settings.auditPeriod();
    youthBits = Integer.numberOfTrailingZeros(settings.youth());
  }

  void learn(Column column, int token, int way) {
    if (isAuditDue(column)) {
      column.audit(guesses.audit(column, token), column.palette.count(token), way);
      numbers.audit(column, token, way);
    } else if (column.prefersPalette() && guesses.madeAll() && !Way.isPalette(way)) {
      column.palette.count(token);
    }
    numbers.learn(column, token);
    int step = TokenHistory.step(token, guesses.learn(column, token));
    int previous = column.last();
    int before = column.lastPosition();
    if (token != previous) {
      before = numbers.isLastClockToken(token) ? 0 : columnTokens.change(column, token);
    }
    matches.score(token, before);
    column.accept(token, way, history.appendVarying(step, way, before, previous));
    matches.seek(column, token, before);
  }

  private boolean isAuditDue(Column column) {
    random = random * 0x2C9277B5 + 0x3C6EF35F;
    int period = Math.min(Integer.highestOneBit((column.age() >> youthBits) + 1), auditPeriod);
    return ((random >>> 16) & (period - 1)) == 0;
  }
}
