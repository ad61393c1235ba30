package org.talik.processing.ert;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.talik.model.data.CellProperty;
import org.talik.model.data.Quantity;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.Quadrupole;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.processing.inversion.TerrainGrid;

class ErtForwardTest {
  private static double worstError(
      ErtReadings survey, ResistivityModel model, Quadrupole.Pairwise exact) {
    double[] found = ErtForward.resistances(survey, model, Progress.NONE);
    return IntStream.range(0, found.length)
        .mapToDouble(
            i -> Math.abs(found[i] / survey.readings().get(i).quadrupole().superpose(exact) - 1))
        .max()
        .orElseThrow();
  }

  /** The series of images in a layer over a half-space. */
  static double twoLayers(double upper, double lower, double thickness, double distance) {
    double reflection = (lower - upper) / (lower + upper);
    double sum = 1 / distance;
    double strength = reflection;
    for (int image = 1; Math.abs(strength) > 1e-10; image++) {
      sum += 2 * strength / Math.sqrt(distance * distance + Math.pow(2 * image * thickness, 2));
      strength *= reflection;
    }
    return upper * sum / (2 * Math.PI);
  }

  @Test
  void everyArrayMatchesTheImageSeriesOfTwoLayers() {
    double[][] earths = {{100, 10, 7}, {10, 1000, 3}, {1000, 10, 1.2}};
    ErtReadings survey =
        ErtReadings.planned(
            ElectrodeArray.WENNER.onLevelGround(11, 5, 1).electrodes(),
            Stream.of(ElectrodeArray.values())
                .flatMap(array -> array.sequence(11, 8).stream())
                .toList());
    for (double[] earth : earths) {
      double error =
          worstError(
              survey,
              DrawnModel.layered(new double[] {earth[0], earth[1]}, earth[2]),
              (a, m) -> twoLayers(earth[0], earth[1], earth[2], survey.separation(a, m)));
      assertEquals(0, error, 0.01, Arrays.toString(earth));
    }
  }

  @Test
  void fiveLayersMatchHankelIntegration() {
    double[] expected = {22.4765, 35.6887, 44.2635, 48.6928, 50.24, 49.8885};
    ErtReadings simulated =
        ErtForward.simulate(
            ElectrodeArray.WENNER.onLevelGround(20, 22.5, 6),
            DrawnModel.layered(new double[] {15, 500, 20, 80, 15}, 20, 10, 10, 35),
            0,
            1,
            Progress.NONE);
    for (int i = 0; i < simulated.readings().size(); i++) {
      Quadrupole each = simulated.readings().get(i).quadrupole();
      assertEquals(1, simulated.apparentResistivity(i) / expected[each.m() - each.a() - 1], 0.002);
    }
  }

  @Test
  void anUprightContactMatchesItsImage() {
    ErtReadings survey = ElectrodeArray.DIPOLE_DIPOLE.onLevelGround(14, 2, 6);
    double contact = 13;
    Quadrupole.Pairwise exact =
        (a, m) -> {
          double source = 2 * a - contact;
          double sensor = 2 * m - contact;
          double own = source < 0 ? 10 : 200;
          double reflection = (210 - 2 * own) / 210;
          double image =
              source * sensor > 0 ? Math.abs(source + sensor) : Math.abs(source - sensor);
          return own / (2 * Math.PI) * (1 / Math.abs(source - sensor) + reflection / image);
        };
    assertEquals(0, worstError(survey, (x, z, depth) -> x < contact ? 10 : 200, exact), 0.005);
  }

  @Test
  void aRightAngledRidgeMatchesItsImage() {
    // Electrodes at the far feet of the flanks make the ridge a wedge.
    List<Point3> electrodes = new ArrayList<>();
    for (double x :
        new double[] {
          -400, -100, -30, -12, -6, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 6, 12, 30, 100, 400
        }) {
      electrodes.add(new Point3(x, 0, -Math.abs(x)));
    }
    ErtReadings survey =
        ErtReadings.planned(
            electrodes,
            ElectrodeArray.WENNER.sequence(11, 3).stream()
                .map(each -> each.renumbered(e -> e + 5))
                .toList());
    Quadrupole.Pairwise exact =
        (a, m) -> {
          Point3 source = electrodes.get(a);
          Point3 image = new Point3(-source.x(), 0, -source.z());
          return (1 / source.distanceTo(electrodes.get(m))
                  + 1 / image.distanceTo(electrodes.get(m)))
              / (2 * Math.PI);
        };
    assertEquals(0, worstError(survey, (x, z, depth) -> 1, exact), 0.01);
  }

  @Test
  void aSectionIsCarriedOnBeyondItsCells() {
    TerrainGrid grid = TerrainGrid.under(new double[] {0, 10, 20}, x -> x, new double[] {0, 2, 6});
    ResistivityModel model =
        ResistivityModel.of(
            grid.section(
                MapPath.through(List.of(new Point2(0, 0), new Point2(20, 0)), 0),
                List.of(new CellProperty(Quantity.RESISTIVITY, new double[] {1, 2, 3, 4}))));
    assertEquals(1, model.at(5, 4, 1));
    assertEquals(2, model.at(5, 2, 3));
    assertEquals(3, model.at(900, 19, 1));
    assertEquals(4, model.at(15, -900, 915));
  }
}
