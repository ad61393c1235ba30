package org.talik.model.traveltime;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.talik.model.ert.ErtReadings;
import org.talik.model.space.Interpolation;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/**
 * A refraction line on the map, and the ground along it.
 *
 * @param path with a vertex wherever a sensor stands
 * @param elevation of the highest sensor at each vertex, so that a buried shot does not dent it
 */
public record SensorLine(MapPath path, double[] elevation) {
  /** Sensors may stand this share of the line's length to the side of it. */
  private static final double WIDEST = 0.05;

  static SensorLine of(List<Point3> sensors, double[] distance) {
    NavigableMap<Double, Point3> tops = new TreeMap<>();
    for (int i = 0; i < distance.length; i++) {
      tops.merge(
          distance[i] + 0.0, sensors.get(i), (one, other) -> other.z() > one.z() ? other : one);
    }
    return new SensorLine(
        new MapPath(
            tops.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
            tops.values().stream().mapToDouble(Point3::x).toArray(),
            tops.values().stream().mapToDouble(Point3::y).toArray()),
        tops.values().stream().mapToDouble(Point3::z).toArray());
  }

  /** Horizontal and strictly ascending. */
  public double[] distance() {
    return path.distance();
  }

  /** The ground runs straight between sensors, and level beyond the ends. */
  public double groundAt(double along) {
    return Interpolation.clamped(distance(), elevation, along);
  }

  /** Empty if the sensors form no line. Parallel to the x axis, distance is x. */
  static double[] distances(List<Point3> sensors, List<TimePick> picks) {
    if (sensors.stream().map(Point3::onMap).distinct().count() < 2) {
      return new double[0];
    }
    if (sensors.stream().allMatch(point -> point.y() == 0)) {
      return sensors.stream().mapToDouble(Point3::x).toArray();
    }
    List<Point3> spread =
        picks.stream()
            .mapToInt(TimePick::receiver)
            .distinct()
            .sorted()
            .mapToObj(i -> sensors.get(i).onMap().at(0))
            .distinct()
            .toList();
    ErtReadings geophones = ErtReadings.of(spread, List.of());
    MapPath path = geophones.isLine() ? geophones.line().path() : chord(sensors);
    double[] distance = new double[sensors.size()];
    double widest = 0;
    for (int i = 0; i < distance.length; i++) {
      Point2 point = sensors.get(i).onMap();
      distance[i] = nearest(path, point);
      widest = Math.max(widest, path.pointAt(distance[i]).distanceTo(point));
    }
    DoubleSummaryStatistics span = Arrays.stream(distance).summaryStatistics();
    return widest <= WIDEST * (span.getMax() - span.getMin()) ? distance : new double[0];
  }

  private static MapPath chord(List<Point3> sensors) {
    List<Point2> points = sensors.stream().map(Point3::onMap).toList();
    Point2 end = Collections.max(points, Comparator.comparingDouble(points.get(0)::distanceTo));
    return MapPath.through(
        List.of(Collections.max(points, Comparator.comparingDouble(end::distanceTo)), end), 0);
  }

  /** The distance of the nearest point of a path that runs straight on beyond its ends. */
  private static double nearest(MapPath path, Point2 point) {
    double[] along = path.distance();
    double best = along[0];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < along.length; i++) {
      double dx = path.x()[i] - path.x()[i - 1];
      double dy = path.y()[i] - path.y()[i - 1];
      double px = point.x() - path.x()[i - 1];
      double py = point.y() - path.y()[i - 1];
      double share = (px * dx + py * dy) / (dx * dx + dy * dy);
      share = i > 1 ? Math.max(0, share) : share;
      share = i < along.length - 1 ? Math.min(1, share) : share;
      double gap = Math.hypot(px - share * dx, py - share * dy);
      if (gap < least) {
        least = gap;
        best = along[i - 1] + share * (along[i] - along[i - 1]);
      }
    }
    // Rounding gives a shot and a geophone at one place the same distance.
    return Math.rint(best * 1e6) / 1e6;
  }
}
