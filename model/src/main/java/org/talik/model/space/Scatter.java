package org.talik.model.space;

import java.util.List;

/**
 * The principal axes of some points.
 *
 * @param angle of the longer axis, in radians anticlockwise from east; it points east or north
 * @param along the standard deviation along it
 * @param across that across it
 */
public record Scatter(Point2 centre, double angle, double along, double across) {
  public static Scatter of(List<Point2> points) {
    double x = points.stream().mapToDouble(Point2::x).average().orElse(0);
    double y = points.stream().mapToDouble(Point2::y).average().orElse(0);
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (Point2 point : points) {
      xx += (point.x() - x) * (point.x() - x) / points.size();
      yy += (point.y() - y) * (point.y() - y) / points.size();
      xy += (point.x() - x) * (point.y() - y) / points.size();
    }
    double half = Math.hypot((xx - yy) / 2, xy);
    double angle = Math.atan2(2 * xy, xx - yy) / 2;
    return new Scatter(
        new Point2(x, y),
        angle < -Math.PI / 4 ? angle + Math.PI : angle,
        Math.sqrt((xx + yy) / 2 + half),
        Math.sqrt(Math.max(0, (xx + yy) / 2 - half)));
  }

  /** From 0 for points on a straight line to 1 for a round cloud. */
  public double aspect() {
    return along > 0 ? across / along : 0;
  }
}
