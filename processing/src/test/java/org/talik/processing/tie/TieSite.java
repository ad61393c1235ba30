package org.talik.processing.tie;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.tie.TieLimits;
import org.talik.model.tie.WaveletChoice;
import org.talik.model.tie.WellTie;
import org.talik.model.well.LogCurve;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;

/** A synthetic well of random beds from 500 to 1500 m, with seismic summed from analytic pulses. */
final class TieSite {
  static final double TOP = 500;
  static final int SAMPLES = 1001;

  final double[] depths = IntStream.range(0, SAMPLES).mapToDouble(i -> TOP + i).toArray();
  final float[] velocity = new float[SAMPLES];
  final float[] density = new float[SAMPLES];

  /** True two-way times, under an overburden of 2000 m/s. */
  final double[] times = new double[SAMPLES];

  TieSite(long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < SAMPLES; i++) {
      boolean fresh = i == 0 || random.nextInt(8) == 0;
      velocity[i] = fresh ? 2200 + 800 * random.nextFloat() : velocity[i - 1];
      density[i] = fresh ? 2.1f + 0.3f * random.nextFloat() : density[i - 1];
      times[i] = i == 0 ? 0.5 : times[i - 1] + 1.0 / velocity[i - 1] + 1.0 / velocity[i];
    }
  }

  LogCurve sonic() {
    float[] slowness = new float[SAMPLES];
    IntStream.range(0, SAMPLES).forEach(i -> slowness[i] = 304_800 / velocity[i]);
    return new LogCurve("DT", "us/ft", depths, slowness);
  }

  LogCurve densityLog() {
    return new LogCurve("RHOB", "g/cc", depths, density);
  }

  /** At the surface, and every 50 m of the logs. */
  TimeDepth checkshots() {
    int[] levels = IntStream.iterate(0, i -> i < SAMPLES, i -> i + 50).toArray();
    return new TimeDepth(
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(levels).mapToDouble(i -> depths[i]))
            .toArray(),
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(levels).mapToDouble(i -> times[i]))
            .toArray());
  }

  static Well well(TimeDepth shots, LogCurve... curves) {
    return new Well(
        "W",
        new Point3(0, 0, 0),
        true,
        Trajectory.VERTICAL,
        1500,
        List.of(curves),
        List.of(),
        List.of(),
        shots);
  }

  Well well() {
    return well(checkshots(), sonic(), densityLog());
  }

  static double ricker(double time) {
    double a = Math.pow(Math.PI * 25 * time, 2);
    return (1 - 2 * a) * Math.exp(-a);
  }

  /** A trace at 4 ms whose reflections come at a function of their true times. */
  float[] trace(DoubleUnaryOperator arrival, DoubleUnaryOperator pulse) {
    float[] trace = new float[400];
    for (int i = 1; i < SAMPLES; i++) {
      double upper = velocity[i - 1] * density[i - 1];
      double lower = velocity[i] * density[i];
      double at = arrival.applyAsDouble((times[i - 1] + times[i]) / 2);
      for (int k = 0; k < trace.length && upper != lower; k++) {
        trace[k] +=
            (float) ((lower - upper) / (lower + upper) * pulse.applyAsDouble(0.004 * k - at));
      }
    }
    return trace;
  }

  /** The traces lie 25 m apart, eastward from the well. */
  static Project project(Well well, float[]... traces) {
    TraceTable headers =
        TraceTable.empty(traces.length).withReceivers(trace -> new Point3(25.0 * trace, 0, 0));
    return Project.empty("")
        .adding(Layer.stored("Wells", new WellSet(List.of(well))))
        .adding(
            Layer.stored(
                "Line",
                Traces.of(
                    List.of(new Gather("Line", new Sampling(400, 0, 0.004), headers, traces)))));
  }

  static WellTie tie(Project project) {
    return Ties.start(project, Wells.all(project).get(0), project.layers().get(1))
        .withWavelet(WaveletChoice.around(WaveletChoice.Kind.RICKER, 25))
        .withLimits(new TieLimits(0.1, 0.04, 0.12, true));
  }

  static TieGround ground(Project project) {
    return TieGround.of(project, tie(project));
  }
}
