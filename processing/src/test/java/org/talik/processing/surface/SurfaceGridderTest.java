package org.talik.processing.surface;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.processing.surface.Shapes.DEPTH;
import static org.talik.processing.surface.Shapes.TIME;
import static org.talik.processing.surface.Shapes.horizon;
import static org.talik.processing.surface.Shapes.line;
import static org.talik.processing.surface.Shapes.picks;
import static org.talik.processing.surface.Shapes.setOf;
import static org.talik.processing.surface.Shapes.well;
import static org.talik.processing.surface.Shapes.withWells;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.talik.model.data.MapLine;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.GridValues;
import org.talik.model.horizon.LineStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.LineRange;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.processing.surface.GridSettings.TopUse;

class SurfaceGridderTest {
  private static final double ANYWHERE = Double.POSITIVE_INFINITY;
  private static final Project EMPTY = Project.empty("");
  private static final List<LineStations> LINES =
      List.of(
          line(0, 100, 1000, 230),
          line(0, 800, 1000, 870),
          line(150, 0, 60, 1000),
          line(820, 0, 930, 1000));

  private static double plane(double x, double y) {
    return 500 + 0.1 * x - 0.04 * y;
  }

  private static Layer onLines(DoubleBinaryOperator level, double... errors) {
    return horizon(
        "h",
        IntStream.range(0, 4)
            .mapToObj(
                i -> picks(DEPTH, LINES.get(i), (x, y) -> level.applyAsDouble(x, y) + errors[i]))
            .toArray(PickSet[]::new));
  }

  private static GriddedSurface grid(Project project, Layer source, boolean level, TopUse use) {
    return SurfaceGridder.grid(
        project, source, new GridSettings(10, ANYWHERE, null, level, "sand", use), Progress.NONE);
  }

  private static double worstError(GriddedSurface surface, DoubleBinaryOperator truth) {
    PickSet picks = setOf(surface.layer());
    PickSet wanted = picks(DEPTH, picks.stations(), truth);
    return IntStream.range(0, picks.levels().length)
        .filter(picks::isPicked)
        .mapToDouble(i -> Math.abs(picks.levels()[i] - wanted.levels()[i]))
        .max()
        .orElseThrow();
  }

  private static double depthAt(GriddedSurface surface, double x, double y) {
    return -Boundary.of(surface.layer()).elevationAt(new Point2(x, y));
  }

  @Test
  void fourLinesOnAPlaneGiveThePlaneEverywhere() {
    assertEquals(
        0,
        worstError(
            grid(EMPTY, onLines(SurfaceGridderTest::plane, 0, 0, 0, 0), false, TopUse.COMPARE),
            SurfaceGridderTest::plane),
        0.01);
  }

  @Test
  void aDomeRisesBetweenLinesThatCrossIt() {
    DoubleBinaryOperator dome =
        (x, y) -> 500 + 2e-4 * (Math.pow(x - 500, 2) + Math.pow(y - 500, 2));
    PickSet[] sets =
        IntStream.range(0, 12)
            .mapToObj(
                i ->
                    picks(
                        DEPTH,
                        i < 6
                            ? line(0, 200 * i, 1000, 200 * i)
                            : line(200 * (i - 6), 0, 200 * (i - 6), 1000),
                        dome))
            .toArray(PickSet[]::new);
    GriddedSurface surface = grid(EMPTY, horizon("h", sets), false, TopUse.COMPARE);
    // A stretched membrane would sag by over 2 m here.
    assertEquals(500, depthAt(surface, 500, 500), 0.1);
    assertEquals(0, worstError(surface, dome), 0.7);
  }

  @Test
  void scatteredPointsGiveTheThinPlateSpline() {
    Random random = new Random(2);
    List<Point3> points =
        Stream.generate(
                () ->
                    new Point3(
                        450 + 100 * random.nextDouble(),
                        450 + 100 * random.nextDouble(),
                        10 * random.nextDouble()))
            .limit(6)
            .toList();
    ToDoubleBiFunction<Point2, Integer> basis =
        (at, k) -> {
          double r = k < 6 ? at.distanceTo(points.get(k).onMap()) : 0;
          return k < 6 ? r * r * Math.log(r + 1e-300) : k == 6 ? 1 : k == 7 ? at.x() : at.y();
        };
    double[][] matrix = new double[9][9];
    for (int i = 0; i < 6; i++) {
      for (int k = 0; k < 9; k++) {
        matrix[i][k] = basis.applyAsDouble(points.get(i).onMap(), k);
        matrix[k][i] = matrix[i][k];
      }
    }
    double[] weights =
        new LUDecomposition(MatrixUtils.createRealMatrix(matrix))
            .getSolver()
            .solve(
                new ArrayRealVector(
                    Arrays.copyOf(points.stream().mapToDouble(Point3::z).toArray(), 9)))
            .toArray();
    GridValues plate =
        ThinPlate.through(
            points,
            new GridStations(
                new BinGrid(
                    new LineRange(1, 1, 251),
                    new LineRange(1, 1, 251),
                    new Lattice(250, 250, 0, 2, 2, 0))),
            Progress.NONE);
    for (Point2 at : List.of(new Point2(500, 500), new Point2(470, 520), new Point2(530, 480))) {
      assertEquals(
          IntStream.range(0, 9).mapToDouble(k -> weights[k] * basis.applyAsDouble(at, k)).sum(),
          plate.at(at),
          0.15);
    }
  }

  @Test
  void noiseOnTheLinesIsNotAmplifiedBetweenThem() {
    Random random = new Random(4);
    GriddedSurface surface =
        grid(
            EMPTY,
            onLines((x, y) -> plane(x, y) + random.nextDouble() - 0.5, 0, 0, 0, 0),
            false,
            TopUse.COMPARE);
    assertEquals(0, worstError(surface, SurfaceGridderTest::plane), 2.5);
  }

  @Test
  void mistiesAreFoundAndLevelled() {
    GriddedSurface surface =
        grid(EMPTY, onLines(SurfaceGridderTest::plane, 6, -2, -4, 0), true, TopUse.COMPARE);
    assertArrayEquals(
        new double[] {10, 6, 2, -2},
        surface.misties().stream().mapToDouble(Mistie::difference).toArray(),
        1e-3);
    assertEquals(
        0, surface.misties().get(0).position().distanceTo(new Point2(139.37, 118.12)), 0.01);
    assertArrayEquals(new double[] {-6, 2, 4, 0}, surface.shifts(), 1e-3);
    assertEquals(0, worstError(surface, SurfaceGridderTest::plane), 0.01);
  }

  @Test
  void aLineIsLevelledToACube() {
    Layer source =
        horizon(
            "h",
            picks(DEPTH, LINES.get(0), (x, y) -> 507),
            picks(DEPTH, new GridStations(Shapes.bins(20, 20)), (x, y) -> 500));
    assertArrayEquals(
        new double[] {-7, 0}, grid(EMPTY, source, true, TopUse.COMPARE).shifts(), 1e-4);
  }

  @Test
  void topsAreComparedHonouredOrTiedTo() {
    Project project = withWells(well(500, 500, 542, 2000));
    Layer source = onLines(SurfaceGridderTest::plane, 0, 0, 0, 0);
    GriddedSurface compared = grid(project, source, false, TopUse.COMPARE);
    assertEquals(530, compared.residuals().get(0).after(), 0.01);
    GriddedSurface honoured = grid(project, source, false, TopUse.AS_DATA);
    assertEquals(530, honoured.residuals().get(0).before(), 0.01);
    assertEquals(542, depthAt(honoured, 500, 500), 0.01);
    assertEquals(plane(500, 165), depthAt(honoured, 500, 165), 0.02);
    assertEquals(
        0, worstError(grid(project, source, false, TopUse.TIE), (x, y) -> plane(x, y) + 12), 0.02);
  }

  @Test
  void aTopIsPutInTimeByItsCheckshots() {
    GriddedSurface surface =
        grid(
            withWells(well(500, 500, 600, 3000)),
            Shapes.sheet("h", TIME, (x, y) -> 0.39),
            false,
            TopUse.COMPARE);
    assertEquals(0.4, surface.residuals().get(0).top(), 1e-9);
    assertEquals(0.39, surface.residuals().get(0).before(), 1e-6);
  }

  @Test
  void threeTopsAloneGiveTheirPlane() {
    Project project =
        withWells(well(0, 0, 500, 2000), well(1000, 0, 600, 2000), well(0, 1000, 460, 2000));
    assertEquals(
        0, worstError(grid(project, null, false, TopUse.AS_DATA), SurfaceGridderTest::plane), 0.02);
  }

  @Test
  void theSurfaceStopsAtTheLimitAndThePolygonAndSaysWhereItIsFilled() {
    MapLine half =
        new MapLine(
            List.of(
                new Point2(0, 0), new Point2(605, 0), new Point2(605, 1000), new Point2(0, 1000)),
            true,
            0);
    Layer source =
        horizon(
                "h",
                picks(DEPTH, line(0, 500, 1000, 500), SurfaceGridderTest::plane),
                picks(DEPTH, line(500, 0, 500, 1000), SurfaceGridderTest::plane))
            .withSynthetic(true);
    Layer surface =
        SurfaceGridder.grid(
                EMPTY,
                source,
                new GridSettings(10, 105, half, false, "", TopUse.COMPARE),
                Progress.NONE)
            .layer();
    PickSet picks = setOf(surface);
    ToIntBiFunction<Integer, Integer> at =
        (x, y) -> picks.stations().nearest(new Point2(x, y)).orElseThrow();
    assertFalse(picks.has(at.applyAsInt(200, 500), PickSet.FILLED));
    assertTrue(picks.has(at.applyAsInt(200, 600), PickSet.FILLED));
    assertFalse(picks.isPicked(at.applyAsInt(200, 610)));
    assertFalse(picks.isPicked(at.applyAsInt(610, 500)));
    assertTrue(surface.synthetic());
  }

  @Test
  void oneLineIsRefused() {
    Layer source = horizon("h", picks(DEPTH, LINES.get(0), SurfaceGridderTest::plane));
    assertTrue(
        assertThrows(
                IllegalArgumentException.class, () -> grid(EMPTY, source, false, TopUse.COMPARE))
            .getMessage()
            .contains("one line"));
  }
}
