package org.deplump.model.writer.pages;

/**
 * How a writer sees a shape and a number in a column's values.
 *
 * @param places how many decimal places a number is scaled to
 * @param leastPlaces how many of them are written even if they are zeros
 * @param letters the mask of random letters
 * @param fixed a bit for each of the first 64 bytes that is not random
 */
public record Style(Kind kind, int places, int leastPlaces, int letters, long fixed) {
  public static final Style TEXT = of(Kind.TEXT);

  /** Which bytes a shape masks. */
  public enum Kind {
    TEXT,
    /** All the digits, as one number, in which times and dates carry as a clock does. */
    DIGITS,
    /** The same, but only in a value with next to no letters. */
    NUMERAL,
    /** The last run of digits, with its fraction. */
    LAST_RUN,
    /** The parts of an address. */
    OCTETS,
    /** The last run of hexadecimal digits. */
    HEX,
    RANDOM
  }

  public static Style of(Kind kind) {
    return decimal(kind, 0, 0);
  }

  public static Style decimal(Kind kind, int places, int leastPlaces) {
    return new Style(kind, places, leastPlaces, 0, 0);
  }

  public static Style random(int letters, long fixed) {
    return new Style(Kind.RANDOM, 0, 0, letters, fixed);
  }

  /** Compares by hand, since a record's own way takes long to start. */
  public boolean isSameAs(Style other) {
    return kind == other.kind
        && places == other.places
        && leastPlaces == other.leastPlaces
        && letters == other.letters
        && fixed == other.fixed;
  }

  public boolean hasNumbers() {
    return kind != Kind.TEXT && kind != Kind.RANDOM;
  }
}
