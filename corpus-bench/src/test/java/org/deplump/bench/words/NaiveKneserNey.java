package org.deplump.bench.words;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.deplump.bench.words.Toy.Event;

/** Section 3.3 of Heafield's thesis, with a map for every context and no tree. */
final class NaiveKneserNey {
  private final int longest;
  private final int vocabularySize;

  /** By context and word: the words before them, or if they have none, their occurrences. */
  private final Map<List<String>, Map<Integer, Set<Object>>> witnesses = new HashMap<>();

  NaiveKneserNey(List<Event> training, int order, int vocabularySize) {
    this.longest = order - 1;
    this.vocabularySize = vocabularySize;
    for (Event event : training) {
      List<String> history = last(event.history(), longest);
      for (int from = 0; from <= history.size(); from++) {
        witnesses
            .computeIfAbsent(history.subList(from, history.size()), context -> new HashMap<>())
            .computeIfAbsent(event.word(), word -> new HashSet<>())
            .add(from == 0 ? new Object() : history.get(from - 1));
      }
    }
  }

  /** Returns Chen and Goodman's discount for a count of 1 to 3 in a context of that length. */
  double estimate(int length, int count) {
    double once = having(length, 1);
    double y = once / (once + 2 * having(length, 2));
    return count - (count + 1) * y * having(length, count + 1) / having(length, count);
  }

  /** Takes the discounts by the length of the context and the count. */
  double probability(Event event, ToDoubleBiFunction<Integer, Integer> discounts) {
    double probability = 1.0 / vocabularySize;
    for (int length = 0; length <= Math.min(longest, event.history().size()); length++) {
      double total = 0;
      double mass = 0;
      for (var seen : witnesses.getOrDefault(last(event.history(), length), Map.of()).entrySet()) {
        int count = seen.getValue().size();
        double discount = discounts.applyAsDouble(length, count);
        total += count;
        mass += discount * probability + (seen.getKey() == event.word() ? count - discount : 0);
      }
      probability = total == 0 ? probability : mass / total;
    }
    return probability;
  }

  private long having(int length, int count) {
    return witnesses.entrySet().stream()
        .filter(context -> context.getKey().size() == length)
        .flatMap(context -> context.getValue().values().stream())
        .filter(seen -> seen.size() == count)
        .count();
  }

  private static List<String> last(List<String> words, int count) {
    return words.subList(Math.max(0, words.size() - count), words.size());
  }
}
