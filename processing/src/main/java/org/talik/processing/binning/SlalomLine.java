package org.talik.processing.binning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.space.Scatter;

/** The line along which the midpoints of a crooked survey are binned. */
final class SlalomLine {
  private static final int MOST_POINTS = 400;

  private final MapPath path;

  SlalomLine(List<Point2> points) {
    path = MapPath.through(points, 0);
  }

  static SlalomLine straight(Point2 through, double angle) {
    return new SlalomLine(
        List.of(through, new Point2(through.x() + Math.cos(angle), through.y() + Math.sin(angle))));
  }

  /** A straight line where the stations keep to one, and else a smooth one along the receivers. */
  static SlalomLine through(Spread spread, double smoothing) {
    Scatter all = Scatter.of(spread.stations());
    Scatter receivers = Scatter.of(spread.receivers());
    if (receivers.across() <= Math.max(spread.interval() / 4, 1e-3 * receivers.along())) {
      return straight(
          Scatter.of(spread.midpoints()).centre(),
          receivers.along() > all.along() / 4 ? receivers.angle() : all.angle());
    }
    List<Point2> chain = chain(Spread.thinned(spread.receivers(), 5 * MOST_POINTS), all.angle());
    MapPath rough = MapPath.through(chain, 0);
    double length = rough.distance()[chain.size() - 1];
    double width = Math.max(smoothing, length / MOST_POINTS);
    int count = (int) Math.min(MOST_POINTS, 2 + 4 * length / width);
    return new SlalomLine(
        IntStream.range(0, count)
            .mapToObj(k -> smoothed(rough, length, length * k / (count - 1), width))
            .toList());
  }

  /** A weighted straight-line fit around a distance, which does not pull in the path's ends. */
  private static Point2 smoothed(MapPath rough, double length, double at, double width) {
    double[] sums = new double[7];
    Point2 origin = rough.pointAt(at);
    for (int k = -30; k <= 30; k++) {
      double away = k / 10.0;
      if (at + away * width >= 0 && at + away * width <= length * (1 + 1e-9)) {
        Point2 point = rough.pointAt(at + away * width);
        double east = point.x() - origin.x();
        double north = point.y() - origin.y();
        double[] terms = {1, away, away * away, east, away * east, north, away * north};
        Arrays.setAll(sums, j -> sums[j] + Math.exp(-away * away / 2) * terms[j]);
      }
    }
    double determinant = sums[0] * sums[2] - sums[1] * sums[1];
    return determinant < 1e-9
        ? origin
        : new Point2(
            origin.x() + (sums[2] * sums[3] - sums[1] * sums[4]) / determinant,
            origin.y() + (sums[2] * sums[5] - sums[1] * sums[6]) / determinant);
  }

  /** The longest path of the shortest tree that joins the points, which follows any bend. */
  private static List<Point2> chain(List<Point2> points, double angle) {
    List<Point2> chain = farthestBranch(points, points.indexOf(farthestBranch(points, 0).get(0)));
    Point2 first = chain.get(0);
    Point2 last = chain.get(chain.size() - 1);
    if ((last.x() - first.x()) * Math.cos(angle) + (last.y() - first.y()) * Math.sin(angle) < 0) {
      Collections.reverse(chain);
    }
    return chain;
  }

  /** Grows Prim's tree from a root, and gives the way back to it from the farthest leaf. */
  private static List<Point2> farthestBranch(List<Point2> points, int root) {
    int count = points.size();
    int[] parent = new int[count];
    double[] gap = new double[count];
    double[] run = new double[count];
    boolean[] joined = new boolean[count];
    Arrays.fill(gap, Double.POSITIVE_INFINITY);
    int farthest = root;
    for (int newest = root; newest >= 0; ) {
      joined[newest] = true;
      run[newest] = newest == root ? 0 : run[parent[newest]] + Math.sqrt(gap[newest]);
      farthest = run[newest] > run[farthest] ? newest : farthest;
      int next = -1;
      for (int k = 0; k < count; k++) {
        if (!joined[k]) {
          double east = points.get(k).x() - points.get(newest).x();
          double north = points.get(k).y() - points.get(newest).y();
          if (east * east + north * north < gap[k]) {
            gap[k] = east * east + north * north;
            parent[k] = newest;
          }
          next = next < 0 || gap[k] < gap[next] ? k : next;
        }
      }
      newest = next;
    }
    List<Point2> way = new ArrayList<>();
    for (int k = farthest; k != root; k = parent[k]) {
      way.add(points.get(k));
    }
    way.add(points.get(root));
    return way;
  }

  boolean isStraight() {
    return path.x().length == 2;
  }

  Point2 pointAt(double along, double left) {
    Point2 on = path.pointAt(along);
    Point2 ahead = path.pointAt(along + 1);
    return new Point2(on.x() - left * (ahead.y() - on.y()), on.y() + left * (ahead.x() - on.x()));
  }

  /** The distance along the line as x and to the left of it as y. The ends run straight on. */
  Point2 project(Point2 point) {
    double least = Double.POSITIVE_INFINITY;
    double along = 0;
    double side = 0;
    int last = path.x().length - 2;
    for (int k = 0; k <= last; k++) {
      double length = path.distance()[k + 1] - path.distance()[k];
      double east = (path.x()[k + 1] - path.x()[k]) / length;
      double north = (path.y()[k + 1] - path.y()[k]) / length;
      double ahead = (point.x() - path.x()[k]) * east + (point.y() - path.y()[k]) * north;
      double left = (point.y() - path.y()[k]) * east - (point.x() - path.x()[k]) * north;
      double kept = Math.max(0, Math.min(length, ahead));
      double square = left * left + (ahead - kept) * (ahead - kept);
      if (square < least) {
        least = square;
        along =
            path.distance()[k]
                + ((k == 0 && ahead < 0) || (k == last && ahead > length) ? ahead : kept);
        side = left;
      }
    }
    return new Point2(along, side);
  }
}
