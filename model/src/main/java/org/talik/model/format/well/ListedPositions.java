package org.talik.model.format.well;

import static org.talik.model.format.well.WellRoles.ELEVATION;
import static org.talik.model.format.well.WellRoles.MEASURED_DEPTH;
import static org.talik.model.format.well.WellRoles.VERTICAL_DEPTH;
import static org.talik.model.format.well.WellRoles.X;
import static org.talik.model.format.well.WellRoles.Y;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.file.BadFileException;
import org.talik.model.space.Interpolation;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.well.Standing;
import org.talik.model.well.Trajectory;

/**
 * Uses the positions that a survey lists beside its angles: for the head, for the tie-in of a
 * survey that starts down the hole, and as a check on the path computed from the angles.
 */
final class ListedPositions {
  /** Offsets from a head are never this large at the first station; map coordinates are. */
  private static final double LEAST_MAP_COORDINATE = 10_000;

  private ListedPositions() {}

  static void reconcile(WellTable table, WellTable.Hole hole, boolean followMap)
      throws BadFileException {
    WellBuilder well = hole.well();
    NavigableMap<Double, WellTable.Entry> stations = new TreeMap<>();
    for (WellTable.Entry entry : hole.entries()) {
      double depth = entry.value(MEASURED_DEPTH);
      if (depth >= 0 && depth <= well.surveyedDepth) {
        stations.put(depth, entry);
      }
    }
    if (stations.isEmpty()) {
      return;
    }
    WellTable.Entry first = stations.firstEntry().getValue();
    Point2 start = onMap(first);
    Point3 computed = well.trajectory.offsetAt(stations.firstKey());
    double factor = table.mapFactor();
    boolean degrees = table.isInDegrees();
    boolean absolute =
        Math.hypot(start.x(), start.y()) > (stations.firstKey() == 0 ? 100 : LEAST_MAP_COORDINATE);
    if (well.position == Standing.UNKNOWN && degrees) {
      well.placeAt(
          HeadFrames.degrees(first.text(X)), HeadFrames.degrees(first.text(Y)), Standing.DERIVED);
    } else if (well.position == Standing.UNKNOWN && absolute) {
      well.placeAt(
          start.x() - computed.x() / factor, start.y() - computed.y() / factor, Standing.SURVEYED);
    }
    if (well.elevation == Standing.UNKNOWN) {
      well.raiseTo(headElevation(stations, -computed.z()), Standing.SURVEYED);
    }
    Point2 origin = absolute ? well.onMap : new Point2(0, 0);
    List<Point3> misfits = new ArrayList<>();
    for (Map.Entry<Double, WellTable.Entry> station : stations.entrySet()) {
      Point3 offset = well.trajectory.offsetAt(station.getKey());
      Point2 listed = degrees ? new Point2(Double.NaN, Double.NaN) : onMap(station.getValue());
      misfits.add(
          new Point3(
              orZero((listed.x() - origin.x()) * factor - offset.x()),
              orZero((listed.y() - origin.y()) * factor - offset.y()),
              orZero(Math.abs(station.getValue().value(VERTICAL_DEPTH)) + offset.z())));
    }
    Point3 tieIn = stations.firstKey() > 0 ? misfits.get(0) : new Point3(0, 0, 0);
    double worst = misfits.stream().mapToDouble(tieIn::distanceTo).max().orElse(0);
    double[] depths = stations.keySet().stream().mapToDouble(depth -> depth).toArray();
    if (worst > 1 + 0.02 * well.surveyedDepth) {
      table.remarks.doubt(
          well.name,
          "the positions listed differ by up to "
              + Remarks.length(worst)
              + " from those that the angles give, which are used; check the columns and units.");
    } else if (followMap && absolute && !degrees) {
      // Map coordinates have the grid's convergence and scale in them, which angles may lack.
      well.trajectory = shifted(well.trajectory, depths, misfits);
    } else if (tieIn.distanceTo(new Point3(0, 0, 0)) > 0.5) {
      well.trajectory = shifted(well.trajectory, new double[] {depths[0]}, List.of(tieIn));
    }
  }

  /** The head's elevation from a column of elevations, or of depths below sea level. */
  private static double headElevation(
      NavigableMap<Double, WellTable.Entry> stations, double firstBelowHead)
      throws BadFileException {
    double first = stations.firstEntry().getValue().value(ELEVATION);
    double last = stations.lastEntry().getValue().value(ELEVATION);
    double listed = Math.abs(stations.firstEntry().getValue().value(VERTICAL_DEPTH));
    return first == last
        ? first
        : (last > first ? -first : first) + (Double.isNaN(listed) ? firstBelowHead : listed);
  }

  /** Adds shifts of east, north and down, which grow from nothing at the head. */
  private static Trajectory shifted(Trajectory path, double[] depths, List<Point3> shifts) {
    int skipped = depths[0] == 0 ? 1 : 0;
    double[] knots =
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(depths).skip(skipped)).toArray();
    BiFunction<double[], ToDoubleFunction<Point3>, double[]> moved =
        (values, part) -> {
          double[] amounts =
              DoubleStream.concat(
                      DoubleStream.of(0), shifts.stream().skip(skipped).mapToDouble(part))
                  .toArray();
          return IntStream.range(0, values.length)
              .mapToDouble(
                  i -> values[i] + Interpolation.clamped(knots, amounts, path.measuredDepth()[i]))
              .toArray();
        };
    return new Trajectory(
        path.measuredDepth(),
        moved.apply(path.east(), Point3::x),
        moved.apply(path.north(), Point3::y),
        moved.apply(path.verticalDepth(), Point3::z));
  }

  /** Reports spell offsets in many ways, such as "12.5 S"; what is no number is not used. */
  private static Point2 onMap(WellTable.Entry entry) {
    return new Point2(entry.valueIfNumber(X), entry.valueIfNumber(Y));
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }
}
