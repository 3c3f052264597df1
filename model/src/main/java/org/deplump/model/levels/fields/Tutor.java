package org.deplump.model.levels.fields;

import org.deplump.model.levels.fields.odds.Streaks;

/**
 * Lets a column learn from a token that was in some doubt. Now and then it also <em>audits</em> the
 * column: it tries every guess and every estimate, to see which the column should use.
 */
final class Tutor {
  private final Guesses guesses;
  private final NumberCoder numbers;
  private final Sightings sightings;
  private final Trail trail;
  private final int auditPeriod;
  private final int youthBits;

  /** Audits come at random, since a fixed period could fall in step with the data's. */
  private int dice;

  Tutor(Guesses guesses, NumberCoder numbers, Sightings sightings, Trail trail, Effort effort) {
    this.guesses = guesses;
    this.numbers = numbers;
    this.sightings = sightings;
    this.trail = trail;
    auditPeriod = effort.auditPeriod();
    youthBits = Integer.numberOfTrailingZeros(effort.youth());
  }

  void teach(Column column, int token, int way) {
    if (isAuditDue(column)) {
      column.audit(guesses.audit(column, token), column.palette.count(token), way);
      numbers.audit(column, token, way);
    } else if (column.prefersPalette() && guesses.madeAll() && !Way.isPalette(way)) {
      column.palette.count(token);
    }
    numbers.learn(column, token);
    int marks = guesses.learn(column, token);
    int previous = column.last;
    int before = column.lastPosition;
    column.age++;
    column.ways = column.ways << 4 | way;
    column.streak = Streaks.after(column.streak, token == previous);
    if (token != previous) {
      before = numbers.isPassing(token) ? 0 : sightings.change(column, token);
      column.second = previous;
      column.last = token;
    }
    trail.vary(column, before, previous, marks);
  }

  private boolean isAuditDue(Column column) {
    dice = dice * 0x2C9277B5 + 0x3C6EF35F;
    int period = Math.min(Integer.highestOneBit((column.age >> youthBits) + 1), auditPeriod);
    return ((dice >>> 16) & (period - 1)) == 0;
  }
}
