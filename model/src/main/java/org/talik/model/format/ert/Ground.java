package org.talik.model.format.ert;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.talik.model.ert.ErtGeometry;
import org.talik.model.file.BadFileException;
import org.talik.model.space.Interpolation;
import org.talik.model.space.Point3;
import org.talik.model.table.TextFields;

/**
 * The topography that a file lists apart from its electrodes.
 *
 * @param x ascending
 * @param overGround whether x is measured over the ground and not horizontally
 */
record Ground(double[] x, double[] elevation, boolean overGround) {
  /** Reads a count and that many points. */
  static Ground read(Path file, TextFields fields, int countLine, boolean overGround)
      throws BadFileException {
    double count = fields.single(countLine);
    if (!TextFields.isCount(count) || count < 2) {
      throw BadFileException.atLine(
          file, countLine + 1L, "the number of topography points, two or more, should be here");
    }
    NavigableMap<Double, Double> points = new TreeMap<>();
    int line = countLine;
    for (int i = 0; i < count; i++) {
      line = fields.next(line + 1);
      double[] point = fields.numbers(line);
      if (point.length < 2 || !Double.isFinite(point[0] + point[1])) {
        throw BadFileException.atLine(
            file,
            line + 1L,
            "topography point "
                + (i + 1)
                + " of "
                + (int) count
                + " should be here, as a distance and an elevation");
      }
      points.put(point[0], point[point.length == 3 && point[1] == 0 ? 2 : 1]);
    }
    return new Ground(
        points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        points.values().stream().mapToDouble(Double::doubleValue).toArray(),
        overGround);
  }

  /** The ground under points whose x is measured over it. */
  static Ground through(Collection<Point3> points) {
    NavigableMap<Double, Double> heights = new TreeMap<>();
    points.forEach(point -> heights.putIfAbsent(point.x(), point.z()));
    return new Ground(
        heights.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        heights.values().stream().mapToDouble(Double::doubleValue).toArray(),
        true);
  }

  /** Moves a file's electrodes, whose x is what a tape read, onto this ground. */
  void carry(FileRows found) {
    double[] tape = electrodes(found).stream().mapToDouble(Point3::x).sorted().distinct().toArray();
    if (tape.length < 2) {
      return;
    }
    double[] along = overGround || listsEach(tape) ? x : tapeFrom(tape[0]);
    double slack = 0.05 * (tape[tape.length - 1] - tape[0]);
    if (tape[0] < along[0] - slack || tape[tape.length - 1] > along[along.length - 1] + slack) {
      found.warnings.add(
          "Its topography does not reach the ends of the line, and is carried on level.");
    }
    double[] z =
        Arrays.stream(tape).map(at -> Interpolation.clamped(along, elevation, at)).toArray();
    double[] horizontal =
        !overGround && listsEach(tape) ? tape : ErtGeometry.horizontal(tape[0], tape, z);
    UnaryOperator<Point3> move =
        point -> {
          int i = Arrays.binarySearch(tape, point.x());
          return i < 0 ? point : new Point3(horizontal[i], point.y(), z[i]);
        };
    found.listed.replaceAll(move);
    for (FileRow row : found.rows) {
      if (!FileRow.isGiven(row.geometricFactor)) {
        List<Point3> level = List.copyOf(row.positions);
        row.geometricFactor =
            FileRow.factor(level, (a, m) -> Math.abs(level.get(a).x() - level.get(m).x()));
      }
      row.positions.replaceAll(move);
    }
    if (!Arrays.equals(horizontal, tape)) {
      found.assumptions.add(
          "Electrodes were spaced over the ground; their distances are made horizontal.");
    }
  }

  /** Those that have a position. */
  static List<Point3> electrodes(FileRows found) {
    return Stream.concat(
            found.listed.stream(), found.rows.stream().flatMap(row -> row.positions.stream()))
        .filter(point -> Double.isFinite(point.x() + point.z()))
        .toList();
  }

  /** Points at the electrodes' own distances show that those are horizontal too. */
  private boolean listsEach(double[] electrodes) {
    return Arrays.stream(electrodes)
        .allMatch(at -> Arrays.stream(x).anyMatch(point -> Math.abs(point - at) < 1e-3));
  }

  /** What a tape would read at each point, if it agrees with x at the first electrode. */
  private double[] tapeFrom(double first) {
    double[] tape = new double[x.length];
    for (int i = 1; i < x.length; i++) {
      tape[i] = tape[i - 1] + Math.hypot(x[i] - x[i - 1], elevation[i] - elevation[i - 1]);
    }
    double offset = first - Interpolation.extended(x, tape, first);
    return Arrays.stream(tape).map(along -> along + offset).toArray();
  }

  /** Shifted so that one of its points, counted from 1, lies at a distance. */
  Ground withPointAt(int point, double distance) {
    return new Ground(
        Arrays.stream(x).map(at -> at - x[point - 1] + distance).toArray(), elevation, overGround);
  }
}
