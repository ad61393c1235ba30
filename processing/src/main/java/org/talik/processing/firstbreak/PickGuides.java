package org.talik.processing.firstbreak;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;

/**
 * What other shots say of a gather's first breaks, in seconds for each of its traces, or NaN.
 *
 * @param previous the pick of the gather before, at the same offset and on the same side
 * @param reciprocal the pick with shot and geophone changed over
 */
public record PickGuides(double[] previous, double[] next, double[] reciprocal) {
  /** Without geometry, neighbours are matched by channel and there are no reciprocals. */
  public static PickGuides of(Traces traces, int gather) {
    TraceTable headers = traces.headers();
    int[] own = tracesOf(traces, gather);
    double spacing =
        Signals.median(
            IntStream.range(1, own.length)
                .mapToDouble(k -> gap(headers.receiver(own[k]), headers.receiver(own[k - 1])))
                .filter(step -> step > 0)
                .toArray());
    double[] reciprocal = new double[own.length];
    Arrays.fill(reciprocal, Double.NaN);
    for (int other = 0; other < traces.geometry().gatherCount(); other++) {
      Optional<Point3> source = headers.source(traces.geometry().gatherStarts()[other]);
      for (int k = 0; other != gather && k < own.length; k++) {
        int trace = own[k];
        if (gap(source, headers.receiver(trace)) <= spacing / 4) {
          reciprocal[k] =
              nearest(
                  headers,
                  tracesOf(traces, other),
                  trace,
                  spacing / 4,
                  i -> gap(headers.receiver(i), headers.source(trace)));
        }
      }
    }
    return new PickGuides(
        beside(traces, own, gather - 1, spacing),
        beside(traces, own, gather + 1, spacing),
        reciprocal);
  }

  private static double[] beside(Traces traces, int[] own, int other, double spacing) {
    TraceTable headers = traces.headers();
    int[] theirs =
        other < 0 || other >= traces.geometry().gatherCount()
            ? new int[0]
            : tracesOf(traces, other);
    List<Optional<Point3>> offsets =
        Arrays.stream(theirs).mapToObj(i -> offset(headers, i)).toList();
    return IntStream.range(0, own.length)
        .mapToDouble(
            k -> {
              Optional<Point3> offset = offset(headers, own[k]);
              return offset.isEmpty()
                      || Double.isNaN(spacing)
                      || !Double.isNaN(headers.get(TraceField.MEASURED_DEPTH, own[k]))
                  ? (k < theirs.length
                      ? headers.get(TraceField.FIRST_BREAK, theirs[k])
                      : Double.NaN)
                  : nearest(
                      headers,
                      theirs,
                      own[k],
                      0.6 * spacing,
                      i -> gap(offsets.get(i - theirs[0]), offset));
            })
        .toArray();
  }

  private static double nearest(
      TraceTable headers, int[] among, int like, double reach, IntToDoubleFunction gap) {
    return Arrays.stream(among)
        .filter(
            i -> gap.applyAsDouble(i) <= reach && headers.component(i) == headers.component(like))
        .boxed()
        .min(Comparator.comparingDouble(gap::applyAsDouble))
        .map(i -> headers.get(TraceField.FIRST_BREAK, i))
        .orElse(Double.NaN);
  }

  private static Optional<Point3> offset(TraceTable headers, int trace) {
    return headers
        .source(trace)
        .flatMap(
            from ->
                headers
                    .receiver(trace)
                    .map(to -> new Point3(to.x() - from.x(), to.y() - from.y(), 0)));
  }

  private static double gap(Optional<Point3> one, Optional<Point3> other) {
    return one.flatMap(from -> other.map(from::distanceTo)).orElse(Double.NaN);
  }

  private static int[] tracesOf(Traces traces, int gather) {
    return IntStream.range(
            traces.geometry().gatherStarts()[gather], traces.geometry().gatherEnd(gather))
        .toArray();
  }
}
