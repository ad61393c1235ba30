package org.talik.model.format.section;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.talik.model.space.Interpolation;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;

/**
 * The line on the map that the points of a vertical section lie under.
 *
 * @param distance of each point along that line
 */
record Curtain(MapPath path, double[] distance) {
  /** Coordinates beyond this are on a map rather than along a line. */
  static final double MAP_COORDINATE = 20_000;

  /**
   * Traces a straight or crooked line that does not double back. It starts at the end nearer to the
   * first point.
   *
   * @throws IllegalArgumentException if the points spread over an area
   */
  static Curtain under(double[] x, double[] y) {
    List<Point2> points =
        IntStream.range(0, x.length).mapToObj(i -> new Point2(x[i], y[i])).distinct().toList();
    Point2 end = farthest(points, points.get(0));
    Point2 start = farthest(points, end);
    double length = start.distanceTo(end);
    if (!(length > 0)) {
      throw new IllegalArgumentException("all its points lie under one place on the map");
    }
    ToDoubleFunction<Point2> onChord =
        point ->
            ((point.x() - start.x()) * (end.x() - start.x())
                    + (point.y() - start.y()) * (end.y() - start.y()))
                / length;
    List<Point2> ordered = points.stream().sorted(Comparator.comparingDouble(onChord)).toList();
    List<Point2> bends = simplified(ordered, Math.max(5e-4 * length, rounding(points)));
    MapPath path = MapPath.through(bends, 0);
    if (path.distance()[bends.size() - 1] > 2 * length) {
      throw new IllegalArgumentException(
          "its points spread over an area instead of lying under one line; export a vertical section, or a 3D mesh as VTK");
    }
    double[] chord = bends.stream().mapToDouble(onChord).toArray();
    double[] distance = new double[x.length];
    Arrays.setAll(
        distance,
        i ->
            Interpolation.extended(
                chord, path.distance(), onChord.applyAsDouble(new Point2(x[i], y[i]))));
    return new Curtain(path, distance);
  }

  /** The path of points whose distances are known too. */
  static MapPath through(double[] distance, double[] x, double[] y) {
    NavigableMap<Double, Point2> places = new TreeMap<>();
    for (int i = 0; i < distance.length; i++) {
      places.putIfAbsent(distance[i], new Point2(x[i], y[i]));
    }
    return new MapPath(
        places.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        places.values().stream().mapToDouble(Point2::x).toArray(),
        places.values().stream().mapToDouble(Point2::y).toArray());
  }

  /** Map coordinates stored as floats snap to half a metre, which must not count as bends. */
  private static double rounding(List<Point2> points) {
    boolean floats =
        points.stream()
            .allMatch(p -> p.x() == (double) (float) p.x() && p.y() == (double) (float) p.y());
    Point2 any = points.get(0);
    return floats ? 1.5 * Math.ulp((float) Math.max(Math.abs(any.x()), Math.abs(any.y()))) : 0;
  }

  private static Point2 farthest(List<Point2> points, Point2 from) {
    return Collections.max(points, Comparator.comparingDouble(from::distanceTo));
  }

  /** Douglas and Peucker (1973). It gives up at a thousand bends, which no line has. */
  private static List<Point2> simplified(List<Point2> points, double tolerance) {
    List<Point2> bends = new ArrayList<>(List.of(points.get(0)));
    Deque<Integer> ahead = new ArrayDeque<>(List.of(points.size() - 1));
    for (int from = 0; !ahead.isEmpty(); ) {
      int to = ahead.element();
      Point2 a = points.get(from);
      Point2 b = points.get(to);
      int worst = -1;
      double widest = tolerance * a.distanceTo(b);
      for (int i = from + 1; i < to && bends.size() + ahead.size() < 1000; i++) {
        Point2 p = points.get(i);
        double area =
            Math.abs((b.x() - a.x()) * (p.y() - a.y()) - (b.y() - a.y()) * (p.x() - a.x()));
        if (area > widest) {
          widest = area;
          worst = i;
        }
      }
      if (worst < 0) {
        bends.add(b);
        from = ahead.pop();
      } else {
        ahead.push(worst);
      }
    }
    return bends;
  }
}
