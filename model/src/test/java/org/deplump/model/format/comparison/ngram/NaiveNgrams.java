package org.deplump.model.format.comparison.ngram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** PPM and Kneser-Ney from their definitions, with a table for every context of every order. */
final class NaiveNgrams {
  private final int order;
  private final List<Map<String, Map<Character, Integer>>> byOrder = new ArrayList<>();
  private String sequence = "";

  NaiveNgrams(int order) {
    this.order = order;
    byOrder.add(new HashMap<>());
  }

  void learn(char symbol) {
    for (int length = longest(); length >= 0; length--) {
      if (counts(length).merge(symbol, 1, Integer::sum) > 1) {
        break;
      }
    }
    sequence += symbol;
    byOrder.add(new HashMap<>());
  }

  double[] ppm(boolean methodD) {
    double[] distribution = new double[256];
    double weight = 1;
    for (int length = longest(); length >= 0; length--) {
      Map<Character, Integer> offered = new TreeMap<>(counts(length));
      offered.keySet().removeIf(symbol -> distribution[symbol] > 0);
      if (!offered.isEmpty()) {
        double total = sum(offered) + (methodD ? 0 : offered.size());
        for (Map.Entry<Character, Integer> entry : offered.entrySet()) {
          distribution[entry.getKey()] = weight * (entry.getValue() - (methodD ? 0.5 : 0)) / total;
        }
        weight *= offered.size() / (methodD ? 2 * total : total);
      }
    }
    double unseen = weight / (256 - counts(0).size());
    Arrays.setAll(distribution, symbol -> distribution[symbol] > 0 ? distribution[symbol] : unseen);
    return distribution;
  }

  double[] kneserNey(boolean modified) {
    double[] distribution = new double[256];
    Arrays.fill(distribution, 1.0 / 256);
    for (int length = 0; length <= longest() && !counts(length).isEmpty(); length++) {
      double total = sum(counts(length));
      double[] kept = new double[256];
      for (Map.Entry<Character, Integer> entry : counts(length).entrySet()) {
        int count = entry.getValue();
        kept[entry.getKey()] = count - discount(Math.min(length, 64), Math.min(count, 3), modified);
      }
      double taken = total - Arrays.stream(kept).sum();
      Arrays.setAll(distribution, symbol -> (kept[symbol] + taken * distribution[symbol]) / total);
    }
    return distribution;
  }

  private double discount(int length, int count, boolean modified) {
    double[] having = new double[6];
    byOrder
        .get(length)
        .values()
        .forEach(counts -> counts.values().forEach(n -> having[Math.min(n, 5)]++));
    double y = having[1] * having[2] == 0 ? 0.5 : having[1] / (having[1] + 2 * having[2]);
    if (!modified) {
      return Math.max(0.05, Math.min(y, 0.99));
    }
    boolean defined = having[count] * having[count + 1] > 0;
    double discount = defined ? count - (count + 1) * y * having[count + 1] / having[count] : y;
    return Math.max(0.05, Math.min(discount, count - 0.01));
  }

  private int longest() {
    return Math.min(order, sequence.length());
  }

  private Map<Character, Integer> counts(int length) {
    String context = sequence.substring(sequence.length() - length);
    return byOrder.get(length).computeIfAbsent(context, unseen -> new TreeMap<>());
  }

  private static int sum(Map<Character, Integer> counts) {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }
}
