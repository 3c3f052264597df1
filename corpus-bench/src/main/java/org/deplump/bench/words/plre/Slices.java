package org.deplump.bench.words.plre;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.deplump.bench.words.model.KneserNey;
import org.deplump.bench.words.model.Ngrams;
import org.deplump.model.format.memoizer.tree.Context;
import org.deplump.model.format.memoizer.tree.SentenceTree;

/**
 * The matrices that are approximated at one order. Each has a row for the contexts that differ only
 * in their oldest word, and a column for each word that followed them. A cell is the square root of
 * the count, less the {@link #discount}.
 */
final class Slices {
  /** Where a context lies: which of the matrices, and which row of it. */
  record Row(int slice, int index) {}

  private final Ngrams ngrams;
  private final double discount;
  private final List<SparseMatrix> matrices = new ArrayList<>();
  private final Map<Context, Row> rows = new HashMap<>();

  /** Slices the counts of the contexts that have {@code length} words. */
  Slices(KneserNey base, int length) {
    this.ngrams = base.ngrams();
    this.discount = Math.sqrt(base.discount(length, 1));
    SentenceTree tree = base.tree();
    Map<Context, List<Context>> bySuffix = new LinkedHashMap<>();
    ngrams.forEachContext(
        length,
        (context, words) ->
            bySuffix.computeIfAbsent(tree.shorter(context), key -> new ArrayList<>()).add(context));
    bySuffix.values().forEach(this::addSlice);
  }

  /** The paper's d*: taken twice over, it leaves the next order what Kneser-Ney's discount does. */
  double discount() {
    return discount;
  }

  List<SparseMatrix> matrices() {
    return matrices;
  }

  Row rowOf(Context context) {
    return Objects.requireNonNull(rows.get(context));
  }

  private void addSlice(List<Context> contexts) {
    List<int[]> words = new ArrayList<>();
    List<double[]> cells = new ArrayList<>();
    for (Context context : contexts) {
      rows.put(context, new Row(matrices.size(), words.size()));
      int[] followers = ngrams.tree().followers(context);
      words.add(followers);
      cells.add(
          Arrays.stream(followers)
              .mapToDouble(word -> Math.sqrt(ngrams.count(context, word)) - discount)
              .toArray());
    }
    matrices.add(new SparseMatrix(words, cells));
  }
}
