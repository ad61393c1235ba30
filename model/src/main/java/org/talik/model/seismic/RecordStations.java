package org.talik.model.seismic;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;

/**
 * Where the sources and receivers of unstacked records stand. What the headers leave open is taken
 * from where the traces are drawn, with the ground at the datum and any hole vertical.
 */
public record RecordStations(TraceGeometry geometry, TraceTable headers, double datum) {
  private static final int MOST_TRACES = 50_000;

  public Point3 receiver(int trace) {
    return new Point3(
        headers.get(TraceField.RECEIVER_X, trace, geometry.x()[trace]),
        headers.get(TraceField.RECEIVER_Y, trace, geometry.y()[trace]),
        headers.get(
            TraceField.RECEIVER_Z,
            trace,
            datum - headers.get(TraceField.MEASURED_DEPTH, trace, 0)));
  }

  public Optional<Point3> source(int trace) {
    return headers
        .source(trace)
        .map(at -> at.onMap().at(headers.get(TraceField.SOURCE_Z, trace, datum)));
  }

  /** The places of the receivers of a run of traces, each once. A very long run is sampled. */
  public List<Point3> receivers(int first, int end) {
    return sampled(first, end).mapToObj(this::receiver).distinct().toList();
  }

  /** Like {@link #receivers}. */
  public List<Point3> sources(int first, int end) {
    return sampled(first, end).mapToObj(this::source).flatMap(Optional::stream).distinct().toList();
  }

  public Extent extent() {
    Extent extent = Extent.EMPTY;
    for (int trace : sampled(0, headers.count()).toArray()) {
      extent = source(trace).map(extent::including).orElse(extent).including(receiver(trace));
    }
    return extent;
  }

  private static IntStream sampled(int first, int end) {
    // An even step would meet the same channels of every record.
    return end - first <= MOST_TRACES
        ? IntStream.range(first, end)
        : new SplittableRandom(1).ints(MOST_TRACES, first, end);
  }
}
