package org.talik.model.seismic;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** What kind of unstacked record a gather is, judged by its headers. */
public enum Prestack {
  /** A stacked or zero-offset line, whose traces stand where they image. */
  NONE,
  /** Traces from one source, or of several offsets, at the surface. */
  SURFACE,
  /** Receivers down a hole. */
  BOREHOLE;

  public static Prestack of(TraceGeometry geometry, TraceTable headers, int gather) {
    int first = geometry.gatherStarts()[gather];
    int end = geometry.gatherEnd(gather);
    if (IntStream.range(first, end)
        .anyMatch(trace -> !Double.isNaN(headers.get(TraceField.MEASURED_DEPTH, trace)))) {
      return BOREHOLE;
    }
    DoubleSummaryStatistics offsets =
        IntStream.range(first, end)
            .mapToDouble(headers::offset)
            .filter(Double::isFinite)
            .summaryStatistics();
    // A line may keep a steady antenna or boomer offset, or the mean offset of each stack.
    boolean spread = offsets.getMax() - offsets.getMin() > 0.2 * offsets.getMax();
    boolean oneRecord =
        same(headers, TraceField.SHOT, first, end)
            && headers.has(TraceField.CHANNEL)
            && !same(headers, TraceField.CHANNEL, first, end)
            && !headers.has(TraceField.CMP);
    boolean oneSource =
        same(headers, TraceField.SOURCE_X, first, end)
            && same(headers, TraceField.SOURCE_Y, first, end)
            && offsets.getMax() > 0;
    boolean stack =
        headers.has(TraceField.CMP)
            && !same(headers, TraceField.SOURCE_X, first, end)
            && geometry.gatherCount() == 1
            && IntStream.range(first, end)
                    .mapToDouble(trace -> headers.get(TraceField.CMP, trace))
                    .distinct()
                    .count()
                == end - first;
    // One channel towed behind its source, whose offset wavers with the navigation.
    double travelled =
        Math.hypot(
            headers.get(TraceField.SOURCE_X, end - 1) - headers.get(TraceField.SOURCE_X, first),
            headers.get(TraceField.SOURCE_Y, end - 1) - headers.get(TraceField.SOURCE_Y, first));
    if (offsets.getCount() > 0 && travelled > 5 * offsets.getMax()) {
      return NONE;
    }
    return oneSource || (spread && !stack) || (oneRecord && !headers.has(TraceField.SOURCE_X))
        ? SURFACE
        : NONE;
  }

  private static boolean same(TraceTable headers, TraceField field, int first, int end) {
    return IntStream.range(first, end)
        .allMatch(trace -> headers.get(field, trace) == headers.get(field, first));
  }
}
