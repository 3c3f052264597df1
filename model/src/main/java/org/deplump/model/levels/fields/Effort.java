package org.deplump.model.levels.fields;

import org.deplump.model.levels.fields.odds.Temper;

/**
 * How hard a {@link FieldModel} tries, and how much it remembers.
 *
 * @param care from {@link #QUICK} to {@link #THOROUGH}
 * @param shrink the bounds are divided by two to this power
 */
public record Effort(int care, int shrink) {
  public static final int QUICK = 0;
  public static final int BALANCED = 1;
  public static final int THOROUGH = 2;

  boolean isQuick() {
    return care == QUICK;
  }

  boolean isThorough() {
    return care == THOROUGH;
  }

  int maxTokens() {
    return 1 << bound(T.p("tb", by(19, 19, 21)), 10);
  }

  int maxTokenBytes() {
    return 1 << bound(by(22, 23, 25), 17);
  }

  int maxTrail() {
    return 1 << bound(T.p("trail", by(20, 22, 23)), 10);
  }

  int maxFields() {
    return 1 << bound(T.p("fbits", by(11, 12, 12)), 4);
  }

  Temper temper() {
    return new Temper(
        bound(T.p("cbits", by(13, 15, 20)), 8),
        T.p("lesson", by(16, 5, 1)),
        T.p("negl", by(400, 200, 8)),
        T.p("caution", by(0, 0, 3)));
  }

  /** A streak that ends less than once in two to this power times gets a cheap question. */
  int sureBits() {
    return T.p("sure", by(3, 4, 9));
  }

  /** How many estimates a number's digits are compared with. */
  int references() {
    return T.p("refs", by(1, 1, 5));
  }

  int guesses() {
    return T.p("guesses", by(2, 2, 6));
  }

  int partners() {
    return T.p("partners", by(1, 1, 3));
  }

  /** A place that saves less than this, in 2^-12 bits a digit, is taken for noise. */
  int negligibleSaving() {
    return T.p("nz", by(6000, 1500, 40));
  }

  /** A column that has settled reviews its choices once in this many tokens. */
  int auditPeriod() {
    return T.p("audit", by(512, 256, 16));
  }

  /** A column's audits grow rarer by half each time that its age doubles, from this age on. */
  int youth() {
    return T.p("ay", by(8, 16, 64));
  }

  private int bound(int bits, int least) {
    return Math.max(least, bits - shrink);
  }

  private int by(int quick, int balanced, int thorough) {
    return care == QUICK ? quick : care == BALANCED ? balanced : thorough;
  }
}
