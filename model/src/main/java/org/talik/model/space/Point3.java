package org.talik.model.space;

/** A position: x east, y north and z up. */
public record Point3(double x, double y, double z) {
  public Point2 onMap() {
    return new Point2(x, y);
  }

  public double distanceTo(Point3 other) {
    return Math.hypot(onMap().distanceTo(other.onMap()), z - other.z);
  }
}
