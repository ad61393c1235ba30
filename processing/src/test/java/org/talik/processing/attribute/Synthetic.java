package org.talik.processing.attribute;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.talik.model.data.Dataset;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Lattice;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Operations;
import org.talik.processing.operation.Step;

/** Volumes and lines whose samples are given by a formula. */
final class Synthetic {
  static final VerticalAxis TIME = new VerticalAxis(Domain.TIME, new Sampling(250, 0, 0.004));
  static final Lattice SQUARE = new Lattice(0, 0, 0, 25, 25, 0);

  /** The value at a line, a trace and a sample. */
  interface Formula {
    double at(int line, int trace, int sample);
  }

  private Synthetic() {}

  static Volume volume(int lines, int traces, VerticalAxis axis, Lattice bins, Formula formula) {
    int rows = axis.sampling().count();
    VolumeSamples samples =
        new VolumeSamples() {
          @Override
          public Panel slice(SliceDirection direction, int at) {
            return switch (direction) {
              case INLINE -> panel(traces, rows, (j, k) -> formula.at(at, j, k));
              case CROSSLINE -> panel(lines, rows, (i, k) -> formula.at(i, at, k));
              case HORIZONTAL -> panel(lines, traces, (i, j) -> formula.at(i, j, at));
            };
          }

          @Override
          public float[] trace(int inline, int crossline) {
            return panel(1, rows, (none, k) -> formula.at(inline, crossline, k)).values();
          }

          @Override
          public float[] typicalValues() {
            return trace(0, 0);
          }
        };
    BinGrid grid = new BinGrid(new LineRange(1, 1, lines), new LineRange(1, 1, traces), bins);
    return new Volume(grid, axis, Quantity.AMPLITUDE, samples);
  }

  /** Traces 10 m apart, running north-east. */
  static Traces line(int count, VerticalAxis axis, Formula formula, int... gatherStarts) {
    VolumeSamples samples = volume(1, count, axis, SQUARE, formula).samples();
    return new Traces(
        new TraceGeometry(
            IntStream.range(0, count).mapToDouble(i -> 6.0 * i).toArray(),
            IntStream.range(0, count).mapToDouble(i -> 8.0 * i).toArray(),
            gatherStarts,
            Collections.nCopies(gatherStarts.length, "Line")),
        axis,
        Quantity.AMPLITUDE,
        new TraceSamples() {
          @Override
          public float[] trace(int index) {
            return samples.trace(0, index);
          }

          @Override
          public float[] typicalValues() {
            return trace(0);
          }
        });
  }

  /** Applies steps written as "rms window=40". */
  static Dataset run(Dataset data, String... steps) {
    Dataset result = data;
    for (String text : steps) {
      List<String> words = List.of(text.split("[ =]"));
      Step step = Operations.named(words.get(0)).orElseThrow().step();
      for (int i = 1; i < words.size(); i += 2) {
        step = step.with(words.get(i), words.get(i + 1));
      }
      result = step.apply(result, Progress.NONE);
    }
    return result;
  }

  static VolumeSamples onVolume(Volume volume, String... steps) {
    return ((Volume) run(volume, steps)).samples();
  }

  static TraceSamples onLine(Traces traces, String... steps) {
    return ((Traces) run(traces, steps)).samples();
  }

  /** A step on one trace in {@link #TIME}, given as a function of seconds. */
  static float[] onTrace(String step, DoubleUnaryOperator signal) {
    return onLine(line(1, TIME, (i, j, k) -> signal.applyAsDouble(0.004 * k), 0), step).trace(0);
  }

  /** Three frequencies up to half the Nyquist frequency, at a fractional sample. */
  static double wave(double sample) {
    return Math.sin(0.37 * sample)
        + Math.sin(0.83 * sample + 1)
        + 0.7 * Math.sin(1.51 * sample + 2);
  }

  /** The same on every call, and unrelated from one sample to the next. */
  static double noise(int line, int trace, int sample) {
    return new SplittableRandom((line * 4099L + trace) * 4099 + sample).nextGaussian();
  }

  private static Panel panel(int columns, int rows, ToDoubleBiFunction<Integer, Integer> value) {
    float[] values = new float[columns * rows];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) value.applyAsDouble(i / rows, i % rows);
    }
    return new Panel(columns, rows, values);
  }
}
