package org.talik.model.format.radar;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.crs.Conversion;
import org.talik.model.space.Extent;
import org.talik.model.space.Interpolation;
import org.talik.model.space.Point2;

/**
 * Positions known at some traces, between and beyond which the line runs straight.
 *
 * @param traces ascending, from 0 and possibly fractional
 * @param z empty if elevations are not known
 */
record Track(double[] traces, double[] x, double[] y, double[] z) {
  /** A position at a trace; its elevation may be NaN. */
  record Fix(double trace, double x, double y, double z) {}

  /** Keeps the first fix of each trace. */
  static Track of(List<Fix> fixes) {
    NavigableMap<Double, Fix> ordered = new TreeMap<>();
    fixes.forEach(fix -> ordered.putIfAbsent(fix.trace(), fix));
    Collection<Fix> kept = ordered.values();
    double[] traces = kept.stream().mapToDouble(Fix::trace).toArray();
    List<Fix> high = kept.stream().filter(fix -> !Double.isNaN(fix.z())).toList();
    double[] at = high.stream().mapToDouble(Fix::trace).toArray();
    double[] heights = high.stream().mapToDouble(Fix::z).toArray();
    return new Track(
        traces,
        kept.stream().mapToDouble(Fix::x).toArray(),
        kept.stream().mapToDouble(Fix::y).toArray(),
        high.isEmpty()
            ? heights
            : Arrays.stream(traces).map(trace -> held(at, heights, trace)).toArray());
  }

  private static double held(double[] at, double[] values, double trace) {
    return at.length == 1
        ? values[0]
        : Interpolation.extended(at, values, Math.max(at[0], Math.min(at[at.length - 1], trace)));
  }

  Point2 at(double trace) {
    return traces.length == 1
        ? new Point2(x[0], y[0])
        : new Point2(
            Interpolation.extended(traces, x, trace), Interpolation.extended(traces, y, trace));
  }

  double elevationAt(double trace) {
    return z.length == 0 ? Double.NaN : held(traces, z, trace);
  }

  Track converted(Conversion conversion) {
    UnaryOperator<Point2> mapper = conversion.mapper();
    List<Point2> moved =
        IntStream.range(0, x.length).mapToObj(k -> mapper.apply(new Point2(x[k], y[k]))).toList();
    return new Track(
        traces,
        moved.stream().mapToDouble(Point2::x).toArray(),
        moved.stream().mapToDouble(Point2::y).toArray(),
        Arrays.stream(z).map(height -> height * conversion.verticalUnit().metres()).toArray());
  }

  Extent box() {
    Extent box = Extent.EMPTY;
    for (int k = 0; k < x.length; k++) {
      box = box.including(x[k], y[k], z.length == 0 ? 0 : z[k]);
    }
    return box;
  }

  double lengthOver(int count) {
    return IntStream.range(1, count).mapToDouble(k -> at(k).distanceTo(at(k - 1))).sum();
  }
}
