package org.talik.devices.earth;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point3;

/** A path of straight legs. Leg i runs from corner i to corner i + 1. */
record Ray(List<Vector3D> corners, List<Leg> legs, double[] slowness) {
  /**
   * A straight part of a ray.
   *
   * @param end the wall that it ends on; null for a fixed point
   */
  record Leg(int layer, Mode mode, @Nullable Wall end) {}

  /** A ray through given corners, which need not be the quickest. */
  static Ray through(Earth earth, List<Vector3D> corners, List<Leg> legs) {
    double[] slowness = new double[legs.size()];
    Arrays.setAll(
        slowness,
        i ->
            earth.slowness(
                legs.get(i).layer(), legs.get(i).mode(), corners.get(i), corners.get(i + 1)));
    return new Ray(corners, legs, slowness);
  }

  double length(int leg) {
    return corners.get(leg).distance(corners.get(leg + 1));
  }

  /** Straight down for a leg of no length. */
  Vector3D direction(int leg) {
    return length(leg) < 1e-9
        ? Vector3D.MINUS_K
        : corners.get(leg + 1).subtract(corners.get(leg)).normalize();
  }

  double time() {
    double time = 0;
    for (int leg = 0; leg < slowness.length; leg++) {
      time += length(leg) * slowness[leg];
    }
    return time;
  }

  List<Point3> points() {
    return corners.stream().map(Point3::of).toList();
  }
}
