package org.deplump.model.format.planned;

import org.deplump.model.format.core.Effort;

/**
 * How much a planned model may hold, which bounds its memory.
 *
 * @param halvings how many times smaller than at the default level
 */
public record Bounds(int halvings) {
  /** A field's two columns with their flags and their shapes, in objects of at least 64 bytes. */
  static final int FIELD_BYTES = 8 << 10;

  /** An entry of some {@link Odds}, in arrays that double, with a reader's guide. */
  static final int ENTRY_BYTES = 40;

  /** The buffers, and the odds of text and of plans before they have entries. */
  static final int FIXED_BYTES = 160 << 10;

  private static final int MAX_HALVINGS = 4;

  public static Bounds of(Effort effort) {
    int forLevel = effort.isQuick() ? 1 : effort.isThorough() ? -1 : 0;
    return new Bounds(Math.min(effort.shrink() + forLevel, MAX_HALVINGS));
  }

  public int fields() {
    return 1 << (11 - Math.max(0, halvings) / 2);
  }

  /** Also bounds the length of all the columns' lists of known tokens together. */
  public int tokens() {
    return 1 << (19 - halvings);
  }

  public int textBytes() {
    return 1 << (23 - halvings);
  }

  /** What the lists of the {@link StepPlaces} may grow by. */
  public int stepPlaces() {
    return 1 << (20 - halvings);
  }

  /** Of all the tables that the plans in force ask for; see {@link Plan#cells}. */
  public int cells() {
    return 1 << (21 - halvings);
  }

  /** Of all the {@link Odds} together. */
  public int entries() {
    return 1 << (18 - Math.min(halvings, MAX_HALVINGS - 1));
  }

  /** Bounds a reader's heap in bytes, while no table is growing. */
  public long memoryAtRest() {
    return FIXED_BYTES
        + (long) FIELD_BYTES * fields()
        + (Tokens.BYTES_EACH + 2L * Integer.BYTES) * tokens()
        + textBytes()
        + (long) Integer.BYTES * stepPlaces()
        + (long) Integer.BYTES * cells()
        + (long) ENTRY_BYTES * entries();
  }

  /** Bounds it at any time, with the one table that is being outgrown. */
  public long memoryNeeded() {
    return memoryAtRest() + Math.max((long) Tokens.BYTES_EACH * tokens(), textBytes()) / 2;
  }
}
