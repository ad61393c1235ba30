package org.talik.processing.vsp;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.processing.operation.Abscissa;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Reference;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.SincInterpolation;

/** Makes the trace that a VSP says a section should have at the hole, and sets it into one. */
final class Corridor {
  static final Operation<Stack> STACK =
      Operation.onGathers(
          "corridor-stack",
          "Corridor stack",
          "Averages the upgoing waves just after each level's first break, where there are no multiples yet, into one trace for each gather. It takes data in two-way time, and the vertical component if there are several.",
          Stack.class,
          Corridor::stack);
  static final Operation<Splice> SPLICE =
      Operation.onGathers(
          "splice",
          "Splice in a corridor stack",
          "On a stacked line or a volume: replaces the traces nearest the hole by its corridor stack, scaled to them, over the times or depths that it covers.",
          Splice.class,
          Corridor::splice);

  record Stack(
      @Param(
              about = "The corridor's start, after the first break.",
              usual = "0",
              unit = Unit.VERTICAL)
          double start,
      @Param(about = "Its length.", usual = "10", unit = Unit.VERTICAL, min = 0) double length,
      @Param(
              about = "The deepest levels, which are kept to their ends and so see below the hole.",
              usual = "5",
              unit = Unit.TRACES,
              min = 0)
          int deepest,
      @Param(
              about =
                  "Give the result in depth below the source, by the first breaks, at this interval; 0 for time. A shear VSP meets a P section only in depth.",
              usual = "0",
              unit = Unit.METRES,
              min = 0)
          double depthStep,
      @Param(
              about = "How many times the trace is repeated, to be seen.",
              usual = "5",
              unit = Unit.TRACES,
              min = 1,
              max = 100)
          int copies) {}

  record Splice(
      @Param(
              about = "The corridor stack, whose first trace is used.",
              usual = "",
              refers = Traces.class)
          Reference corridor,
      @Param(
              about = "How many traces it replaces.",
              usual = "5",
              unit = Unit.TRACES,
              min = 1,
              max = 1000)
          int width,
      @Param(
              about =
                  "The time or depth on the section of the VSP's source, which is zero on the corridor stack.",
              usual = "0",
              unit = Unit.VERTICAL)
          double shift,
      @Param(
              about = "How far the hole may be from the nearest trace.",
              usual = "100",
              unit = Unit.METRES,
              min = 0)
          double reach) {}

  private Corridor() {}

  private static GatherWork stack(GatherInput in, Stack given) {
    in.requireTime();
    in.requireFirstBreaks();
    in.require(Abscissa.DEPTH);
    in.require(in.samples(given.length()) >= 1, "a corridor at least one sample long");
    if (!in.headers().has(TraceField.TWO_WAY_SHIFT)) {
      in.warn("nothing says that the data is in two-way time; put 'two-way-time' before this step");
    }
    List<Point2> places =
        IntStream.range(0, in.gatherCount())
            .map(gather -> in.geometry().gatherStarts()[gather])
            .mapToObj(trace -> new Point2(in.geometry().x()[trace], in.geometry().y()[trace]))
            .toList();
    double deepest =
        Arrays.stream(
                in.headers().has(TraceField.MEASURED_DEPTH)
                    ? in.headers().column(TraceField.MEASURED_DEPTH)
                    : IntStream.range(0, in.headers().count())
                        .mapToDouble(i -> Levels.distance(in.headers(), i))
                        .toArray())
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    in.require(
        given.depthStep() == 0
            || (deepest > given.depthStep() && deepest / given.depthStep() < 1e6),
        "a depth interval that is small against the hole's depth, but above a millionth of it");
    VerticalAxis axis =
        given.depthStep() == 0
            ? in.axis()
            : new VerticalAxis(
                Domain.DEPTH,
                new Sampling((int) (2 * deepest / given.depthStep()) + 1, 0, given.depthStep()));
    return GatherWork.reshaping(
            headers -> TraceTable.empty(given.copies()),
            (gather, job) -> {
              float[] stack = stacked(in, gather, given);
              if (axis.domain() == Domain.DEPTH) {
                DoubleUnaryOperator time = IntervalVelocities.of(gather.headers(), 2).twoWayTime();
                float[] inTime = stack;
                stack = new float[axis.sampling().count()];
                for (int k = 0; k < stack.length; k++) {
                  stack[k] =
                      SincInterpolation.at(
                          inTime,
                          in.sampling().indexOf(time.applyAsDouble(axis.sampling().valueAt(k))));
                }
              }
              return Collections.nCopies(given.copies(), stack).toArray(float[][]::new);
            })
        .withAxis(axis)
        .drawnAt(
            trace ->
                new Point2(
                    places.get(trace / given.copies()).x()
                        + trace % given.copies()
                        - (given.copies() - 1) / 2.0,
                    places.get(trace / given.copies()).y()));
  }

  private static float[] stacked(GatherInput in, Gather gather, Stack given) {
    Sampling time = gather.sampling();
    float[] sum = new float[time.count()];
    int[] fold = new int[sum.length];
    for (Levels levels :
        Levels.of(gather).stream()
            .map(Levels::picked)
            .sorted(
                Comparator.comparing(
                    set ->
                        set.count() == 0
                            || gather.headers().component(set.sensors().get(0)[0])
                                != Component.VERTICAL))
            .limit(1)
            .toList()) {
      for (int level = 0; level < levels.count(); level++) {
        float[][] sensor = levels.traces(level);
        double first =
            time.indexOf(levels.header(TraceField.FIRST_BREAK, level)) + in.samples(given.start());
        double last =
            level >= levels.count() - given.deepest()
                ? sum.length
                : first + in.samples(given.length());
        for (int k = (int) Math.max(0, Math.ceil(first)); k < sum.length && k <= last; k++) {
          sum[k] += sensor[sensor.length - 1][k];
          fold[k]++;
        }
      }
    }
    for (int k = 0; k < sum.length; k++) {
      sum[k] /= Math.max(1, fold[k]);
    }
    return sum;
  }

  private static GatherWork splice(GatherInput in, Splice given) {
    Traces corridor = in.dataset(given.corridor(), Traces.class);
    in.require(
        corridor.axis().domain() == in.axis().domain(),
        "a corridor stack in "
            + (in.axis().domain() == Domain.TIME ? "time" : "depth")
            + ", like the section; see its depth-step");
    int copies = corridor.geometry().gatherEnd(0);
    Point2 hole =
        new Point2(
            Arrays.stream(corridor.geometry().x(), 0, copies).average().orElseThrow(),
            Arrays.stream(corridor.geometry().y(), 0, copies).average().orElseThrow());
    IntToDoubleFunction away =
        trace -> hole.distanceTo(new Point2(in.geometry().x()[trace], in.geometry().y()[trace]));
    int[] nearest =
        IntStream.range(0, in.headers().count())
            .boxed()
            .sorted(Comparator.comparingDouble(away::applyAsDouble))
            .limit(given.width())
            .mapToInt(Integer::intValue)
            .toArray();
    String distance =
        String.format(
            Locale.ROOT,
            "the nearest trace is %.0f m from the hole",
            away.applyAsDouble(nearest[0]));
    in.require(
        away.applyAsDouble(nearest[0]) <= given.reach(), "a section within reach: " + distance);
    in.note(distance);
    Sampling own = corridor.axis().sampling();
    UnaryOperator<float[]> resampler =
        SincInterpolation.resampler(
            new Sampling(own.count(), own.first() + in.onAxis(given.shift()), own.step()),
            in.sampling());
    return GatherWork.eachTrace(
        (trace, index) -> {
          if (Arrays.stream(nearest).noneMatch(chosen -> chosen == index)) {
            return trace;
          }
          float[] stack = corridor.samples().trace(0);
          IntSummaryStatistics live =
              IntStream.range(0, stack.length)
                  .filter(k -> Math.abs(stack[k]) > 0)
                  .summaryStatistics();
          float[] fitted = resampler.apply(stack);
          int[] covered =
              IntStream.range(0, trace.length)
                  .filter(
                      k -> {
                        double at =
                            own.indexOf(in.sampling().valueAt(k) - in.onAxis(given.shift()));
                        return at >= live.getMin() && at <= live.getMax();
                      })
                  .toArray();
          if (covered.length == 0) {
            in.warn("the corridor stack lies outside the section; check the shift");
          }
          double ratio =
              Arrays.stream(covered).mapToDouble(k -> (double) trace[k] * trace[k]).sum()
                  / Arrays.stream(covered).mapToDouble(k -> (double) fitted[k] * fitted[k]).sum();
          double scale = ratio > 0 && Double.isFinite(ratio) ? Math.sqrt(ratio) : 1;
          float[] out = trace.clone();
          Arrays.stream(covered).forEach(k -> out[k] = (float) (scale * fitted[k]));
          return out;
        });
  }
}
