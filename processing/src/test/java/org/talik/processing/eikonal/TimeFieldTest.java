package org.talik.processing.eikonal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.processing.inversion.TerrainGrid;

class TimeFieldTest {
  private static TerrainGrid grid(DoubleUnaryOperator ground, double growth) {
    return TerrainGrid.under(
        IntStream.rangeClosed(0, 100).asDoubleStream().toArray(),
        ground,
        TerrainGrid.depths(growth == 1 ? 0.5 : 0.25, growth, 45));
  }

  private static double[] slowness(TerrainGrid grid, IntToDoubleFunction velocity) {
    return IntStream.range(0, grid.cellCount())
        .mapToDouble(cell -> 1 / velocity.applyAsDouble(cell))
        .toArray();
  }

  @Test
  void timesInAGradientAreWithinHalfAPercentOfTheClosedForm() {
    double worst = 0;
    for (double slope : new double[] {0, 0.2}) {
      TerrainGrid grid = grid(x -> -slope * x, 1.04);
      double gradient = 30;
      DoubleUnaryOperator velocity = elevation -> 600 - gradient * elevation;
      double[] slowness = slowness(grid, cell -> velocity.applyAsDouble(grid.elevationOf(cell)));
      double from = 3.3;
      TimeField field = new TimeField(Mesh.of(grid), slowness, from, -slope * from);
      for (int x = 8; x <= 98; x += 3) {
        for (double depth : new double[] {0, 12.3}) {
          double z = -slope * x - depth;
          double u =
              1
                  + Math.pow(gradient * Math.hypot(x - from, z + slope * from), 2)
                      / (2 * velocity.applyAsDouble(-slope * from) * velocity.applyAsDouble(z));
          double exact = Math.log(u + Math.sqrt(u * u - 1)) / gradient;
          worst = Math.max(worst, Math.abs(field.rayFrom(x, z).time(slowness) / exact - 1));
          worst = Math.max(worst, Math.abs(field.timeAt(x, z) / exact - 1));
        }
      }
    }
    assertEquals(0, worst, 0.005);
  }

  @Test
  void aHeadWaveOvertakesTheDirectWave() {
    TerrainGrid grid = grid(x -> 0, 1);
    double[] slowness = slowness(grid, cell -> grid.depthOf(cell) < 5 ? 400 : 2500);
    TimeField field = new TimeField(Mesh.of(grid), slowness, 0, 0);
    for (int x = 1; x <= 100; x++) {
      double exact = Math.min(x / 400.0, x / 2500.0 + 10 * Math.sqrt(1 / 16e4 - 1 / 625e4));
      assertEquals(exact, field.rayFrom(x, 0).time(slowness), 0.005 * exact);
    }
  }

  @Test
  void aRayGoesRoundAValleyAndStraightThroughAHill() {
    for (double slope : new double[] {0.6, -0.6}) {
      TerrainGrid grid = grid(x -> slope * Math.abs(x - 50), 1.04);
      double[] slowness = slowness(grid, cell -> 1000);
      Ray ray = new TimeField(Mesh.of(grid), slowness, 10, 40 * slope).rayFrom(90, 40 * slope);
      assertEquals(slope > 0 ? 2 * Math.hypot(40, 24) : 80, 1000 * ray.time(slowness), 0.2);
    }
  }

  @Test
  void aReflectionFromADippingPlaneComesFromTheImageOfItsSource() {
    double[] edges = IntStream.rangeClosed(0, 50).mapToDouble(i -> 2 * i).toArray();
    double[][] levels = new double[edges.length][7];
    for (int i = 0; i < edges.length; i++) {
      double depth = 10 + 0.1 * edges[i];
      Arrays.setAll(levels[i], level -> -depth * level / 6);
    }
    Mesh mesh = new Mesh(edges, levels);
    double[] slowness = new double[50 * 6];
    Arrays.fill(slowness, 1);
    TimeField source = new TimeField(mesh, slowness, 30, 0);
    for (int x = 10; x < 100; x += 10) {
      double exact = Math.hypot(x - (30 - 0.2 * 13 / 1.01), 2 * 13 / 1.01);
      assertEquals(
          exact,
          source.reflectedTo(new TimeField(mesh, slowness, x, 0)).time(slowness),
          0.003 * exact);
    }
  }

  @Test
  void raysFindTheirSourceUnderCliffsAndThroughWildContrasts() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      TerrainGrid grid =
          TerrainGrid.under(
              IntStream.range(0, 12).mapToDouble(i -> i + 0.98 * random.nextDouble()).toArray(),
              x -> 2 * random.nextGaussian(),
              TerrainGrid.depths(0.05, 1.5, 4));
      double[] slowness = slowness(grid, cell -> 100 * Math.pow(50, random.nextDouble()));
      double from = 1 + 10 * random.nextDouble();
      TimeField field = new TimeField(Mesh.of(grid), slowness, from, grid.groundAt(from));
      for (double x : grid.edges()) {
        Ray ray = field.rayFrom(x, grid.groundAt(x));
        assertEquals(from, ray.distance()[ray.cells().length], 1e-5);
        assertTrue(ray.time(slowness) >= Math.abs(x - from) / 5000);
      }
    }
  }
}
