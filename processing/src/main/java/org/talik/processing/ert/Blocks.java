package org.talik.processing.ert;

import java.util.Arrays;

/** The few dense operations that the solver spends its time in, on matrices kept as rows. */
final class Blocks {
  private Blocks() {}

  /** Adds to a row the sum of {@code sign * factors[i] * rows[i]} over a range of i. */
  static void addRows(
      double[] to, double sign, double[] factors, double[][] rows, int from, int end) {
    int i = from;
    // Four at a time, since these rows are too short to hide the cost of storing each sum.
    for (; i + 3 < end; i += 4) {
      double a = sign * factors[i];
      double b = sign * factors[i + 1];
      double c = sign * factors[i + 2];
      double d = sign * factors[i + 3];
      double[] p = rows[i];
      double[] q = rows[i + 1];
      double[] r = rows[i + 2];
      double[] s = rows[i + 3];
      for (int j = 0; j < to.length; j++) {
        to[j] += a * p[j] + b * q[j] + (c * r[j] + d * s[j]);
      }
    }
    for (; i < end; i++) {
      double a = sign * factors[i];
      double[] p = rows[i];
      for (int j = 0; j < to.length; j++) {
        to[j] += a * p[j];
      }
    }
  }

  /**
   * Replaces the lower triangle of a symmetric matrix with its Cholesky factor, and the upper with
   * the factor's transpose. A direction lost to rounding gets a row of zeros.
   *
   * @param band how far from the diagonal the matrix has entries
   */
  static double[][] factor(double[][] matrix, int band) {
    for (int i = 0; i < matrix.length; i++) {
      double[] row = matrix[i];
      int first = Math.max(0, i - band);
      for (int j = first; j <= i; j++) {
        double[] other = matrix[j];
        double sum = row[j];
        for (int k = first; k < j; k++) {
          sum -= row[k] * other[k];
        }
        row[j] = j == i ? Math.sqrt(Math.max(0, sum)) : other[j] > 0 ? sum / other[j] : 0;
        other[i] = row[j];
      }
    }
    return matrix;
  }

  /** Solves in place for every column of the right side. */
  static double[][] solve(double[][] factor, int band, double[][] right) {
    int size = factor.length;
    for (int i = 0; i < size; i++) {
      addRows(right[i], -1, factor[i], right, Math.max(0, i - band), i);
      scale(right[i], 1 / factor[i][i]);
    }
    for (int i = size - 1; i >= 0; i--) {
      addRows(right[i], -1, factor[i], right, i + 1, Math.min(size, i + band + 1));
      scale(right[i], 1 / factor[i][i]);
    }
    return right;
  }

  /** Takes the product of a banded matrix and another from a third, in place. */
  static double[][] subtractProduct(double[][] from, double[][] left, int band, double[][] right) {
    for (int i = 0; i < from.length; i++) {
      addRows(
          from[i], -1, left[i], right, Math.max(0, i - band), Math.min(right.length, i + band + 1));
    }
    return from;
  }

  static double[][] sum(double[][] one, double[][] other) {
    double[][] sum = copy(one);
    for (int i = 0; i < sum.length; i++) {
      for (int j = 0; j < sum.length; j++) {
        sum[i][j] += other[i][j];
      }
    }
    return sum;
  }

  static double[][] copy(double[][] matrix) {
    double[][] copy = new double[matrix.length][];
    Arrays.setAll(copy, i -> matrix[i].clone());
    return copy;
  }

  static double[][] transposed(double[][] matrix) {
    double[][] turned = new double[matrix[0].length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < turned.length; j++) {
        turned[j][i] = matrix[i][j];
      }
    }
    return turned;
  }

  private static void scale(double[] row, double factor) {
    for (int j = 0; j < row.length; j++) {
      row[j] *= factor;
    }
  }
}
