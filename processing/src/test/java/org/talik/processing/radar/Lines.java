package org.talik.processing.radar;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Flow;

/** Analytic radar lines: 500 MHz Ricker pulses, sampled every 0.1 ns. */
final class Lines {
  private Lines() {}

  static double pulse(double nanoseconds) {
    double a = Math.pow(Math.PI * 0.5 * nanoseconds, 2);
    return (1 - 2 * a) * Math.exp(-a);
  }

  /** A line running east, whose field is of distance and nanoseconds. */
  static Traces line(
      int count,
      double step,
      double separation,
      DoubleUnaryOperator ground,
      DoubleBinaryOperator field) {
    float[][] traces = new float[count][400];
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < 400; k++) {
        traces[i][k] = (float) field.applyAsDouble(i * step, 0.1 * k);
      }
    }
    TraceTable headers =
        TraceTable.empty(count)
            .withSources(i -> new Point3(i * step - separation, 0, ground.applyAsDouble(i * step)))
            .withReceivers(i -> new Point3(i * step, 0, ground.applyAsDouble(i * step)));
    return Traces.of(List.of(new Gather("Line", new Sampling(400, 0, 1e-10), headers, traces)));
  }

  /** Nanoseconds to a point and back. */
  static double echo(double aside, double depth, double separation, double velocity) {
    return (Math.hypot(aside - separation / 2, depth) + Math.hypot(aside + separation / 2, depth))
        / velocity;
  }

  static int peak(float[] trace, int from) {
    return IntStream.range(from, trace.length)
        .boxed()
        .max(Comparator.comparingDouble(k -> Math.abs(trace[k])))
        .orElseThrow();
  }

  static Traces run(String yaml, Traces line) throws BadFileException {
    return (Traces) Flow.parse(yaml, "test").apply(line, Progress.NONE);
  }
}
