package org.talik.processing.filter;

import java.util.Arrays;
import org.talik.processing.signal.WindowSums;

/** Evens out amplitudes down a trace. */
public final class AutomaticGain {
  /** A window this much weaker than the strongest holds only rounding errors. */
  private static final double FLOOR = 1e-6;

  private static final int MEDIANS_PER_WINDOW = 8;

  /** What is made 1 in each window. */
  public enum Level {
    RMS,
    MEDIAN
  }

  private AutomaticGain() {}

  /**
   * One gain for each sample of some traces, from the length of the vector that they form. Exact
   * zeros are taken to be muted, and do not count.
   *
   * @param traces one or more
   * @param half the samples to each side of the window's centre
   */
  public static float[] gains(float[][] traces, int half, Level level) {
    double[] power = new double[traces[0].length];
    for (float[] trace : traces) {
      for (int k = 0; k < power.length; k++) {
        power[k] += (double) trace[k] * trace[k];
      }
    }
    double[] typical = level == Level.RMS ? means(power, half) : medians(power, half);
    double least = FLOOR * FLOOR * Arrays.stream(typical).max().orElse(0);
    float[] gains = new float[power.length];
    for (int k = 0; least > 0 && k < gains.length; k++) {
      gains[k] = (float) Math.min(Float.MAX_VALUE, 1 / Math.sqrt(Math.max(least, typical[k])));
    }
    return gains;
  }

  private static double[] means(double[] power, int half) {
    double[] present = new double[power.length];
    Arrays.setAll(present, k -> power[k] > 0 ? 1 : 0);
    double[] sums = WindowSums.centred(power, half);
    double[] counts = WindowSums.centred(present, half);
    Arrays.setAll(sums, k -> sums[k] / Math.max(1, counts[k]));
    return sums;
  }

  /** Exact at several samples of each window, and interpolated between them. */
  private static double[] medians(double[] power, int half) {
    int hop = Math.max(1, 2 * half / MEDIANS_PER_WINDOW);
    double[] medians = new double[power.length];
    double[] window = new double[2 * half + 1];
    double before = 0;
    for (int centre = 0; centre - hop < power.length; centre += hop) {
      int count = 0;
      for (int k = Math.max(0, centre - half);
          k <= Math.min(power.length - 1, centre + half);
          k++) {
        if (power[k] > 0) {
          window[count++] = power[k];
        }
      }
      Arrays.sort(window, 0, count);
      double now = count == 0 ? 0 : window[count / 2];
      for (int k = Math.max(0, centre - hop + 1); k <= Math.min(power.length - 1, centre); k++) {
        medians[k] =
            before == 0 || now == 0
                ? Math.max(before, now)
                : now + (before - now) * (centre - k) / hop;
      }
      before = now;
    }
    return medians;
  }
}
