package org.deplump.model.format.planned;

/**
 * A context: the hash of two {@link Signals}, which picks one of a table's slots.
 *
 * @param bits the table has two to this power
 */
public record Keys(int first, int second, int bits) {
  public static final int MAX_BITS = 18;
  public static final Keys NONE = new Keys(Signals.NOTHING, Signals.NOTHING, 0);

  /** Compares by hand, since a record's own way takes long to start. */
  public boolean isSameAs(Keys other) {
    return first == other.first && second == other.second && bits == other.bits;
  }

  /** Counts two cells of four bytes for each slot. */
  int cells() {
    return bits == 0 ? 0 : 2 << bits;
  }
}
