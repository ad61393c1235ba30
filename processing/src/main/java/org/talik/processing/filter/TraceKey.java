package org.talik.processing.filter;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.processing.operation.Abscissa;
import org.talik.processing.operation.GatherInput;

/** A number that traces are chosen or sorted by. */
enum TraceKey {
  /** The gather's place in the data, from 1. */
  GATHER,
  /** The place among a gather's traces of one component, from 1. */
  TRACE,
  SHOT,
  CHANNEL,
  /** The station, or else each position numbered as it first appears. */
  SOURCE,
  RECEIVER,
  CMP,
  OFFSET,
  SIGNED_OFFSET,
  DEPTH,
  CHAIN_LEVEL,
  FOLD;

  /** The value for every trace. It refuses an input in which none has one. */
  double[] of(GatherInput in) {
    TraceTable all = in.headers();
    double[] values =
        switch (this) {
          case GATHER ->
              IntStream.range(0, in.gatherCount())
                  .mapToObj(g -> Arrays.stream(in.tracesOf(g)).mapToDouble(i -> g + 1))
                  .flatMapToDouble(Function.identity())
                  .toArray();
          case TRACE -> byGather(in, Abscissa.TRACE);
          case OFFSET -> Abscissa.OFFSET.of(all);
          case SIGNED_OFFSET -> byGather(in, Abscissa.SIGNED_OFFSET);
          case DEPTH -> Abscissa.DEPTH.of(all);
          case SOURCE -> stations(all, TraceField.SOURCE_STATION, all::source);
          case RECEIVER -> stations(all, TraceField.RECEIVER_STATION, all::receiver);
          case SHOT, CHANNEL, CMP, CHAIN_LEVEL, FOLD -> all.column(TraceField.valueOf(name()));
        };
    in.require(
        Arrays.stream(values).anyMatch(Double::isFinite),
        "each trace's " + words() + ", which the headers do not give");
    return values;
  }

  String words() {
    return this == CMP ? name() : name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static double[] byGather(GatherInput in, Abscissa abscissa) {
    return IntStream.range(0, in.gatherCount())
        .mapToObj(g -> abscissa.of(in.headers(g)))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static double[] stations(
      TraceTable all, TraceField station, IntFunction<Optional<Point3>> position) {
    if (all.has(station)) {
      return all.column(station);
    }
    Map<Point3, Double> seen = new HashMap<>();
    double[] numbers = new double[all.count()];
    Arrays.setAll(
        numbers,
        i ->
            position
                .apply(i)
                .map(at -> seen.computeIfAbsent(at, first -> seen.size() + 1.0))
                .orElse(Double.NaN));
    return numbers;
  }
}
