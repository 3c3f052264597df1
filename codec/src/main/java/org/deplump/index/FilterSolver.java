package org.deplump.index;

import java.util.BitSet;

/** Makes a {@link TextFilter}. Each fingerprint is an equation over bits, and none can fail. */
final class FilterSolver {
  /** More would save almost no reading. */
  private static final int PLANES = 8;

  /** One spare slot for so many fingerprints. With fewer, crowded stretches admit everything. */
  private static final int FINGERPRINTS_A_SPARE = 11;

  private FilterSolver() {}

  /**
   * Returns a filter of at most {@code mostBytes}.
   *
   * @param mostRows bounds the memory, at eight bytes a row
   */
  static TextFilter solve(Fingerprints fingerprints, int mostBytes, int mostRows) {
    BitSet set = fingerprints.toSet();
    int slots = set.cardinality() + set.cardinality() / FINGERPRINTS_A_SPARE + Long.SIZE;
    long wanted = slots > mostRows ? mostRows : (long) PLANES * slots;
    byte[] bits = new byte[(int) Math.min(wanted / Byte.SIZE, mostBytes)];
    int length = bits.length * Byte.SIZE;
    long[] rows = new long[Math.min(slots, length)];
    for (int next = set.nextSetBit(0); next >= 0; next = set.nextSetBit(next + 1)) {
      int slot = TextFilter.firstSlot(next, fingerprints.width, slots);
      if (slot + Long.SIZE <= rows.length) {
        eliminate(rows, slot, TextFilter.picks(next));
      }
    }
    for (int plane = 0; plane < length; plane += slots) {
      fill(bits, plane, rows);
    }
    return new TextFilter(fingerprints.width, slots, bits);
  }

  /** Keeps at most one equation that starts at each slot. */
  private static void eliminate(long[] rows, int firstSlot, long equation) {
    int slot = firstSlot;
    long picks = equation;
    while (picks != 0 && rows[slot] != 0) {
      picks ^= rows[slot];
      int gap = picks == 0 ? 0 : Long.numberOfTrailingZeros(picks);
      picks >>>= gap;
      slot += gap;
    }
    if (picks != 0) {
      rows[slot] = picks;
    }
  }

  /** From the last slot back. A slot at which no equation starts is free, and must look random. */
  private static void fill(byte[] bits, int plane, long[] rows) {
    long later = 0;
    for (int slot = rows.length - 1; slot >= 0; slot--) {
      int at = plane + slot;
      later <<= 1;
      later |= rows[slot] == 0 ? TextFilter.mix(~at) >>> 63 : Long.bitCount(later & rows[slot]) & 1;
      if (at / Byte.SIZE < bits.length) {
        bits[at / Byte.SIZE] |= (byte) ((later & 1) << at % Byte.SIZE);
      }
    }
  }
}
