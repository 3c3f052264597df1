package org.deplump.bench.words.plre;

import java.util.Arrays;
import java.util.Random;

/**
 * A non-negative matrix of low rank that is near another in generalised Kullback-Leibler
 * divergence.
 *
 * <p>Each step is one of expectation-maximisation: it shares every cell among the components, and
 * sums the shares by row and by column. So after any step the rows and the columns have the sums of
 * the original, which is all that the marginal constraint needs.
 */
final class Factors {
  /** The time grows with these. They need not converge, since every step keeps the sums. */
  private static final int STEPS = 40;

  /** Keeps a fading factor from becoming subnormal, which is very slow. */
  private static final double FLOOR = 1e-50;

  private final int rank;

  /** By row, then by component: how much of the row's sum the component has. */
  private final double[][] left;

  /** By column, then by component: the column's part of the component, whose parts sum to 1. */
  private final double[][] right;

  Factors(SparseMatrix matrix, int rank) {
    this.rank = rank;
    Random random = new Random(1);
    this.left = randomRows(matrix.height(), random);
    this.right = randomRows(matrix.width(), random);
    double[][] rightGains = new double[matrix.width()][rank];
    // One component is exact at once.
    for (int step = 0; step < (rank == 1 ? 1 : STEPS); step++) {
      updateLeft(matrix, rightGains);
      updateRight(rightGains);
    }
  }

  double get(int row, int column) {
    return dot(left[row], right[column]);
  }

  private double[][] randomRows(int count, Random random) {
    double[][] rows = new double[count][rank];
    for (double[] row : rows) {
      Arrays.setAll(row, component -> 1 + random.nextDouble());
    }
    return rows;
  }

  /** Also sums what the right factor must be multiplied by, from the left one as it was. */
  private void updateLeft(SparseMatrix matrix, double[][] rightGains) {
    double[] gains = new double[rank];
    for (int row = 0; row < left.length; row++) {
      for (int i = 0; i < matrix.columns[row].length; i++) {
        int column = matrix.columns[row][i];
        double ratio = matrix.values[row][i] / get(row, column);
        addMultiple(gains, ratio, right[column]);
        addMultiple(rightGains[column], ratio, left[row]);
      }
      applyAndClear(left[row], gains);
    }
  }

  private void updateRight(double[][] gains) {
    double[] sums = new double[rank];
    for (int column = 0; column < right.length; column++) {
      applyAndClear(right[column], gains[column]);
      addMultiple(sums, 1, right[column]);
    }
    for (double[] parts : right) {
      for (int component = 0; component < rank; component++) {
        parts[component] /= sums[component];
      }
    }
  }

  private static void applyAndClear(double[] factors, double[] gains) {
    for (int i = 0; i < factors.length; i++) {
      factors[i] = factors[i] * gains[i] + FLOOR;
      gains[i] = 0;
    }
  }

  private static void addMultiple(double[] sums, double multiple, double[] terms) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += multiple * terms[i];
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
