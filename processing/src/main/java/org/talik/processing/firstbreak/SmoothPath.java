package org.talik.processing.firstbreak;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The sample on each trace that together score most, less a cost for bending. Viterbi's method. */
final class SmoothPath {
  private SmoothPath() {}

  /** With a cost for each period of change from one trace to the next. */
  static int[] level(double[][] scores, double period, double stiffness) {
    return best(scores, new int[scores.length], step -> stiffness / period);
  }

  /** With a cost for leaving the local slope of an earlier path; less where that is steep. */
  static int[] following(double[][] scores, int[] earlier, double period, double stiffness) {
    double[] steps =
        IntStream.range(1, earlier.length).mapToDouble(i -> earlier[i] - earlier[i - 1]).toArray();
    int[] slopes = new int[earlier.length];
    double trend = 0;
    for (int i = 0; i < steps.length; i++) {
      double next =
          trend
              + Signals.median(
                  Arrays.copyOfRange(steps, Math.max(0, i - 2), Math.min(steps.length, i + 3)));
      slopes[i + 1] = (int) (Math.round(next) - Math.round(trend));
      trend = next;
    }
    return best(scores, slopes, step -> stiffness / (period + 4 * Math.abs(step)));
  }

  private static int[] best(double[][] scores, int[] slopes, IntToDoubleFunction costAtSlope) {
    int length = scores[0].length;
    double[][] totals = new double[scores.length][];
    totals[0] = scores[0];
    for (int trace = 1; trace < scores.length; trace++) {
      double cost = costAtSlope.applyAsDouble(slopes[trace]);
      double[] reach = totals[trace - 1].clone();
      for (int i = 1; i < length; i++) {
        reach[i] = Math.max(reach[i], reach[i - 1] - cost);
      }
      for (int i = length - 2; i >= 0; i--) {
        reach[i] = Math.max(reach[i], reach[i + 1] - cost);
      }
      totals[trace] = new double[length];
      for (int i = 0; i < length; i++) {
        int from = Math.max(0, Math.min(length - 1, i - slopes[trace]));
        totals[trace][i] =
            scores[trace][i] + reach[from] - cost * Math.abs(i - slopes[trace] - from);
      }
    }
    int[] path = new int[scores.length];
    path[path.length - 1] = Signals.indexOfLargest(totals[path.length - 1]);
    for (int trace = path.length - 1; trace > 0; trace--) {
      double cost = costAtSlope.applyAsDouble(slopes[trace]);
      double[] before = totals[trace - 1].clone();
      for (int i = 0; i < length; i++) {
        before[i] -= cost * Math.abs(path[trace] - slopes[trace] - i);
      }
      path[trace - 1] = Signals.indexOfLargest(before);
    }
    return path;
  }
}
