package org.deplump.model.format.fields;

import org.deplump.model.format.learn.Logistic;

/** A column's numbers so far, and which {@link Estimates} have come closest to them. */
final class NumberSeries {
  static final int MAX_REFERENCES = 5;

  private static final float[] UNSCORED = {};
  private static final float FADE = 1f / 48;

  /** Another estimate takes over when it is closer by this many bits. */
  private static final float MARGIN = 0.1f;

  /** A later reference that is not the closest pays this share of its excess, up to a limit. */
  private static final float EXCESS_SHARE = 0.1f;

  private static final float MAX_EXCESS = 4;

  /** The mean and the errors move by this share of a change. */
  private static final float RATE = 1f / 8;

  /** Fewer numbers say nothing about the errors. */
  private static final int TRIAL = 4;

  private double last;
  private double stride;
  private double mean;
  private double highest;

  /** How many numbers there have been. */
  private int count;

  /** For each reference, about the log of its error of late, in bits. */
  private final float[] errors = new float[MAX_REFERENCES];

  private final byte[] references = {
    Estimates.SAME_SHAPE,
    Estimates.LAST,
    Estimates.LONG_MATCH,
    Estimates.RECENT_MATCH,
    Estimates.FIRST_GUESS
  };

  /** For each reference and estimate, the bits of error if the reference were that estimate. */
  private float[] scores = UNSCORED;

  private int audits;

  /** By how many bits the second reference brings the first closer. */
  private float secondGain;

  static long memoryNeeded(int references) {
    return (long) Float.BYTES * Estimates.COUNT * references;
  }

  /** Returns about the log of an error, in units of the last digit. */
  static float miss(double estimate, double value, double unit) {
    return Logistic.roughLogit((float) Math.abs((estimate - value) * unit) + 0.5f, 0.5f);
  }

  double last() {
    return last;
  }

  double stride() {
    return stride;
  }

  double mean() {
    return mean;
  }

  double highest() {
    return highest;
  }

  int count() {
    return count;
  }

  float error(int rank) {
    return errors[rank];
  }

  float secondGain() {
    return secondGain;
  }

  boolean isTried() {
    return count >= TRIAL;
  }

  /** Takes what the references estimated, and the number that came. */
  void measure(double[] estimated, int used, double value, double unit) {
    for (int rank = 0; rank < used; rank++) {
      float miss = miss(estimated[rank], value, unit);
      errors[rank] += (miss - errors[rank]) * (count < TRIAL - 1 ? 1 : RATE);
    }
  }

  /** Returns the estimate that serves as a reference; the first is the closest. */
  int reference(int rank) {
    return references[rank];
  }

  void append(double value) {
    stride = value - last;
    last = value;
    mean += (value - mean) * (count < 1 / RATE ? 1.0 / (count + 1) : RATE);
    highest = count++ == 0 || value > highest ? value : highest;
  }

  /** Takes every estimate's error in bits. A later reference is scored on what it adds. */
  void audit(float[] misses, int used) {
    if (scores.length == 0) {
      scores = new float[used * Estimates.COUNT];
    }
    float fade = Math.max(FADE, 1f / ++audits);
    float closest = Float.MAX_VALUE;
    long taken = 0;
    for (int rank = 0; rank < used; rank++) {
      int first = rank * Estimates.COUNT;
      score(first, misses, closest, fade);
      int best = bestFree(first, taken);
      int held = references[rank];
      // The margin is wider while the scores rest on few audits.
      if (((taken >>> held) & 1) != 0
          || scores[first + best] + MARGIN + 2 * fade < scores[first + held]) {
        references[rank] = (byte) best;
      }
      taken |= 1L << references[rank];
      closest = Math.min(closest, misses[references[rank]]);
    }
    secondGain = used < 2 ? 0 : scores[references[0]] - scores[Estimates.COUNT + references[1]];
  }

  /** Moves one reference's scores. Where an earlier reference is closer, an error counts little. */
  private void score(int first, float[] misses, float closest, float fade) {
    for (int estimate = 0; estimate < Estimates.COUNT; estimate++) {
      float miss = misses[estimate];
      if (miss > closest) {
        miss = closest + (miss > closest + MAX_EXCESS ? MAX_EXCESS : miss - closest) * EXCESS_SHARE;
      }
      scores[first + estimate] += (miss - scores[first + estimate]) * fade;
    }
  }

  /** Returns the first estimate with the least score, of those whose bits are not taken. */
  private int bestFree(int first, long taken) {
    int best = -1;
    for (int estimate = 0; estimate < Estimates.COUNT; estimate++) {
      if (((taken >>> estimate) & 1) == 0
          && (best < 0 || scores[first + estimate] < scores[first + best])) {
        best = estimate;
      }
    }
    return best;
  }
}
