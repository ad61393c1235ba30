package org.talik.processing.tomography;

import java.util.List;

/**
 * A velocity that rises evenly with depth.
 *
 * @param surface in m/s
 * @param rise in m/s per m
 */
record Gradient(double surface, double rise) {
  /** The gradient whose diving waves fit arrivals best, by the sizes of their residuals. */
  static Gradient fitting(List<Arrival> arrivals) {
    List<Arrival> sample = Picks.sample(arrivals, 600);
    double longest = sample.stream().mapToDouble(Arrival::offset).max().orElseThrow();
    Gradient best = new Gradient(1, 1);
    double least = Double.POSITIVE_INFINITY;
    // Without some gradient no ray dives, and nothing below the ground is ever seen.
    for (double bend = 1; bend < 200; bend *= 1.1) {
      Gradient shape = new Gradient(1, bend / longest);
      double[] scales =
          sample.stream()
              .mapToDouble(pick -> shape.time(pick.offset()) / pick.time())
              .sorted()
              .toArray();
      double scale = scales[scales.length / 2];
      Gradient trial = new Gradient(scale, scale * shape.rise);
      double misfit =
          sample.stream()
              .mapToDouble(pick -> Math.abs(trial.time(pick.offset()) - pick.time()))
              .sum();
      if (misfit < least) {
        least = misfit;
        best = trial;
      }
    }
    return best;
  }

  double time(double offset) {
    double u = rise * offset / (2 * surface);
    return 2 / rise * Math.log(u + Math.sqrt(u * u + 1));
  }

  /** The apparent velocity at an offset, which is the velocity where that ray turns. */
  double apparent(double offset) {
    return Math.hypot(surface, rise * offset / 2);
  }
}
