package org.deplump.model.format.memoizer.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Algorithm 1 as the paper writes it, with strings for nodes and no care for time. */
final class NaiveMemoizer {
  private static final int ALPHABET = 256;

  final double[] discounts = {0.05, 0.7, 0.8, 0.82, 0.84, 0.88, 0.91, 0.92, 0.93, 0.94, 0.95, 0.95};

  private record Restaurant(Map<Character, Integer> customers, Map<Character, Integer> tables) {
    Restaurant() {
      this(new HashMap<>(), new HashMap<>());
    }
  }

  private final Map<String, Restaurant> tree = new HashMap<>(Map.of("", new Restaurant()));
  private final double rootMix;

  /** The random numbers of 1PF, drawn as the fast model draws them; null for UKN. */
  private final SplitMix64 random;

  private String sequence = "";
  private List<String> path = List.of("");

  NaiveMemoizer(double rootMix, SplitMix64 random) {
    this.rootMix = rootMix;
    this.random = random;
  }

  /** Returns each context's counts of two symbols. */
  Map<String, List<Integer>> counts(char first, char second) {
    Map<String, List<Integer>> counts = new HashMap<>();
    tree.forEach(
        (context, at) ->
            counts.put(
                context,
                List.of(
                    at.customers.getOrDefault(first, 0), at.customers.getOrDefault(second, 0))));
    return counts;
  }

  double[] distribution() {
    double[] distribution = new double[ALPHABET];
    Arrays.fill(distribution, probability('\0')); // Symbols that never occurred are all alike.
    sequence
        .chars()
        .distinct()
        .forEach(symbol -> distribution[symbol] = probability((char) symbol));
    return distribution;
  }

  /** Returns the derivative of the log probability by each discount, by central differences. */
  double[] gradient(char symbol) {
    double[] gradient = new double[discounts.length];
    double nudge = 1e-6;
    for (int i = 0; i < discounts.length; i++) {
      double value = discounts[i];
      discounts[i] = value + nudge;
      double above = probability(symbol);
      discounts[i] = value - nudge;
      gradient[i] = Math.log(above / probability(symbol)) / (2 * nudge);
      discounts[i] = value;
    }
    return gradient;
  }

  void learn(char symbol, double rate) {
    double[] gradient = gradient(symbol);
    updatePath(symbol);
    Arrays.setAll(
        discounts, i -> Math.max(1e-4, Math.min(discounts[i] + rate * gradient[i], 0.9999)));
    sequence += symbol;
    insertContext();
  }

  private double probability(char symbol) {
    double[] along = pathProbability(symbol);
    return (1 - rootMix) * along[path.size()] + rootMix * along[1];
  }

  /** Returns equation 1 at the base, and then at each node from the root down. */
  private double[] pathProbability(char symbol) {
    double[] along = new double[path.size() + 1];
    along[0] = 1.0 / ALPHABET;
    for (int j = 0; j < path.size(); j++) {
      int customers = sum(tree.get(path.get(j)).customers);
      along[j + 1] =
          customers == 0 ? along[j] : (own(j, symbol) + backOff(j) * along[j]) / customers;
    }
    return along;
  }

  private void updatePath(char symbol) {
    double[] along = pathProbability(symbol);
    if (random != null) {
      random.restart(sequence.length() + 1, -1);
    }
    for (int j = path.size() - 1; j >= 0; j--) {
      Restaurant at = tree.get(path.get(j));
      double inherited = backOff(j) * along[j];
      boolean opens =
          !at.tables.containsKey(symbol)
              || (random != null && random.roll() < inherited / (own(j, symbol) + inherited));
      at.customers.merge(symbol, 1, Integer::sum);
      if (!opens) {
        break;
      }
      at.tables.merge(symbol, 1, Integer::sum);
    }
  }

  private void insertContext() {
    String shared =
        tree.keySet().stream()
            .map(this::sharedSuffix)
            .max(Comparator.comparing(String::length))
            .orElseThrow();
    if (!tree.containsKey(shared)) {
      String child =
          tree.keySet().stream()
              .filter(context -> context.endsWith(shared))
              .min(Comparator.comparing(String::length))
              .orElseThrow();
      tree.put(shared, split(child, shared));
    }
    tree.put(sequence, new Restaurant());
    path = suffixesInTree(sequence);
  }

  private Restaurant split(String child, String inserted) {
    Restaurant lower = tree.get(child);
    Restaurant upper = new Restaurant(new HashMap<>(), new HashMap<>(lower.tables));
    if (random != null) {
      List<String> above = suffixesInTree(inserted);
      double whole = product(above.get(above.size() - 1).length(), child.length());
      double kept = product(inserted.length(), child.length());
      lower.tables.replaceAll(
          (symbol, tables) -> {
            random.restart(sequence.length(), symbol);
            return new Fragmenter(random).pieces(lower.customers.get(symbol), tables, whole, kept);
          });
    }
    upper.customers.putAll(lower.tables);
    return upper;
  }

  private String sharedSuffix(String context) {
    String suffix = context;
    while (!sequence.endsWith(suffix)) {
      suffix = suffix.substring(1);
    }
    return suffix;
  }

  private List<String> suffixesInTree(String context) {
    List<String> suffixes = new ArrayList<>();
    for (int start = context.length(); start >= 0; start--) {
      if (tree.containsKey(context.substring(start))) {
        suffixes.add(context.substring(start));
      }
    }
    return suffixes;
  }

  private double own(int j, char symbol) {
    Restaurant at = tree.get(path.get(j));
    return at.customers.getOrDefault(symbol, 0) - discount(j) * at.tables.getOrDefault(symbol, 0);
  }

  private double backOff(int j) {
    return discount(j) * sum(tree.get(path.get(j)).tables);
  }

  private double discount(int j) {
    return product(j == 0 ? -1 : path.get(j - 1).length(), path.get(j).length());
  }

  private double product(int parentLength, int length) {
    double product = 1;
    for (int i = parentLength + 1; i <= length; i++) {
      product *= discounts[Math.min(i, discounts.length - 1)];
    }
    return product;
  }

  private static int sum(Map<Character, Integer> counts) {
    int sum = 0;
    for (int count : counts.values()) {
      sum += count;
    }
    return sum;
  }
}
