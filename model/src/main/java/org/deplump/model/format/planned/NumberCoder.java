package org.deplump.model.format.planned;

import org.deplump.arith.Coder;
import org.deplump.model.format.planned.NumberPlan.Base;
import org.deplump.model.format.planned.NumberPlan.Term;

/**
 * Codes a column's numbers. One many-way step says a difference's sign, whether it is in units, and
 * its bucket; the rest is flat. All arithmetic wraps round.
 */
public final class NumberCoder {
  private static final int NEGATIVE = 1;
  private static final int IN_UNITS = 2;
  private static final int BUCKET_SHIFT = 2;

  private final Commons commons;
  private final Signals signals;
  private final int column;
  private NumberPlan plan = NumberPlan.DEFAULT;
  private Term[] terms = {};
  private KeyedOdds odds;

  /** By the hash of the base's keys: what the terms left, or its step. A 0 stands for none. */
  private long[] keyed = new long[1];

  /** What the terms left the last time, or the mean of that. */
  private long last;

  private long written;

  public NumberCoder(Commons commons, int column) {
    this.commons = commons;
    this.column = column;
    signals = commons.signals;
    odds = oddsFor(plan);
  }

  /** Lets go of the tables that a plan has no use for. It must {@link #follow} that plan next. */
  void shed(NumberPlan next) {
    if (!next.baseKeys().isSameAs(plan.baseKeys()) || next.base() != plan.base()) {
      keyed = new long[0];
    }
    odds.drop();
    odds = oddsFor(NumberPlan.DEFAULT);
  }

  public void follow(NumberPlan next) {
    shed(next);
    if (keyed.length == 0) {
      keyed = new long[1 << next.baseKeys().bits()];
    }
    odds = oddsFor(next);
    terms = next.terms().toArray(new Term[0]);
    plan = next;
  }

  /** Returns how far the last number that it wrote was from its estimate. */
  public long difference() {
    return written;
  }

  /**
   * Is one method, too long for the JVM to inline into the reader's loop, which compiles slowly.
   */
  public long code(Coder coder, long number) {
    long sum = 0;
    for (Term term : terms) {
      sum += term.of(signals.number(term.column()));
    }
    Base base = plan.base();
    boolean isKeyed = base == Base.KEYED || base == Base.KEYED_STEP;
    long guess = base == Base.ZERO ? 0 : last;
    int slot = 0;
    if (isKeyed) {
      slot = Signals.topBits(signals.hashOf(plan.baseKeys()), plan.baseKeys().bits());
      guess = base == Base.KEYED_STEP || keyed[slot] == 0 ? last + keyed[slot] : keyed[slot];
    }
    written = coder.isDecoder() ? 0 : number - sum - guess;
    long left = guess + codeDifference(coder, written);
    if (isKeyed) {
      keyed[slot] = base == Base.KEYED_STEP ? left - last : left;
    }
    last = base == Base.MEAN ? last + ((left - last + 2) >> 2) : left;
    number = sum + left;
    signals.setNumber(column, number);
    signals.setKey(Signals.source(column, Signals.SIZE), Flat.bucket(Math.abs(number), 1));
    return number;
  }

  private long codeDifference(Coder coder, long difference) {
    int precision = plan.precision();
    long unit = plan.unit();
    long size = 0;
    int symbol = 0;
    if (!coder.isDecoder()) {
      // The wrapped difference may be the least long, whose size only fits without a sign.
      size = Math.abs(difference);
      boolean inUnits = unit > 1 && size > 0 && size % unit == 0;
      size = inUnits ? size / unit : size;
      symbol =
          Flat.bucket(size, precision) << BUCKET_SHIFT
              | (inUnits ? IN_UNITS : 0)
              | (difference < 0 ? NEGATIVE : 0);
    }
    int limit = (Long.SIZE + 1 - precision) << (precision + BUCKET_SHIFT);
    symbol = odds.forKeys(signals).code(coder, symbol, limit);
    size = Flat.rest(coder, symbol >> BUCKET_SHIFT, precision, size);
    signals.setKey(
        Signals.source(column, Signals.MISS), Long.SIZE - Long.numberOfLeadingZeros(size));
    // Masks, since the sign is as good as random.
    long sign = -(symbol & NEGATIVE);
    long factor = 1 + ((unit - 1) & -((symbol & IN_UNITS) / IN_UNITS));
    return (size * factor ^ sign) - sign;
  }

  private KeyedOdds oddsFor(NumberPlan next) {
    int memory = 1 << next.patience();
    Odds parent = new Odds(commons.entries, null, memory);
    return new KeyedOdds(commons.entries, parent, next.oddsKeys(), memory);
  }
}
