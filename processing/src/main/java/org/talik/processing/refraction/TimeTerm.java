package org.talik.processing.refraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;
import org.talik.model.traveltime.Branch;
import org.talik.model.traveltime.SensorLine;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;

/**
 * Time-term inversion (Scheidegger and Willmore 1957) for two or three layers. A head wave takes
 * its distance over the refractor's velocity, plus a delay under the shot and one under the
 * geophone. A pick without a layer of its own belongs to whichever wave the model has first.
 */
public final class TimeTerm {
  private static final int MOST_STATIONS = 120;
  private static final int STARTS = 6;
  private static final double FASTEST = 9000;

  /**
   * Two layers of nearly one speed can mimic changes along the line, so they must fit this much
   * better.
   */
  private static final double INDISTINCT = 1.3;

  private TimeTerm() {}

  /**
   * Inverts the first breaks in use, with the layers and smoothing of their settings.
   *
   * @throws IllegalArgumentException with what to do, if the picks do not allow it
   */
  public static LayeredModel invert(TravelTimes times, Progress progress) {
    SensorLine line = times.line();
    int layers = times.settings().layers();
    int[] used =
        IntStream.range(0, times.picks().size())
            .filter(
                i -> {
                  TimePick pick = times.picks().get(i);
                  return pick.usableBreak() && pick.time() > 0 && times.offset(pick) > 0;
                })
            .toArray();
    List<TimePick> picks = Arrays.stream(used).mapToObj(times.picks()::get).toList();
    List<SegmentFit.Fit> fits =
        SegmentFit.all(
            picks.stream().map(pick -> new Point2(times.separation(pick), pick.time())).toList(),
            layers);
    double[] stations = stations(times, picks);
    if (fits.isEmpty() || stations.length < 2) {
      throw new IllegalArgumentException(
          "The "
              + picks.size()
              + " usable first breaks do not show "
              + layers
              + " layers, each faster than the one above. "
              + (layers > 2
                  ? "Take two layers, or use tomography."
                  : "Check the picks and their positions."));
    }
    // The assignment makes the misfit uneven, so several level models are tried as starts.
    List<DelayFit> tried = new ArrayList<>();
    for (int start = 0; start < STARTS; start++) {
      DelayFit fit =
          new DelayFit(
              times,
              picks,
              stations,
              new Branch(
                  0, true, fits.get(start * start * fits.size() / (2 * STARTS * STARTS)).ends()));
      fit.solve(progress.stage(start / (double) STARTS, (start + 1.0) / STARTS));
      tried.add(fit);
    }
    DelayFit best =
        Collections.min(
            tried,
            Comparator.comparingDouble(
                fit -> fit.cost() * (isDistinct(fit.velocities()) ? 1 : INDISTINCT)));
    double[] predicted = new double[times.picks().size()];
    int[] layerOfPick = new int[predicted.length];
    Arrays.fill(predicted, Double.NaN);
    boolean[][] seen = new boolean[layers - 1][stations.length];
    for (int i = 0; i < used.length; i++) {
      int layer = best.layerOf(i);
      predicted[used[i]] = best.timeOf(i);
      layerOfPick[used[i]] = layer + 1;
      if (layer > 0) {
        seen[layer - 1][best.stationOf(picks.get(i).shot())] = true;
        seen[layer - 1][best.stationOf(picks.get(i).receiver())] = true;
      }
    }
    Arrays.setAll(seen, k -> bridged(seen[k]));
    long fixed = picks.stream().filter(pick -> pick.layer() > 0).count();
    List<String> notes =
        new ArrayList<>(
            List.of(
                "Time-term inversion of "
                    + picks.size()
                    + " first breaks for "
                    + layers
                    + " layers"
                    + (fixed > 0
                        ? ", " + fixed + " of them with a given layer."
                        : ", assigned automatically.")));
    tried.stream()
        .filter(
            fit ->
                fit.cost() < 1.1 * best.cost()
                    && Math.abs(Math.log(fit.velocities()[1] / best.velocities()[1])) > 0.25)
        .findFirst()
        .ifPresent(
            rival ->
                notes.add(
                    String.format(
                        Locale.ROOT,
                        "A second layer of %.0f m/s fits about as well; assign picks by hand to choose.",
                        rival.velocities()[1])));
    if (used.length < predicted.length) {
      notes.add(
          predicted.length
              - used.length
              + " picks are left out, being switched off, reflections, or at zero offset or time.");
    }
    return new LayeredModel(
        line,
        stations,
        best.velocities(),
        best.thicknesses(),
        seen,
        predicted,
        layerOfPick,
        notes,
        doubts(times, best.velocities(), predicted, layerOfPick));
  }

  private static boolean isDistinct(double[] velocities) {
    return IntStream.range(1, velocities.length)
        .allMatch(k -> velocities[k] > 1.4 * velocities[k - 1]);
  }

  /** The geophones, thinned on a long line, and the shots beyond its ends. */
  private static double[] stations(TravelTimes times, List<TimePick> picks) {
    double[] geophones =
        picks.stream()
            .mapToDouble(pick -> times.along(pick.receiver()))
            .sorted()
            .distinct()
            .toArray();
    if (geophones.length < 2) {
      return geophones;
    }
    double first = geophones[0];
    double last = geophones[geophones.length - 1];
    double closest = Math.max((last - first) / MOST_STATIONS, ShotCurve.spacing(times) / 2);
    double[] kept = {Double.NEGATIVE_INFINITY};
    DoubleStream.Builder stations = DoubleStream.builder();
    DoubleStream.concat(
            Arrays.stream(geophones),
            picks.stream()
                .mapToDouble(pick -> times.along(pick.shot()))
                .filter(at -> at < first || at > last))
        .sorted()
        .forEachOrdered(
            at -> {
              if (at - kept[0] >= closest) {
                kept[0] = at;
                stations.add(at);
              }
            });
    return stations.build().toArray();
  }

  /** One unseen station between two seen ones is as good as seen. */
  private static boolean[] bridged(boolean[] seen) {
    boolean[] filled = seen.clone();
    for (int i = 1; i < seen.length - 1; i++) {
      filled[i] |= seen[i - 1] && seen[i + 1];
    }
    return filled;
  }

  private static List<String> doubts(
      TravelTimes times, double[] velocities, double[] predicted, int[] layerOfPick) {
    List<String> doubts = new ArrayList<>();
    for (int k = 0; k < velocities.length; k++) {
      int layer = k + 1;
      List<TimePick> own =
          IntStream.range(0, layerOfPick.length)
              .filter(i -> layerOfPick[i] == layer)
              .mapToObj(times.picks()::get)
              .toList();
      if (own.size() < 3) {
        doubts.add(
            "Layer "
                + layer
                + " has "
                + own.size()
                + " of the picks, too few to fix its velocity and so the depths.");
      } else if (k > 0
          && own.stream()
                  .map(pick -> times.along(pick.receiver()) > times.along(pick.shot()))
                  .distinct()
                  .count()
              < 2) {
        doubts.add(
            "Layer "
                + layer
                + " is shot from one side only, so a dip would pass for a change of velocity.");
      }
      if (k > 0 && velocities[k] < 1.2 * velocities[k - 1]) {
        doubts.add(
            "Layer "
                + layer
                + " is hardly faster than the one above, so its top is poorly fixed; take fewer layers.");
      }
      if (velocities[k] > FASTEST) {
        doubts.add(
            "Layer "
                + layer
                + " is faster than any rock; check the units, the positions and the picks.");
      }
    }
    int[] used = IntStream.range(0, predicted.length).filter(i -> layerOfPick[i] > 0).toArray();
    double longest =
        Arrays.stream(used).mapToDouble(i -> times.picks().get(i).time()).max().orElseThrow();
    if (Math.sqrt(
            Arrays.stream(used)
                .mapToDouble(i -> Math.pow(predicted[i] - times.picks().get(i).time(), 2))
                .average()
                .orElseThrow())
        > 0.05 * longest) {
      doubts.add(
          "The layers miss the picks by more than 5 % of the longest time; check the picks, or use tomography.");
    }
    return doubts;
  }
}
