package org.talik.render.map;

import java.util.List;
import javafx.geometry.Point2D;
import org.talik.model.space.Point2;
import org.talik.render.workspace.Selection;

/**
 * A line, or with one point a dot, on the map.
 *
 * @param colour ARGB; zero for the theme's ink
 * @param label written at its first point; empty for none
 * @param reading what the status bar says of it
 */
record Stroke(
    Selection selection,
    List<Point2> points,
    int colour,
    double width,
    String label,
    String reading) {
  /** The pixels from a point of the view to the nearest part of the stroke. */
  double distanceTo(MapFrame frame, Point2D point) {
    Point2D from = frame.toScreen(points.get(0));
    double nearest = from.distance(point);
    for (Point2 next : points) {
      Point2D to = frame.toScreen(next);
      Point2D step = to.subtract(from);
      double along =
          step.equals(Point2D.ZERO)
              ? 0
              : Math.max(
                  0, Math.min(1, point.subtract(from).dotProduct(step) / step.dotProduct(step)));
      nearest = Math.min(nearest, from.add(step.multiply(along)).distance(point));
      from = to;
    }
    return nearest;
  }
}
