package org.talik.processing.vsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;

/** Finds the rock's velocity and each shot's delay from the first breaks. */
final class ShotStatic {
  static final Operation<Parameters> OPERATION =
      Operation.onGathers(
          "shot-static",
          "Shot static",
          "Fits lines of one velocity through the first breaks against distance, and takes each gather's delay off its times, so that its deepest first breaks come at distance over velocity.",
          Parameters.class,
          ShotStatic::work);

  /** Weathering is believed only if it leaves less than this share of the misfit. */
  private static final double BETTER = 0.8;

  record Parameters(
      @Param(
              about = "The rock's velocity; auto fits it.",
              usual = "auto",
              unit = Unit.VELOCITY,
              min = 1)
          OptionalDouble velocity,
      @Param(
              about =
                  "The thickness of slow ground under the shots. Rays cross it steeply and fan out from its base, so ignoring it makes the rock seem faster. Auto fits up to 100 m.",
              usual = "auto",
              unit = Unit.METRES,
              min = 0)
          OptionalDouble weathering) {}

  /** Distance from the base of the weathering against time, for each gather. */
  private record Fit(double weathering, double slowness, List<List<Point2>> picks) {
    double intercept(int gather) {
      return Lines.median(
          picks.get(gather).stream().mapToDouble(pick -> pick.y() - slowness * pick.x()));
    }

    double misfit() {
      return Lines.median(
          IntStream.range(0, picks.size())
              .boxed()
              .flatMapToDouble(
                  gather -> {
                    double intercept = intercept(gather);
                    return picks.get(gather).stream()
                        .mapToDouble(pick -> Math.abs(pick.y() - slowness * pick.x() - intercept));
                  }));
    }
  }

  private ShotStatic() {}

  private static GatherWork work(GatherInput in, Parameters given) {
    in.requireTime();
    in.requireFirstBreaks();
    in.requireCoordinates();
    TraceTable all = in.headers();
    return GatherWork.afterPass(
        List.of(TraceField.STATIC),
        survey -> {
          Fit fit = best(in, given);
          in.require(
              fit.slowness() > 0,
              "first breaks that get later with distance; check them, or give the velocity");
          double[] seconds = new double[all.count()];
          for (int gather = 0; gather < in.gatherCount(); gather++) {
            // The waves sought leave the source much as those to the deepest level do.
            int deepest =
                Arrays.stream(in.tracesOf(gather))
                    .boxed()
                    .min(Comparator.comparingDouble(trace -> all.get(TraceField.RECEIVER_Z, trace)))
                    .orElseThrow();
            double delay =
                fit.intercept(gather)
                    + fit.slowness()
                        * (path(all, deepest, fit.weathering()) - Levels.distance(all, deepest));
            if (Double.isNaN(delay)) {
              in.warn(
                  in.geometry().gatherNames().get(gather)
                      + " has no first breaks, and is not moved");
            }
            Arrays.stream(in.tracesOf(gather))
                .forEach(trace -> seconds[trace] = Double.isNaN(delay) ? 0 : -delay);
          }
          in.note(
              String.format(
                  Locale.ROOT,
                  "at %.0f m/s under %.0f m of weathering, the gathers are moved by %s; half the picks lie within %.1f ms of their line",
                  1 / fit.slowness(),
                  fit.weathering(),
                  Statics.range(seconds),
                  1000 * fit.misfit()));
          return Statics.moved(in, all, seconds);
        });
  }

  private static Fit best(GatherInput in, Parameters given) {
    Fit plain = fit(in, given, given.weathering().orElse(0));
    if (given.weathering().isPresent()) {
      return plain;
    }
    Fit best =
        IntStream.rangeClosed(1, 20)
            .mapToObj(k -> fit(in, given, 5 * k))
            .min(Comparator.comparingDouble(Fit::misfit))
            .orElseThrow();
    // At the end of the range, it stands in for something else, such as a gradient.
    return best.misfit() < BETTER * plain.misfit() && best.weathering() < 100 ? best : plain;
  }

  private static double path(TraceTable headers, int trace, double weathering) {
    return Math.hypot(
        headers.offset(trace),
        headers.get(TraceField.SOURCE_Z, trace, 0)
            - weathering
            - headers.get(TraceField.RECEIVER_Z, trace, 0));
  }

  private static Fit fit(GatherInput in, Parameters given, double weathering) {
    TraceTable all = in.headers();
    List<List<Point2>> picks =
        IntStream.range(0, in.gatherCount())
            .mapToObj(
                gather ->
                    Arrays.stream(in.tracesOf(gather))
                        .mapToObj(
                            trace ->
                                new Point2(
                                    path(all, trace, weathering),
                                    all.get(TraceField.FIRST_BREAK, trace)))
                        .filter(pick -> Double.isFinite(pick.x() + pick.y()))
                        .sorted(Comparator.comparingDouble(Point2::x))
                        .toList())
            .toList();
    return new Fit(
        weathering,
        given.velocity().isPresent() ? 1 / given.velocity().getAsDouble() : slowness(picks),
        picks);
  }

  /**
   * The median slope between picks half a gather apart, weighted by the square of their separation.
   */
  private static double slowness(List<List<Point2>> gathers) {
    List<Point2> steps = new ArrayList<>();
    for (List<Point2> picks : gathers) {
      for (int k = 0, half = picks.size() / 2; k < half; k++) {
        steps.add(
            new Point2(
                picks.get(k + half).x() - picks.get(k).x(),
                picks.get(k + half).y() - picks.get(k).y()));
      }
    }
    steps.removeIf(step -> step.x() == 0);
    steps.sort(Comparator.comparingDouble(step -> step.y() / step.x()));
    double left = steps.stream().mapToDouble(step -> step.x() * step.x()).sum() / 2;
    for (Point2 step : steps) {
      left -= step.x() * step.x();
      if (left <= 0) {
        return step.y() / step.x();
      }
    }
    return Double.NaN;
  }
}
