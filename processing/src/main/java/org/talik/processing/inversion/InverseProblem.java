package org.talik.processing.inversion;

import java.util.Arrays;

/**
 * What is to be inverted. A model is the natural logarithm of a property in each cell of the grid.
 *
 * @param errors the standard error of each datum, in the data's own unit
 * @param start the first model. Roughness is that of the departure from it, so a gradient in it is
 *     kept where the data say nothing.
 * @param lowest the least value of the property itself
 * @param highest the greatest
 */
public record InverseProblem(
    TerrainGrid grid,
    ForwardProblem forward,
    double[] observed,
    double[] errors,
    double[] start,
    double lowest,
    double highest,
    Constraints constraints) {
  public InverseProblem {
    if (observed.length == 0 || !Arrays.stream(observed).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("An inversion needs data, all of them finite.");
    }
    if (errors.length != observed.length || !Arrays.stream(errors).allMatch(error -> error > 0)) {
      throw new IllegalArgumentException("Each datum needs an error above zero.");
    }
    if (start.length != grid.cellCount() || !(lowest > 0 && highest > lowest)) {
      throw new IllegalArgumentException(
          "The start needs a value for each cell, and bounds above zero.");
    }
  }

  /** Observed less predicted, in units of the errors. */
  double[] residuals(double[] predicted) {
    double[] residuals = new double[observed.length];
    Arrays.setAll(residuals, i -> (observed[i] - predicted[i]) / errors[i]);
    return residuals;
  }
}
