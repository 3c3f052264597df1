package org.deplump.model.format.bytes.best;

import org.deplump.arith.Coder;
import org.deplump.model.format.core.Cells;
import org.deplump.model.format.learn.Logistic;

/** A logistic regression on features that are there or not: a logit is a sum of learned biases. */
final class FeatureRegression {
  /** Biases are logits scaled by this. */
  private static final float SCALE = 1 << 16;

  private final Cells biases;
  private final int[] features;
  private int count;
  private int sum;

  /** Makes room for so many features, of which {@code most} are there at once. */
  FeatureRegression(int featureCount, int most) {
    biases = new Cells(featureCount);
    features = new int[most];
  }

  /** Starts on a new decision. */
  void clear() {
    count = 0;
    sum = 0;
  }

  void add(int feature) {
    features[count++] = feature;
    sum += biases.get(feature);
  }

  /** Codes a decision by the biases alone, and learns from it. */
  boolean code(Coder coder, boolean yes, float rate) {
    float probability = Logistic.probability(sum / SCALE);
    yes = Logistic.decide(coder, probability, yes);
    int step = (int) (rate * ((yes ? 1 : 0) - probability) * SCALE);
    for (int i = 0; i < count; i++) {
      biases.set(features[i], biases.get(features[i]) + step);
    }
    return yes;
  }

  void resetTo(FeatureRegression original) {
    biases.resetTo(original.biases);
  }
}
