package org.talik.model.space;

import java.util.List;

/**
 * A line on the map with a distance at each vertex. The distances ascend, and need not start at
 * zero or equal the map lengths: a tape laid on a slope reads long.
 */
public record MapPath(double[] distance, double[] x, double[] y) {
  public MapPath {
    if (distance.length < 2 || x.length != distance.length || y.length != distance.length) {
      throw new IllegalArgumentException("A path needs at least two points");
    }
  }

  /** The path through some points, measured on the map from {@code firstDistance}. */
  public static MapPath through(List<Point2> points, double firstDistance) {
    double[] distance = new double[points.size()];
    for (int i = 0; i < distance.length; i++) {
      distance[i] =
          i == 0 ? firstDistance : distance[i - 1] + points.get(i).distanceTo(points.get(i - 1));
    }
    return new MapPath(
        distance,
        points.stream().mapToDouble(Point2::x).toArray(),
        points.stream().mapToDouble(Point2::y).toArray());
  }

  /** The position at a distance; beyond an end the path runs straight on. */
  public Point2 pointAt(double along) {
    return new Point2(
        Interpolation.extended(distance, x, along), Interpolation.extended(distance, y, along));
  }
}
