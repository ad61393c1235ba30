package org.talik.model.format.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.talik.model.space.Point2;

/**
 * Gives each scattered point the area nearest to it (its Voronoi cell), but only inside the points'
 * convex hull and within reach of its neighbours, so that holes in the data stay empty.
 */
final class ScatteredCells {
  private static final int NEIGHBOURS = 6;

  private ScatteredCells() {}

  static Mesh mesh(double[] distance, double[] height) {
    int[] order =
        IntStream.range(0, distance.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> distance[i])
                    .thenComparingDouble(i -> height[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    List<Point2> points =
        Arrays.stream(order).mapToObj(i -> new Point2(distance[i], height[i])).toList();
    List<Point2> hull = hull(points);
    if (hull.size() < 3) {
      throw new IllegalArgumentException(
          "the points lie on one line and enclose no section; check the columns");
    }
    Mesh.Builder mesh = new Mesh.Builder();
    for (int i = 0; i < order.length; i++) {
      List<Point2> cell = cellOf(points, i);
      for (int k = 0; k < hull.size(); k++) {
        Point2 from = hull.get(k);
        Point2 to = hull.get((k + 1) % hull.size());
        cell = clipped(cell, corner -> turn(from, to, corner));
      }
      if (cell.size() >= 3) {
        mesh.add(cell, order[i]);
      }
    }
    return mesh.build();
  }

  private static List<Point2> cellOf(List<Point2> points, int index) {
    Point2 centre = points.get(index);
    double reach = neighbourDistance(points, index);
    List<Point2> cell =
        new Block(centre.x() - reach, centre.x() + reach, centre.y() - reach, centre.y() + reach, 0)
            .corners();
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int i = index + direction; i >= 0 && i < points.size(); i += direction) {
        Point2 other = points.get(i);
        double east = other.x() - centre.x();
        double up = other.y() - centre.y();
        if (Math.abs(east) > 3 * reach) {
          break;
        }
        if (Math.abs(up) <= 3 * reach) {
          cell =
              clipped(
                  cell,
                  corner ->
                      (east * east + up * up) / 2
                          - (corner.x() - centre.x()) * east
                          - (corner.y() - centre.y()) * up);
        }
      }
    }
    return cell;
  }

  private static double neighbourDistance(List<Point2> points, int index) {
    Point2 centre = points.get(index);
    double[] nearest = new double[Math.min(NEIGHBOURS, points.size() - 1)];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    int last = nearest.length - 1;
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int i = index + direction;
          i >= 0 && i < points.size() && Math.abs(points.get(i).x() - centre.x()) < nearest[last];
          i += direction) {
        if (Math.abs(points.get(i).y() - centre.y()) < nearest[last]) {
          nearest[last] = Math.min(nearest[last], centre.distanceTo(points.get(i)));
          Arrays.sort(nearest);
        }
      }
    }
    return nearest[last];
  }

  /** The part of a convex polygon where a linear function is not negative. */
  private static List<Point2> clipped(List<Point2> polygon, ToDoubleFunction<Point2> side) {
    List<Point2> kept = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Point2 from = polygon.get(i);
      Point2 to = polygon.get((i + 1) % polygon.size());
      double here = side.applyAsDouble(from);
      double there = side.applyAsDouble(to);
      if (here >= 0) {
        kept.add(from);
      }
      if (here * there < 0) {
        double t = here / (here - there);
        kept.add(
            new Point2(from.x() + t * (to.x() - from.x()), from.y() + t * (to.y() - from.y())));
      }
    }
    return kept;
  }

  /** Anticlockwise, from sorted points (Andrew 1979). */
  private static List<Point2> hull(List<Point2> sorted) {
    List<Point2> hull = new ArrayList<>();
    for (boolean upper : new boolean[] {false, true}) {
      int start = hull.size();
      for (int i = 0; i < sorted.size(); i++) {
        Point2 point = sorted.get(upper ? sorted.size() - 1 - i : i);
        while (hull.size() >= start + 2
            && turn(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point) <= 0) {
          hull.remove(hull.size() - 1);
        }
        hull.add(point);
      }
      hull.remove(hull.size() - 1);
    }
    return hull;
  }

  private static double turn(Point2 from, Point2 to, Point2 point) {
    return (to.x() - from.x()) * (point.y() - from.y())
        - (to.y() - from.y()) * (point.x() - from.x());
  }
}
