package org.deplump.model.format.words;

import java.util.Arrays;
import org.deplump.model.format.core.MemoryAccount;

/**
 * Every token's mass in no context, both overall and recent, and the sums for each prefix of its
 * {@link TokenDigits}. A row holds the sums for the digits that may follow one prefix.
 *
 * <pre>
 * masses  | recent:32 | overall:32 |
 * window  | token:24 | mass:8 |
 * </pre>
 */
final class Unigrams {
  /** This many additions count as recent: some paragraphs, and a power of two. */
  private static final int WINDOW = 256;

  private static final int MASS_BITS = 8;
  private static final int RADIX = TokenDigits.RADIX;

  /** The rows of each digit follow the row of the digits before, as in a heap. */
  private static final int SUMS = RADIX + RADIX * RADIX + RADIX * RADIX * RADIX;

  private final MemoryAccount memory = MemoryAccount.current();
  private final int[] window = new int[WINDOW];
  private final long[] sums = new long[SUMS];
  private long[] masses = new long[0];
  private long totals;
  private int next;

  static int overall(long masses) {
    return (int) masses;
  }

  static int recent(long masses) {
    return (int) (masses >>> Integer.SIZE);
  }

  /** Returns the row that follows a digit; the first row is 0. */
  static int nextRow(int row, int digit) {
    return (row + digit + 1) * RADIX;
  }

  long totals() {
    return totals;
  }

  long sum(int row, int digit) {
    return sums[row + digit];
  }

  long masses(int token) {
    return masses[token];
  }

  void grow(int tokens) {
    masses = memory.resized(masses, tokens);
  }

  void clear() {
    Arrays.fill(sums, 0);
    Arrays.fill(masses, 0);
    Arrays.fill(window, 0);
    totals = 0;
  }

  void add(int token, int overall, int recent) {
    change(token, (long) recent << Integer.SIZE | overall);
    if (recent > 0) {
      int old = window[next];
      change(old >>> MASS_BITS, (long) -(old & ((1 << MASS_BITS) - 1)) << Integer.SIZE);
      window[next] = token << MASS_BITS | recent;
      next = (next + 1) & (WINDOW - 1);
    }
  }

  private void change(int token, long change) {
    int first = token & TokenDigits.MASK;
    int second = nextRow(0, first) + (token >>> TokenDigits.BITS & TokenDigits.MASK);
    int third = nextRow(0, second) + (token >>> (2 * TokenDigits.BITS) & TokenDigits.MASK);
    totals += change;
    sums[first] += change;
    sums[second] += change;
    sums[third] += change;
    masses[token] += change;
  }
}
