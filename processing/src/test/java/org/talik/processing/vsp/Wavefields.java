package org.talik.processing.vsp;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Flow;
import org.talik.processing.signal.Correlation;

/** Ricker wavelets down a vertical hole at the origin, in closed form. */
final class Wavefields {
  static final Sampling TIME = new Sampling(500, 0, 0.001);

  private Wavefields() {}

  static double ricker(double seconds) {
    double a = Math.pow(Math.PI * 60 * seconds, 2);
    return (1 - 2 * a) * Math.exp(-a);
  }

  static double depth(int level) {
    return 100 + 5.0 * level;
  }

  /**
   * One component at 60 levels, from a shot at the collar. The field takes the level and the time.
   */
  static Gather gather(DoubleBinaryOperator field) {
    return new Gather(
        "Shot",
        TIME,
        TraceTable.empty(60)
            .withSources(trace -> new Point3(0, 0, 0))
            .withReceivers(trace -> new Point3(0, 0, -depth(trace)))
            .with(TraceField.MEASURED_DEPTH, Wavefields::depth),
        IntStream.range(0, 60)
            .mapToObj(level -> trace(time -> field.applyAsDouble(level, time)))
            .toArray(float[][]::new));
  }

  static float[] trace(DoubleUnaryOperator value) {
    float[] trace = new float[TIME.count()];
    IntStream.range(0, trace.length)
        .forEach(k -> trace[k] = (float) value.applyAsDouble(TIME.valueAt(k)));
    return trace;
  }

  static Traces run(String steps, Gather... gathers) throws BadFileException {
    return (Traces)
        Flow.parse("[" + steps + "]", "test").apply(Traces.of(List.of(gathers)), Progress.NONE);
  }

  /** The energy of the difference over that of the second, in decibels. */
  static double misfit(float[][] found, float[][] wanted) {
    double difference = 0;
    double energy = 0;
    for (int trace = 0; trace < wanted.length; trace++) {
      float[] apart = Turning.mixed(new float[][] {found[trace], wanted[trace]}, 1, -1);
      difference += Correlation.dot(apart, apart, 0);
      energy += Correlation.dot(wanted[trace], wanted[trace], 0);
    }
    return 10 * Math.log10(difference / energy);
  }
}
