package org.deplump.time;

/**
 * The times of one basis in a stretch of lines, on the scale of {@link Stamp#nanos}. Times without
 * a year run on from the first, by 366 days a year.
 */
public record Span(Stamp.Basis basis, long first, long last, long least, long greatest) {
  public static Span of(Stamp stamp) {
    long nanos = stamp.nanos();
    return new Span(stamp.basis(), nanos, nanos, nanos, nanos);
  }

  /** Times without a year and in no order can run on until their count overflows. */
  public boolean isAdrift() {
    return basis == Stamp.Basis.YEARLESS
        && (least < -100 * Years.YEAR || greatest > 100 * Years.YEAR);
  }

  /** Returns it with a later stretch of the same basis. */
  public Span followedBy(Span next) {
    long shift = basis == Stamp.Basis.YEARLESS ? Years.after(last, next.first) - next.first : 0;
    return new Span(
        basis,
        first,
        next.last + shift,
        Math.min(least, next.least + shift),
        Math.max(greatest, next.greatest + shift));
  }
}
