package org.talik.render.section;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.talik.model.horizon.Stations;
import org.talik.model.space.Interpolation;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;

/** Where the columns of an upright section stand on the map, and the station at each. */
final class Traverse {
  private static final int STRETCH = 32;
  private static final String[] POINTS = {"N", "NE", "E", "SE", "S", "SW", "W", "NW"};

  private final double[] x;
  private final double[] y;
  private final double[] distance;
  private final double[] columns;
  private final int[] stations;
  private final double spacing;

  /** Distances are kept ascending, so those that fall to the right are kept times -1. */
  private final int sign;

  /**
   * The nearest place on a traverse to a map position.
   *
   * @param offset in metres, positive to the left of the way that the columns run
   * @param abreast false beyond either end
   */
  record Foot(double u, double offset, boolean abreast) {}

  Traverse(List<Point2> points, double[] distance, int[] stations) {
    this(points, distance, stations, 1);
  }

  private Traverse(List<Point2> points, double[] distance, int[] stations, int sign) {
    this.sign = sign;
    x = points.stream().mapToDouble(Point2::x).toArray();
    y = points.stream().mapToDouble(Point2::y).toArray();
    this.distance = distance;
    this.stations = stations;
    columns = IntStream.range(0, x.length).asDoubleStream().toArray();
    double[] steps =
        IntStream.range(1, x.length)
            .mapToDouble(k -> distance[k] - distance[k - 1])
            .filter(step -> step > 1e-6)
            .sorted()
            .toArray();
    spacing = steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
  }

  /** Through some stations, with distances measured on the map. */
  static Traverse through(Stations all, IntStream chosen) {
    int[] stations = chosen.toArray();
    List<Point2> points = Arrays.stream(stations).mapToObj(all::positionOf).toList();
    return new Traverse(
        points,
        points.size() < 2 ? new double[1] : MapPath.through(points, 0).distance(),
        stations);
  }

  /** The same columns from right to left, each at the distance it had. */
  Traverse reversed() {
    int[] order = IntStream.range(0, count()).map(k -> count() - 1 - k).toArray();
    return new Traverse(
        Arrays.stream(order).mapToObj(this::positionAt).toList(),
        Arrays.stream(order).mapToDouble(k -> -distance[k]).toArray(),
        Arrays.stream(order).map(k -> stations[k]).toArray(),
        -sign);
  }

  int count() {
    return x.length;
  }

  int[] stations() {
    return stations;
  }

  /** The usual distance between columns; zero if they all stand in one place. */
  double spacing() {
    return spacing;
  }

  double length() {
    return distance[count() - 1] - distance[0];
  }

  /** How far off the section something may lie and still count as on it. */
  double tolerance() {
    return Math.max(0.01, 0.5 * spacing);
  }

  int nearestColumn(double u) {
    return (int) Math.max(0, Math.min(count() - 1, Math.round(u)));
  }

  Point2 positionAt(double u) {
    return new Point2(Interpolation.extended(columns, x, u), Interpolation.extended(columns, y, u));
  }

  double distanceAt(double u) {
    return sign * Interpolation.extended(columns, distance, u);
  }

  double columnAt(double along) {
    return Interpolation.extended(distance, columns, sign * along);
  }

  Foot footOf(Point2 point) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int from = 0; from < count(); from += STRETCH) {
      least = Math.min(least, gap(from, point));
    }
    least += 1e-6;
    for (int from = 0; from < count() - 1; from += STRETCH) {
      int to = Math.min(count() - 1, from + STRETCH);
      // No part of a stretch is further from its start than its length.
      if (gap(from, point) - (distance[to] - distance[from]) > least) {
        continue;
      }
      for (int k = from; k < to; k++) {
        double gap = gap(k, Math.max(0, Math.min(1, fraction(k, point))), point);
        if (gap < least) {
          least = gap;
          nearest = k;
        }
      }
    }
    return nearest < 0 ? new Foot(middle(), gap(0, point), true) : footOn(nearest, point, least);
  }

  /** How far along a straight step it crosses, from 0 to 1. The ends run straight on. */
  OptionalDouble crossing(Point2 from, Point2 to) {
    boolean startsRight = footOf(from).offset() < 0;
    if (spacing == 0 || startsRight == (footOf(to).offset() < 0)) {
      return OptionalDouble.empty();
    }
    // Beside a crooked traverse the offset is not linear along the step, so its zero is sought.
    double low = 0;
    double high = 1;
    double offset = 0;
    for (int round = 0; round < 24; round++) {
      double half = (low + high) / 2;
      offset = footOf(Plane.between(from.at(0), to.at(0), half).onMap()).offset();
      if ((offset < 0) == startsRight) {
        low = half;
      } else {
        high = half;
      }
    }
    return Math.abs(offset) <= tolerance() ? OptionalDouble.of(low) : OptionalDouble.empty();
  }

  private double middle() {
    return (count() - 1) / 2.0;
  }

  private Foot footOn(int k, Point2 point, double gap) {
    double fraction = fraction(k, point);
    boolean beyond = (k == 0 && fraction < 0) || (k == count() - 2 && fraction > 1);
    double left =
        ((x[k + 1] - x[k]) * (point.y() - y[k]) - (y[k + 1] - y[k]) * (point.x() - x[k]))
            / Math.hypot(x[k + 1] - x[k], y[k + 1] - y[k]);
    double u = k + (beyond ? fraction : Math.max(0, Math.min(1, fraction)));
    return new Foot(u, beyond ? left : Math.copySign(gap, left), u >= -0.5 && u <= count() - 0.5);
  }

  /** NaN between two columns in one place. */
  private double fraction(int k, Point2 point) {
    double east = x[k + 1] - x[k];
    double north = y[k + 1] - y[k];
    return ((point.x() - x[k]) * east + (point.y() - y[k]) * north) / (east * east + north * north);
  }

  private double gap(int k, Point2 point) {
    return size(point.x() - x[k], point.y() - y[k]);
  }

  private double gap(int k, double fraction, Point2 point) {
    return size(
        point.x() - x[k] - fraction * (x[k + 1] - x[k]),
        point.y() - y[k] - fraction * (y[k + 1] - y[k]));
  }

  /** Many times faster than {@link Math#hypot}, whose care map distances do not need. */
  private static double size(double east, double north) {
    return Math.sqrt(east * east + north * north);
  }

  /** The compass point in which one position lies from another; empty if they are the same. */
  static String bearing(Point2 from, Point2 to) {
    double azimuth = Math.atan2(to.x() - from.x(), to.y() - from.y());
    return from.distanceTo(to) < 1e-6
        ? ""
        : POINTS[Math.floorMod(Math.round(azimuth / (Math.PI / 4)), 8)];
  }
}
