package org.deplump.model.writer.planning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.deplump.model.format.planned.Flat;
import org.deplump.model.format.planned.Signals;

/** Some of a column's tokens, with what the other columns held at each. */
final class Cases {
  /** While a model is learning, its bits count for this much. */
  static final double EARLY_WEIGHT = 0.25;

  /** A long column is sampled in so many runs. */
  private static final int RUNS = 3;

  final int column;

  /** Among the column's own tokens. */
  final int[] indices;

  /** The cases before this one count as early. */
  final int warm;

  private final Bench bench;
  private final int[] places;
  private final Map<Integer, int[]> keys = new HashMap<>();
  private final Map<Integer, int[]> latest = new HashMap<>();

  private Cases(Bench bench, int column, int[] indices, int warm) {
    this.bench = bench;
    this.column = column;
    this.indices = indices;
    this.warm = warm;
    places = select(bench.sample.places(column), indices);
  }

  static Cases of(Bench bench, int column, int most) {
    int[] indices = runsAmong(bench.sample.places(column).length, most);
    return new Cases(bench, column, indices, indices.length / 4);
  }

  private static int[] runsAmong(int count, int most) {
    int[] indices = new int[Math.min(count, most)];
    for (int index = 0; index < indices.length; index++) {
      int run = (int) ((long) index * RUNS / indices.length);
      indices[index] = index + (count - indices.length) / (RUNS - 1) * run;
    }
    return indices;
  }

  /** Returns no more than so many of these. */
  Cases thinned(int most) {
    return size() <= most
        ? this
        : new Cases(bench, column, select(indices, runsAmong(size(), most)), most / 4);
  }

  static int[] select(int[] values, int[] indices) {
    int[] selected = new int[indices.length];
    for (int index = 0; index < indices.length; index++) {
      selected[index] = values[indices[index]];
    }
    return selected;
  }

  static long[] select(long[] values, int[] indices) {
    long[] selected = new long[indices.length];
    for (int index = 0; index < indices.length; index++) {
      selected[index] = values[indices[index]];
    }
    return selected;
  }

  int size() {
    return indices.length;
  }

  int place(int index) {
    return places[index];
  }

  double weight(int index) {
    return index < warm ? EARLY_WEIGHT : 1;
  }

  /** Returns how many of the column's tokens each case stands for. */
  int scale() {
    return Math.max(1, bench.sample.places(column).length / Math.max(1, size()));
  }

  /** Tells whether the column has many tokens between these. */
  boolean hasGaps() {
    int gaps = 0;
    for (int index = 1; index < size(); index++) {
      gaps += indices[index] > indices[index - 1] + 1 ? 1 : 0;
    }
    return gaps > RUNS + size() / 50;
  }

  Cases subset(boolean[] chosen) {
    int[] kept = new int[size()];
    int count = 0;
    int early = 0;
    for (int index = 0; index < kept.length; index++) {
      kept[count] = indices[index];
      count += chosen[index] ? 1 : 0;
      early = index < warm ? count : early;
    }
    return new Cases(bench, column, Arrays.copyOf(kept, count), early);
  }

  int[] words() {
    int[] words = new int[size()];
    for (int index = 0; index < words.length; index++) {
      words[index] = bench.sample.word(places[index]);
    }
    return words;
  }

  /** Returns what one of the {@link Signals} would hold at each case. */
  int[] keys(int source) {
    int[] known = keys.get(source);
    if (known == null) {
      known = source == Signals.NOTHING ? new int[size()] : find(source);
      keys.put(source, known);
    }
    return known;
  }

  /** Says what a signal holds. A number is coded after its own shape, and not before. */
  void setKeys(int source, int[] values) {
    keys.put(source, values);
  }

  /** Returns another column's last number at each case. */
  long[] numbers(int other) {
    long[] numbers = bench.readings(other).numbers;
    return numbers.length == 0 ? new long[size()] : select(numbers, latest(other));
  }

  private int[] find(int source) {
    int other = Signals.columnOf(source);
    if (bench.sample.places(other).length == 0) {
      return new int[size()];
    }
    return switch (Signals.aspectOf(source)) {
      case Signals.TOKEN -> wordsOf(other, 0);
      case Signals.PREVIOUS -> wordsOf(other, 1);
      case Signals.SHAPE -> select(bench.readings(other).symbols, latest(other));
      case Signals.ORIGIN -> origins();
      default -> sizes(other, Signals.aspectOf(source) == Signals.MISS);
    };
  }

  private int[] wordsOf(int other, int back) {
    int[] theirs = bench.sample.places(other);
    int[] words = latest(other).clone();
    for (int index = 0; index < words.length; index++) {
      words[index] = bench.sample.word(theirs[Math.max(0, words[index] - back)]);
    }
    return words;
  }

  /** A miss is taken to be the step from the last number, whatever the column's plan. */
  private int[] sizes(int other, boolean ofMisses) {
    long[] numbers = bench.readings(other).numbers;
    int[] sizes = latest(other).clone();
    for (int index = 0; index < sizes.length; index++) {
      long number = numbers[sizes[index]];
      long step = number - numbers[Math.max(0, sizes[index] - 1)];
      sizes[index] = ofMisses ? Flat.bucket(Math.abs(step), 0) : Flat.bucket(Math.abs(number), 1);
    }
    return sizes;
  }

  private int[] origins() {
    int[] origins = new int[size()];
    for (int index = 0; index < origins.length; index++) {
      origins[index] = bench.sample.fields().field(Math.max(0, places[index] / 2 - 1));
    }
    return origins;
  }

  /** Returns the index of another column's last token before each case, or else of its first. */
  private int[] latest(int other) {
    int[] found = latest.get(other);
    if (found != null) {
      return found;
    }
    int[] theirs = bench.sample.places(other);
    found = new int[size()];
    for (int index = 0, at = 0; index < found.length; index++) {
      at = firstFrom(theirs, at, places[index]);
      // The token after would give the case away.
      found[index] = at == 0 && other == column ? theirs.length - 1 : Math.max(0, at - 1);
    }
    latest.put(other, found);
    return found;
  }

  /** Searches on from an index that is mostly the one before the answer. */
  private static int firstFrom(int[] sorted, int at, int least) {
    for (int steps = 0; steps < 3; steps++, at++) {
      if (at == sorted.length || sorted[at] >= least) {
        return at;
      }
    }
    int found = Arrays.binarySearch(sorted, at, sorted.length, least);
    return found < 0 ? -found - 1 : found;
  }
}
