package org.deplump.model.format.bytes.best;

import java.util.Arrays;
import org.deplump.model.format.learn.Logistic;

/**
 * Joins a range of logits into one. Four neurons weigh the same inputs, each with a row of weights
 * chosen by its own view of the situation, and a second layer weighs their logits.
 *
 * <p>The range can change. A step shrinks as the inputs grow, so that many inputs that agree do not
 * make it overshoot. Sums are taken in index order on every CPU.
 *
 * <p>Kind 2's {@code FiveRowMixer} has fixed inputs, no damping and no shared error, so the two
 * learn differently. Each loop is written out for its number of rows.
 */
final class FourRowMixer {
  private static final int NEURONS = 4;

  /** Keeps one wild neuron from overruling the rest. */
  private static final float MAX_LOGIT = 24;

  // A row learns at the sum of two rates, of which the early one fades as the row takes steps.
  private static final float LASTING_RATE = 0.002f;
  private static final float EARLY_RATE = 0.028f;
  private static final float HALVING_STEPS = 700;

  /** Inputs whose squares add up to this halve the step. */
  private static final float HALVING_ENERGY = 100;

  /** This much of a neuron's error is the whole mixer's, so that the neurons work as a team. */
  private static final float SHARED_ERROR = 0.6f;

  private static final float OUTPUT_RATE = 0.001f;

  private final float[] inputs;

  /** After its weights, a row holds how many steps it has taken. */
  private final int age;

  /** By row, then neuron; null until first used. */
  private final float[][] rows;

  /** False for a row that is missing, or is still shared with the original of a copy. */
  private final boolean[] owned;

  /** Indexes of rows, since storing a reference is slow under some garbage collectors. */
  private final int[] chosen = new int[NEURONS];

  private final float[] logits = new float[NEURONS];
  private final float[] firstRow;

  /** The second layer's weights, by phase and then neuron. */
  private final float[] outputWeights;

  private int firstOutput;

  /** The sum of the inputs' squares. */
  private float energy;

  /** Reads {@code inputs}, and gives each neuron up to {@code rowCount} rows. */
  FourRowMixer(float[] inputs, float[] firstWeights, int rowCount, int phases) {
    this.inputs = inputs;
    age = inputs.length;
    rows = new float[rowCount * NEURONS][];
    owned = new boolean[rows.length];
    firstRow = Arrays.copyOf(firstWeights, age + 1);
    outputWeights = new float[phases * NEURONS];
    Arrays.fill(outputWeights, 1f / NEURONS);
  }

  /** Chooses the neurons' rows. The first has few, and a new row of another starts as its copy. */
  void choose(int phase, int first, int second, int third, int fourth) {
    firstOutput = NEURONS * phase;
    chosen[0] = own(NEURONS * first, firstRow);
    float[] leader = rows[chosen[0]];
    chosen[1] = own(NEURONS * second + 1, leader);
    chosen[2] = own(NEURONS * third + 2, leader);
    chosen[3] = own(NEURONS * fourth + 3, leader);
  }

  /** Returns the logit of a yes, from the inputs from {@code from} up to {@code to}. */
  float mix(int from, int to) {
    float[] a = rows[chosen[0]];
    float[] b = rows[chosen[1]];
    float[] c = rows[chosen[2]];
    float[] d = rows[chosen[3]];
    float sumA = 0;
    float sumB = 0;
    float sumC = 0;
    float sumD = 0;
    float squares = 0;
    for (int i = from; i < to; i++) {
      float input = inputs[i];
      sumA += a[i] * input;
      sumB += b[i] * input;
      sumC += c[i] * input;
      sumD += d[i] * input;
      squares += input * input;
    }
    energy = squares;
    return weigh(0, sumA) + weigh(1, sumB) + weigh(2, sumC) + weigh(3, sumD);
  }

  /** Learns an answer, which was {@code error} above the probability of the last mix. */
  void learn(int answer, float error, int from, int to) {
    float damping = HALVING_ENERGY / (HALVING_ENERGY + energy);
    float stepA = damping * step(0, answer, error);
    float stepB = damping * step(1, answer, error);
    float stepC = damping * step(2, answer, error);
    float stepD = damping * step(3, answer, error);
    float[] a = rows[chosen[0]];
    float[] b = rows[chosen[1]];
    float[] c = rows[chosen[2]];
    float[] d = rows[chosen[3]];
    for (int i = from; i < to; i++) {
      float input = inputs[i];
      a[i] += stepA * input;
      b[i] += stepB * input;
      c[i] += stepC * input;
      d[i] += stepD * input;
    }
  }

  void resetTo(FourRowMixer original) {
    System.arraycopy(original.rows, 0, rows, 0, rows.length);
    Arrays.fill(owned, false);
    System.arraycopy(original.outputWeights, 0, outputWeights, 0, outputWeights.length);
  }

  /** Makes a row fit to be written, and returns its index. */
  private int own(int index, float[] model) {
    if (!owned[index]) {
      owned[index] = true;
      if (rows[index] == null) {
        rows[index] = model.clone();
        rows[index][age] = 0;
      } else {
        rows[index] = rows[index].clone();
      }
    }
    return index;
  }

  private float weigh(int neuron, float logit) {
    logits[neuron] = logit > MAX_LOGIT ? MAX_LOGIT : logit < -MAX_LOGIT ? -MAX_LOGIT : logit;
    return outputWeights[firstOutput + neuron] * logits[neuron];
  }

  /** Adjusts a neuron's weight in the second layer, and returns the step for its row. */
  private float step(int neuron, int answer, float error) {
    outputWeights[firstOutput + neuron] += OUTPUT_RATE * error * logits[neuron];
    float steps = rows[chosen[neuron]][age]++;
    float rate = LASTING_RATE + EARLY_RATE * HALVING_STEPS / (HALVING_STEPS + steps);
    float ownError = answer - Logistic.probability(logits[neuron]);
    return rate * (SHARED_ERROR * error + (1 - SHARED_ERROR) * ownError);
  }
}
