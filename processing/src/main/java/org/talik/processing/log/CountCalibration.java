package org.talik.processing.log;

import java.util.Arrays;
import org.talik.model.log.Log;

/** A gamma-gamma probe's response: density in g/cm3 = intercept + slope × ln(counts). */
public record CountCalibration(double intercept, double slope) {
  /** Fits known densities in g/cm3 by least squares. Counts of zero or less are left out. */
  public static CountCalibration fit(double[] counts, double[] densities) {
    LineFit line = LineFit.leastSquares(Arrays.stream(counts).map(Math::log).toArray(), densities);
    if (Double.isNaN(line.slope())) {
      throw new IllegalArgumentException(
          "A calibration needs at least two known densities with different counts above zero.");
    }
    return new CountCalibration(line.intercept(), line.slope());
  }

  /** NaN for counts of zero or less. */
  public double densityAt(double counts) {
    return counts > 0 ? intercept + slope * Math.log(counts) : Double.NaN;
  }

  public Log apply(Log counts, String name) {
    Log density = counts.mapped(name, "g/cm3", i -> densityAt(counts.value(i)));
    if (density.count() == 0) {
      throw new IllegalArgumentException(counts.name() + " has no counts above zero.");
    }
    return density;
  }
}
