package org.talik.processing.ert;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.ert.ElectrodeLine;
import org.talik.model.ert.ErtGeometry;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.Quadrupole;
import org.talik.model.ert.Reading;
import org.talik.model.space.Interpolation;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/**
 * Joins two sets of readings along one line: a roll-along, or two arrays on the same electrodes.
 */
public final class RollAlong {
  /** Electrodes this close, as a share of the spacing, are the same one. */
  private static final double SAME = 0.3;

  private RollAlong() {}

  /** The offset of a second spread that starts on the last so many electrodes of the first. */
  public static double offsetSharing(ErtReadings first, int shared) {
    double[] tape = first.line().overGround();
    if (shared < 0 || shared > tape.length) {
      throw new IllegalArgumentException(
          "The lines can share from 0 to " + tape.length + " electrodes.");
    }
    return shared == 0
        ? tape[tape.length - 1] + first.line().spacing()
        : tape[tape.length - shared];
  }

  /** The offset that their files give, where the instrument counted on from spread to spread. */
  public static double offsetByDistance(ErtReadings first, ErtReadings second) {
    ElectrodeLine line = first.line();
    return Interpolation.extended(line.distance(), line.overGround(), second.line().distance()[0]);
  }

  /**
   * The offset of two positioned spreads, taken to the nearest electrode.
   *
   * @throws IllegalArgumentException if the second does not start at an electrode of the first
   */
  public static double offsetOnMap(ErtReadings first, ErtReadings second) {
    ElectrodeLine line = first.line();
    Point2 start = second.electrodes().get(second.line().order()[0]).onMap();
    IntToDoubleFunction gap =
        i -> first.electrodes().get(line.order()[i]).onMap().distanceTo(start);
    int nearest =
        IntStream.range(0, line.order().length)
            .boxed()
            .min(Comparator.comparingDouble(gap::applyAsDouble))
            .orElseThrow();
    if (gap.applyAsDouble(nearest) > line.spacing()) {
      throw new IllegalArgumentException(
          "The second line does not start on the first; give the number of shared electrodes.");
    }

    return line.overGround()[nearest];
  }

  /**
   * All the readings of both, on one row of electrodes. Shared electrodes stay where the first has
   * them. Both must run the same way.
   *
   * @param offset over the ground from the first's first electrode to the second's
   * @param ownPositions whether the second's other electrodes keep their map positions and heights;
   *     if not, they go on along the first's path, and their relief is joined to its
   */
  public static ErtReadings merged(
      ErtReadings first, ErtReadings second, double offset, boolean ownPositions) {
    if (!Double.isFinite(offset)) {
      throw new IllegalArgumentException("The offset between the lines must be a number.");
    }
    ElectrodeLine one = first.line();
    ElectrodeLine two = second.line();
    double slack = SAME * Math.min(one.spacing(), two.spacing());
    double[] tape = one.overGround();
    double[] laterTape = Arrays.stream(two.overGround()).map(along -> along + offset).toArray();
    NavigableMap<Double, Point3> row = new TreeMap<>();
    for (int i = 0; i < tape.length; i++) {
      row.put(tape[i], first.electrodes().get(one.order()[i]));
    }
    MapPath path = new MapPath(tape, one.path().x(), one.path().y());
    double joint = offset < 0 ? 0 : tape[tape.length - 1];
    double rise =
        Interpolation.clamped(tape, one.elevation(), joint)
            - Interpolation.clamped(laterTape, two.elevation(), joint);
    for (int i = 0; i < laterTape.length; i++) {
      Point3 own = second.electrodes().get(two.order()[i]);
      NavigableMap<Double, Point3> near =
          row.subMap(laterTape[i] - slack, true, laterTape[i] + slack, true);
      if (near.isEmpty()) {
        boolean within = laterTape[i] > 0 && laterTape[i] < tape[tape.length - 1];
        double elevation =
            within ? Interpolation.clamped(tape, one.elevation(), laterTape[i]) : own.z() + rise;
        row.put(laterTape[i], ownPositions ? own : path.pointAt(laterTape[i]).at(elevation));
      } else {
        laterTape[i] = near.firstKey();
      }
    }
    double[] joined = row.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double[] distance =
        ErtGeometry.horizontal(
            one.distance()[0] + joined[0],
            joined,
            row.values().stream().mapToDouble(Point3::z).toArray());
    return new ErtReadings(
        List.copyOf(row.values()),
        distance,
        Stream.concat(renumbered(first, tape, joined), renumbered(second, laterTape, joined))
            .toList(),
        Stream.concat(first.unusable().stream(), second.unusable().stream()).toList());
  }

  private static Stream<Reading> renumbered(ErtReadings survey, double[] tape, double[] joined) {
    int[] order = survey.line().order();
    int[] numbers = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      numbers[order[i]] = Arrays.binarySearch(joined, tape[i]);
    }
    return survey.readings().stream()
        .map(reading -> reading.withQuadrupole(reading.quadrupole().renumbered(e -> numbers[e])));
  }

  /**
   * How far each reading that repeats an earlier one differs from it, as a fraction, in ascending
   * order. Large differences after a merge mean a wrong joint.
   */
  public static double[] repeatDifferences(ErtReadings survey) {
    Map<Quadrupole, Double> earlier = new HashMap<>();
    DoubleStream.Builder differences = DoubleStream.builder();
    for (Reading reading : survey.readings()) {
      double size = Math.abs(reading.resistance());
      Double before =
          reading.inUse() && size > 0
              ? earlier.putIfAbsent(Reciprocals.ordered(reading.quadrupole()), size)
              : null;
      if (before != null) {
        differences.add(2 * Math.abs(size - before) / (size + before));
      }
    }
    return differences.build().sorted().toArray();
  }
}
