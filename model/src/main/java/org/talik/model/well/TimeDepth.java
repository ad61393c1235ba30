package org.talik.model.well;

import org.talik.model.space.Interpolation;

/** Two-way time in seconds at ascending measured depths in metres, from checkshots or a tie. */
public record TimeDepth(double[] measuredDepth, double[] twoWaySeconds) {
  /** The time at a measured depth; NaN above the first depth and below the last. */
  public double timeAt(double depth) {
    return within(measuredDepth, twoWaySeconds, depth);
  }

  /** The measured depth at a time; NaN before the first time and after the last. */
  public double depthAt(double seconds) {
    return within(twoWaySeconds, measuredDepth, seconds);
  }

  private static double within(double[] keys, double[] values, double key) {
    return keys.length > 0 && key >= keys[0] && key <= keys[keys.length - 1]
        ? Interpolation.extended(keys, values, key)
        : Double.NaN;
  }
}
