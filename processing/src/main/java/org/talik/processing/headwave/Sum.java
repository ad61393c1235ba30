package org.talik.processing.headwave;

import java.util.Arrays;

/** The mean of traces, in which a muted sample does not count. */
final class Sum {
  private final double[] total;
  private final int[] live;
  private double offsets;
  private int fold;

  Sum(int samples) {
    total = new double[samples];
    live = new int[samples];
  }

  void add(float[] trace, double offset) {
    for (int k = 0; k < total.length; k++) {
      total[k] += trace[k];
      live[k] += trace[k] == 0 ? 0 : 1;
    }
    offsets += offset;
    fold++;
  }

  int fold() {
    return fold;
  }

  double offset() {
    return offsets / fold;
  }

  /** Where few traces are live, the mean is weakened so that its noise does not grow. */
  float[] mean() {
    int most = Arrays.stream(live).max().orElse(0);
    float[] mean = new float[total.length];
    for (int k = 0; k < mean.length; k++) {
      mean[k] = live[k] == 0 ? 0 : (float) (total[k] / Math.sqrt((double) live[k] * most));
    }
    return mean;
  }
}
