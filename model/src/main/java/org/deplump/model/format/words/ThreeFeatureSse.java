package org.deplump.model.format.words;

import org.deplump.model.format.learn.Logistic;

/** A probability whose logit is a prior plus three learned biases, each chosen by a feature. */
final class ThreeFeatureSse {
  private final float[] biases;
  private final int secondStart;
  private final int thirdStart;
  private int first;
  private int second;
  private int third;
  private float probability;

  /** Takes how many values each feature has. */
  ThreeFeatureSse(int firsts, int seconds, int thirds) {
    secondStart = firsts;
    thirdStart = firsts + seconds;
    biases = new float[thirdStart + thirds];
  }

  float open(float prior, int firstFeature, int secondFeature, int thirdFeature) {
    first = firstFeature;
    second = secondStart + secondFeature;
    third = thirdStart + thirdFeature;
    probability = Logistic.probability(prior + biases[first] + biases[second] + biases[third]);
    return probability;
  }

  void learn(boolean yes, float rate) {
    learn(yes ? rate : 0, yes ? 0 : rate);
  }

  /** Learns from evidence for and against, each already multiplied by the rate. */
  void learn(float yes, float no) {
    float step = yes - probability * (yes + no);
    biases[first] += step;
    biases[second] += step;
    biases[third] += step;
  }
}
