package org.talik.model.space;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A position: x east, y north and z up. */
public record Point3(double x, double y, double z) {
  public Point2 onMap() {
    return new Point2(x, y);
  }

  public double distanceTo(Point3 other) {
    return Math.hypot(onMap().distanceTo(other.onMap()), z - other.z);
  }

  public static Point3 of(Vector3D vector) {
    return new Point3(vector.getX(), vector.getY(), vector.getZ());
  }

  public Vector3D vector() {
    return new Vector3D(x, y, z);
  }
}
