package org.talik.processing.vsp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.processing.vsp.Wavefields.depth;
import static org.talik.processing.vsp.Wavefields.gather;
import static org.talik.processing.vsp.Wavefields.misfit;
import static org.talik.processing.vsp.Wavefields.ricker;
import static org.talik.processing.vsp.Wavefields.run;
import static org.talik.processing.vsp.Wavefields.trace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.data.WellSet;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;
import org.talik.processing.SharedData;
import org.talik.processing.flow.Flow;
import org.talik.processing.operation.FlowContext;
import org.talik.processing.signal.Correlation;
import org.talik.processing.signal.SincInterpolation;

class VspOperationsTest {
  private static final String PICK = "{operation: vsp-first-breaks, at: peak}";

  /** At 3000 m/s. */
  private static double down(double level, double time) {
    return ricker(time - depth((int) level) / 3000);
  }

  /** From a bed at 450 m. */
  private static double up(double level, double time) {
    return 0.1 * ricker(time - (900 - depth((int) level)) / 3000);
  }

  @Test
  void aTypedHoleFollowsItsArcAndShotsTakeTurns() throws IOException {
    Gather record = new Gather("", Wavefields.TIME, TraceTable.empty(2), new float[2][500]);
    TraceTable placed =
        run(
                "{operation: hole-geometry, collar: [10, 20, 300], deviation: [0, 0, 90, 1000, 90, 90], shots: [1, 2, 3, 4, 5, 6], levels: [600, 5, -100]}",
                record,
                record,
                record)
            .headers();
    double radius = 2000 / Math.PI;
    assertEquals(
        0,
        placed
            .receiver(4)
            .orElseThrow()
            .distanceTo(
                new Point3(10 + radius * (1 - Math.sqrt(0.5)), 20, 300 - radius * Math.sqrt(0.5))),
        0.05);
    assertEquals(45, placed.get(TraceField.HOLE_INCLINATION, 4), 0.3);
    assertEquals(90, placed.get(TraceField.HOLE_AZIMUTH, 4), 1e-3);
    assertArrayEquals(
        new double[] {600, 605, 600, 605, 500, 505}, placed.column(TraceField.MEASURED_DEPTH));
    assertArrayEquals(new double[] {1, 1, 4, 4, 1, 1}, placed.column(TraceField.SOURCE_X));
  }

  @Test
  void aWellOfTheProjectPlacesTheSensors() throws IOException {
    WellSet wells =
        new WellSet(
            Stream.of("A", "B")
                .map(
                    name ->
                        new Well(
                            name,
                            new Point3(name.equals("A") ? 1 : 70, 8, 90),
                            true,
                            Trajectory.VERTICAL,
                            500,
                            List.of(),
                            List.of(),
                            List.of(),
                            null))
                .toList());
    FlowContext context =
        new FlowContext(
            Project.empty("").adding(Layer.stored("Holes", wells)), Path.of(""), note -> {});
    Flow flow = Flow.parse("[{operation: hole-geometry, wells: Holes}]", "test");
    Traces records = Traces.of(List.of(gather(VspOperationsTest::down)));
    assertTrue(
        String.valueOf(
                assertThrows(IllegalArgumentException.class, () -> flow.check(records, context))
                    .getMessage())
            .contains("A, B"));
    assertEquals(
        new Point3(70, 8, -15),
        ((Traces) flow.with("well", "b").apply(records, context, Progress.NONE))
            .headers()
            .receiver(1)
            .orElseThrow());
  }

  @Test
  void whatIsMissingIsNamed() {
    Gather bare = gather(VspOperationsTest::down).withHeaders(TraceTable.empty(60));
    Map.of(
            "hole-geometry",
            "a well or a collar",
            "median-separation",
            "first breaks",
            "orient",
            "three components",
            "sort-by-hole",
            "depth")
        .forEach(
            (step, need) ->
                assertTrue(
                    String.valueOf(
                            assertThrows(IllegalArgumentException.class, () -> run(step, bare))
                                .getMessage())
                        .contains(need),
                    step));
  }

  @Test
  void driftIsMeasuredOnTheSurfaceGeophoneAndAMisfireIsLeftAlone() throws IOException {
    TraceTable headers =
        TraceTable.empty(2)
            .withSources(trace -> new Point3(0, 0, 0))
            .with(TraceField.COMPONENT, new double[] {1, Component.REFERENCE.code()});
    Gather[] records =
        DoubleStream.of(Double.NaN, 0, 0.0043, -0.0117)
            .mapToObj(
                late ->
                    new Gather(
                        "",
                        Wavefields.TIME,
                        headers,
                        new float[][] {
                          trace(t -> 0),
                          trace(
                              t ->
                                  Double.isNaN(late)
                                      ? Math.sin(9e4 * t * t)
                                      : ricker(t - 0.1 - late))
                        }))
            .toArray(Gather[]::new);
    assertArrayEquals(
        new double[] {0, 0, 0, 0, -0.0043, -0.0043, 0.0117, 0.0117},
        run("drift-statics", records).headers().column(TraceField.STATIC),
        2e-5);
  }

  @Test
  void picksKeepToTheirNeighboursAndHandPicksStay() throws IOException {
    Gather noisy = gather((level, t) -> down(level, t) + (level == 20 ? 3 * ricker(t - 0.02) : 0));
    TraceTable picked =
        run(
                PICK,
                noisy.withHeaders(
                    noisy
                        .headers()
                        .with(TraceField.FIRST_BREAK, i -> 0.3)
                        .with(TraceField.FIRST_BREAK_BY_HAND, i -> i == 7 ? 1 : 0)))
            .headers();
    for (int level = 0; level < 60; level++) {
      assertEquals(
          level == 7 ? 0.3 : depth(level) / 3000, picked.get(TraceField.FIRST_BREAK, level), 6e-4);
    }
  }

  @Test
  void theOnsetOfACausalPulseIsPicked() throws IOException {
    TraceTable picked =
        run(
                "vsp-first-breaks",
                gather(
                    (level, t) -> {
                      double since = Math.max(0, t - depth((int) level) / 3000);
                      return Math.sin(400 * since) * Math.exp(-100 * since)
                          + 0.005 * Math.sin(9e4 * t * t + level);
                    }))
            .headers();
    for (int level = 0; level < 60; level++) {
      assertEquals(depth(level) / 3000, picked.get(TraceField.FIRST_BREAK, level), 1e-3);
    }
  }

  @Test
  void aShotsDelayIsTakenOff() throws IOException {
    assertEquals(
        -0.027,
        run(PICK + ", shot-static", gather((level, t) -> down(level, t - 0.027)))
            .headers()
            .get(TraceField.STATIC, 0),
        1e-4);
  }

  @Test
  void onlyThePassByChainChannelRemovesEachChannelsOwnRinging() throws IOException {
    Gather field =
        gather(
            (level, t) ->
                up(level, t)
                    + (down(level, t) + 0.3 * down(level, t - 0.02 - 0.004 * (level % 4)))
                        * (1 + Math.sin(level) / 2));
    Gather chained =
        field.withHeaders(field.headers().with(TraceField.CHAIN_LEVEL, level -> 1 + level % 4));
    float[][] upgoing = gather(VspOperationsTest::up).traces();
    double twice = misfit(run(PICK + ", median-separation", chained).gather(0).traces(), upgoing);
    assertTrue(twice < -12, twice + " dB");
    assertTrue(misfit(run(PICK + ", median-separation", field).gather(0).traces(), upgoing) > 0);
  }

  @Test
  void aDelayedShearWaveIsFoundAndRemoved() throws IOException {
    Gather rest =
        run(
                PICK + ", {operation: median-separation, wave: s, length: 30}",
                gather(
                    (level, t) ->
                        down(level, t) + 0.7 * ricker(t - 0.06 - depth((int) level) / 1650)))
            .gather(0);
    assertTrue(misfit(rest.traces(), gather(VspOperationsTest::down).traces()) < -20);
  }

  @Test
  void aliasedTubeWavesGoBothWays() throws IOException {
    Gather field =
        gather(
            (level, t) ->
                up(level, t)
                    + ricker(t - depth((int) level) / 900) / 2
                    + ricker(t - 0.48 + depth((int) level) / 900) / 2);
    double misfit =
        misfit(
            run("{operation: tube-waves, velocity: 900}", field).gather(0).traces(),
            gather(VspOperationsTest::up).traces());
    assertTrue(misfit < -6, misfit + " dB");
  }

  @Test
  void aSpinningToolInATiltedHoleComesOutOnRayAxesByGeometryAndByEnergy() throws IOException {
    Point3 source = new Point3(300, -200, 0);
    IntFunction<Vector3D> ray =
        level -> new Vector3D(0, 0, -depth(level)).subtract(source.vector());
    List<Component> order = List.of(Component.H1, Component.H2, Component.VERTICAL);
    TraceTable headers =
        TraceTable.empty(36)
            .withSources(i -> source)
            .withReceivers(i -> new Point3(0, 0, -depth(i / 3)))
            .with(TraceField.COMPONENT, i -> order.get(i % 3).code())
            .with(TraceField.HOLE_AZIMUTH, i -> 250)
            .with(TraceField.HOLE_INCLINATION, i -> 20);
    TraceTable truth = headers.with(TraceField.H1_AZIMUTH, i -> 45 * Math.floorDiv(i, 3));
    IntFunction<float[]> wave = level -> trace(t -> ricker(t - ray.apply(level).getNorm() / 3000));
    Gather raw =
        new Gather(
            "",
            Wavefields.TIME,
            headers,
            IntStream.range(0, 36)
                .mapToObj(
                    i ->
                        Turning.mixed(
                            new float[][] {wave.apply(i / 3)},
                            truth.axis(i).orElseThrow().dotProduct(ray.apply(i / 3).normalize())))
                .toArray(float[][]::new));
    for (String steps :
        List.of("orient, {operation: rotate, to: ray}", "{operation: rotate-by-energy, to: ray}")) {
      Gather turned = run(PICK + ", " + steps, raw).gather(0);
      assertTrue(
          misfit(
                  turned.select(turned.tracesOf(Component.P)).traces(),
                  IntStream.range(0, 12).mapToObj(wave).toArray(float[][]::new))
              < -50,
          steps);
    }
  }

  @Test
  void theCorridorStackHasTheBedAtItsTwoWayTimeAndDepthAndSplicesIntoALine() throws IOException {
    Gather field = gather((level, t) -> down(level, t) + up(level, t));
    String steps =
        PICK + ", median-separation, two-way-time, {operation: corridor-stack, depth-step: ";
    assertEquals(300, peakOf(run(steps + "0}", field).samples().trace(0)));
    Traces stack = run(steps + "0}", field);
    assertEquals(225, peakOf(run(steps + "2}", field).samples().trace(0)));

    Gather flat = gather((place, t) -> ricker(t - 0.2));
    Traces line =
        Traces.of(
            List.of(
                flat.withHeaders(
                    TraceTable.empty(60).withReceivers(i -> new Point3(10.0 * (i - 20), 5, 0)))));
    Project project = Project.empty("").adding(Layer.stored("Corridor", stack));
    Traces spliced =
        (Traces)
            Flow.parse("[{operation: splice, corridor: Corridor, width: 3, shift: 10}]", "test")
                .apply(line, new FlowContext(project, Path.of(""), note -> {}), Progress.NONE);
    assertEquals(
        List.of(200, 310, 310, 310, 200),
        IntStream.rangeClosed(18, 22).mapToObj(i -> peakOf(spliced.samples().trace(i))).toList());
  }

  private static int peakOf(float[] trace) {
    return IntStream.range(0, trace.length)
        .boxed()
        .max(Comparator.comparingDouble(k -> trace[k]))
        .orElseThrow();
  }

  @Test
  void intervalVelocitiesFollowTheLayersAndOneLatePickCostsOneCheckshot() {
    TraceTable headers =
        gather((level, t) -> 0)
            .headers()
            .with(
                TraceField.FIRST_BREAK,
                i ->
                    Math.min(depth(i), 250) / 2000
                        + Math.max(0, depth(i) - 250) / 4000
                        + (i == 50 ? 0.02 : 0));
    IntervalVelocities found = IntervalVelocities.of(headers, 5);
    assertEquals(2000, found.velocities()[28], 1e-6);
    assertEquals(4000, found.velocities()[32], 1e-6);
    assertEquals(59, found.checkshots().measuredDepth().length);
    assertEquals(0.3, found.checkshots().timeAt(350), 1e-9);

    TraceTable offset =
        headers
            .withSources(i -> new Point3(80, 0, 0))
            .with(TraceField.FIRST_BREAK, i -> Math.hypot(80, depth(i)) / 2500);
    assertEquals(2500, IntervalVelocities.of(offset, 5).velocities()[0], 1e-6);
  }

  @Test
  void atNormetalRotationGathersTheDirectWaveAndSeparationRemovesIt() throws IOException {
    Gather raw = TraceFiles.read(List.of(SharedData.file("vsp/normetal/testdata.mat"))).gather(0);
    Gather turned = run("rotate-by-energy", raw).gather(0);
    Gather separated = run("median-separation", turned).gather(0);
    double across =
        10 * Math.log10(direct(turned, Component.TRANSVERSE) / direct(turned, Component.RADIAL));
    double fall =
        10 * Math.log10(direct(separated, Component.RADIAL) / direct(turned, Component.RADIAL));
    TraceTable picked = run("vsp-first-breaks", raw).headers();
    double apart =
        Lines.median(
            IntStream.range(0, raw.count())
                .mapToDouble(
                    i ->
                        Math.abs(
                            picked.get(TraceField.FIRST_BREAK, i)
                                - raw.headers().get(TraceField.FIRST_BREAK, i))));

    assertTrue(
        across < -10 && fall < -12 && apart < 0.003,
        across + " dB, " + fall + " dB, " + apart + " s");
  }

  private static double direct(Gather gather, Component component) {
    return Arrays.stream(gather.tracesOf(component))
        .filter(gather::isLive)
        .mapToObj(
            i ->
                SincInterpolation.window(
                    gather.traces()[i],
                    gather.sampling().indexOf(gather.headers().get(TraceField.FIRST_BREAK, i)),
                    21))
        .mapToDouble(pulse -> Correlation.dot(pulse, pulse, 0))
        .sum();
  }
}
