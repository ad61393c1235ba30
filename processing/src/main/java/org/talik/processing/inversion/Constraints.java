package org.talik.processing.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.Surface;
import org.talik.model.space.Interpolation;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point3;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Well;

/** What is known of a section before it is inverted, in its distance and elevation. */
public record Constraints(List<Boundary> boundaries, List<KnownValue> knownValues) {
  public static final Constraints NONE = new Constraints(List.of(), List.of());

  /** A line across which the model may jump, by ascending distance. It is not forced to. */
  public record Boundary(double[] distance, double[] elevation) {
    public Boundary {
      if (distance.length < 2
          || elevation.length != distance.length
          || IntStream.range(1, distance.length).anyMatch(i -> !(distance[i] >= distance[i - 1]))) {
        throw new IllegalArgumentException(
            "A boundary needs two or more points, in order along the line.");
      }
    }

    /** 1 above, -1 below and 0 beyond its ends or in a gap, where its elevation is NaN. */
    int side(double along, double level) {
      boolean within = along >= distance[0] && along <= distance[distance.length - 1];
      double height =
          within ? level - Interpolation.clamped(distance, elevation, along) : Double.NaN;
      return height >= 0 ? 1 : height < 0 ? -1 : 0;
    }
  }

  /**
   * A measured value of the property. Those in one cell count as one, by their geometric mean.
   *
   * @param error how far the cell may differ from it, as a fraction
   */
  public record KnownValue(double distance, double elevation, double value, double error) {
    public KnownValue {
      if (!(value > 0 && error > 0 && Double.isFinite(distance + elevation + value))) {
        throw new IllegalArgumentException(
            "A known value needs a place, and a value and an error above zero.");
      }
    }
  }

  public Constraints {
    boundaries = List.copyOf(boundaries);
    knownValues = List.copyOf(knownValues);
  }

  public Constraints with(Boundary boundary) {
    return new Constraints(
        Stream.concat(boundaries.stream(), Stream.of(boundary)).toList(), knownValues);
  }

  public Constraints with(List<KnownValue> values) {
    return new Constraints(
        boundaries, Stream.concat(knownValues.stream(), values.stream()).toList());
  }

  /**
   * Adds the points of a picked horizon or a refractor that lie within reach of a line.
   *
   * @throws IllegalArgumentException if fewer than two do
   */
  public Constraints withHorizon(MapPath line, List<Point3> points, double reach) {
    NavigableMap<Double, Double> near = new TreeMap<>();
    for (Point3 point : points) {
      double along = distanceAlong(line, point, reach);
      if (Double.isFinite(along + point.z())) {
        near.putIfAbsent(along, point.z());
      }
    }
    if (near.size() < 2) {
      throw new IllegalArgumentException(
          "The horizon does not run along the line; choose another or widen the reach.");
    }
    return with(
        new Boundary(
            near.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
            near.values().stream().mapToDouble(Double::doubleValue).toArray()));
  }

  /**
   * Adds a gridded horizon where it lies under a line.
   *
   * @throws IllegalArgumentException if it nowhere does
   */
  public Constraints withSurface(MapPath line, Surface surface) {
    double[] elevation = new double[line.distance().length];
    Arrays.setAll(elevation, i -> surface.elevationAt(line.x()[i], line.y()[i]));
    if (Arrays.stream(elevation).filter(Double::isFinite).count() < 2) {
      throw new IllegalArgumentException(
          "The surface does not lie under the line; choose another.");
    }
    return with(new Boundary(line.distance(), elevation));
  }

  /**
   * Adds the samples of a log that lie within reach of a line.
   *
   * @param curve in the unit of the section's property
   * @throws IllegalArgumentException if none does
   */
  public Constraints withLog(MapPath line, Well well, LogCurve curve, double error, double reach) {
    List<KnownValue> values = new ArrayList<>();
    for (int i = 0; i < curve.values().length; i++) {
      Point3 point = well.pointAt(curve.measuredDepth()[i]);
      double along = distanceAlong(line, point, reach);
      if (curve.values()[i] > 0 && Double.isFinite(along + point.z())) {
        values.add(new KnownValue(along, point.z(), curve.values()[i], error));
      }
    }
    if (values.isEmpty()) {
      throw new IllegalArgumentException(
          curve.name() + " has no values near the line; choose another well or widen the reach.");
    }
    return with(values);
  }

  /** Of the nearest place on a line; NaN if that is out of reach. */
  private static double distanceAlong(MapPath line, Point3 point, double reach) {
    double nearest = reach;
    double along = Double.NaN;
    for (int i = 1; i < line.distance().length; i++) {
      double east = line.x()[i] - line.x()[i - 1];
      double north = line.y()[i] - line.y()[i - 1];
      double x = point.x() - line.x()[i - 1];
      double y = point.y() - line.y()[i - 1];
      double share =
          Math.max(0, Math.min(1, (x * east + y * north) / (east * east + north * north)));
      double gap = Math.hypot(x - share * east, y - share * north);
      if (gap <= nearest) {
        nearest = gap;
        along = line.distance()[i - 1] + share * (line.distance()[i] - line.distance()[i - 1]);
      }
    }
    return along;
  }
}
