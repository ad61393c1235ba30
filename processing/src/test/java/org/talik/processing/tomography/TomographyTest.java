package org.talik.processing.tomography;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.catalogue.Formats;
import org.talik.model.ert.UnusableRow;
import org.talik.model.importing.Imported;
import org.talik.model.project.Project;
import org.talik.model.section.CellLookup;
import org.talik.model.section.Constraint;
import org.talik.model.space.Interpolation;
import org.talik.model.space.Point3;
import org.talik.model.style.Fading;
import org.talik.model.task.Progress;
import org.talik.model.tomography.TomographyPlan;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;
import org.talik.processing.SharedData;
import org.talik.processing.eikonal.Mesh;
import org.talik.processing.inversion.Constraints;
import org.talik.processing.inversion.ForwardProblem;
import org.talik.processing.inversion.InversionSettings;
import org.talik.processing.inversion.Iteration;
import org.talik.processing.inversion.TerrainGrid;

class TomographyTest {
  private static final TomographyPlan PLAN =
      TomographyPlan.of("").withCells(new TomographyPlan.Cells(1, 0));

  /** Geophones every 2 m from 0 to 48 m, with a shot at every so many. */
  private static TravelTimes line(
      int every, DoubleUnaryOperator ground, DoubleBinaryOperator time) {
    List<TimePick> picks = new ArrayList<>();
    for (int shot = 0; shot <= 24; shot += every) {
      for (int geophone = 0; geophone <= 24; geophone++) {
        if (shot != geophone) {
          picks.add(
              TimePick.of(shot, geophone, time.applyAsDouble(2 * shot, 2 * geophone), Double.NaN));
        }
      }
    }
    return TravelTimes.of(
        IntStream.rangeClosed(0, 24)
            .mapToObj(i -> new Point3(2 * i, 0, ground.applyAsDouble(2 * i)))
            .toList(),
        picks);
  }

  /**
   * The closed form for 500 over 2000 m/s, with an interface 3 m deep at 0 that dips at 4 degrees.
   */
  private static double dipping(double shot, double geophone) {
    double dip = Math.toRadians(4);
    double heights = (6 + (shot + geophone) * Math.tan(dip)) * Math.cos(dip);
    double offset = Math.abs(shot - geophone);
    return Math.min(
        offset / 500, offset * Math.cos(dip) / 2000 + heights * Math.sqrt(15 / 16.0) / 500);
  }

  private static TomographyResult invert(TomographyPlan plan, TravelTimes times) {
    return new PlannedInversion(plan).invert(times, Constraints.NONE, now -> {}, Progress.NONE);
  }

  private static double at(
      TomographyResult result, String property, double distance, double elevation) {
    return result
        .section()
        .property(property)
        .values()[new CellLookup(result.section()).cellAt(distance, elevation)];
  }

  /** The error of the derivatives along a change, as a share of their size. */
  private static double derivativeError(
      ForwardProblem forward, double[] model, IntToDoubleFunction change) {
    double[] direction = IntStream.range(0, model.length).mapToDouble(change).toArray();
    DoubleFunction<double[]> moved =
        by ->
            forward
                .at(
                    IntStream.range(0, model.length)
                        .mapToDouble(i -> model[i] + by * direction[i])
                        .toArray(),
                    Progress.NONE)
                .data();
    double[] up = moved.apply(0.02);
    double[] down = moved.apply(-0.02);
    double[] linear = forward.at(model, Progress.NONE).jacobian().times(direction);
    return Math.sqrt(
        IntStream.range(0, up.length)
                .mapToDouble(i -> Math.pow((up[i] - down[i]) / 0.04 - linear[i], 2))
                .sum()
            / Arrays.stream(linear).map(value -> value * value).sum());
  }

  private static TomographySettings settings() {
    return new TomographySettings(0, 1, 0, InversionSettings.DEFAULT);
  }

  @Test
  void theJacobianAgreesWithFiniteDifferencesUnderTopography() {
    List<Arrival> arrivals =
        Picks.of(line(4, x -> 2 * Math.sin(x / 7), TomographyTest::dipping), settings(), 0)
            .arrivals();
    TerrainGrid grid = new VelocityGrid(arrivals).fine(settings());
    double[] model =
        IntStream.range(0, grid.cellCount())
            .mapToDouble(cell -> Math.log(500 + 90 * grid.depthOf(cell)))
            .toArray();
    ForwardProblem forward = new FirstArrivalProblem(Mesh.of(grid), arrivals);
    assertEquals(
        0,
        derivativeError(
            forward,
            model,
            cell ->
                Math.exp(
                    -Math.pow((grid.distanceOf(cell) - 20) / 8, 2)
                        - Math.pow((grid.depthOf(cell) - 4) / 4, 2))),
        0.05);
  }

  @Test
  void theLayeredJacobianAgreesWithFiniteDifferences() {
    TravelTimes times = line(6, x -> 0.05 * x, TomographyTest::dipping);
    TravelTimes mixed =
        times.mapped(
            i ->
                i % 3 == 0
                    ? times.picks().get(i).withWave(TimePick.Wave.REFLECTION).withLayer(1 + i % 2)
                    : times.picks().get(i));
    LayeredProblem forward =
        new LayeredProblem(
            Picks.of(mixed, settings(), 2).arrivals(),
            settings(),
            new FlatLayers(new double[] {500, 1200, 3000}, new double[] {2, 4}));
    double[] model = new double[forward.parameters().cellCount()];
    assertEquals(0, derivativeError(forward, model, i -> i % 5 < 3 ? Math.cos(i / 40.0) : 0), 0.03);
    assertEquals(
        0, derivativeError(forward, model, i -> i % 5 >= 3 ? Math.cos(i / 40.0) : 0), 0.05);
  }

  @Test
  void findsADippingRefractorAndFadesWhatNoRayCrosses() {
    TomographyResult result =
        invert(PLAN.withError(2e-4), line(3, x -> 100, TomographyTest::dipping));
    assertEquals(Iteration.State.FITTED, result.state());
    assertEquals(500, at(result, "Velocity", 24, 99.2), 50);
    assertEquals(2000, at(result, "Velocity", 24, 92), 300);
    assertTrue(at(result, "Velocity", 10, 95.4) > 1.2 * at(result, "Velocity", 38, 95.4));
    assertEquals(0, at(result, "Confidence", 1, 85));
    double[] coverage = result.section().property("Coverage").values();
    Constraint fading = Constraint.chosen(result.section(), Fading.AUTOMATIC).orElseThrow();
    IntStream.range(0, coverage.length)
        .forEach(cell -> assertEquals(coverage[cell] > 0, fading.holds(cell)));
  }

  @Test
  void aKnownBoundarySharpensTheRefractor() {
    Constraints known =
        Constraints.NONE.with(
            new Constraints.Boundary(
                new double[] {0, 48}, new double[] {-3, -3 - 48 * Math.tan(Math.toRadians(4))}));
    TomographyResult result =
        new PlannedInversion(PLAN.withError(2e-4))
            .invert(line(3, x -> 0, TomographyTest::dipping), known, now -> {}, Progress.NONE);
    ToDoubleFunction<TomographyResult> jump =
        found -> at(found, "Velocity", 24.5, -5.2) / at(found, "Velocity", 24.5, -4);
    assertTrue(
        jump.applyAsDouble(result)
            > 1.2
                * jump.applyAsDouble(
                    invert(PLAN.withError(2e-4), line(3, x -> 0, TomographyTest::dipping))));
  }

  @Test
  void layersFollowADippingRefractor() {
    TomographyResult result =
        invert(
            PLAN.withMethod(TomographyPlan.Method.LAYERS)
                .withLayering(new TomographyPlan.Layering(2, "", 1))
                .withError(1e-4),
            line(3, x -> 0, TomographyTest::dipping));
    assertEquals(500, at(result, "Velocity", 24, -1), 10);
    assertEquals(2000, at(result, "Velocity", 24, -6), 60);
    Constraints.Boundary base = result.interfaces().get(0);
    for (double x : new double[] {8, 24, 40}) {
      assertEquals(
          -3 - x * Math.tan(Math.toRadians(4)),
          Interpolation.clamped(base.distance(), base.elevation(), x),
          0.2);
    }
  }

  @Test
  void reflectionsFindAnInterfaceTooDeepForHeadWaves() {
    PlannedInversion inversion =
        new PlannedInversion(
            PLAN.withMethod(TomographyPlan.Method.LAYERS)
                .withLayering(new TomographyPlan.Layering(2, "", 1))
                .withError(2e-4));
    TravelTimes both =
        inversion.withReflections(
            line(6, x -> 0, (shot, geophone) -> Math.abs(shot - geophone) / 800),
            line(
                6,
                x -> 0,
                (shot, geophone) ->
                    Math.hypot(
                            geophone - shot + 0.2 * (25 + 0.1 * shot) / 1.01,
                            2 * (25 + 0.1 * shot) / 1.01)
                        / 800));
    TomographyResult result = inversion.invert(both, Constraints.NONE, now -> {}, Progress.NONE);
    Constraints.Boundary base = result.interfaces().get(0);
    for (double x : new double[] {10, 35}) {
      assertEquals(-25 - 0.1 * x, Interpolation.clamped(base.distance(), base.elevation(), x), 0.4);
    }
    assertTrue(result.method().contains("No ray enters layer 2, so its velocity is not known."));
  }

  @Test
  void annealingFindsAGradientAndIsLessSureAtDepth() {
    TomographyPlan plan =
        PLAN.withMethod(TomographyPlan.Method.ANNEALING)
            .withCells(new TomographyPlan.Cells(6, 0))
            .withEnsemble(new TomographyPlan.Ensemble(4, 1200, 7));
    TomographyResult result =
        invert(
            plan,
            line(
                8,
                x -> 0,
                (shot, geophone) -> new Gradient(400, 80).time(Math.abs(shot - geophone))));
    assertEquals(640, at(result, "Velocity", 23, -3), 130);
    assertTrue(result.chi2() < 1.5);
    assertTrue(at(result, "Uncertainty", 1, -16) > at(result, "Uncertainty", 23, -1));
  }

  @Test
  void countsPicksThatItCannotUseAndSaysWhenItStalls() {
    TravelTimes clean = line(6, x -> 0, TomographyTest::dipping);
    Random random = new Random(1);
    TravelTimes times =
        clean.mapped(
            i -> {
              TimePick pick = clean.picks().get(i);
              return switch (i) {
                case 0 -> pick.withTime(-0.001);
                case 1 -> pick.withSensors(3, 3);
                case 2 -> pick.withOff("mistriggered");
                case 3 -> pick.withWave(TimePick.Wave.REFLECTION);
                default -> pick.withTime(pick.time() + 0.002 * random.nextDouble());
              };
            });
    TomographyResult result = invert(PLAN.withError(5e-5), times);
    assertEquals(4, result.leftOut().stream().map(UnusableRow::cause).distinct().count());
    assertTrue(result.pickCount().startsWith("116 picks were used and 4 not"));
    assertEquals(Iteration.State.STALLED, result.state());
  }

  @Test
  void refusesTimesInTheWrongUnit() {
    TravelTimes times = line(6, x -> 0, (shot, geophone) -> 1000 * dipping(shot, geophone));
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> invert(PLAN, times))
            .getMessage()
            .contains("units"));
  }

  @Test
  void fitsEastRiverFlatsAndALineWithTopography() throws IOException {
    assertTrue(
        invert(TomographyPlan.of(""), read("../reference/east-river-flats-we-picks.csv")).rms()
            <= 1.7e-3);
    assertTrue(
        invert(TomographyPlan.of(""), read("refraction/koenigsee.sgt")).rms() <= 0.022 * 0.029);
  }

  private static TravelTimes read(String name) throws IOException {
    Imported read =
        Formats.propose(SharedData.file(name), Progress.NONE)
            .addTo(Project.empty(""), Progress.NONE);
    return (TravelTimes) read.project().layer(read.layerId()).orElseThrow().data();
  }

  @Test
  void namesAMistriggeredShot() {
    TravelTimes times =
        line(3, x -> 0, (shot, geophone) -> dipping(shot, geophone) + (shot == 18 ? 0.006 : 0));
    assertTrue(invert(PLAN, times).suspectShots().orElseThrow().contains("shots at 18.0 m (+"));
  }

  @Test
  void takesSensorsDownHoles() {
    List<Point3> sensors = new ArrayList<>();
    List<TimePick> picks = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      sensors.add(new Point3(i < 8 ? 0 : 12, 0, -2 * (i % 8)));
    }
    for (int shot = 0; shot < 8; shot++) {
      for (int geophone = 8; geophone < 16; geophone++) {
        picks.add(
            TimePick.of(
                shot, geophone, Math.hypot(12, 2 * (geophone - 8 - shot)) / 1500, Double.NaN));
      }
    }
    TomographyResult result = invert(PLAN.withError(2e-5), TravelTimes.of(sensors, picks));
    assertEquals(1500, at(result, "Velocity", 6, -3), 60);
    assertEquals(1500, at(result, "Velocity", 6, -11), 60);
  }
}
