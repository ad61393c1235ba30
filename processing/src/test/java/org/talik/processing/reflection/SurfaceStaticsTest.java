package org.talik.processing.reflection;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.model.velocity.VelocityPick;
import org.talik.processing.operation.FlowContext;

class SurfaceStaticsTest {
  private static final List<VelocityPick> EVENTS =
      List.of(
          new VelocityPick(0.2, 1600), new VelocityPick(0.36, 1900), new VelocityPick(0.55, 2300));

  @ParameterizedTest
  @CsvSource({"30, 4, 3", "55, 4, 3", "55, 1, 50", "30, 6, 50"})
  void recoversStaticsOfUpToEightMillisecondsToOne(double frequency, long seed, int mix) {
    Random random = new Random(seed);
    Map<Double, Double> statics = new HashMap<>();
    DoubleUnaryOperator under =
        x -> statics.computeIfAbsent(x, fresh -> 0.016 * (random.nextDouble() - 0.5));
    ToDoubleBiFunction<TraceTable, Integer> delay =
        (headers, i) ->
            under.applyAsDouble(headers.get(TraceField.SOURCE_X, i))
                + under.applyAsDouble(headers.get(TraceField.RECEIVER_X, i));
    Traces records =
        new Shots(new Sampling(350, 0, 0.002), frequency, EVENTS, 0.3)
            .record(Shots.rolling(36, 48, 10, Shots::onLine), 5, delay, 0);
    TraceTable found =
        ((Traces)
                Shots.flow(
                        "[bin"
                            + (", pick-velocities, {operation: residual-statics, mix: " + mix + "}")
                                .repeat(2)
                            + "]")
                    .apply(records, Progress.NONE))
            .headers();

    assertEquals(
        0,
        rmsAboutMean(
            found,
            i ->
                found.get(TraceField.SOURCE_RESIDUAL, i)
                    + under.applyAsDouble(found.get(TraceField.SOURCE_X, i))),
        0.001);
    assertEquals(
        0,
        rmsAboutMean(
            found,
            i ->
                found.get(TraceField.RECEIVER_RESIDUAL, i)
                    + under.applyAsDouble(found.get(TraceField.RECEIVER_X, i))),
        0.001);
    assertEquals(
        0,
        rmsAboutMean(found, i -> found.get(TraceField.STATIC, i) + delay.applyAsDouble(found, i)),
        0.001);
    assertEquals(
        found.get(TraceField.STATIC, 7),
        found.get(TraceField.SOURCE_RESIDUAL, 7) + found.get(TraceField.RECEIVER_RESIDUAL, 7),
        1e-12);
  }

  @Test
  void refractionStaticsLevelAReflectorUnderHillsAndWeathering() {
    double slow = 500;
    double fast = 2000;
    DoubleUnaryOperator ground = x -> 100 - 0.03 * x + 2 * Math.sin(x / 37);
    DoubleUnaryOperator thickness = x -> 6 + 3 * Math.sin(x / 23);
    ToDoubleBiFunction<TraceTable, Integer> weathering =
        (headers, i) ->
            thickness.applyAsDouble(headers.get(TraceField.SOURCE_X, i))
                + thickness.applyAsDouble(headers.get(TraceField.RECEIVER_X, i));
    Random random = new Random(6);
    List<TraceTable> spreads =
        Shots.rolling(30, 48, 5, x -> new Point3(x, 0, ground.applyAsDouble(x))).stream()
            .map(
                headers ->
                    headers.with(
                        TraceField.FIRST_BREAK,
                        i ->
                            Math.min(
                                    headers.offset(i) / slow,
                                    headers.offset(i) / fast
                                        + weathering.applyAsDouble(headers, i)
                                            * Math.sqrt(1 / (slow * slow) - 1 / (fast * fast)))
                                + (random.nextInt(20) == 0
                                    ? 0.02
                                    : 0.0003 * random.nextGaussian())))
            .toList();
    // The reflector is 300 ms below an elevation of 90 m, and so 320 ms below the datum.
    Shots shots =
        new Shots(new Sampling(400, 0, 0.001), 60, List.of(new VelocityPick(0.3, fast)), 0);
    Traces records =
        shots.record(
            spreads,
            0,
            (headers, i) ->
                (headers.get(TraceField.SOURCE_Z, i) + headers.get(TraceField.RECEIVER_Z, i) - 180)
                        / fast
                    + weathering.applyAsDouble(headers, i) * (1 / slow - 1 / fast),
            0);
    FlowContext context = FlowContext.none();
    Traces stack =
        (Traces)
            Shots.flow(
                    "[{operation: refraction-statics, offsets: [30, 200], datum: 110}, bin, {operation: nmo, function: [[0, 2000]]}, stack]")
                .apply(records, context, Progress.NONE);

    for (float[] trace : stack.gather(0).traces()) {
      assertEquals(0, shots.miss(trace, stack.axis().sampling(), 0, 0.02), 1.001);
    }
    assertEquals(
        -210,
        context
            .findings()
            .last(Hanging.class)
            .orElseThrow()
            .elevationAt(stack.axis(), stack.axis().sampling().indexOf(0.32)),
        0.5);
  }

  @Test
  void elevationStaticsMoveALevelSpreadToTheDatum() {
    Shots shots = new Shots(new Sampling(200, 0, 0.002), 40, EVENTS, 0);
    Traces records = shots.record(Shots.rolling(4, 12, 10, x -> new Point3(x, 0, 70)), 0);
    Traces stack =
        (Traces)
            Shots.flow(
                    "[{operation: elevation-statics, datum: 100, replacement: 1500}, bin, {operation: nmo, function: [[0, 1600]]}, stack]")
                .apply(records, Progress.NONE);
    assertEquals(0, shots.miss(stack.samples().trace(10), stack.axis().sampling(), 0, 0.04), 1e-6);
  }

  /** No method can tell a shift that all stations share. */
  private static double rmsAboutMean(TraceTable headers, IntToDoubleFunction miss) {
    double[] misses = IntStream.range(0, headers.count()).mapToDouble(miss).toArray();
    double mean = Arrays.stream(misses).average().orElseThrow();
    return Math.sqrt(
        Arrays.stream(misses).map(value -> Math.pow(value - mean, 2)).average().orElseThrow());
  }
}
