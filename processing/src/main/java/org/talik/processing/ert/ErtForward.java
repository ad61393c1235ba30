package org.talik.processing.ert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.talik.model.ert.ElectrodeLine;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.PseudoPosition;
import org.talik.model.ert.Reading;
import org.talik.model.task.Progress;
import org.talik.processing.inversion.TerrainGrid;

/**
 * Simulates a survey along a line with topography, by the finite elements that the inversion uses.
 * Over layers and upright contacts it is within 1 % of the exact response.
 */
public final class ErtForward {

  private static final int SAMPLES_ACROSS = 2;
  private static final int SAMPLES_DOWN = 4;

  private ErtForward() {}

  /**
   * The resistance of each of a survey's readings, in ohms.
   *
   * @throws IllegalArgumentException for a 3D layout, or a resistivity that is not above zero
   */
  public static double[] resistances(
      ErtReadings survey, ResistivityModel model, Progress progress) {
    ElectrodeLine line = survey.line();
    Wavenumbers wavenumbers = Wavenumbers.of(survey, 0.8);

    // A thin cover bends the field sharply near an electrode; a short line can afford finer
    // elements anyway.
    boolean thinCover =
        Arrays.stream(model.boundaryDepths()).anyMatch(depth -> depth < line.spacing() / 2);
    int parts = thinCover || line.order().length <= 32 ? 6 : 4;
    double size = line.spacing() / parts;
    double deepest =
        PseudoPosition.of(survey).stream().mapToDouble(PseudoPosition::depth).max().orElseThrow();
    Mesh plain =
        Mesh.padded(
            survey,
            Mesh.divided(line, parts),
            TerrainGrid.depths(size / 2, 1.3, Math.max(2.5 * deepest, 2 * size)),
            wavenumbers.padding());
    double[] x = including(plain.x(), model.boundaryDistances(), size / 100);
    Mesh mesh =
        new Mesh(
            x,
            Arrays.stream(x).map(line::groundAt).toArray(),
            including(plain.depth(), model.boundaryDepths(), size * 1e-5),
            Arrays.stream(survey.distance()).mapToInt(at -> Arrays.binarySearch(x, at)).toArray());
    double[][] conductivity = new double[mesh.columns()][mesh.rows()];
    for (int column = 0; column < conductivity.length; column++) {
      for (int row = 0; row < mesh.rows(); row++) {
        conductivity[column][row] = 1 / meanResistivity(model, mesh, column, row);
      }
    }
    return new Solver(mesh, wavenumbers, survey.quadrupoles()).resistances(conductivity, progress);
  }

  /**
   * The survey with simulated resistances, each multiplied by log-normal noise.
   *
   * @param noise the standard deviation as a fraction, which becomes each reading's error; 0 for
   *     none
   */
  public static ErtReadings simulate(
      ErtReadings survey, ResistivityModel model, double noise, long seed, Progress progress) {
    if (!(noise >= 0 && noise <= 1)) {
      throw new IllegalArgumentException("The noise must be from 0 to 100 %.");
    }
    double[] exact = resistances(survey, model, progress);
    Random random = new Random(seed);
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < exact.length; i++) {
      readings.add(
          Reading.of(
                  survey.readings().get(i).quadrupole(),
                  exact[i] * Math.exp(noise * random.nextGaussian()))
              .withError(noise > 0 ? noise : Double.NaN));
    }
    return new ErtReadings(survey.electrodes(), survey.distance(), readings, List.of());
  }

  private static double[] including(double[] lines, double[] boundaries, double tolerance) {
    NavigableSet<Double> all =
        Arrays.stream(lines).boxed().collect(Collectors.toCollection(TreeSet::new));
    for (double boundary : boundaries) {
      if (boundary > all.first()
          && boundary < all.last()
          && all.subSet(boundary - tolerance, boundary + tolerance).isEmpty()) {
        all.add(boundary);
      }
    }
    return all.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The geometric mean lies between the bounds for flow along and across a boundary. */
  private static double meanResistivity(ResistivityModel model, Mesh mesh, int column, int row) {
    double sum = 0;
    for (int i = 0; i < SAMPLES_ACROSS; i++) {
      double distance = within(mesh.x(), column, (i + 0.5) / SAMPLES_ACROSS);
      double ground = within(mesh.ground(), column, (i + 0.5) / SAMPLES_ACROSS);
      for (int j = 0; j < SAMPLES_DOWN; j++) {
        double depth = within(mesh.depth(), row, (j + 0.5) / SAMPLES_DOWN);
        double resistivity = model.at(distance, ground - depth, depth);
        if (!(resistivity > 0 && Double.isFinite(resistivity))) {
          throw new IllegalArgumentException(
              String.format(
                  Locale.ROOT,
                  "The model's resistivity is %s at %.1f m along the line and %.1f m down; it must be above zero.",
                  resistivity,
                  distance,
                  depth));
        }
        sum += Math.log(resistivity);
      }
    }
    return Math.exp(sum / (SAMPLES_ACROSS * SAMPLES_DOWN));
  }

  private static double within(double[] edges, int index, double share) {
    return edges[index] + share * (edges[index + 1] - edges[index]);
  }
}
