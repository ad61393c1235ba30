package org.talik.processing.reflection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.model.velocity.StackingVelocities;
import org.talik.model.velocity.VelocityPick;
import org.talik.processing.flow.Flow;
import org.talik.processing.flow.Presets;
import org.talik.processing.operation.FlowContext;
import org.talik.processing.operation.Gathers;

class BruteStackTest {
  private static final Flow PRESET = Presets.named("brute-stack").orElseThrow();
  private static final List<VelocityPick> EVENTS =
      List.of(
          new VelocityPick(0.2, 1600), new VelocityPick(0.36, 1900), new VelocityPick(0.55, 2300));

  @ParameterizedTest
  @CsvSource({
    // interval, start, frequency, spacing, scale of times, of velocities, noise, linear waves
    "0.002, 0, 40, 10, 1, 1, 0.3, 0",
    "0.002, -0.05, 40, 10, 1, 1, 0, 0",
    "0.004, 0.1, 25, 50, 3, 1.5, 0.5, 2",
    "0.0005, 0, 150, 1, 0.25, 0.3, 0.3, 3"
  })
  void putsEventsWithinASampleAndKeepsTheAxis(
      double interval,
      double start,
      double frequency,
      double spacing,
      double late,
      double fast,
      double noise,
      double linear) {
    Shots shots =
        new Shots(
            new Sampling((int) (0.8 * late / interval), start, interval),
            frequency,
            EVENTS.stream()
                .map(event -> new VelocityPick(late * event.time(), fast * event.velocity()))
                .toList(),
            noise);
    Traces records =
        shots.record(
            Shots.rolling(24, 48, spacing, Shots::onLine), 1, (headers, trace) -> 0, linear);
    FlowContext context = FlowContext.none();
    Traces stack = (Traces) PRESET.apply(records, context, Progress.NONE);

    assertEquals(records.axis(), stack.axis());
    assertFalse(stack.prestack());
    assertEquals(4 * 23 + 48, stack.geometry().traceCount());
    assertEquals(
        0,
        Shots.onLine(11.75 * spacing)
            .onMap()
            .distanceTo(new Point2(stack.geometry().x()[0], stack.geometry().y()[0])),
        1e-3);
    Gather line = stack.gather(0);
    int[] full =
        IntStream.range(0, line.count())
            .filter(i -> line.headers().get(TraceField.FOLD, i) == 12)
            .toArray();
    float[] mean = new float[line.sampling().count()];
    for (int k = 0; k < mean.length; k++) {
      for (int i : full) {
        mean[k] += line.traces()[i][k] / full.length;
      }
    }
    String truths =
        shots.events().stream()
            .map(event -> "[" + 1000 * event.time() + ", " + event.velocity() + "]")
            .collect(Collectors.joining(", "));
    // Noise moves the peak of a single trace even under the true velocities.
    Gather ideal =
        ((Traces)
                Shots.flow(
                        "[bin, {operation: nmo, stretch: 50, function: [" + truths + "]}, stack]")
                    .apply(records, Progress.NONE))
            .gather(0);
    StackingVelocities found = context.findings().last(StackingVelocities.class).orElseThrow();
    for (int e = 0; e < EVENTS.size(); e++) {
      int event = e;
      VelocityPick truth = shots.events().get(e);
      assertEquals(0, shots.miss(mean, line.sampling(), e, 0), 0.51);
      assertEquals(Shots.amplitudeOf(e), mean[line.sampling().nearestIndex(truth.time())], 0.25);
      long near =
          Arrays.stream(full)
              .filter(
                  i -> Math.abs(shots.miss(line.traces()[i], line.sampling(), event, 0)) <= 1.001)
              .count();
      long best =
          Arrays.stream(full)
              .filter(
                  i -> Math.abs(shots.miss(ideal.traces()[i], line.sampling(), event, 0)) <= 1.001)
              .count();
      assertTrue(near >= 0.92 * best, near + " traces, where the true velocities give " + best);
      assertEquals(1, found.mean().at(truth.time()) / truth.velocity(), 0.03);
    }
    assertEquals(
        160 * late * fast,
        context.findings().last(Hanging.class).orElseThrow().velocity().depthAt(0.2 * late),
        5 * late * fast);
  }

  @Test
  void makesAVolumeOfASwath() {
    DoubleBinaryOperator east = (u, v) -> 1000 + 0.8 * u - 0.6 * v;
    DoubleBinaryOperator north = (u, v) -> 2000 + 0.6 * u + 0.8 * v;
    BiFunction<Integer, Integer, Point3> at =
        (u, v) -> new Point3(east.applyAsDouble(u, v), north.applyAsDouble(u, v), 50);
    Shots shots = new Shots(new Sampling(180, 0, 0.004), 25, EVENTS, 0.1);
    Traces records =
        shots.record(
            IntStream.range(0, 27)
                .mapToObj(
                    shot ->
                        TraceTable.empty(48)
                            .withSources(i -> at.apply(20 + 200 * (shot % 3), 20 + 40 * (shot / 3)))
                            .withReceivers(i -> at.apply(40 * (i % 12), 120 * (i / 12))))
                .toList(),
            2);
    Volume volume = (Volume) PRESET.apply(records, Progress.NONE);

    assertEquals(20, volume.grid().lattice().stepI(), 1e-6);
    assertEquals(20, volume.grid().lattice().stepJ(), 1e-6);
    assertEquals(0, volume.grid().positionOf(1, 1).distanceTo(at.apply(10, 10).onMap()), 1e-3);
    assertEquals(0, volume.grid().positionOf(18, 22).distanceTo(at.apply(430, 350).onMap()), 1e-3);
    float[] middle = Gathers.of(volume).gather(8).traces()[10];
    assertEquals(0, shots.miss(middle, shots.time(), 1, 0), 1);
    assertEquals(0, shots.miss(middle, shots.time(), 2, 0), 1);
  }

  @Test
  void followsALineRoundABend() {
    DoubleFunction<Point3> arc =
        along -> new Point3(600 * Math.sin(along / 600), 600 * Math.cos(along / 600), 0);
    Traces records =
        new Shots(new Sampling(8, 0, 0.004), 25, EVENTS, 0)
            .record(Shots.rolling(100, 24, 10, arc), 0);
    Traces stack = (Traces) Shots.flow("[bin, stack]").apply(records, Progress.NONE);

    double[] x = stack.geometry().x();
    double[] y = stack.geometry().y();
    assertEquals(4 * 99 + 24, x.length, 3);
    for (int i = 1; i < x.length; i++) {
      assertEquals(600, Math.hypot(x[i], y[i]), 3);
      assertEquals(5, Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]), 0.05);
    }
  }

  @Test
  void refusesToInventVelocitiesFromNoise() {
    Traces noise =
        new Shots(new Sampling(200, 0, 0.004), 25, List.of(new VelocityPick(9, 2000)), 1)
            .record(Shots.rolling(12, 24, 10, Shots::onLine), 3);
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> PRESET.apply(noise, Progress.NONE))
            .getMessage()
            .contains("none stands out"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[bin, nmo]|true|step 2 (nmo): it needs velocities",
        "[bin, residual-statics]|true|step 2 (residual-statics): it needs velocities",
        "[stack]|true|step 1 (stack): it needs midpoint bins",
        "[refraction-statics]|true|step 1 (refraction-statics): it needs first breaks",
        "[elevation-statics]|true|step 1 (elevation-statics): it needs the elevations",
        "[bin, pick-velocities, nmo, nmo]|true|step 4 (nmo): it needs traces that still have their moveout",
        "[agc, bin]|false|step 2 (bin): it needs the coordinates"
      })
  void saysWhatAStepLacksBeforeReadingASample(String flow, boolean placed, String message) {
    Traces records =
        new Shots(new Sampling(50, 0, 0.004), 25, EVENTS, 0)
            .record(Shots.rolling(4, 12, 10, Shots::onLine), 0);
    Traces unread =
        new Traces(
            records.geometry(),
            records.axis(),
            records.quantity(),
            SpreadSample.samples(48, trace -> fail("read")),
            placed ? records.headers() : TraceTable.empty(48));
    String said =
        assertThrows(
                IllegalArgumentException.class, () -> Shots.flow(flow).apply(unread, Progress.NONE))
            .getMessage();
    assertTrue(said.startsWith(message), said);
  }
}
