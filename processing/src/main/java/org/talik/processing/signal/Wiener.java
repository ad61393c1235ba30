package org.talik.processing.signal;

import java.util.Arrays;

/** Least-squares filters, by Levinson's recursion on the Toeplitz normal equations. */
public final class Wiener {
  private Wiener() {}

  /**
   * Solves the symmetric Toeplitz system whose first row starts {@code row}. If it turns singular,
   * the solution of the largest leading part that is not is returned, padded with zeros.
   */
  public static double[] solve(double[] row, double[] right) {
    int count = right.length;
    double[] solution = new double[count];
    double[] error = new double[count];
    error[0] = 1;
    double power = row[0];
    for (int m = 0; m < count && power > 1e-14 * row[0]; m++) {
      double miss = right[m];
      for (int j = 0; j < m; j++) {
        miss -= solution[j] * row[m - j];
      }
      for (int j = 0; j <= m; j++) {
        solution[j] += miss / power * error[m - j];
      }
      if (m + 1 < count) {
        double reflection = 0;
        for (int j = 0; j <= m; j++) {
          reflection -= error[j] * row[m + 1 - j] / power;
        }
        for (int low = 0, high = m + 1; low <= high; low++, high--) {
          double first = error[low];
          double second = error[high];
          error[low] = first + reflection * second;
          error[high] = second + reflection * first;
        }
        power *= 1 - reflection * reflection;
      }
    }
    return solution;
  }

  /**
   * The filter that leaves what {@code length} samples cannot predict {@code lag} samples ahead. It
   * starts with 1, and a lag of 1 makes it a spiking filter.
   *
   * @param autocorrelation from lag zero, {@code lag + length} values
   * @param prewhitening the fraction added at lag zero
   */
  public static double[] predictionError(
      double[] autocorrelation, int lag, int length, double prewhitening) {
    double[] row = Arrays.copyOf(autocorrelation, length);
    row[0] *= 1 + prewhitening;
    double[] prediction = solve(row, Arrays.copyOfRange(autocorrelation, lag, lag + length));
    double[] filter = new double[lag + length];
    filter[0] = 1;
    for (int j = 0; j < length; j++) {
      filter[lag + j] = -prediction[j];
    }
    return filter;
  }

  /** Convolves a trace with a causal filter, keeping its length. */
  public static float[] apply(double[] filter, float[] trace) {
    float[] out = new float[trace.length];
    float[] moved = new float[trace.length];
    for (int j = 0; j < Math.min(filter.length, trace.length); j++) {
      float weight = (float) filter[j];
      if (weight != 0) {
        System.arraycopy(trace, 0, moved, j, trace.length - j);
        for (int k = j; k < out.length; k++) {
          out[k] += weight * moved[k];
        }
      }
    }
    return out;
  }
}
