package org.deplump.bench.words.plre;

import java.util.Arrays;
import java.util.List;

/** A matrix of positive numbers and zeros, a row at a time, with no empty row or column. */
final class SparseMatrix {
  /** By row, the columns that are not zero, and their values. */
  final int[][] columns;

  final double[][] values;

  /** What each column was called before the empty ones went, in order. */
  private final int[] labels;

  /** Takes each row's values, and the labels of the columns that they lie in. */
  SparseMatrix(List<int[]> labelsByRow, List<double[]> valuesByRow) {
    this.labels = labelsByRow.stream().flatMapToInt(Arrays::stream).distinct().sorted().toArray();
    this.values = valuesByRow.toArray(double[][]::new);
    this.columns =
        labelsByRow.stream()
            .map(
                row ->
                    Arrays.stream(row).map(label -> Arrays.binarySearch(labels, label)).toArray())
            .toArray(int[][]::new);
  }

  int height() {
    return columns.length;
  }

  int width() {
    return labels.length;
  }

  /** Returns how many cells are not zero. */
  int filled() {
    return Arrays.stream(columns).mapToInt(row -> row.length).sum();
  }

  /** Returns the column with a label, or a negative number. */
  int column(int label) {
    return Arrays.binarySearch(labels, label);
  }
}
