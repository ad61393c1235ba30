package org.talik.model.space;

/** A map position: x east and y north. */
public record Point2(double x, double y) {
  public double distanceTo(Point2 other) {
    return Math.hypot(x - other.x, y - other.y);
  }

  public Point3 at(double elevation) {
    return new Point3(x, y, elevation);
  }
}
