package org.talik.processing.merge;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.talik.processing.signal.Correlation;

/**
 * A trace on which a weak first arrival counts as much as the strong waves after it, while the
 * quiet before it stays quiet. That quiet is what keeps a correlation from skipping a cycle.
 *
 * @param onset the first sample that stands clear of the noise
 */
record BalancedTrace(float[] samples, int onset) {
  private static final double CLEAR_OF_NOISE = 5;
  private static final double LEAST_OF_PEAK = 0.01;

  /** The period is the data's dominant one, in samples. */
  static BalancedTrace of(float[] trace, double period) {
    int half = (int) Math.max(2, period / 2);
    double mean = IntStream.range(0, trace.length).mapToDouble(k -> trace[k]).average().orElse(0);
    double[] energy = new double[trace.length + 1];
    for (int k = 0; k < trace.length; k++) {
      energy[k + 1] = energy[k] + (trace[k] - mean) * (trace[k] - mean);
    }
    double[] level = new double[trace.length];
    Arrays.setAll(
        level,
        k -> {
          int from = Math.max(0, k - half);
          int to = Math.min(trace.length, k + half + 1);
          return Math.sqrt((energy[to] - energy[from]) / (to - from));
        });
    double[] sorted =
        IntStream.iterate(0, k -> k < level.length, k -> k + half)
            .filter(k -> trace[k] != 0)
            .mapToDouble(k -> level[k])
            .sorted()
            .toArray();
    double peak = Arrays.stream(level).max().orElse(0);
    double noise = sorted.length == 0 ? 0 : sorted[sorted.length / 10];
    double floor = Math.min(0.6 * peak, Math.max(LEAST_OF_PEAK * peak, CLEAR_OF_NOISE * noise));
    float[] balanced = new float[trace.length];
    for (int k = 0; k < balanced.length; k++) {
      balanced[k] = (float) ((trace[k] - mean) / (level[k] + floor));
    }
    return new BalancedTrace(
        balanced,
        IntStream.range(0, level.length).filter(k -> level[k] >= floor).findFirst().orElse(0)
            + half);
  }

  /** In samples: four times the lag at which the autocorrelation first reaches zero. */
  static double period(float[] trace) {
    float[] values =
        Correlation.of(
            InstrumentResponse.centred(trace),
            InstrumentResponse.centred(trace),
            0,
            trace.length / 8);
    return 4
        * IntStream.range(1, values.length)
            .filter(lag -> values[lag] <= 0)
            .findFirst()
            .orElse(values.length);
  }
}
