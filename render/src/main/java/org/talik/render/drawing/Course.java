package org.talik.render.drawing;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;

/**
 * The top edge of a curtain, which stands in for it when it is seen edge on from above.
 *
 * @param name empty to go by the layer's
 */
public record Course(String name, List<Point3> points) {
  /** Leaves out points that lie on the line between their neighbours (Douglas and Peucker). */
  public Course {
    int last = points.size() - 1;
    Extent box = points.stream().reduce(Extent.EMPTY, Extent::including, Extent::union);
    List<Point3> kept = new ArrayList<>(points.subList(0, 1));
    keepBends(points, 0, last, box.mapDiagonal() / 4000, kept);
    points = List.copyOf(kept);
  }

  private static void keepBends(
      List<Point3> points, int from, int to, double tolerance, List<Point3> kept) {
    Point2D start = new Point2D(points.get(from).x(), points.get(from).y());
    Point2D chord = new Point2D(points.get(to).x(), points.get(to).y()).subtract(start);
    int farthest = -1;
    double most = tolerance;
    for (int k = from + 1; k < to; k++) {
      Point2D offset = new Point2D(points.get(k).x(), points.get(k).y()).subtract(start);
      double along = Math.max(0, Math.min(chord.magnitude(), offset.dotProduct(chord.normalize())));
      double away = offset.distance(chord.normalize().multiply(along));
      if (away > most) {
        most = away;
        farthest = k;
      }
    }
    if (farthest < 0) {
      kept.add(points.get(to));
    } else {
      // Keeps the recursion shallow on a line that zigzags from trace to trace.
      int split = Math.max(from + (to - from) / 16, Math.min(to - (to - from) / 16, farthest));
      keepBends(points, from, split, tolerance, kept);
      keepBends(points, split, to, tolerance, kept);
    }
  }
}
