package org.talik.model.well;

import org.talik.model.space.Interpolation;
import org.talik.model.space.Point3;

/**
 * The course of a hole from its head, in metres, at points close enough to join by straight lines.
 * Measured depths ascend from zero; vertical depths are positive down.
 */
public record Trajectory(
    double[] measuredDepth, double[] east, double[] north, double[] verticalDepth) {
  public static final Trajectory VERTICAL =
      new Trajectory(new double[] {0, 1}, new double[2], new double[2], new double[] {0, 1});

  /** East, north and up from the head. Past the last point the hole runs straight on. */
  public Point3 offsetAt(double depth) {
    return new Point3(
        Interpolation.extended(measuredDepth, east, depth),
        Interpolation.extended(measuredDepth, north, depth),
        -Interpolation.extended(measuredDepth, verticalDepth, depth));
  }
}
