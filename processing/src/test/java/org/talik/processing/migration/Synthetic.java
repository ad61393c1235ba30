package org.talik.processing.migration;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Flow;
import org.talik.processing.operation.Gathers;
import org.talik.processing.wavelet.Hilbert;

/** Sections drawn from travel-time formulas, and measurements on what a flow makes of them. */
final class Synthetic {
  private Synthetic() {}

  static double ricker(double time, double frequency) {
    double square = Math.pow(Math.PI * frequency * time, 2);
    return square > 30 ? 0 : (1 - 2 * square) * Math.exp(-square);
  }

  static float[] trace(Sampling time, DoubleUnaryOperator value) {
    float[] trace = new float[time.count()];
    for (int k = 0; k < trace.length; k++) {
      trace[k] = (float) value.applyAsDouble(time.valueAt(k));
    }
    return trace;
  }

  /** A line along x, with a value at each x and time. */
  static Traces line(int count, IntToDoubleFunction x, Sampling time, DoubleBinaryOperator value) {
    TraceTable headers =
        TraceTable.empty(count).withReceivers(i -> new Point3(x.applyAsDouble(i), 0, 0));
    float[][] traces = new float[count][];
    Arrays.setAll(traces, i -> trace(time, t -> value.applyAsDouble(x.applyAsDouble(i), t)));
    return Traces.of(List.of(new Gather("Line", time, headers, traces)));
  }

  static Flow flow(String step) throws BadFileException {
    return Flow.parse("- {operation: " + step + "}", "test");
  }

  static Traces run(String step, Dataset input) throws BadFileException {
    return Gathers.of(flow(step).apply(input, Progress.NONE));
  }

  static float[][] samples(Traces traces) {
    return IntStream.range(0, traces.headers().count())
        .mapToObj(traces.samples()::trace)
        .toArray(float[][]::new);
  }

  /** The fractional index of the greatest value. */
  static double peak(float[] trace) {
    int best = 1;
    for (int k = 1; k < trace.length - 1; k++) {
      best = trace[k] > trace[best] ? k : best;
    }
    return best
        + 0.5
            * (trace[best - 1] - trace[best + 1])
            / (trace[best - 1] - 2 * trace[best] + trace[best + 1]);
  }

  /**
   * The trace and sample of the greatest envelope, and the share of all energy within some traces
   * of it.
   */
  static double[] focus(float[][] traces, int radius) {
    double[] best = new double[3];
    double most = 0;
    for (int i = 0; i < traces.length; i++) {
      float[] trace = traces[i];
      double[] real = IntStream.range(0, trace.length).mapToDouble(k -> trace[k]).toArray();
      double[] turned = Hilbert.of(real);
      for (int k = 0; k < real.length; k++) {
        if (Math.hypot(real[k], turned[k]) > most) {
          most = Math.hypot(real[k], turned[k]);
          best = new double[] {i, k, 0};
        }
      }
    }
    best[2] =
        energy(
                Arrays.copyOfRange(
                    traces,
                    Math.max(0, (int) best[0] - radius),
                    Math.min(traces.length, (int) best[0] + radius + 1)))
            / energy(traces);
    return best;
  }

  static double energy(float[]... traces) {
    return Arrays.stream(traces)
        .mapToDouble(t -> IntStream.range(0, t.length).mapToDouble(k -> t[k] * t[k]).sum())
        .sum();
  }

  /** The RMS of a difference, as a share of that of the truth. */
  static double error(float[][] truth, float[][] found) {
    double sum = 0;
    for (int i = 0; i < truth.length; i++) {
      for (int k = 0; k < truth[i].length; k++) {
        sum += Math.pow(truth[i][k] - found[i][k], 2);
      }
    }
    return Math.sqrt(sum / energy(truth));
  }
}
