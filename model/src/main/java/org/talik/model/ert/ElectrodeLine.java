package org.talik.model.ert;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.space.Interpolation;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/**
 * The electrodes of a line, in order along it.
 *
 * @param order the index of each among the survey's electrodes
 * @param path with a vertex at each
 */
public record ElectrodeLine(int[] order, MapPath path, double[] elevation) {
  /** A line that wanders more than this is a layout in 3D. */
  private static final double LONGEST_OVER_CHORD = 1.25;

  /** Steps steeper than this are down a borehole. */
  private static final double STEEPEST = 6;

  static ElectrodeLine of(List<Point3> electrodes, double[] distance) {
    int[] order = ascending(distance);
    return new ElectrodeLine(
        order,
        new MapPath(
            Arrays.stream(order).mapToDouble(i -> distance[i]).toArray(),
            Arrays.stream(order).mapToDouble(i -> electrodes.get(i).x()).toArray(),
            Arrays.stream(order).mapToDouble(i -> electrodes.get(i).y()).toArray()),
        Arrays.stream(order).mapToDouble(i -> electrodes.get(i).z()).toArray());
  }

  /** Horizontal and ascending. */
  public double[] distance() {
    return path.distance();
  }

  /** The ground runs straight between electrodes, and level beyond the ends. */
  public double groundAt(double along) {
    return Interpolation.clamped(distance(), elevation, along);
  }

  /** The median distance over the ground between neighbours. */
  public double spacing() {
    double[] tape = overGround();
    double[] steps =
        IntStream.range(1, tape.length).mapToDouble(i -> tape[i] - tape[i - 1]).sorted().toArray();
    return steps[(steps.length - 1) / 2];
  }

  /** What a tape laid over the ground from the first electrode reads at each. */
  public double[] overGround() {
    double[] along = distance();
    double[] tape = new double[along.length];
    for (int i = 1; i < tape.length; i++) {
      tape[i] = tape[i - 1] + Math.hypot(along[i] - along[i - 1], elevation[i] - elevation[i - 1]);
    }
    return tape;
  }

  /** Empty if the points form no line. On the x axis, distance is x; elsewhere it starts at 0. */
  static double[] distances(List<Point3> points) {
    if (points.size() < 2) {
      return new double[0];
    }
    Point2 end = farthest(points, points.get(0).onMap());
    Point2 start = farthest(points, end);
    double[] onChord =
        points.stream()
            .mapToDouble(
                p ->
                    (p.x() - start.x()) * (end.x() - start.x())
                        + (p.y() - start.y()) * (end.y() - start.y()))
            .toArray();
    int[] order = ascending(onChord);
    double[] distance = new double[order.length];
    for (int i = 1; i < order.length; i++) {
      Point3 from = points.get(order[i - 1]);
      Point3 to = points.get(order[i]);
      double run = from.onMap().distanceTo(to.onMap());
      double advance = (onChord[order[i]] - onChord[order[i - 1]]) / start.distanceTo(end);
      if (!(STEEPEST * run > Math.abs(to.z() - from.z()) && advance > 0.1 * run)) {
        return new double[0];
      }
      distance[order[i]] = distance[order[i - 1]] + run;
    }
    if (distance[order[order.length - 1]] > LONGEST_OVER_CHORD * start.distanceTo(end)) {
      return new double[0];
    }
    return points.stream().allMatch(point -> point.y() == 0)
        ? points.stream().mapToDouble(Point3::x).toArray()
        : distance;
  }

  private static Point2 farthest(List<Point3> points, Point2 from) {
    return points.stream()
        .map(Point3::onMap)
        .max(Comparator.comparingDouble(from::distanceTo))
        .orElseThrow();
  }

  private static int[] ascending(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
