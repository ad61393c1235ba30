package org.talik.processing.filter;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Flow;

/** Small analytic records, and a short way to run a flow on them. */
final class Records {
  static final Sampling TIME = new Sampling(1000, 0, 0.001);

  private Records() {}

  static float[] trace(Sampling time, DoubleUnaryOperator signal) {
    float[] trace = new float[time.count()];
    for (int k = 0; k < trace.length; k++) {
      trace[k] = (float) signal.applyAsDouble(time.valueAt(k));
    }
    return trace;
  }

  static float[] trace(DoubleUnaryOperator signal) {
    return trace(TIME, signal);
  }

  static double sine(double hz, double t) {
    return Math.sin(2 * Math.PI * hz * t);
  }

  static double ricker(double hz, double t) {
    double a = Math.pow(Math.PI * hz * t, 2);
    return (1 - 2 * a) * Math.exp(-a);
  }

  static Gather gather(float[]... traces) {
    return new Gather(
        "Shot",
        new Sampling(traces[0].length, 0, TIME.step()),
        TraceTable.empty(traces.length),
        traces);
  }

  static Gather with(Gather gather, TraceField field, double... values) {
    return gather.withHeaders(gather.headers().with(field, values));
  }

  /** H1, H2 and Z of one sensor. */
  static Gather sensor(float[] h1, float[] h2, float[] z) {
    return with(gather(h1, h2, z), TraceField.COMPONENT, 14, 13, 12);
  }

  /** A wavefield of depth and time. */
  static Gather hole(double[] depths, DoubleBinaryOperator field) {
    return with(
        gather(
            Arrays.stream(depths)
                .mapToObj(z -> trace(t -> field.applyAsDouble(z, t)))
                .toArray(float[][]::new)),
        TraceField.MEASURED_DEPTH,
        depths);
  }

  /** Each step is the inside of a YAML map, after "operation: ". */
  static Flow flow(String... steps) {
    try {
      return Flow.parse(
          Arrays.stream(steps)
              .map(step -> "- {operation: " + step + "}\n")
              .collect(Collectors.joining()),
          "test");
    } catch (BadFileException e) {
      throw new AssertionError(e);
    }
  }

  static Traces run(String step, Gather... gathers) {
    return (Traces) flow(step).apply(Traces.of(List.of(gathers)), Progress.NONE);
  }

  static float[] run(String step, float[] trace) {
    return run(step, gather(trace)).samples().trace(0);
  }

  static double largestError(float[] expected, float[] actual, int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(k -> Math.abs(expected[k] - actual[k]))
        .max()
        .orElseThrow();
  }

  /** The energy of the difference over that of a reference, in dB. */
  static double misfit(float[][] expected, float[][] actual, float[][] reference) {
    double error = 0;
    double size = 0;
    for (int i = 0; i < expected.length; i++) {
      for (int k = 0; k < expected[i].length; k++) {
        error += Math.pow(expected[i][k] - actual[i][k], 2);
        size += Math.pow(reference[i][k], 2);
      }
    }
    return 10 * Math.log10(error / size);
  }
}
