package org.talik.processing.radar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.operation.Gathers;
import org.talik.processing.signal.SincInterpolation;

/**
 * One profile, held in memory for gridding.
 *
 * @param time on the axis that all the lines share
 */
public record GridLine(String name, double[] x, double[] y, Sampling time, float[][] traces) {
  private static final long MOST_SAMPLES = Runtime.getRuntime().maxMemory() / 12;

  /** Traces and how they hang. */
  public record Source(String name, Traces traces, Hanging hanging) {
    double surface() {
      return hanging.datumElevation() - hanging.velocity().depthAt(0);
    }
  }

  /** Lines on one axis, and how that hangs. */
  public record Lines(List<GridLine> lines, Hanging hanging) {}

  /**
   * Puts every profile on the finest interval among them, below the highest datum. Differences of
   * datum become times at the first line's velocity.
   */
  public static Lines of(List<Source> sources, Progress progress) {
    VelocityModel model = sources.get(0).hanging().velocity();
    double velocity = model.surfaceVelocity();
    double datum =
        sources.stream()
            .mapToDouble(source -> source.hanging().datumElevation())
            .max()
            .orElseThrow();
    ToDoubleFunction<Source> delay =
        source -> 2 * (datum - model.depthAt(0) - source.surface()) / velocity;
    double step =
        sources.stream()
            .mapToDouble(source -> source.traces().axis().sampling().step())
            .min()
            .orElseThrow();
    double first =
        step
            * Math.floor(
                1e-6
                    + sources.stream()
                            .mapToDouble(
                                source ->
                                    source.traces().axis().sampling().first()
                                        + delay.applyAsDouble(source))
                            .min()
                            .orElseThrow()
                        / step);
    double last =
        sources.stream()
            .mapToDouble(
                source -> source.traces().axis().sampling().last() + delay.applyAsDouble(source))
            .max()
            .orElseThrow();
    double count = Math.floor((last - first) / step + 1e-6) + 1;
    if (count > 65_000
        || count
                * sources.stream()
                    .mapToLong(source -> source.traces().geometry().traceCount())
                    .sum()
            > (double) MOST_SAMPLES) {
      throw new IllegalArgumentException(
          "These lines are too many for the memory, or lie at very different elevations. Choose fewer.");
    }
    Sampling time = new Sampling((int) count, first, step);
    List<GridLine> lines = new ArrayList<>();
    for (Source source : sources) {
      Traces traces = source.traces();
      Sampling own = traces.axis().sampling();
      UnaryOperator<float[]> resampler =
          SincInterpolation.resampler(
              new Sampling(own.count(), own.first() + delay.applyAsDouble(source), own.step()),
              time);
      for (int gather = 0; gather < traces.geometry().gatherCount(); gather++) {
        progress.report(
            (sources.indexOf(source) + (double) gather / traces.geometry().gatherCount())
                / sources.size());
        Gather read = Gathers.finite(traces.gather(gather));
        int start = traces.geometry().gatherStarts()[gather];
        int[] live = IntStream.range(0, read.count()).filter(read::isLive).toArray();
        if (live.length > 1) {
          lines.add(
              new GridLine(
                  traces.geometry().gatherCount() == 1 ? source.name() : read.name(),
                  Arrays.stream(live).mapToDouble(k -> traces.geometry().x()[start + k]).toArray(),
                  Arrays.stream(live).mapToDouble(k -> traces.geometry().y()[start + k]).toArray(),
                  time,
                  Arrays.stream(live)
                      .mapToObj(k -> resampler.apply(read.traces()[k]))
                      .toArray(float[][]::new)));
        }
      }
    }
    if (lines.size() < 2) {
      throw new IllegalArgumentException("Choose at least two lines.");
    }
    return new Lines(lines, new Hanging(datum, model));
  }

  Point2 at(int trace) {
    return new Point2(x[trace], y[trace]);
  }

  double length() {
    return at(0).distanceTo(at(x.length - 1));
  }

  /** Anticlockwise from east, in radians. */
  double heading() {
    return Math.atan2(y[y.length - 1] - y[0], x[x.length - 1] - x[0]);
  }

  double spacing() {
    return Pulse.distances(x, y, 0, x.length)[x.length - 1] / (x.length - 1);
  }

  int nearest(Point2 point) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < x.length; k++) {
      double squared =
          (x[k] - point.x()) * (x[k] - point.x()) + (y[k] - point.y()) * (y[k] - point.y());
      if (squared < least) {
        least = squared;
        nearest = k;
      }
    }
    return nearest;
  }

  /**
   * Whether a point lies beyond an end by more than a margin. Repeating the last trace there would
   * draw level layers.
   */
  boolean endsShortOf(Point2 point, double margin) {
    double east = (x[x.length - 1] - x[0]) / length();
    double north = (y[y.length - 1] - y[0]) / length();
    double along = (point.x() - x[0]) * east + (point.y() - y[0]) * north;
    return (along < -margin && nearest(point) == 0)
        || (along > length() + margin && nearest(point) == x.length - 1);
  }
}
