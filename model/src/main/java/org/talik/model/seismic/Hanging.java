package org.talik.model.seismic;

import java.util.Arrays;

/** How traces hang in elevation: down from a datum and, for time data, through a velocity. */
public record Hanging(double datumElevation, VelocityModel velocity) {
  public static final Hanging DEFAULT = new Hanging(0, VelocityModel.constant(2000));

  /** At 0.1 m/ns, as in moist soil. */
  public static final Hanging RADAR = new Hanging(0, VelocityModel.constant(1e8));

  /** How traces on an axis hang until more is known. */
  public static Hanging usualFor(VerticalAxis axis) {
    return TimeScale.of(axis) == TimeScale.RADAR ? RADAR : DEFAULT;
  }

  /** The elevation of a fractional sample index. */
  public double elevationAt(VerticalAxis axis, double index) {
    double value = axis.sampling().valueAt(index);
    return datumElevation - (axis.domain() == Domain.TIME ? velocity.depthAt(value) : value);
  }

  /** The fractional sample index at an elevation. */
  public double indexAt(VerticalAxis axis, double elevation) {
    double depth = datumElevation - elevation;
    return axis.sampling()
        .indexOf(axis.domain() == Domain.TIME ? velocity.twoWayTimeAt(depth) : depth);
  }

  /** Whether another hanging puts every sample at the same elevation. */
  public boolean isSameAs(Hanging other) {
    return datumElevation == other.datumElevation
        && Arrays.equals(velocity.twoWaySeconds(), other.velocity.twoWaySeconds())
        && Arrays.equals(velocity.depths(), other.velocity.depths());
  }
}
