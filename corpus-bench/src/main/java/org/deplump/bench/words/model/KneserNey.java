package org.deplump.bench.words.model;

import static org.deplump.model.format.comparison.ngram.CountsOfCounts.LAST_COUNT;
import static org.deplump.model.format.comparison.ngram.CountsOfCounts.LAST_ORDER;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deplump.bench.words.text.Text;
import org.deplump.model.format.comparison.ngram.CountsOfCounts;
import org.deplump.model.format.comparison.textbook.Climb;
import org.deplump.model.format.memoizer.tree.Context;
import org.deplump.model.format.memoizer.tree.ContextTree;
import org.deplump.model.format.memoizer.tree.SentenceTree;

/**
 * Interpolated Kneser-Ney, plain or modified, as KenLM estimates it. Each probability is computed
 * from the tree when it is asked for.
 */
public final class KneserNey implements WordModel {
  public static final int UNBOUNDED = ContextTree.UNBOUNDED;

  /** A context with more words than this has its back-off remembered. */
  private static final int WIDEST_SUMMED = 16;

  private final int order;
  private final boolean modified;
  private final int vocabularySize;
  private final Ngrams ngrams;
  private final SentenceTree tree;

  /** By the length of the context, then by count. */
  private final double[][] discounts = new double[LAST_ORDER + 1][LAST_COUNT + 1];

  private final Map<Context, Double> backOffs = new HashMap<>();

  /** Trains a model of N-grams of up to {@code order} words, the predicted one included. */
  public KneserNey(Text training, int vocabularySize, int order, boolean modified) {
    this.order = order;
    this.modified = modified;
    this.vocabularySize = vocabularySize;
    CountsOfCounts statistics = new CountsOfCounts(modified);
    this.ngrams = new Ngrams(training, vocabularySize, order - 1, statistics);
    this.tree = ngrams.tree();
    for (int length = 0; length <= LAST_ORDER; length++) {
      for (int count = 1; count <= LAST_COUNT; count++) {
        double estimate = statistics.estimate(length, count);
        boolean sound = estimate > 0 && estimate < count;
        discounts[length][count] = sound ? estimate : statistics.discount(length, count);
      }
    }
  }

  public int order() {
    return order;
  }

  public Ngrams ngrams() {
    return ngrams;
  }

  @Override
  public SentenceTree tree() {
    return tree;
  }

  @Override
  public double probability(Context longest, int word) {
    double probability = 0;
    double weight = 1;
    Context context = longest;
    while (context.length() > 0 && weight > Climb.NEGLIGIBLE) {
      if (context.isNode()) {
        probability += weight * ownShare(context, word);
        weight *= backOff(context);
        context = tree.shorter(context);
      } else {
        // Every context from here to the next node has seen the same words, once each.
        Context node = tree.at(context.node());
        double left = weight * singletonDiscounts(node.length() + 1, context.length());
        probability += (weight - left) * ngrams.count(context, word) / ngrams.total(context);
        weight = left;
        context = node;
      }
    }
    Context empty = tree.empty();
    return probability + weight * (ownShare(empty, word) + backOff(empty) / vocabularySize);
  }

  /** Returns what the context gives a word from its own counts. */
  public double ownShare(Context context, int word) {
    int count = ngrams.count(context, word);
    return (count - discount(context.length(), count)) / ngrams.total(context);
  }

  /** Returns the share of its prediction that the context takes from the next shorter one. */
  public double backOff(Context context) {
    return tree.fanOut(context) > WIDEST_SUMMED
        ? backOffs.computeIfAbsent(context, this::sumBackOff)
        : sumBackOff(context);
  }

  /** Returns what is taken from a count in a context of that length. */
  public double discount(int length, int count) {
    return discounts[Math.min(length, LAST_ORDER)][Math.min(count, LAST_COUNT)];
  }

  @Override
  public Optional<String> choices() {
    if (order == UNBOUNDED) {
      return Optional.empty();
    }
    String taken =
        IntStream.rangeClosed(1, modified ? LAST_COUNT : 1)
            .mapToObj(count -> String.format(Locale.ROOT, "%.6g", discount(order - 1, count)))
            .collect(Collectors.joining(", "));
    return Optional.of(
        String.format(
            Locale.ROOT, "%,d %d-grams, discounted by %s", ngrams.distinct(order), order, taken));
  }

  private double sumBackOff(Context context) {
    double taken = 0;
    for (int word : tree.followers(context)) {
      taken += discount(context.length(), ngrams.count(context, word));
    }
    return taken / ngrams.total(context);
  }

  /** Returns the product of the discounts on a count of 1, from one length to another. */
  private double singletonDiscounts(int from, int to) {
    double product = 1;
    int length = from;
    for (; length <= to && length < LAST_ORDER; length++) {
      product *= discount(length, 1);
    }
    return Climb.compound(product, discount(LAST_ORDER, 1), to - length + 1);
  }
}
