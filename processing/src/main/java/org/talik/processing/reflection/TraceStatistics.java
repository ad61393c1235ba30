package org.talik.processing.reflection;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.talik.model.editing.TraceLimits;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Gathers;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;

/**
 * What tells a bad trace from a good one. Both are NaN for one that is silent.
 *
 * @param levels the RMS amplitude in dB against the median of the traces nearest in offset
 * @param frequencies the RMS frequency in Hz
 */
public record TraceStatistics(double[] levels, double[] frequencies) {
  public static final Operation<?> OPERATION =
      Operation.onGathers(
          "edit-traces",
          "Edit traces by statistics",
          "Kills traces that are silent, much louder or quieter than those at like offsets in their gather, or of an odd mean frequency. Process > Trace statistics plots them and sets the limits.",
          Parameters.class,
          TraceStatistics::work);

  private static final int NEIGHBOURS = 5;

  record Parameters(
      @Param(
              about = "The least RMS amplitude, against the median of eleven neighbours.",
              usual = "-20",
              unit = Unit.DECIBELS)
          double quietest,
      @Param(about = "The greatest.", usual = "20", unit = Unit.DECIBELS) double loudest,
      @Param(about = "The least RMS frequency.", usual = "0", unit = Unit.FREQUENCY, min = 0)
          double lowest,
      @Param(
              about = "The greatest; auto for no limit.",
              usual = "auto",
              unit = Unit.FREQUENCY,
              min = 0)
          OptionalDouble highest) {}

  /** Of each trace of a gather in time, whether or not it is marked dead. */
  public static TraceStatistics of(Gather gather) {
    double[] decibels = new double[gather.count()];
    double[] frequencies = new double[gather.count()];
    float[][] traces = Gathers.finite(gather).traces();
    for (int i = 0; i < traces.length; i++) {
      float[] trace = traces[i];
      double mean = IntStream.range(0, trace.length).mapToDouble(k -> trace[k]).average().orElse(0);
      double energy = 0;
      double change = 0;
      for (int k = 1; k < trace.length; k++) {
        energy += (trace[k] - mean) * (trace[k] - mean);
        change += (double) (trace[k] - trace[k - 1]) * (trace[k] - trace[k - 1]);
      }
      decibels[i] = change > 0 ? 10 * Math.log10(energy) : Double.NaN;
      frequencies[i] =
          change > 0
              ? Math.asin(Math.min(1, Math.sqrt(change / energy) / 2))
                  / Math.PI
                  / gather.sampling().step()
              : Double.NaN;
    }
    double[] levels = decibels.clone();
    for (Component component : gather.components()) {
      int[] order =
          Arrays.stream(gather.tracesOf(component))
              .filter(i -> !Double.isNaN(decibels[i]))
              .boxed()
              .sorted(Comparator.comparingDouble(gather.headers()::offset))
              .mapToInt(i -> i)
              .toArray();
      for (int k = 0; k < order.length; k++) {
        // Amplitudes rise steeply towards the source, so the window narrows there to stay centred.
        int half = Math.max(1, Math.min(NEIGHBOURS, k));
        double[] near =
            Arrays.stream(
                    order, Math.max(0, k - half), Math.min(order.length, Math.max(3, k + half + 1)))
                .mapToDouble(i -> decibels[i])
                .sorted()
                .toArray();
        levels[order[k]] -= near[near.length / 2];
      }
    }
    return new TraceStatistics(levels, frequencies);
  }

  /** Of several gathers, one after another. */
  public static TraceStatistics joined(List<TraceStatistics> parts) {
    return new TraceStatistics(
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.levels)).toArray(),
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.frequencies)).toArray());
  }

  /** The traces outside some limits. Pilots and other auxiliary traces are never among them. */
  public BitSet rejected(TraceTable headers, TraceLimits limits) {
    BitSet rejected = new BitSet();
    IntStream.range(0, levels.length)
        .filter(
            i -> !headers.component(i).isAuxiliary() && !limits.admit(levels[i], frequencies[i]))
        .forEach(rejected::set);
    return rejected;
  }

  private static GatherWork work(GatherInput in, Parameters given) {
    in.requireTime();
    TraceLimits limits =
        new TraceLimits(
            "",
            given.quietest(),
            given.loudest(),
            given.lowest(),
            given.highest().orElse(Double.POSITIVE_INFINITY));
    TraceTable headers = in.headers();
    return GatherWork.afterPass(
        List.of(TraceField.DEAD),
        survey -> {
          BitSet rejected = joined(survey.map(TraceStatistics::of)).rejected(headers, limits);
          String count =
              "%d of %d traces are killed".formatted(rejected.cardinality(), headers.count());
          in.require(
              rejected.cardinality() < headers.count(),
              "wider limits, since these kill every trace");
          if (5 * rejected.cardinality() > headers.count()) {
            in.warn(count);
          } else {
            in.note(count);
          }
          return GatherWork.eachTrace(
                  (trace, index) -> rejected.get(index) ? new float[trace.length] : trace)
              .withHeaders(
                  headers.with(
                      TraceField.DEAD, i -> rejected.get(i) ? 1 : headers.get(TraceField.DEAD, i)));
        });
  }
}
