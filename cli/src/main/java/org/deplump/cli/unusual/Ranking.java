package org.deplump.cli.unusual;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.deplump.ModelFullException;

/** Gathers the new kinds into rows, each headed by a {@link Phrase}, and orders those. */
final class Ranking {
  /** What one value can cost, with the term after it. A phrase that costs more is a message. */
  private static final int VALUE_BITS = Surprise.NEW_WORD_BITS + Surprise.MOVED_BITS;

  /** A frame says little alone, so an entry's price is that of so many lines. */
  private static final int PRICED_LINES = 3;

  // A restart prints scores of new lines at once. So that they leave room for others, a row loses
  // weight with each costlier one that starts within so many lines, down to a share of its bits.
  private static final int BURST_LINES = 30;
  private static final double BURST_STEP = 1.0 / 4;
  private static final double LEAST_BURST_SHARE = 1.0 / 4;

  /** At a log's start all is new. With no baseline, weight grows over this share of the entries. */
  private static final double FULL_PAST_SHARE = 0.5;

  /** By first appearance. */
  private final List<Row> rows = new ArrayList<>();

  /** For each row, how much past it had to be new against, up to 1. */
  private final List<Double> weights = new ArrayList<>();

  // By a phrase's key: the number, from 1, of the row that it heads, and of the first that had it.
  private final Tally heads = new Tally();
  private final Tally holders = new Tally();

  private Ranking() {}

  /** Returns the rows, the most surprising first. */
  static List<Row> of(Collection<Kind> kinds, Omissions omissions) throws ModelFullException {
    Ranking ranking = new Ranking();
    Surprise surprise = new Surprise();
    long entries = 0;
    for (Kind kind : kinds) {
      entries += kind.count;
      if (kind.first == null && !surprise.learn(new Terms(kind.shape))) {
        omissions.ofBaseline(kind.count);
      }
    }
    double fullPast = surprise.hasBaseline() ? 1 : FULL_PAST_SHARE * (double) entries;
    for (Kind kind : kinds) {
      Entry first = kind.first;
      if (first != null) {
        Terms terms = new Terms(kind.shape);
        List<Phrase> phrases = Phrase.allOf(terms, surprise.price(terms, kind.count));
        ranking.add(first, kind.count, phrases, Math.min(1, (double) (kind.past + 1) / fullPast));
      }
    }
    return ranking.sorted();
  }

  private void add(Entry entry, long count, List<Phrase> phrases, double weight) {
    List<Phrase> fresh = new ArrayList<>();
    int headed = 0;
    int held = 0;
    for (Phrase phrase : phrases) {
      headed = costlier(headed, find(heads, phrase));
      int holder = find(holders, phrase);
      held = costlier(held, holder);
      if (holder == 0 && phrase.bits() > 0) {
        fresh.add(phrase);
      }
    }
    Phrase head = fresh.stream().max(Comparator.comparingInt(Phrase::bits)).orElse(null);
    int number = headed != 0 ? headed : held;
    if (head != null && (headed == 0 || head.bits() > Math.min(VALUE_BITS, row(headed).bits()))) {
      Phrase first = fresh.get(0);
      int shown = first.bits() > VALUE_BITS ? first.line() : entry.headingOf(first.line());
      rows.add(new Row(entry, shown, bitsOf(fresh), 0));
      weights.add(weight);
      number = rows.size();
      file(heads, head, number);
    }
    if (number != 0) {
      rows.set(number - 1, row(number).plus(count));
      for (Phrase phrase : fresh) {
        file(holders, phrase, number);
      }
    }
  }

  private Row row(int number) {
    return rows.get(number - 1);
  }

  private int costlier(int one, int other) {
    return one == 0 || (other != 0 && row(other).bits() > row(one).bits()) ? other : one;
  }

  private static int find(Tally numbers, Phrase phrase) {
    for (long key : phrase.keys()) {
      if (numbers.get(key) != 0) {
        return (int) numbers.get(key);
      }
    }
    return 0;
  }

  private static void file(Tally numbers, Phrase phrase, int number) {
    for (long key : phrase.keys()) {
      if (numbers.get(key) == 0) {
        numbers.add(key, number);
      }
    }
  }

  private static int bitsOf(List<Phrase> phrases) {
    return phrases.stream()
        .collect(Collectors.toMap(Phrase::line, Phrase::bits, Math::max))
        .values()
        .stream()
        .sorted(Comparator.reverseOrder())
        .limit(PRICED_LINES)
        .reduce(0, Integer::sum);
  }

  private List<Row> sorted() {
    List<Row> weighed = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      long costlier =
          rows
              .subList(Math.max(0, i - BURST_LINES), Math.min(rows.size(), i + BURST_LINES + 1))
              .stream()
              .filter(other -> other.bits() > row.bits() && other.isWithin(BURST_LINES, row))
              .count();
      weighed.add(
          row.times(
              weights.get(i)
                  * Math.max(LEAST_BURST_SHARE, 1 / (1 + BURST_STEP * (double) costlier))));
    }
    weighed.sort(Comparator.comparingDouble(Row::bits).reversed());
    return weighed;
  }
}
