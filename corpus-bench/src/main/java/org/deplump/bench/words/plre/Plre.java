package org.deplump.bench.words.plre;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.deplump.bench.words.model.KneserNey;
import org.deplump.bench.words.model.Perplexity;
import org.deplump.bench.words.model.WordModel;
import org.deplump.bench.words.text.Text;
import org.deplump.model.format.memoizer.tree.Context;
import org.deplump.model.format.memoizer.tree.SentenceTree;

/**
 * The power low rank ensemble of Parikh, Saluja, Dyer and Xing (2014), with power 0.5.
 *
 * <p>Multiplied out, their equation 12 is plain Kneser-Ney with the same back-off. Only a context's
 * own share differs: in place of c - d^2 it has c - d sqrt(c) + d Z, where Z is a low-rank
 * approximation of sqrt(c) - d.
 */
public final class Plre implements WordModel {
  /** The lengths of the contexts that may have a low-rank term. */
  public static final int BIGRAM = 1;

  public static final int TRIGRAM = 2;

  /** The ranks to try, in order, until one is no better than the last. */
  private static final List<Integer> RANKS = List.of(4, 8, 16, 32, 64, 128, 256);

  private final KneserNey base;

  /** By the length of the context. */
  private final Map<Integer, LowRankTerm> terms;

  /** Starts with no low-rank terms, from plain Kneser-Ney of a finite order. */
  public Plre(KneserNey base) {
    this(base, Map.of());
  }

  private Plre(KneserNey base, Map<Integer, LowRankTerm> terms) {
    this.base = base;
    this.terms = terms;
  }

  /** Returns this model with a term for contexts of a length, unless the rank is 0. */
  public Plre withRank(int length, int rank) {
    return rank == 0 ? this : with(length, new LowRankTerm(new Slices(base, length), rank));
  }

  /** As {@link #withRank}, with the rank that suits a held-out text best. */
  public Plre withBestRank(int length, Text heldOut) {
    Slices slices = new Slices(base, length);
    Plre best = this;
    double lowest = Double.POSITIVE_INFINITY;
    for (int rank : RANKS) {
      Plre candidate = with(length, new LowRankTerm(slices, rank));
      double perplexity = Perplexity.of(candidate, heldOut).known();
      if (perplexity >= lowest) {
        break;
      }
      best = candidate;
      lowest = perplexity;
    }
    return best;
  }

  @Override
  public SentenceTree tree() {
    return base.tree();
  }

  @Override
  public double probability(Context context, int word) {
    if (context.length() == 0) {
      return base.probability(context, word);
    }
    return ownShare(context, word)
        + base.backOff(context) * probability(tree().shorter(context), word);
  }

  @Override
  public Optional<String> choices() {
    String ranks =
        terms.entrySet().stream()
            .map(term -> term.getValue().rank() + " for " + (term.getKey() + 1) + "-grams")
            .collect(Collectors.joining(", "));
    return Optional.of(terms.isEmpty() ? "no low-rank terms" : "rank " + ranks);
  }

  private double ownShare(Context context, int word) {
    LowRankTerm term = terms.get(context.length());
    return term == null
        ? base.ownShare(context, word)
        : term.smooth(context, word, base.ngrams().count(context, word))
            / base.ngrams().total(context);
  }

  private Plre with(int length, LowRankTerm term) {
    Map<Integer, LowRankTerm> more = new TreeMap<>(terms);
    more.put(length, term);
    return new Plre(base, more);
  }
}
