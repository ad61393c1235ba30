package org.talik.model.ert;

import java.util.List;

/**
 * How an inversion fits its readings.
 *
 * @param chi2 of the start and of each iteration
 * @param observed the apparent resistivity of each reading; NaN where it was not used
 * @param fitted false if it stalled or ran out of iterations
 * @param leftOut the readings that were switched on but could not be inverted
 */
public record ErtFit(
    List<Double> chi2,
    double[] observed,
    double[] predicted,
    double rmsPercent,
    boolean fitted,
    String message,
    List<UnusableRow> leftOut) {
  public ErtFit {
    chi2 = List.copyOf(chi2);
    leftOut = List.copyOf(leftOut);
  }

  /** By what percentage a reading lies above its prediction, on a logarithmic scale. */
  public double residual(int reading) {
    return 100 * Math.log(observed[reading] / predicted[reading]);
  }
}
