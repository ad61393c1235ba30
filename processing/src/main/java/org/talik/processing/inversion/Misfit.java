package org.talik.processing.inversion;

import java.util.Arrays;

/**
 * How residuals, in units of their errors, are counted during one iteration.
 *
 * @param knee beyond which a residual counts by its size (Huber 1964)
 * @param outlier beyond which a residual says nothing of how well the rest are fitted
 */
record Misfit(double knee, double outlier) {
  private static final double OUTLIER_DEVIATIONS = 4;
  private static final double DEVIATION_PER_MEDIAN = 1.4826;

  static Misfit of(InversionSettings.DataNorm norm, double[] residuals) {
    double median =
        Arrays.stream(residuals).map(Math::abs).sorted().toArray()[residuals.length / 2];
    double outlier = OUTLIER_DEVIATIONS * Math.max(1, DEVIATION_PER_MEDIAN * median);
    return switch (norm) {
      case LEAST_SQUARES -> new Misfit(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
      case GUARDED -> new Misfit(outlier, outlier);
      case ROBUST -> new Misfit(1, outlier);
    };
  }

  /** The weight that makes least squares follow this norm near a residual. */
  double weight(double residual) {
    return Math.min(1, knee / Math.abs(residual));
  }

  /** What the inversion lowers. */
  double sum(double[] residuals) {
    return Arrays.stream(residuals)
        .map(Math::abs)
        .map(size -> size <= knee ? size * size : knee * (2 * size - knee))
        .sum();
  }

  /** Chi-squared with outliers capped, which should come to 1. */
  double level(double[] residuals) {
    return Arrays.stream(residuals)
        .map(r -> Math.min(r * r, outlier * outlier))
        .average()
        .orElseThrow();
  }
}
