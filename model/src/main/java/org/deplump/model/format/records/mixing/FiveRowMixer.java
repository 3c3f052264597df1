package org.deplump.model.format.records.mixing;

import java.util.Arrays;
import org.deplump.model.format.learn.Logistic;

/**
 * Joins logits into one probability. Five neurons weigh the same inputs, each with a row of weights
 * chosen by a different view of the situation, and a sixth weighs those five.
 *
 * <p>The loops treat all five rows at once, which shares the loads of the inputs, keeps five sums
 * in flight, and gives the compiler one update loop that is long enough to vectorise. Each sum is
 * taken in index order, so the result is the same on every CPU.
 *
 * <p>Today's {@code FourRowMixer} also clamps, damps and shares the error, so the two learn
 * differently.
 */
final class FiveRowMixer {
  static final int NEURONS = 5;

  // A row's rate is a floor, plus a boost that has halved after so many of its steps.
  private static final float RATE_FLOOR = 0.002f;
  private static final float RATE_BOOST = 0.02f;
  private static final float BOOST_STEPS = 1500f;
  private static final float OUTPUT_RATE = 0.0006f;

  /** After its weights, a row holds how many steps it has taken. */
  private static final int AGE = MixingModel.INPUTS;

  private final float[] inputs;

  /** Every neuron's rows; null until first used. */
  private final float[][] rows;

  /** False for a row that is missing, or is still shared with the original of a copy. */
  private final boolean[] owned;

  private final int[] firstRowOf = new int[NEURONS];
  private final float[][] chosen = new float[NEURONS][];
  private final float[] logits = new float[NEURONS];
  private final float[] outputWeights = new float[NEURONS];
  private float probability;

  /**
   * Starts with the given weights in every row.
   *
   * @param inputs where the caller puts the logits
   * @param rowCounts how many rows each neuron has
   */
  FiveRowMixer(float[] inputs, float[] firstRow, int... rowCounts) {
    this.inputs = inputs;
    int total = 0;
    for (int neuron = 0; neuron < NEURONS; neuron++) {
      firstRowOf[neuron] = total;
      total += rowCounts[neuron];
    }
    rows = new float[total][];
    owned = new boolean[total];
    Arrays.fill(chosen, Arrays.copyOf(firstRow, AGE + 1));
    Arrays.fill(outputWeights, 1f / NEURONS);
  }

  /** Chooses a neuron's row. A new one starts as the first neuron's, which learns soonest. */
  void choose(int neuron, int row) {
    int index = firstRowOf[neuron] + row;
    if (!owned[index]) {
      boolean isNew = rows[index] == null;
      rows[index] = (isNew ? chosen[0] : rows[index]).clone();
      if (isNew) {
        rows[index][AGE] = 0;
      }
      owned[index] = true;
    }
    chosen[neuron] = rows[index];
  }

  /** Returns the probability of a one. */
  float mix() {
    sumRows(inputs, chosen[0], chosen[1], chosen[2], chosen[3], chosen[4]);
    float logit = 0;
    for (int neuron = 0; neuron < NEURONS; neuron++) {
      logit += outputWeights[neuron] * logits[neuron];
    }
    probability = Logistic.probability(logit);
    return probability;
  }

  void learn(int bit) {
    float error = bit - probability;
    for (int neuron = 0; neuron < NEURONS; neuron++) {
      outputWeights[neuron] += OUTPUT_RATE * error * logits[neuron];
    }
    stepRows(inputs, chosen[0], chosen[1], chosen[2], chosen[3], chosen[4], bit);
  }

  void resetTo(FiveRowMixer original) {
    System.arraycopy(original.rows, 0, rows, 0, rows.length);
    System.arraycopy(original.chosen, 0, chosen, 0, NEURONS);
    System.arraycopy(original.outputWeights, 0, outputWeights, 0, NEURONS);
    Arrays.fill(owned, false);
  }

  private void sumRows(float[] in, float[] a, float[] b, float[] c, float[] d, float[] e) {
    float sumA = 0;
    float sumB = 0;
    float sumC = 0;
    float sumD = 0;
    float sumE = 0;
    for (int i = 0; i < MixingModel.INPUTS; i++) {
      sumA += a[i] * in[i];
      sumB += b[i] * in[i];
      sumC += c[i] * in[i];
      sumD += d[i] * in[i];
      sumE += e[i] * in[i];
    }
    logits[0] = sumA;
    logits[1] = sumB;
    logits[2] = sumC;
    logits[3] = sumD;
    logits[4] = sumE;
  }

  private void stepRows(
      float[] in, float[] a, float[] b, float[] c, float[] d, float[] e, int bit) {
    float stepA = step(0, bit);
    float stepB = step(1, bit);
    float stepC = step(2, bit);
    float stepD = step(3, bit);
    float stepE = step(4, bit);
    for (int i = 0; i < MixingModel.INPUTS; i++) {
      float input = in[i];
      a[i] += stepA * input;
      b[i] += stepB * input;
      c[i] += stepC * input;
      d[i] += stepD * input;
      e[i] += stepE * input;
    }
  }

  private float step(int neuron, int bit) {
    float steps = chosen[neuron][AGE]++;
    return (RATE_FLOOR + RATE_BOOST * BOOST_STEPS / (BOOST_STEPS + steps))
        * (bit - Logistic.probability(logits[neuron]));
  }
}
