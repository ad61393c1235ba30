package org.talik.processing.migration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Flow;
import org.talik.processing.operation.FlowContext;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Gathers;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Outline;
import org.talik.processing.signal.SincInterpolation;

class TimeMigrationTest {
  private static final Sampling TIME = new Sampling(300, 0, 0.002);
  private static final List<String> BOTH =
      List.of("kirchhoff-migration", "fd-migration", "fd-migration, accuracy: steep");

  private static Traces diffraction(IntToDoubleFunction x, Sampling time, double velocity) {
    return Synthetic.line(
        121,
        x,
        time,
        (at, t) -> {
          double arrival = Math.hypot(0.3, 2 * (at - 300) / velocity);
          return Math.pow(0.3 / arrival, 1.5) * Synthetic.ricker(t - arrival, 30);
        });
  }

  private static void assertFocus(String step, Traces line, int trace, double sample)
      throws Exception {
    double[] focus = Synthetic.focus(Synthetic.samples(Synthetic.run(step, line)), 5);
    assertEquals(trace, focus[0], 1, step);
    assertEquals(sample, focus[1], 1, step);
    assertTrue(focus[2] > 0.9, step + " focuses only " + focus[2]);
  }

  @Test
  void aDiffractionCollapsesToItsApexWhereverTheAxisStarts() throws Exception {
    for (String step : BOTH) {
      for (double first : new double[] {0, -0.041, 0.1}) {
        Sampling time = new Sampling(300, first, 0.002);
        assertFocus(
            step + ", velocity: 2000", diffraction(i -> 5 * i, time, 2000), 60, time.indexOf(0.3));
      }
    }
  }

  @Test
  void unevenTracesAndAVelocityFunctionFocusToo() throws Exception {
    double rms = Math.sqrt((1600 * 1600 + 2200 * 2200) / 2.0);
    for (String step : BOTH) {
      assertFocus(
          step + ", function: '150 1600; 300 " + rms + "'",
          diffraction(i -> 5 * i + 12 * Math.sin((i - 60) / 9.0), TIME, rms),
          60,
          150);
    }
  }

  @Test
  void aThirtyDegreeDipIsRestoredWithItsWavelet() throws Exception {
    double dip = Math.toRadians(30);
    Traces line =
        Synthetic.line(
            161,
            i -> 5 * i,
            TIME,
            (x, t) -> Synthetic.ricker(t - (100 + x * Math.tan(dip)) * Math.cos(dip) / 1000, 30));
    for (String step : BOTH) {
      float[][] image = Synthetic.samples(Synthetic.run(step + ", velocity: 2000", line));
      double near = 2 * Synthetic.peak(image[20]);
      double far = 2 * Synthetic.peak(image[70]);
      assertEquals(30, Math.toDegrees(Math.atan((far - near) / 250)), 0.3, step);
      assertEquals(100 + 100 * Math.tan(dip), near, 1, step);
      assertEquals(1, image[45][(int) Math.round(Synthetic.peak(image[45]))], 0.15, step);
    }
  }

  @Test
  void aRadarTargetFocusesAtItsDepthWithTheAntennasApart() throws Exception {
    Sampling time = new Sampling(200, 0, 0.2e-9);
    Traces line =
        Synthetic.line(
            121,
            i -> 0.025 * i,
            time,
            (x, t) -> {
              double path = Math.hypot(0.6, x - 1.5 - 0.25) + Math.hypot(0.6, x - 1.5 + 0.25);
              return Math.pow(path, -1.5) * Synthetic.ricker(t - path / 1e8, 400e6);
            });
    line = line.withHeaders(line.headers().with(TraceField.OFFSET, i -> 0.5));
    for (String step : BOTH) {
      assertFocus(step + ", velocity: 1e8", line, 60, 60);
    }
  }

  @Test
  void aDiffractionUnderASlopeFocusesBelowTheGround() throws Exception {
    Traces line =
        Synthetic.line(
            121,
            i -> 5 * i,
            TIME,
            (x, t) -> Synthetic.ricker(t - Math.hypot(x - 300, 300 + 0.2 * (x - 300)) / 1000, 30));
    assertFocus(
        "kirchhoff-migration, velocity: 2000, topography: true",
        line.withHeaders(line.headers().with(TraceField.RECEIVER_Z, i -> i)),
        60,
        150);
  }

  @Test
  void aVolumeIsMigratedInThreeDimensions() throws Exception {
    Sampling time = new Sampling(70, 0, 0.002);
    BinGrid grid =
        new BinGrid(
            new LineRange(1, 1, 21), new LineRange(1, 1, 25), new Lattice(0, 0, 8, 0, 0, 6));
    Flow source =
        new Flow(
            List.of(
                Operation.onGathers(
                        "cube",
                        "",
                        "",
                        Operation.NoParameters.class,
                        (in, none) ->
                            GatherWork.combining(
                                    IntStream.range(0, 21)
                                        .mapToObj(i -> new Outline("", TraceTable.empty(25)))
                                        .toList(),
                                    (survey, job) ->
                                        job.traces(
                                            j ->
                                                Synthetic.trace(
                                                    time,
                                                    t ->
                                                        Synthetic.ricker(
                                                            t
                                                                - Math.sqrt(
                                                                        6400
                                                                            + Math.pow(
                                                                                8 * job.index()
                                                                                    - 72,
                                                                                2)
                                                                            + Math.pow(
                                                                                6 * j - 78, 2))
                                                                    / 1000,
                                                            40))))
                                .onGrid(grid))
                    .step()));
    Dataset cube = source.apply(Synthetic.line(2, i -> i, time, (x, t) -> 0), Progress.NONE);
    Dataset image =
        Synthetic.flow("kirchhoff-migration, velocity: 2000").apply(cube, Progress.NONE);
    assertEquals(grid, assertInstanceOf(Volume.class, image).grid());
    double[] focus = Synthetic.focus(Synthetic.samples(Gathers.of(image)), 0);
    assertEquals(9 * 25 + 13, focus[0]);
    assertEquals(40, focus[1], 1);
    assertRefused("fd-migration, velocity: 2000", cube, "a line");
  }

  @Test
  void anImplicitStepUpUndoesAStepDown() {
    Random random = new Random(1);
    float[] field = Synthetic.trace(new Sampling(128, 0, 1), t -> random.nextGaussian());
    float[] speed = Synthetic.trace(new Sampling(64, 0, 1), x -> 0.4 + 0.002 * x);
    float[] moved = field.clone();
    ImplicitStep.apply(moved, speed, 0.6, 3, ImplicitStep.Accuracy.FAST);
    assertTrue(Synthetic.error(new float[][] {field}, new float[][] {moved}) > 0.5);
    ImplicitStep.apply(moved, speed, 0.6, -3, ImplicitStep.Accuracy.FAST);
    assertArrayEquals(field, moved, 1e-4f);
  }

  @Test
  void depthConversionPutsEventsAtTheDepthsOfDixLayers() throws Exception {
    Traces line = Synthetic.line(3, i -> i, TIME, (x, t) -> Synthetic.ricker(t - 0.4, 30));
    Traces deep =
        Synthetic.run(
            "depth-convert, step: 1, deepest: 500, function: '200 1000; 400 "
                + Math.sqrt(5e6)
                + "'",
            line);
    assertEquals(new VerticalAxis(Domain.DEPTH, new Sampling(501, 0, 1)), deep.axis());
    float[] back =
        Synthetic.trace(
            new Sampling(95, 0.21, 0.002),
            t -> SincInterpolation.at(deep.samples().trace(1), 100 + 1500 * (t - 0.2)));
    assertArrayEquals(Arrays.copyOfRange(line.samples().trace(1), 105, 200), back, 0.02f);
  }

  @Test
  void predictionKeepsCrossingDipsAndDropsNoise() throws Exception {
    DoubleBinaryOperator events =
        (x, t) ->
            Synthetic.ricker(t - 0.1 - 0.003 * x, 30) - Synthetic.ricker(t - 0.4 + 0.002 * x, 30);
    Traces clean = Synthetic.line(90, i -> i, TIME, events);
    Random random = new Random(2);
    Traces noisy =
        Synthetic.line(
            90, i -> i, TIME, (x, t) -> events.applyAsDouble(x, t) + 0.2 * random.nextGaussian());
    float[][] truth = Synthetic.samples(clean);
    double harm = Synthetic.error(truth, Synthetic.samples(Synthetic.run("fx-prediction", clean)));
    double left =
        Synthetic.error(truth, Synthetic.samples(Synthetic.run("fx-prediction", noisy)))
            / Synthetic.error(truth, Synthetic.samples(noisy));
    assertTrue(harm < 0.05 && left < 0.4, harm + " " + left);
  }

  @Test
  void whatIsMissingIsSaidBeforeTheFlowStarts() throws Exception {
    Traces line = diffraction(i -> 5 * i, TIME, 2000);
    Traces shot = line.withHeaders(line.headers().withSources(i -> new Point3(0, 0, 0)));
    for (String step : List.of("kirchhoff-migration", "fd-migration")) {
      assertRefused(step, line, "velocities");
      assertRefused(step + ", velocity: 2000", shot, "a stacked");
      assertRefused(
          step + ", velocity: 2000",
          diffraction(i -> 0, TIME, 2000),
          "traces that stand along a line");
    }
    assertRefused("depth-convert", line, "velocities");
    assertRefused("radial-filter", line, "each trace's offset");
  }

  static void assertRefused(String step, Dataset input, String need) throws Exception {
    Flow flow = Synthetic.flow(step);
    String message =
        String.valueOf(
            assertThrows(
                    IllegalArgumentException.class, () -> flow.check(input, FlowContext.none()))
                .getMessage());
    assertTrue(message.contains("it needs " + need), message);
  }
}
