package org.talik.model.seismic;

import org.talik.model.space.Interpolation;

/**
 * Depth below a datum against two-way time, linear between knots and carried on at the nearest
 * interval's velocity beyond them. Both arrays strictly ascend.
 */
public record VelocityModel(String name, double[] twoWaySeconds, double[] depths) {
  public VelocityModel {
    boolean ascends = twoWaySeconds.length >= 2 && depths.length == twoWaySeconds.length;
    for (int i = 1; ascends && i < depths.length; i++) {
      ascends = twoWaySeconds[i] > twoWaySeconds[i - 1] && depths[i] > depths[i - 1];
    }
    if (!ascends) {
      throw new IllegalArgumentException(
          "A velocity model needs two or more times and depths that both increase");
    }
  }

  public static VelocityModel constant(double metresPerSecond) {
    return new VelocityModel(
        "constant " + TimeScale.ofVelocity(metresPerSecond).velocityText(metresPerSecond),
        new double[] {0, 2},
        new double[] {0, metresPerSecond});
  }

  public double depthAt(double twoWayTime) {
    return Interpolation.extended(twoWaySeconds, depths, twoWayTime);
  }

  public double twoWayTimeAt(double depth) {
    return Interpolation.extended(depths, twoWaySeconds, depth);
  }

  /** The velocity just below time zero, in m/s. */
  public double surfaceVelocity() {
    return 2e9 * (depthAt(1e-9) - depthAt(0));
  }
}
