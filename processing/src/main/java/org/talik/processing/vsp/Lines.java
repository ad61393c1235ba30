package org.talik.processing.vsp;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Straight lines through picks, which a few bad ones do not move. */
final class Lines {
  private Lines() {}

  /** Of the finite values; NaN if there are none. */
  static double median(DoubleStream values) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /**
   * The value at one point of the Theil-Sen line through its neighbours, without the point itself.
   */
  static double predicted(double[] x, double[] y, int at, int reach) {
    int first = Math.max(0, Math.min(at - reach, x.length - 2 * reach - 1));
    int[] near =
        IntStream.range(first, Math.min(x.length, first + 2 * reach + 1))
            .filter(k -> k != at)
            .toArray();
    double slope =
        median(
            Arrays.stream(near)
                .boxed()
                .flatMapToDouble(
                    a ->
                        Arrays.stream(near)
                            .filter(b -> b > a)
                            .mapToDouble(b -> (y[b] - y[a]) / (x[b] - x[a]))));
    return median(Arrays.stream(near).mapToDouble(k -> y[k] + slope * (x[at] - x[k])));
  }
}
