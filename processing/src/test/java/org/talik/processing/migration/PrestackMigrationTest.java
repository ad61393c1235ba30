package org.talik.processing.migration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.operation.FlowContext;
import org.talik.processing.signal.Correlation;

class PrestackMigrationTest {
  private static final Sampling TIME = new Sampling(200, 0, 0.002);
  private static final double DIP = Math.toRadians(30);

  /** Six shots into receivers at 10 m, on ground that rises by one in ten. */
  private static Traces shots(ToDoubleBiFunction<Point3, Point3> arrival) {
    IntFunction<Point3> receiver = i -> new Point3(10 * i, 0, 100 + i);
    return Traces.of(
        IntStream.range(0, 6)
            .mapToObj(
                shot -> {
                  Point3 source = receiver.apply(5 + 6 * shot);
                  float[][] traces = new float[41][];
                  Arrays.setAll(
                      traces,
                      i ->
                          Synthetic.trace(
                              TIME,
                              t ->
                                  Synthetic.ricker(
                                      t - arrival.applyAsDouble(source, receiver.apply(i)), 25)));
                  return new Gather(
                      "Shot",
                      TIME,
                      TraceTable.empty(41).withSources(i -> source).withReceivers(receiver),
                      traces);
                })
            .toList());
  }

  private static CellSection section(double north, DoubleBinaryOperator velocity) {
    double[] distance = IntStream.range(0, 41 * 31).mapToDouble(n -> 10 * (n % 41)).toArray();
    double[] elevation =
        IntStream.range(0, 41 * 31)
            .mapToDouble(n -> 100 + n % 41 - 8 * Math.floorDiv(n, 41))
            .toArray();
    int[][] cells =
        IntStream.range(0, 41 * 30)
            .filter(n -> n % 41 < 40)
            .mapToObj(n -> new int[] {n, n + 1, n + 42, n + 41})
            .toArray(int[][]::new);
    return new CellSection(
        MapPath.through(List.of(new Point2(0, north), new Point2(400, north)), 0),
        distance,
        elevation,
        cells,
        List.of(
            new CellProperty(
                Quantity.VELOCITY,
                Arrays.stream(cells)
                    .mapToDouble(
                        cell ->
                            velocity.applyAsDouble(distance[cell[0]] + 5, elevation[cell[0]] - 3.5))
                    .toArray())));
  }

  private static float[][] image(Traces shots, CellSection section) throws Exception {
    FlowContext context =
        new FlowContext(
            Project.empty("").adding(Layer.stored("V", section)), Path.of(""), note -> {});
    Traces image =
        (Traces)
            Synthetic.flow("split-step-migration, tomogram: V, lowest: 2, highest: 70, step: 4")
                .apply(shots, context, Progress.NONE);
    assertEquals(Domain.DEPTH, image.axis().domain());
    assertEquals(140, context.findings().last(Hanging.class).orElseThrow().datumElevation());
    return Synthetic.samples(image);
  }

  @Test
  void aDiffractorUnderTopographyFocusesThroughASlantingGradient() throws Exception {
    DoubleBinaryOperator velocity = (x, z) -> 1500 + 1.5 * x + 2 * (140 - z);
    // The time along a circular ray, in a gradient of 2.5 per second.
    ToDoubleFunction<Point3> leg =
        at ->
            FastMath.acosh(
                    1
                        + 6.25
                            * (Math.pow(at.x() - 200, 2) + Math.pow(at.z() + 20, 2))
                            / (2
                                * velocity.applyAsDouble(at.x(), at.z())
                                * velocity.applyAsDouble(200, -20)))
                / 2.5;
    double[] focus =
        Synthetic.focus(
            image(
                shots((s, r) -> leg.applyAsDouble(s) + leg.applyAsDouble(r)), section(0, velocity)),
            5);
    assertEquals(40, focus[0], 1);
    assertEquals(40, focus[1], 1);
    assertTrue(focus[2] > 0.7, "" + focus[2]);
  }

  @Test
  void aThirtyDegreeReflectorIsImagedAtItsDepth() throws Exception {
    float[][] image =
        image(
            shots(
                (s, r) -> {
                  double height = (s.z() - 50 + s.x() * Math.tan(DIP)) * Math.cos(DIP);
                  return Math.hypot(
                          r.x() - s.x() + 2 * height * Math.sin(DIP),
                          r.z() - s.z() + 2 * height * Math.cos(DIP))
                      / 2000;
                }),
            section(0, (x, z) -> 2000));
    double near = 4 * Synthetic.peak(image[12]);
    double far = 4 * Synthetic.peak(image[32]);
    assertEquals(30, Math.toDegrees(Math.atan((far - near) / 100)), 1);
    assertEquals(90 + 60 * Math.tan(DIP), near, 2);
  }

  @Test
  void aTomogramMustBeNamedAndLieOnTheLine() throws Exception {
    Traces shots = shots((s, r) -> 0.1);
    TimeMigrationTest.assertRefused("split-step-migration", shots, "a tomogram");
    TimeMigrationTest.assertRefused("dmo", shots, "midpoint bins");
    TimeMigrationTest.assertRefused(
        "dmo", shots.withHeaders(shots.headers().with(TraceField.CMP, i -> i)), "normal moveout");
    assertTrue(
        String.valueOf(
                assertThrows(
                        IllegalArgumentException.class,
                        () -> image(shots, section(500, (x, z) -> 2000)))
                    .getMessage())
            .contains("lies elsewhere"));
  }

  @Test
  void theSourcesStepIsTheAdjointOfTheRecords() {
    Random random = new Random(3);
    float[] slowness = new float[64];
    Arrays.fill(slowness, 1 / 1500f);
    Slab slab = new Slab(slowness, 5, 4);
    float[] a = Synthetic.trace(new Sampling(128, 0, 1), t -> random.nextGaussian());
    float[] b = Synthetic.trace(new Sampling(128, 0, 1), t -> random.nextGaussian());
    float[] down = a.clone();
    float[] up = b.clone();
    slab.cross(down, -60);
    slab.cross(up, 60);
    assertEquals(Correlation.dot(down, b, 0), Correlation.dot(a, up, 0), 1e-3);
  }

  @Test
  void dipMoveoutPutsEveryOffsetOfADipAtItsZeroOffsetTime() throws Exception {
    DoubleUnaryOperator zero = x -> 0.12 + x * Math.sin(DIP) / 1000;
    Traces gathers =
        Traces.of(
            IntStream.range(0, 80)
                .mapToObj(
                    bin -> {
                      float[][] traces = new float[4][];
                      // Levin's (1971) moveout, less that of a flat bed.
                      Arrays.setAll(
                          traces,
                          i ->
                              Synthetic.trace(
                                  TIME,
                                  t ->
                                      Synthetic.ricker(
                                              t
                                                  - Math.sqrt(
                                                      Math.pow(zero.applyAsDouble(5 * bin), 2)
                                                          - Math.pow(
                                                              80 * i * Math.sin(DIP) / 2000, 2)),
                                              30)
                                          + 1e-20));
                      return new Gather(
                          "CMP",
                          TIME,
                          TraceTable.empty(4)
                              .withSources(i -> new Point3(5 * bin - 40 * i, 0, 0))
                              .withReceivers(i -> new Point3(5 * bin + 40 * i, 0, 0))
                              .with(TraceField.CMP, i -> bin)
                              .with(TraceField.MOVEOUT_CORRECTED, i -> 1),
                          traces);
                    })
                .toList());
    double truth = TIME.indexOf(zero.applyAsDouble(175));
    assertTrue(truth - Synthetic.peak(gathers.gather(35).traces()[3]) > 4);
    for (float[] trace : Synthetic.run("dmo, classes: 8", gathers).gather(35).traces()) {
      assertEquals(truth, Synthetic.peak(trace), 0.3);
      assertEquals(1, trace[(int) Math.round(truth)], 0.15);
    }
  }

  @Test
  void inverseDipMoveoutGivesTheSectionBack() {
    float[][] section =
        Synthetic.samples(
            Synthetic.line(
                100,
                i -> i,
                TIME,
                (x, t) ->
                    Math.exp(-Math.pow((x - 50) / 10, 2))
                        * Synthetic.ricker(t - 0.1 - 0.003 * x, 30)));
    float[][] moved = moved(section, 25);
    assertTrue(Synthetic.error(section, moved) > 0.5);
    assertEquals(0, Synthetic.error(section, moved(moved, -25)), 0.01);
  }

  private static float[][] moved(float[][] section, double half) {
    float[][] sum = new LogStretch(TIME).change(section, half, () -> {});
    for (int i = 0; i < sum.length; i++) {
      for (int k = 0; k < sum[i].length; k++) {
        sum[i][k] += section[i][k];
      }
    }
    return sum;
  }
}
