package org.deplump.model.trainer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToIntFunction;

/** Chooses the samples that cover the most widely shared substrings, greedily. */
public final class Coverage {
  /** In bytes. Longer substrings cost more time and memory, and choose no better. */
  private static final int MAX_LENGTH = 12;

  private static final Comparator<Offer> BEST_FIRST =
      Comparator.comparingDouble(Offer::gainPerByte).reversed().thenComparingInt(Offer::sample);

  private final Substrings substrings;
  private long gain;

  /** What a sample would have added when it was last looked at. That can only fall. */
  private record Offer(int sample, int cost, double gainPerByte) {}

  private Coverage(List<byte[]> samples) {
    substrings = new Substrings(samples, MAX_LENGTH);
  }

  /**
   * Returns samples whose costs add up to no more than {@code budget}, the most useful first.
   *
   * @param cost the bytes that a sample takes, at least 1
   */
  public static List<byte[]> choose(List<byte[]> samples, ToIntFunction<byte[]> cost, int budget) {
    Coverage coverage = new Coverage(samples);
    PriorityQueue<Offer> offers = new PriorityQueue<>(BEST_FIRST);
    for (int sample = 0; sample < samples.size(); sample++) {
      offers.add(coverage.offer(sample, cost.applyAsInt(samples.get(sample))));
    }
    List<byte[]> chosen = new ArrayList<>();
    for (Offer old; (old = offers.poll()) != null; ) {
      if (old.cost() > budget) {
        continue;
      }
      Offer fresh = coverage.offer(old.sample(), old.cost());
      if (fresh.gainPerByte() < old.gainPerByte()) {
        offers.add(fresh);
      } else {
        coverage.substrings.strikeOut(old.sample());
        chosen.add(samples.get(old.sample()));
        budget -= old.cost();
      }
    }
    return chosen;
  }

  private Offer offer(int sample, int cost) {
    gain = 0;
    substrings.forEachGroup(sample, group -> gain += worth(group));
    return new Offer(sample, cost, (double) gain / cost);
  }

  /** A substring is worth as much as there are other samples that hold it. */
  private long worth(int group) {
    long others = substrings.frequency(group) - 1L;
    return others * (substrings.longest(group) - substrings.shortest(group) + 1);
  }
}
