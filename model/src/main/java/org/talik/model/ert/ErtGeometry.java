package org.talik.model.ert;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point3;

/** Moves the electrodes of a line. Resistances stay, so apparent resistivities follow. */
public final class ErtGeometry {
  private ErtGeometry() {}

  /**
   * Gives a line its true spacing where the instrument was set to another. Heights stay.
   *
   * @param onMap whether the map positions stretch too, as they should unless they were surveyed
   */
  public static ErtReadings withSpacing(ErtReadings survey, double spacing, boolean onMap) {
    if (!(spacing > 0 && Double.isFinite(spacing))) {
      throw new IllegalArgumentException("The electrode spacing must be above zero.");
    }
    ElectrodeLine line = survey.line();
    double factor = spacing / line.spacing();
    double[] tape = Arrays.stream(line.overGround()).map(along -> along * factor).toArray();
    double[] distance = horizontal(factor * line.distance()[0], tape, line.elevation());
    MapPath path = line.path();
    double[] x = path.x().clone();
    double[] y = path.y().clone();
    for (int i = 1; onMap && i < x.length; i++) {
      double stretch =
          (distance[i] - distance[i - 1]) / (path.distance()[i] - path.distance()[i - 1]);
      x[i] = x[i - 1] + stretch * (path.x()[i] - path.x()[i - 1]);
      y[i] = y[i - 1] + stretch * (path.y()[i] - path.y()[i - 1]);
    }
    return laid(survey, new MapPath(distance, x, y), line.elevation());
  }

  /** Puts the electrodes, in order along the line, at the vertices of a path. */
  public static ErtReadings laid(ErtReadings survey, MapPath path, double[] elevation) {
    int[] order = survey.line().order();
    Point3[] electrodes = new Point3[order.length];
    double[] distance = new double[order.length];
    for (int i = 0; i < order.length; i++) {
      electrodes[order[i]] = new Point3(path.x()[i], path.y()[i], elevation[i]);
      distance[order[i]] = path.distance()[i];
    }
    return new ErtReadings(List.of(electrodes), distance, survey.readings(), survey.unusable());
  }

  /**
   * The horizontal distances, from {@code first}, of points that were measured over the ground.
   *
   * @throws IllegalArgumentException where the ground climbs about as much as the tape is long
   */
  public static double[] horizontal(double first, double[] tape, double[] elevation) {
    double[] distance = new double[tape.length];
    distance[0] = first;
    double lost = 0;
    for (int i = 1; i < tape.length; i++) {
      double step = tape[i] - tape[i - 1];
      double rise = Math.abs(elevation[i] - elevation[i - 1]);
      if (!(rise < 0.985 * step)) {
        throw new IllegalArgumentException(
            String.format(
                Locale.ROOT,
                "The ground changes by %.2f m between electrodes %d and %d, which are %.2f m apart; check the spacing and the heights.",
                rise,
                i,
                i + 1,
                step));
      }
      lost += rise == 0 ? 0 : step - Math.sqrt(step * step - rise * rise);
      distance[i] = first + (tape[i] - tape[0]) - lost;
    }
    return distance;
  }

  /** Moves every electrode of a line or a layout, and leaves the distances as they are. */
  public static ErtReadings moved(ErtReadings survey, UnaryOperator<Point3> move) {
    return new ErtReadings(
        survey.electrodes().stream().map(move).toList(),
        survey.distance(),
        survey.readings(),
        survey.unusable());
  }
}
