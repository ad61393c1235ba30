package org.talik.model.format.ert;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.talik.model.ert.Quadrupole;
import org.talik.model.space.Point3;

/** One reading as a file gives it, filled in by its reader. What it does not give is NaN. */
final class FileRow {
  /** Where a file puts a remote electrode that it gives no position for. */
  static final Point3 NOWHERE = new Point3(Double.POSITIVE_INFINITY, 0, 0);

  final String place;

  /** A, B, M and N. */
  final List<Point3> positions;

  double resistance = Double.NaN;
  double apparentResistivity = Double.NaN;

  /** The factor that the apparent resistivity was computed with. */
  double geometricFactor = Double.NaN;

  double error = Double.NaN;
  double errorInOhms = Double.NaN;
  double deviation = Double.NaN;
  double current = Double.NaN;
  double chargeability = Double.NaN;
  boolean valid = true;

  FileRow(String place, List<Point3> positions) {
    this.place = place;
    this.positions = positions;
  }

  static FileRow at(String place, IntFunction<Point3> electrode) {
    return new FileRow(place, new ArrayList<>(IntStream.range(0, 4).mapToObj(electrode).toList()));
  }

  /** Programs write a column of zeros for what they do not have. */
  static boolean isGiven(double value) {
    return Double.isFinite(value) && value != 0;
  }

  /** With its sign, by the half-space factor of its electrodes. */
  double resistance(double factor, boolean trustResistance) {
    if (!isGiven(apparentResistivity)) {
      return Double.isFinite(resistance) ? resistance : apparentResistivity;
    }
    double size =
        isGiven(resistance) && trustResistance
            ? resistance
            : apparentResistivity / (isGiven(geometricFactor) ? geometricFactor : factor);
    // Some programs store resistances and factors without their signs.
    return Math.copySign(size, apparentResistivity * factor);
  }

  /** The half-space factor of four positions, by some measure of the distance between two. */
  static double factor(List<Point3> positions, Quadrupole.Pairwise distance) {
    return new Quadrupole(0, 1, 2, 3)
        .renumbered(e -> positions.get(e).equals(NOWHERE) ? Quadrupole.REMOTE : e)
        .geometricFactor(distance);
  }

  /** By straight distances. */
  double halfSpaceFactor() {
    return factor(positions, (a, m) -> positions.get(a).distanceTo(positions.get(m)));
  }
}
