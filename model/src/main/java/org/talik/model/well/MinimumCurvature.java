package org.talik.model.well;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Turns a deviation survey into a path, by joining each pair of stations with the circular arc that
 * is tangent to the hole at both. Positions at the stations are exact for such arcs; straight lines
 * between the points returned stay within 0.01 depth units of them for legs of up to 1000 units.
 */
public final class MinimumCurvature {
  private static final double LARGEST_SAG = 0.01;
  private static final int MOST_POINTS_PER_LEG = 200;
  private static final double LAST_STEP = 0.01;

  private MinimumCurvature() {}

  /**
   * The path from measured depth zero, in the unit of the stations' depths. Above the first station
   * and below the last the hole runs straight on.
   *
   * @param stations at strictly ascending depths
   * @throws IllegalArgumentException if they are not, or if the hole turns right round between two
   */
  public static Trajectory through(List<Station> stations) {
    if (stations.isEmpty()) {
      throw new IllegalArgumentException("a survey needs at least one station");
    }
    List<Station> all = new ArrayList<>(stations);
    Station first = all.get(0);
    if (first.measuredDepth() > 0) {
      all.add(0, new Station(0, first.inclination(), first.azimuth()));
    }
    Station last = all.get(all.size() - 1);
    if (last.measuredDepth() <= 0) {
      all.add(new Station(1, last.inclination(), last.azimuth()));
    }
    NavigableMap<Double, Vector3D> points = new TreeMap<>();
    Vector3D start = Vector3D.ZERO;
    for (int i = 1; i < all.size(); i++) {
      Arc arc = Arc.between(all.get(i - 1), all.get(i));
      for (double depth : arc.depths(i == all.size() - 1)) {
        points.put(depth + 0.0, start.add(arc.offsetAt(depth)));
      }
      start = start.add(arc.offsetAt(arc.to()));
    }
    Vector3D head = Objects.requireNonNull(points.get(0.0));
    SortedMap<Double, Vector3D> below = points.tailMap(0.0);
    List<Vector3D> offsets = below.values().stream().map(point -> point.subtract(head)).toList();
    return new Trajectory(
        below.keySet().stream().mapToDouble(depth -> depth).toArray(),
        offsets.stream().mapToDouble(Vector3D::getX).toArray(),
        offsets.stream().mapToDouble(Vector3D::getY).toArray(),
        offsets.stream().mapToDouble(Vector3D::getZ).toArray());
  }

  /** One leg. Directions are unit vectors of east, north and down. */
  private record Arc(double from, double to, Vector3D entry, Vector3D exit, double dogleg) {
    static Arc between(Station upper, Station lower) {
      if (!(lower.measuredDepth() > upper.measuredDepth())) {
        throw new IllegalArgumentException("the stations' depths must increase");
      }
      Vector3D entry = directionAt(upper);
      Vector3D exit = directionAt(lower);
      double dogleg = Vector3D.angle(entry, exit);
      if (!(dogleg < Math.PI - 1e-3)) {
        throw new IllegalArgumentException(
            "the hole turns right round between depths %s and %s; check the angles there"
                .formatted(upper.measuredDepth(), lower.measuredDepth()));
      }
      return new Arc(upper.measuredDepth(), lower.measuredDepth(), entry, exit, dogleg);
    }

    double[] depths(boolean last) {
      double length = to - from;
      int steps =
          (int)
              Math.min(
                  MOST_POINTS_PER_LEG, Math.ceil(Math.sqrt(length * dogleg / (8 * LARGEST_SAG))));
      DoubleStream.Builder depths = DoubleStream.builder().add(from).add(to);
      for (int i = 1; i < steps; i++) {
        depths.add(from + length * i / steps);
      }
      if (from < 0 && to > 0) {
        depths.add(0);
      }
      // A path is carried on along its last segment, which must therefore be the tangent.
      if (last && dogleg > 0 && length > LAST_STEP) {
        depths.add(to - LAST_STEP);
      }
      return depths.build().toArray();
    }

    Vector3D offsetAt(double depth) {
      double along = depth - from;
      double fraction = along / (to - from);
      if (dogleg < 1e-7 || along == 0) {
        return new Vector3D(along * (1 - fraction / 2), entry, along * fraction / 2, exit);
      }
      double turned = dogleg * fraction;
      Vector3D direction =
          new Vector3D(
              Math.sin(dogleg - turned) / Math.sin(dogleg),
              entry,
              Math.sin(turned) / Math.sin(dogleg),
              exit);
      return entry.add(direction).scalarMultiply(along * Math.tan(turned / 2) / turned);
    }

    private static Vector3D directionAt(Station station) {
      double inclination = Math.toRadians(station.inclination());
      double azimuth = Math.toRadians(station.azimuth());
      return new Vector3D(
          Math.sin(inclination) * Math.sin(azimuth),
          Math.sin(inclination) * Math.cos(azimuth),
          Math.cos(inclination));
    }
  }
}
