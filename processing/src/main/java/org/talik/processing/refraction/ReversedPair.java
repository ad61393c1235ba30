package org.talik.processing.refraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.talik.model.space.Interpolation;
import org.talik.model.task.Progress;
import org.talik.model.traveltime.Branch;
import org.talik.model.traveltime.LayerSettings;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;

/**
 * The deepest refractor between two shots, by the generalised reciprocal method (Palmer 1981) or,
 * with XY zero, the plus-minus method (Hagedoorn 1959). Which picks are its head waves, and the
 * layers above it, come from time-term inversion.
 *
 * @param xy between the two geophones whose rays leave the refractor together, in metres
 * @param velocityAnalysis at each of the model's stations, in seconds: its slope is the refractor's
 *     slowness
 * @param timeDepth at each station: half the plus time
 */
public record ReversedPair(
    int forwardShot,
    int reverseShot,
    double xy,
    double[] velocityAnalysis,
    double[] timeDepth,
    LayeredModel model) {
  private static final int FEWEST = 3;
  private static final int MOST_XY_STEPS = 6;

  private record Analysis(
      double xy, double[] at, double[] minus, double[] plus, SimpleRegression fit) {}

  /**
   * Interprets the shots that the settings name, or the pair that shares most geophones.
   *
   * @throws IllegalArgumentException with what to do, if the picks do not allow it
   */
  public static ReversedPair of(TravelTimes times, Progress progress) {
    LayerSettings settings = times.settings();
    LayeredModel above = TimeTerm.invert(times, progress);
    int deepest = settings.layers() - 1;
    List<ShotCurve> curves =
        ShotCurve.all(
            times.mapped(
                i ->
                    times
                        .picks()
                        .get(i)
                        .withOff(above.layerOfPick()[i] > deepest ? "" : "another layer")));
    List<ShotCurve> pair = bestPair(curves, settings);
    ShotCurve forward = pair.get(0);
    ShotCurve reverse = pair.get(1);
    List<String> notes = new ArrayList<>();
    List<String> warnings = new ArrayList<>(above.warnings());
    double reciprocal = reciprocalTime(forward, reverse, above, warnings);
    Analysis chosen = chosen(forward, reverse, reciprocal, settings, above);
    double slowness = chosen.fit().getSlope();
    double[] velocities = above.velocities().clone();
    velocities[deepest] = 1 / slowness;
    if (!(slowness > 0 && velocities[deepest] > velocities[deepest - 1])) {
      throw new IllegalArgumentException(
          "These two shots give a refractor no faster than the layer above. Check which picks belong to it.");
    }
    double[] at = chosen.at();
    double[] timeDepth =
        Arrays.stream(chosen.plus()).map(plus -> (plus - chosen.xy() * slowness) / 2).toArray();
    double[][] thickness = new double[deepest][at.length];
    for (int i = 0; i < at.length; i++) {
      double left = timeDepth[i];
      for (int k = 0; k < deepest; k++) {
        double vertical = Branch.verticalSlowness(1 / velocities[k], slowness);
        thickness[k][i] =
            Math.max(
                0,
                Math.min(
                    left / vertical,
                    k < deepest - 1 ? above.thicknessAt(k, at[i]) : Double.POSITIVE_INFINITY));
        left -= thickness[k][i] * vertical;
      }
    }
    double[] predicted = new double[times.picks().size()];
    for (int i = 0; i < predicted.length; i++) {
      TimePick pick = times.picks().get(i);
      boolean ahead = pick.shot() == forward.shot();
      double along = times.along(pick.receiver());
      double leaves = along + (ahead ? -1 : 1) * chosen.xy() / 2;
      boolean used =
          (ahead || pick.shot() == reverse.shot())
              && above.layerOfPick()[i] > deepest
              && leaves >= at[0]
              && leaves <= at[at.length - 1];
      predicted[i] =
          used
              ? Interpolation.clamped(at, timeDepth, leaves)
                  + (ahead ? chosen.fit().predict(along) : reciprocal - chosen.fit().predict(along))
              : Double.NaN;
    }
    boolean[][] seen = new boolean[deepest][at.length];
    for (int k = 0; k < deepest; k++) {
      for (int i = 0; i < at.length; i++) {
        seen[k][i] = k == deepest - 1 || above.topSeenAt(k + 1, at[i]);
      }
    }
    notes.add(
        String.format(
            Locale.ROOT,
            "%s method between the shots at %s and %s, with a reciprocal time of %.1f ms%s. What lies above the refractor is from time-term inversion.",
            settings.method().label(),
            times.label(forward.shot()),
            times.label(reverse.shot()),
            1000 * reciprocal,
            settings.method() == LayerSettings.Method.GRM
                ? String.format(Locale.ROOT, " and XY %.1f m", chosen.xy())
                : ""));
    return new ReversedPair(
        forward.shot(),
        reverse.shot(),
        chosen.xy(),
        chosen.minus(),
        timeDepth,
        new LayeredModel(
            above.line(),
            at,
            velocities,
            thickness,
            seen,
            predicted,
            above.layerOfPick(),
            notes,
            warnings));
  }

  private static List<ShotCurve> bestPair(List<ShotCurve> curves, LayerSettings settings) {
    List<ShotCurve> best = List.of();
    int most = FEWEST - 1;
    for (ShotCurve forward : curves) {
      for (ShotCurve reverse : curves) {
        if (forward.position() < reverse.position()
            && (settings.forwardShot() < 0 || settings.forwardShot() == forward.shot())
            && (settings.reverseShot() < 0 || settings.reverseShot() == reverse.shot())) {
          int shared =
              (int)
                  forward
                      .times()
                      .subMap(forward.position(), false, reverse.position(), false)
                      .keySet()
                      .stream()
                      .filter(reverse.times()::containsKey)
                      .count();
          // A measured reciprocal time is worth more than a few geophones.
          int worth =
              shared >= FEWEST
                      && Double.isFinite(
                          forward.timeAt(reverse.position()) + reverse.timeAt(forward.position()))
                  ? shared * 3 / 2
                  : shared;
          if (worth > most) {
            most = worth;
            best = List.of(forward, reverse);
          }
        }
      }
    }
    if (best.isEmpty()) {
      throw new IllegalArgumentException(
          "The method needs "
              + FEWEST
              + " geophones between a forward and a reverse shot that record the deepest layer from both. Choose shots farther apart, or use time-term inversion.");
    }
    return best;
  }

  private static double reciprocalTime(
      ShotCurve forward, ShotCurve reverse, LayeredModel above, List<String> warnings) {
    double there = forward.timeAt(reverse.position());
    double back = reverse.timeAt(forward.position());
    if (new Reciprocity(forward.shot(), reverse.shot(), there, back, false).exceedsLimit()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The two reciprocal times differ by %.1f ms, which shifts every depth.",
              1000 * Math.abs(there - back)));
    }
    return DoubleStream.of(there, back)
        .filter(Double::isFinite)
        .average()
        .orElseGet(
            () -> {
              warnings.add(
                  "No geophone stands at either shot, so the reciprocal time is that of the time-term model.");
              double[] speed = above.velocities();
              int deepest = speed.length - 1;
              return (reverse.position() - forward.position()) / speed[deepest]
                  + IntStream.range(0, deepest)
                      .mapToDouble(
                          k ->
                              (above.thicknessAt(k, forward.position())
                                      + above.thicknessAt(k, reverse.position()))
                                  * Branch.verticalSlowness(1 / speed[k], 1 / speed[deepest]))
                      .sum();
            });
  }

  /** The best XY leaves the least of the refractor's relief in the velocity analysis. */
  private static Analysis chosen(
      ShotCurve forward,
      ShotCurve reverse,
      double reciprocal,
      LayerSettings settings,
      LayeredModel above) {
    double[] speed = above.velocities();
    int deepest = speed.length - 1;
    double middle = (forward.position() + reverse.position()) / 2;
    double expected =
        2
            * IntStream.range(0, deepest)
                .mapToDouble(
                    k ->
                        above.thicknessAt(k, middle)
                            * Math.tan(Math.asin(speed[k] / speed[deepest])))
                .sum();
    DoubleStream tried =
        settings.method() != LayerSettings.Method.GRM
            ? DoubleStream.of(0)
            : Double.isNaN(settings.xy())
                ? IntStream.rangeClosed(0, MOST_XY_STEPS)
                    .mapToDouble(
                        i ->
                            forward.spacing()
                                * Math.round(2 * expected * i / MOST_XY_STEPS / forward.spacing()))
                    .distinct()
                : DoubleStream.of(settings.xy());
    return tried
        .mapToObj(xy -> analyse(forward, reverse, reciprocal, xy))
        .filter(analysis -> analysis.at().length >= FEWEST)
        .min(Comparator.comparingDouble(analysis -> analysis.fit().getMeanSquareError()))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "Too few geophones record the refractor from both shots at this XY. Make it shorter."));
  }

  private static Analysis analyse(
      ShotCurve forward, ShotCurve reverse, double reciprocal, double xy) {
    double[] xs =
        reverse.times().keySet().stream()
            .mapToDouble(Double::doubleValue)
            .filter(
                x ->
                    x + xy > forward.position()
                        && x < reverse.position()
                        && Double.isFinite(forward.timeAt(x + xy)))
            .toArray();
    double[] at = Arrays.stream(xs).map(x -> x + xy / 2).toArray();
    double[] minus =
        Arrays.stream(xs)
            .map(x -> (forward.timeAt(x + xy) - reverse.timeAt(x) + reciprocal) / 2)
            .toArray();
    SimpleRegression fit = new SimpleRegression();
    IntStream.range(0, at.length).forEach(i -> fit.addData(at[i], minus[i]));
    return new Analysis(
        xy,
        at,
        minus,
        Arrays.stream(xs)
            .map(x -> forward.timeAt(x + xy) + reverse.timeAt(x) - reciprocal)
            .toArray(),
        fit);
  }
}
