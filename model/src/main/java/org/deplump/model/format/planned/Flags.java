package org.deplump.model.format.planned;

import org.deplump.arith.Coder;
import org.jspecify.annotations.Nullable;

/**
 * Adaptive odds of yes-or-no steps, one for each of some contexts.
 *
 * <pre>
 * cell  | probability of a yes:22 | count:10 |
 * </pre>
 */
public final class Flags {
  private static final int COUNT_BITS = 10;
  private static final int COUNT_MASK = (1 << COUNT_BITS) - 1;
  private static final int PROBABILITY_BITS = Integer.SIZE - COUNT_BITS;
  private static final int ONE = 1 << PROBABILITY_BITS;

  /** A probability moves towards this distance from 0 or 1, and never gets nearer. */
  private static final int MARGIN = 64;

  /** The count stops here, which sets how much a flag remembers. */
  private static final int MAX_COUNT = 255;

  /** A cell's first few outcomes also teach its teacher. */
  private static final int YOUNG = 4;

  /** By count, the share of its error that a probability moves, scaled to 2^16. */
  private static final int[] RATES = rates();

  private final int[] cells;
  private final @Nullable Flags teacher;

  /** Starts at even odds. */
  public Flags(int contexts) {
    this(contexts, null);
  }

  /** Starts each context, when it is first used, where the teacher's then stands. */
  Flags(int contexts, @Nullable Flags teacher) {
    cells = new int[contexts];
    this.teacher = teacher;
  }

  public boolean code(Coder coder, int context, boolean yes) {
    int cell = cells[context];
    if ((cell & COUNT_MASK) < YOUNG) {
      return codeYoung(coder, context, yes);
    }
    yes = coder.decide(probabilityIn(cell), yes);
    cells[context] = learned(cell, yes);
    return yes;
  }

  private boolean codeYoung(Coder coder, int context, boolean yes) {
    int cell = cells[context];
    if (cell == 0) {
      cell =
          teacher == null ? cellOrEven(context) : (teacher.cellOrEven(context) & ~COUNT_MASK) + 1;
    }
    yes = coder.decide(probabilityIn(cell), yes);
    cells[context] = learned(cell, yes);
    if (teacher != null) {
      teacher.cells[context] = learned(teacher.cellOrEven(context), yes);
    }
    return yes;
  }

  private int cellOrEven(int context) {
    return cells[context] == 0 ? (ONE / 2) << COUNT_BITS : cells[context];
  }

  private static int probabilityIn(int cell) {
    return cell >>> COUNT_BITS << (Coder.PROBABILITY_BITS - PROBABILITY_BITS);
  }

  private static int learned(int cell, boolean yes) {
    int count = cell & COUNT_MASK;
    int probability = cell >>> COUNT_BITS;
    long error = (long) (yes ? ONE - MARGIN : MARGIN) - probability;
    probability += (int) ((error * RATES[count]) >> 16);
    return probability << COUNT_BITS | Math.min(count + 1, MAX_COUNT);
  }

  private static int[] rates() {
    int[] rates = new int[MAX_COUNT + 1];
    for (int count = 0; count < rates.length; count++) {
      rates[count] = (2 << 16) / (2 * count + 3);
    }
    return rates;
  }
}
