package org.deplump.dictionary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.deplump.arith.CostMeter;
import org.deplump.format.DictionaryFile;
import org.deplump.model.format.core.PrimedModel;
import org.deplump.model.format.core.Recipe;
import org.deplump.model.trainer.Coverage;

/** Picks a dictionary's samples: by coverage, unless a random choice does better in a trial. */
public final class Selection {
  /** More samples in the trial make its verdict surer, and leave fewer to choose from. */
  private static final int MAX_TRIAL_SAMPLES = 256;

  private static final int SURPLUS_PER_TRIAL_BYTE = 8;

  private Selection() {}

  /**
   * Returns samples whose cost in a file is within {@code budget}.
   *
   * @param shuffled the samples, in random order
   * @param judge the model that the trial measures with
   */
  public static List<byte[]> choose(List<byte[]> shuffled, int budget, Recipe judge) {
    long surplus = shuffled.stream().mapToLong(DictionaryFile::cost).sum() - budget;
    if (surplus <= 0) {
      return shuffled;
    }
    int heldOut = Math.min(MAX_TRIAL_SAMPLES, fitting(shuffled, surplus / SURPLUS_PER_TRIAL_BYTE));
    List<byte[]> trial = shuffled.subList(0, heldOut);
    List<byte[]> candidates = shuffled.subList(heldOut, shuffled.size());
    List<byte[]> random = atRandom(candidates, budget);
    List<byte[]> covering = byCoverage(candidates, budget);
    boolean randomWins =
        !trial.isEmpty() && bits(judge, random, trial) < bits(judge, covering, trial);
    return randomWins ? random : covering;
  }

  static List<byte[]> atRandom(List<byte[]> shuffled, int budget) {
    return shuffled.subList(0, fitting(shuffled, budget));
  }

  static List<byte[]> byCoverage(List<byte[]> samples, int budget) {
    List<byte[]> chosen = new ArrayList<>(Coverage.choose(samples, DictionaryFile::cost, budget));
    // A model favours what it saw last.
    Collections.reverse(chosen);
    return chosen;
  }

  /** Returns the cost of coding each message alone after the samples. */
  static double bits(Recipe judge, List<byte[]> samples, List<byte[]> messages) {
    PrimedModel model = judge.prime(samples);
    CostMeter meter = new CostMeter();
    for (byte[] message : messages) {
      model.codeAlone(meter, message, 0, message.length);
    }
    return meter.bits();
  }

  /** Returns how many of the first samples fit. */
  private static int fitting(List<byte[]> samples, long budget) {
    int count = 0;
    for (byte[] sample : samples) {
      budget -= DictionaryFile.cost(sample);
      if (budget < 0) {
        break;
      }
      count++;
    }
    return count;
  }
}
