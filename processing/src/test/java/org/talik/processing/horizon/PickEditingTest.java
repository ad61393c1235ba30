package org.talik.processing.horizon;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.FaultStick;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Carriers;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.processing.fault.Sticks;

class PickEditingTest {
  private static final int WIDTH = FaultedCube.CROSSLINES;

  private final FaultedCube cube = new FaultedCube(20, 1, 0, 0);

  private PickSet drawn(IntToDoubleFunction level) {
    return PickEdits.draw(
        cube.noPicks(),
        IntStream.range(0, cube.count())
            .boxed()
            .collect(Collectors.toMap(station -> station, level::applyAsDouble)));
  }

  private static double plane(int station) {
    int inline = station / WIDTH;
    return 0.3 + 0.001 * (station % WIDTH) - 0.0005 * inline;
  }

  private static boolean inHole(int station) {
    return Math.abs(station % WIDTH - 20) < 8 && Math.abs(station / WIDTH - 10) < 5;
  }

  private Project faulted() {
    return cube.project()
        .adding(
            TrackerTest.fault(TrackerTest.stick(cube, 512, 0), TrackerTest.stick(cube, 512, 19)));
  }

  @Test
  void fillsAHoleInAPlaneExactlyAndLeavesOpenGroundAlone() {
    PickSet holed = drawn(s -> inHole(s) || s % WIDTH > 50 ? Double.NaN : plane(s));
    PickSet filled = HoleFilling.fill(cube.project(), holed, Progress.NONE);
    for (int station = 0; station < cube.count(); station++) {
      assertEquals(
          station % WIDTH > 50 ? Double.NaN : plane(station), filled.levels()[station], 1e-6);
      assertEquals(inHole(station), filled.has(station, PickSet.FILLED));
    }
  }

  @Test
  void fillsEachSideOfAFaultFromItsOwnPicks() {
    IntToDoubleFunction blocks = station -> station % WIDTH > 20 ? 0.335 : 0.315;
    PickSet holed = drawn(station -> inHole(station) ? Double.NaN : blocks.applyAsDouble(station));
    assertArrayEquals(
        drawn(blocks).levels(), HoleFilling.fill(faulted(), holed, Progress.NONE).levels(), 1e-6f);
  }

  @Test
  void smoothingDampsNoiseButKeepsDipThrowAndLockedPicks() {
    Random random = new Random(1);
    IntToDoubleFunction truth = station -> plane(station) + (station % WIDTH > 30 ? 0.03 : 0);
    PickSet noisy =
        PickEdits.lock(
            drawn(station -> truth.applyAsDouble(station) + 0.0005 * random.nextGaussian()),
            station -> station == 610,
            true);
    PickSet smooth = Smoothing.smooth(cube.project(), noisy, Progress.NONE);
    double[] errors =
        IntStream.range(0, cube.count())
            .mapToDouble(
                station -> Math.abs(smooth.levels()[station] - truth.applyAsDouble(station)))
            .toArray();
    assertTrue(Arrays.stream(errors).average().orElseThrow() < 0.0002);
    assertTrue(Arrays.stream(errors).max().orElseThrow() < 0.002);
    assertEquals(noisy.levels()[610], smooth.levels()[610]);
  }

  @Test
  void smoothingDoesNotRoundOffAPickedFaultWithLittleThrow() {
    PickSet kinked = drawn(station -> 0.325 + 0.0002 * Math.abs(station % WIDTH - 20.5));
    assertArrayEquals(
        kinked.levels(), Smoothing.smooth(faulted(), kinked, Progress.NONE).levels(), 1e-7f);
    assertTrue(Smoothing.smooth(cube.project(), kinked, Progress.NONE).levels()[20] > 0.32515);
  }

  @Test
  void mergingKeepsEditsMadeMeanwhile() {
    PickSet base = drawn(station -> station < 3 ? 0.1 : Double.NaN);
    PickSet result = drawn(station -> station < 6 ? 0.1 : Double.NaN);
    PickSet current = PickEdits.seed(PickEdits.erase(base, station -> station == 1), 4, 0.2);
    assertArrayEquals(
        new float[] {0.1f, Float.NaN, 0.1f, 0.1f, 0.2f, 0.1f, Float.NaN},
        Arrays.copyOf(PickEdits.merge(base, result, current).levels(), 7));
  }

  @Test
  void followsAValueThroughADippingGradientUntilItLeavesTheSection() {
    int columns = 50;
    int rows = 20;
    double[] distance = new double[(columns + 1) * (rows + 1)];
    double[] elevation = new double[distance.length];
    Arrays.setAll(distance, node -> 2 * (node % (columns + 1)));
    Arrays.setAll(elevation, node -> 100 - Math.floorDiv(node, columns + 1));
    int[][] cells = new int[columns * rows][];
    double[] velocity = new double[cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      int node = cell + cell / columns;
      cells[cell] = new int[] {node, node + 1, node + columns + 2, node + columns + 1};
      velocity[cell] = 1000 + 100 * (100.5 - elevation[node]) - 25 * (distance[node] + 1);
    }
    CellProperty property = new CellProperty(new Quantity("Velocity", "m/s"), velocity);
    MapPath path = MapPath.through(List.of(new Point2(0, 0), new Point2(100, 0)), 0);
    CellSection section = new CellSection(path, distance, elevation, cells, List.of(property));
    PickSet none =
        PickSet.empty(
            new Carrier("", Domain.DEPTH, Hanging.DEFAULT),
            Carriers.stationsOf(section).orElseThrow());

    ValueContour contour = new ValueContour(section, property, false);
    PickSet picks = contour.follow(none, 100, -92, 1500);
    for (int station = 5; station < 280; station++) {
      assertEquals(95 - 0.25 * picks.pointAt(station).x(), picks.pointAt(station).z(), 0.1);
    }
    assertFalse(picks.isPicked(300));
    assertEquals(1000 + 800 - 25 * 21, contour.valueAt(105, -92), 1e-6);
    assertThrows(IllegalArgumentException.class, () -> contour.follow(none, 100, -92, 9000));
  }

  @Test
  void aStickTakesItsPointsInAnyOrder() {
    FaultStick stick = Sticks.startingAt(cube.noPicks().carrier(), new Point2(20, 0), 0.2);
    for (double level : new double[] {0.4, 0.1, 0.3}) {
      stick = Sticks.adding(stick, new Point2(100 * level, 0), level);
    }
    assertArrayEquals(new double[] {0.1, 0.2, 0.3, 0.4}, stick.levels());
    assertEquals(7, Sticks.distance(stick, new Point3(25, 7, -250)), 1e-9);
  }
}
