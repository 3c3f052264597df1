package org.deplump.bench.words.plre;

import java.util.List;
import org.deplump.model.format.memoizer.tree.Context;

/** The low-rank approximations of the slices of one order. */
final class LowRankTerm {
  private final Slices slices;
  private final int rank;
  private final List<Factors> factors;

  /** Gives the fullest slice {@code rank} components, and the others fewer. */
  LowRankTerm(Slices slices, int rank) {
    this.slices = slices;
    this.rank = rank;
    int fullest = slices.matrices().stream().mapToInt(SparseMatrix::filled).max().orElse(0);
    this.factors =
        slices.matrices().stream()
            .map(matrix -> new Factors(matrix, rankOf(matrix, rank, fullest)))
            .toList();
  }

  int rank() {
    return rank;
  }

  /** Returns what a word's count in a context becomes, once discounted and smoothed. */
  double smooth(Context context, int word, int count) {
    Slices.Row row = slices.rowOf(context);
    int column = slices.matrices().get(row.slice()).column(word);
    double lowRank = column < 0 ? 0 : factors.get(row.slice()).get(row.index(), column);
    return count - slices.discount() * (Math.sqrt(count) - lowRank);
  }

  /** At the same rank, a small slice would be copied and not smoothed. */
  private static int rankOf(SparseMatrix matrix, int rank, int fullest) {
    int scaled = (int) Math.ceil(rank * Math.sqrt((double) matrix.filled() / fullest));
    return Math.min(scaled, Math.min(matrix.height(), matrix.width()));
  }
}
