package org.talik.processing.reflection;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.velocity.VelocityPick;
import org.talik.processing.flow.Flow;

/** Shot records of Ricker wavelets on exact hyperbolas, with only coordinates in their headers. */
record Shots(Sampling time, double frequency, List<VelocityPick> events, double noise) {
  static final Point2 ORIGIN = new Point2(500_000, 6_200_000);

  /** A point at a distance along a line that runs 30 degrees north of east. */
  static Point3 onLine(double distance) {
    return new Point3(
        ORIGIN.x() + distance * Math.sqrt(0.75), ORIGIN.y() + distance / 2, Double.NaN);
  }

  /** A split spread that rolls on by two stations a shot. */
  static List<TraceTable> rolling(
      int shots, int channels, double spacing, DoubleFunction<Point3> place) {
    return IntStream.range(0, shots)
        .mapToObj(
            shot ->
                TraceTable.empty(channels)
                    .withSources(i -> place.apply((2 * shot + channels / 2.0 - 0.5) * spacing))
                    .withReceivers(i -> place.apply((2 * shot + i) * spacing)))
        .toList();
  }

  static Flow flow(String yaml) {
    return assertDoesNotThrow(() -> Flow.parse(yaml, "test"));
  }

  Traces record(List<TraceTable> spreads, long seed) {
    return record(spreads, seed, (headers, trace) -> 0, 0);
  }

  /** With a delay for each trace, and direct and surface waves of some strength. */
  Traces record(
      List<TraceTable> spreads,
      long seed,
      ToDoubleBiFunction<TraceTable, Integer> delay,
      double linear) {
    Random random = new Random(seed);
    List<Gather> gathers = new ArrayList<>();
    for (TraceTable headers : spreads) {
      float[][] traces = new float[headers.count()][time.count()];
      for (int i = 0; i < traces.length; i++) {
        double late = delay.applyAsDouble(headers, i);
        double offset = headers.offset(i);
        for (int e = 0; e < events.size(); e++) {
          add(
              traces[i],
              late + Math.hypot(events.get(e).time(), offset / events.get(e).velocity()),
              frequency,
              amplitudeOf(e));
        }
        add(traces[i], late + offset / (0.9 * events.get(0).velocity()), frequency, linear);
        add(
            traces[i],
            late + offset / (0.25 * events.get(0).velocity()),
            frequency / 3,
            2 * linear);
        for (int k = 0; k < time.count(); k++) {
          traces[i][k] += (float) (noise * random.nextGaussian());
        }
      }
      gathers.add(new Gather("Shot " + (gathers.size() + 1), time, headers, traces));
    }
    return Traces.of(gathers);
  }

  static double amplitudeOf(int event) {
    return Math.pow(-0.8, event);
  }

  private void add(float[] trace, double at, double peak, double amplitude) {
    for (int k = time.nearestIndex(at - 2 / peak); k <= time.nearestIndex(at + 2 / peak); k++) {
      double square = Math.pow(Math.PI * peak * (time.valueAt(k) - at), 2);
      trace[k] += (float) (amplitude * (1 - 2 * square) * Math.exp(-square));
    }
  }

  /** How many samples an event's extreme lies after its true time, on a trace. */
  double miss(float[] trace, Sampling axis, int event, double shift) {
    double truth = events.get(event).time() + shift;
    return IntStream.rangeClosed(
                axis.nearestIndex(truth - 1 / frequency), axis.nearestIndex(truth + 1 / frequency))
            .boxed()
            .max(Comparator.comparingDouble(k -> trace[k] * amplitudeOf(event)))
            .orElseThrow()
        - axis.indexOf(truth);
  }
}
