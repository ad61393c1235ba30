package org.talik.processing.vsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.Correlation;
import org.talik.processing.signal.SincInterpolation;

/** Corrections of time that move whole traces. */
final class Statics {
  static final Operation<Drift> DRIFT =
      Operation.onGathers(
          "drift-statics",
          "Drift statics",
          "Times each record on its fixed surface geophone, by cross-correlation with the other records of that shot point. It takes out the drift of a shooting box's clock since the point's first record.",
          Drift.class,
          Statics::drift);
  static final Operation<TwoWay> TWO_WAY =
      Operation.onGathers(
          "two-way-time",
          "Shift to two-way time",
          "Delays each level until its first break lies at twice its vertical time, which lines up the reflections of level beds. For a source near the collar.",
          TwoWay.class,
          Statics::twoWay);

  /** A surface trace that matches its fellows worse than this does not time its record. */
  private static final double LIKE = 0.4;

  record Drift(
      @Param(
              about =
                  "The surface geophone's channel; 0 for the trace that is marked as a reference.",
              usual = "0",
              min = 0)
          int channel,
      @Param(
              about = "How far to look either way.",
              usual = "100",
              unit = Unit.VERTICAL,
              min = 0.1,
              max = 5000)
          double largest) {}

  record TwoWay(
      @Param(
              about =
                  "Correct the first breaks to vertical along straight rays, where positions are known.",
              usual = "true")
          boolean vertical) {}

  private record Watch(int gather, int trace) {}

  private Statics() {}

  /** Makes each trace later by its seconds. */
  static GatherWork moved(GatherInput in, TraceTable headers, double[] seconds) {
    return GatherWork.eachTrace(
            (trace, index) ->
                SincInterpolation.shifted(trace, seconds[index] / in.sampling().step()))
        .withHeaders(
            headers
                .with(TraceField.STATIC, i -> headers.get(TraceField.STATIC, i, 0) + seconds[i])
                .with(
                    TraceField.FIRST_BREAK,
                    i -> headers.get(TraceField.FIRST_BREAK, i) + seconds[i]));
  }

  private static GatherWork drift(GatherInput in, Drift given) {
    in.requireTime();
    TraceTable all = in.headers();
    IntPredicate surface =
        trace ->
            given.channel() == 0
                ? all.component(trace) == Component.REFERENCE
                : all.get(TraceField.CHANNEL, trace) == given.channel();
    List<Watch> watches = new ArrayList<>();
    for (int gather = 0; gather < in.gatherCount(); gather++) {
      for (int trace : Arrays.stream(in.tracesOf(gather)).filter(surface).limit(1).toArray()) {
        watches.add(new Watch(gather, trace));
      }
    }
    if (watches.isEmpty()) {
      in.require(given.channel() == 0, "a trace on channel " + given.channel());
      in.note("the records have no surface geophone, so their times stay as they are");
      return GatherWork.unchanged();
    }
    in.require(
        all.has(TraceField.SOURCE_X),
        "the source's position, to tell the shot points apart; assign the geometry first");
    List<Point3> points = new ArrayList<>();
    Collection<List<Watch>> groups =
        watches.stream()
            .collect(
                Collectors.groupingBy(
                    watch ->
                        List.of(
                            all.source(watch.trace())
                                .map(source -> HoleSort.numberOf(source, points, 10)),
                            all.receiver(watch.trace()))))
            .values();
    TraceTable marked =
        all.with(
            TraceField.COMPONENT,
            trace ->
                surface.test(trace)
                    ? Component.REFERENCE.code()
                    : all.get(TraceField.COMPONENT, trace));
    return GatherWork.afterPass(
        GatherWork.unchanged().withHeaders(marked),
        survey -> {
          double[] seconds = new double[all.count()];
          int timed = 0;
          for (List<Watch> group : groups) {
            double[] lags =
                lags(
                    group.stream().map(watch -> survey.trace(watch.trace())).toList(),
                    (int) Math.ceil(in.samples(given.largest())));
            for (int k = 0; k < lags.length; k++) {
              if (Double.isFinite(lags[k])) {
                timed++;
                for (int trace : in.tracesOf(group.get(k).gather())) {
                  seconds[trace] = -lags[k] * in.sampling().step();
                }
              }
            }
          }
          if (timed < in.gatherCount()) {
            in.warn(
                (in.gatherCount() - timed)
                    + " records have no surface trace like the others of their shot point, and are not moved");
          }
          in.note("records are moved by " + range(seconds));
          return moved(
              in,
              marked.with(
                  TraceField.CLOCK_SHIFT, i -> all.get(TraceField.CLOCK_SHIFT, i, 0) + seconds[i]),
              seconds);
        });
  }

  /** How many samples later each trace is than the first good one; NaN for one unlike the rest. */
  private static double[] lags(List<float[]> traces, int reach) {
    // The pilot is the trace most like the next, so that a misfire cannot become it.
    int pilot =
        IntStream.range(0, Math.min(5, traces.size()))
            .boxed()
            .max(
                Comparator.comparingDouble(
                    k ->
                        Correlation.best(traces.get(k), traces.get((k + 1) % traces.size()), reach)
                            .coefficient()))
            .orElseThrow();
    double[] lags =
        traces.parallelStream()
            .map(trace -> Correlation.best(traces.get(pilot), trace, reach))
            .mapToDouble(match -> match.coefficient() < LIKE ? Double.NaN : match.lag())
            .toArray();
    double first = Arrays.stream(lags).filter(Double::isFinite).findFirst().orElse(0);
    return Arrays.stream(lags).map(lag -> lag - first).toArray();
  }

  private static GatherWork twoWay(GatherInput in, TwoWay given) {
    in.requireTime();
    in.requireFirstBreaks();
    TraceTable all = in.headers();
    in.require(
        !all.has(TraceField.TWO_WAY_SHIFT),
        "data in recorded time, and this is in two-way time already");
    double[] seconds =
        IntStream.range(0, all.count())
            .mapToDouble(
                i ->
                    all.get(TraceField.FIRST_BREAK, i, 0)
                        * (2 * (given.vertical() ? Levels.steepness(all, i) : 1) - 1))
            .toArray();
    if (!all.has(TraceField.SOURCE_X)) {
      in.warn("the source has no position, and is taken to be at the collar");
    } else if (Lines.median(
            IntStream.range(0, all.count()).mapToDouble(i -> Levels.steepness(all, i)))
        < Math.cos(Math.toRadians(30))) {
      in.warn(
          "most rays are over 30 degrees from vertical, so reflections will not line up; use the CDP transform");
    }
    return moved(in, all.with(TraceField.TWO_WAY_SHIFT, seconds), seconds);
  }

  static String range(double[] seconds) {
    DoubleSummaryStatistics all = Arrays.stream(seconds).summaryStatistics();
    return String.format(Locale.ROOT, "%.1f to %.1f ms", 1000 * all.getMin(), 1000 * all.getMax());
  }
}
