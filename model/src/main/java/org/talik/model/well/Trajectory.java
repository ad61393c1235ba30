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

  /**
   * The measured depth at which the hole first gets this far below its head; NaN if it never does.
   */
  public double measuredDepthAt(double belowHead) {
    int end = 1;
    while (end < verticalDepth.length - 1 && verticalDepth[end] < belowHead) {
      end++;
    }
    double drop = verticalDepth[end] - verticalDepth[end - 1];
    return drop > 0
        ? measuredDepth[end - 1]
            + (belowHead - verticalDepth[end - 1])
                / drop
                * (measuredDepth[end] - measuredDepth[end - 1])
        : Double.NaN;
  }

  /** East, north and up from the head. Past the last point the hole runs straight on. */
  public Point3 offsetAt(double depth) {
    return new Point3(
        Interpolation.extended(measuredDepth, east, depth),
        Interpolation.extended(measuredDepth, north, depth),
        -Interpolation.extended(measuredDepth, verticalDepth, depth));
  }
}
