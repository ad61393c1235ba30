package org.talik.processing.firstbreak;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Small filters and measures on one trace. Lengths are in samples. */
final class Signals {
  private Signals() {}

  /** The trace holds its end values beyond its ends. */
  static double at(double[] trace, int index) {
    return trace[Math.max(0, Math.min(trace.length - 1, index))];
  }

  static double[] cut(double[] trace, int from, int to) {
    double[] part = new double[to - from];
    Arrays.setAll(part, i -> at(trace, from + i));
    return part;
  }

  static double median(double[] values) {
    return new Median().evaluate(values);
  }

  static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(0);
  }

  static double peak(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  static double deviation(double[] values) {
    return Math.sqrt(StatUtils.populationVariance(values));
  }

  static int indexOfLargest(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }

  /** A running median takes out spikes and the air wave without smearing an onset. */
  static double[] despiked(double[] trace, int half) {
    double[] out = new double[trace.length];
    for (int i = 0; i < out.length; i++) {
      double[] window = cut(trace, i - half, i + half + 1);
      Arrays.sort(window);
      out[i] = window[half];
    }
    return out;
  }

  /** A Gaussian has no side lobes to pass for an earlier arrival. */
  static double[] smoothed(double[] trace, double sigma) {
    int half = (int) (3 * sigma) + 1;
    double[] kernel =
        IntStream.rangeClosed(-half, half)
            .mapToDouble(k -> Math.exp(-0.5 * k * k / (sigma * sigma)))
            .toArray();
    double sum = Arrays.stream(kernel).sum();
    double[] out = new double[trace.length];
    for (int i = 0; i < out.length; i++) {
      for (int k = -half; k <= half; k++) {
        out[i] += kernel[k + half] / sum * at(trace, i + k);
      }
    }
    return out;
  }

  /** One causal pole at some cycles per sample. */
  static double[] withoutDrift(double[] trace, double cycles) {
    double keep = Math.exp(-2 * Math.PI * cycles);
    double[] out = new double[trace.length];
    for (int i = 1; i < out.length; i++) {
      out[i] = keep * (out[i - 1] + trace[i] - trace[i - 1]);
    }
    return out;
  }

  /** The sum of the squares before each index. */
  static double[] energies(double[] trace) {
    double[] sums = new double[trace.length + 1];
    for (int i = 0; i < trace.length; i++) {
      sums[i + 1] = sums[i] + trace[i] * trace[i];
    }
    return sums;
  }

  /** Where the variance changes most plainly, by Akaike's criterion (Maeda 1985). */
  static int changePoint(double[] trace) {
    int count = trace.length;
    double[] squares = energies(trace);
    double total = Arrays.stream(trace).sum();
    double floor = 1e-9 * squares[count] / count + Double.MIN_NORMAL;
    double[] likelihood = new double[count];
    double sum = 0;
    for (int k = 0; k < count; sum += trace[k++]) {
      int rest = count - k;
      likelihood[k] =
          k < 4 || rest < 4
              ? Double.NEGATIVE_INFINITY
              : -k * Math.log(Math.abs(squares[k] / k - Math.pow(sum / k, 2)) + floor)
                  - rest
                      * Math.log(
                          Math.abs(
                                  (squares[count] - squares[k]) / rest
                                      - Math.pow((total - sum) / rest, 2))
                              + floor);
    }
    return indexOfLargest(likelihood);
  }

  /** Four times the lag at which the autocorrelation first turns negative. */
  static int period(double[] trace) {
    double mean = mean(trace);
    for (int lag = 1; lag < trace.length; lag++) {
      double sum = 0;
      for (int i = lag; i < trace.length; i++) {
        sum += (trace[i] - mean) * (trace[i - lag] - mean);
      }
      if (sum < 0) {
        return 4 * lag;
      }
    }
    return 0;
  }
}
