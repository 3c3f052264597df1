package org.deplump.model.writer.planning;

import java.util.Arrays;
import org.deplump.model.format.planned.Signals;

/** Counts that say roughly how good a context is, in a fraction of the time of coding under it. */
final class Tallies {
  static final int MAX_BITS = 16;

  /** The heap that it takes, in bytes. */
  static final int BYTES = (Integer.BYTES + Long.BYTES + 1) << MAX_BITS;

  private static final int CONTEXT_BITS = 12;

  /** A context's own counts outweigh those of all contexts after so many cases. */
  private static final int PRIOR = 12;

  private static final int ONE = Float.floatToRawIntBits(1);

  private final int[] cells = new int[1 << MAX_BITS];
  private final long[] numbers = new long[1 << MAX_BITS];
  private final int[] totals = new int[1 << CONTEXT_BITS];
  private final int[] overall = new int[1 << CONTEXT_BITS];

  // Of the last count: how many contexts it met, and how many pairs of a context and a symbol.
  private int contexts;
  private int pairs;

  /** Returns about the binary logarithm. A float's bits are that, in 2^-23. */
  static double log2(float value) {
    return (Float.floatToRawIntBits(value) - ONE) * 0x1p-23;
  }

  /** Returns about the bits of a difference, in 2^-23. */
  static int width(long difference) {
    return Float.floatToRawIntBits(Math.abs(difference) + 0.7f) - ONE;
  }

  int contexts() {
    return contexts;
  }

  int pairs() {
    return pairs;
  }

  /** Counts the cases, of those that are open, whose symbol is not their context's last. */
  int misses(int[] first, int[] second, int[] symbols, boolean[] open) {
    int shift = clear(symbols.length);
    int misses = 0;
    int met = 0;
    for (int index = 0; index < symbols.length; index++) {
      if (open[index]) {
        int slot = Signals.hash(first[index], second[index]) >>> shift;
        misses += cells[slot] == symbols[index] + 1 ? 0 : 1;
        met += cells[slot] == 0 ? 1 : 0;
        cells[slot] = symbols[index] + 1;
      }
    }
    contexts = met;
    return misses;
  }

  static int missesOfCopy(int[] copied, int[] symbols, boolean[] open) {
    int misses = 0;
    for (int index = 0; index < symbols.length; index++) {
      misses += open[index] && copied[index] != symbols[index] ? 1 : 0;
    }
    return misses;
  }

  /** Returns about the bits of some symbols under the odds that their contexts would learn. */
  double entropy(int[] keys, int[] symbols) {
    int shift = clear(symbols.length);
    int few = Integer.SIZE - CONTEXT_BITS;
    Arrays.fill(totals, 0);
    Arrays.fill(overall, 0);
    contexts = 0;
    pairs = 0;
    long logs = 0;
    for (int index = 0; index < symbols.length; index++) {
      int total = totals[Signals.hash(0, keys[index]) >>> few]++;
      int count = cells[Signals.hash(keys[index], symbols[index]) >>> shift]++;
      float prior = (overall[Signals.hash(0, symbols[index]) >>> few]++ + 0.1f) / (index + 8);
      logs += Float.floatToRawIntBits((total + PRIOR) / (count + PRIOR * prior)) - ONE;
      contexts += total == 0 ? 1 : 0;
      pairs += count == 0 ? 1 : 0;
    }
    return logs * 0x1p-23;
  }

  /**
   * Returns about the bits of some numbers, each guessed as the last under its key or by its step.
   */
  double keyedWidths(int[] keys, long[] values, boolean byStep) {
    int shift = clear(values.length);
    long widths = 0;
    int met = 0;
    for (int index = 1; index < values.length; index++) {
      int slot = Signals.hash(keys[index], 0) >>> shift;
      long last = values[index - 1];
      long guess = cells[slot] == 0 ? last : byStep ? last + numbers[slot] : numbers[slot];
      widths += width(values[index] - guess);
      numbers[slot] = byStep ? values[index] - last : values[index];
      met += 1 - cells[slot];
      cells[slot] = 1;
    }
    contexts = met;
    return widths * 0x1p-23;
  }

  /** Empties as many cells as suit some cases, and returns the shift from a hash to one of them. */
  private int clear(int cases) {
    int bits = Math.min(MAX_BITS, Integer.SIZE + 1 - Integer.numberOfLeadingZeros(cases));
    Arrays.fill(cells, 0, 1 << bits, 0);
    return Integer.SIZE - bits;
  }
}
