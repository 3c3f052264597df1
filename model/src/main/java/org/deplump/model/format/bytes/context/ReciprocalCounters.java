package org.deplump.model.format.bytes.context;

import org.deplump.model.format.core.Cells;
import org.deplump.model.format.learn.Logistic;

/**
 * For each of many contexts, how often the bit was a one. The nth step is 1 / (n + 8) of the error.
 *
 * <pre>
 * cell  | probability:22, less a half, signed | times seen:10 |
 * </pre>
 */
public final class ReciprocalCounters {
  private static final int COUNT_BITS = 10;
  private static final int MAX_COUNT = (1 << COUNT_BITS) - 1;
  private static final int PROBABILITY_BITS = 22;
  private static final int HALF = 1 << (PROBABILITY_BITS - 1);

  /** A starting probability is worth this many observations. */
  private static final float PRIOR_WEIGHT = 8f;

  private static final int RATE_BITS = 16;
  private static final int[] RATES = rates();

  /** The top bits of a probability index its logit. */
  private static final int LOGIT_BITS = 12;

  private static final float[] LOGITS = logits();

  private final Cells cells;

  /** Starts at even odds. */
  public ReciprocalCounters(int contexts) {
    cells = new Cells(contexts);
  }

  public void preset(int context, float probability) {
    cells.set(context, (int) ((2 * probability - 1) * (HALF - 1)) << COUNT_BITS);
  }

  /** Presets all contexts like the first {@code period}. */
  public void repeatFirst(int period) {
    for (int context = period; context < cells.length(); context++) {
      cells.set(context, cells.get(context - period));
    }
  }

  /** Grows by repeating all the contexts. Both numbers of them must be powers of two. */
  public void repeatTo(int contexts) {
    cells.repeatTo(contexts);
  }

  public float logit(int context) {
    return LOGITS[(cells.get(context) >> (Integer.SIZE - LOGIT_BITS)) + (1 << (LOGIT_BITS - 1))];
  }

  /** Returns the logit with more care for the extremes. */
  public float fineLogit(int context) {
    int lean = cells.get(context) >> COUNT_BITS;
    return Logistic.logit(HALF + lean + 1, HALF - lean + 1);
  }

  public void learn(int context, int bit) {
    int cell = cells.get(context);
    int count = cell & MAX_COUNT;
    int error = (bit << PROBABILITY_BITS) - bit - HALF - (cell >> COUNT_BITS);
    int step = (int) (((long) error * RATES[count]) >> RATE_BITS);
    int counted = (count - MAX_COUNT) >>> 31;
    cells.set(context, cell + (step << COUNT_BITS) + counted);
  }

  public void resetTo(ReciprocalCounters original) {
    cells.resetTo(original.cells);
  }

  private static float[] logits() {
    float[] logits = new float[1 << LOGIT_BITS];
    for (int i = 0; i < logits.length; i++) {
      logits[i] = Logistic.logit(i + 0.5f, logits.length - i - 0.5f);
    }
    return logits;
  }

  private static int[] rates() {
    int[] rates = new int[MAX_COUNT + 1];
    for (int count = 0; count <= MAX_COUNT; count++) {
      rates[count] = (int) ((1 << RATE_BITS) / (count + PRIOR_WEIGHT));
    }
    return rates;
  }
}
