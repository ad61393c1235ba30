package org.talik.model.data;

import java.util.List;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;

/**
 * A line drawn on the map: the course of an arbitrary section or, closed, a polygon.
 *
 * @param elevation where the scene draws it
 */
public record MapLine(List<Point2> points, boolean closed, double elevation) implements Dataset {
  public MapLine {
    points = List.copyOf(points);
    if (points.size() < (closed ? 3 : 2)) {
      throw new IllegalArgumentException(
          closed ? "A polygon needs three corners" : "A line needs two points");
    }
  }

  @Override
  public String kind() {
    return "line";
  }

  @Override
  public Extent extent(Hanging hanging) {
    return points.stream()
        .map(point -> point.at(elevation))
        .reduce(Extent.EMPTY, Extent::including, Extent::union);
  }

  /** Whether a position lies inside the line taken as a polygon, by the even-odd rule. */
  public boolean encloses(Point2 position) {
    boolean inside = false;
    Point2 from = points.get(points.size() - 1);
    for (Point2 to : points) {
      if ((from.y() > position.y()) != (to.y() > position.y())
          && position.x()
              < from.x() + (position.y() - from.y()) / (to.y() - from.y()) * (to.x() - from.x())) {
        inside = !inside;
      }
      from = to;
    }
    return inside;
  }
}
