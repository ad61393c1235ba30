package org.talik.processing.tomography;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.talik.model.ert.UnusableRow;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;

/** The picks that an inversion can use, each with an error, and why it cannot use the rest. */
record Picks(MapPath path, List<Arrival> arrivals, List<UnusableRow> leftOut, String errorNote) {
  private static final int FEWEST = 6;

  /** Of the longest time: the error of a pick that has none. */
  private static final double USUAL_ERROR = 0.015;

  /** Of the longest time. No 2D model of real ground predicts better. */
  private static final double LEAST_OWN_ERROR = 0.005;

  /** In m/s. The median pick of any real line lies between them. */
  private static final double SLOWEST = 20;

  private static final double FASTEST = 15_000;

  /**
   * Sorts out the picks.
   *
   * @param reflectors how many interfaces the model has for reflections to come from
   */
  static Picks of(TravelTimes times, TomographySettings settings, int reflectors) {
    MapPath path = times.line().path();
    List<UnusableRow> leftOut = new ArrayList<>(times.unusable());
    List<TimePick> used = new ArrayList<>();
    for (TimePick pick : times.picks()) {
      String cause = fault(times, pick, reflectors);
      if (cause.isEmpty()) {
        used.add(pick);
      } else {
        leftOut.add(
            new UnusableRow(
                "shot at "
                    + times.label(pick.shot())
                    + ", geophone at "
                    + times.label(pick.receiver()),
                cause));
      }
    }
    long breaks = used.stream().filter(pick -> !pick.reflected()).count();
    if (breaks < FEWEST) {
      throw new IllegalArgumentException(
          "Only "
              + breaks
              + " first breaks can be used, and an inversion needs at least "
              + FEWEST
              + ".");
    }
    // Nearly the longest, so that a few wild picks do not loosen the fit of all.
    double[] sorted = used.stream().mapToDouble(TimePick::time).sorted().toArray();
    double longest = sorted[(int) (0.98 * (sorted.length - 1))];
    // Files often hold a placeholder or a picker's outer bounds, which would stop the fit early.
    double stated =
        Math.sqrt(
            used.stream()
                .mapToDouble(TimePick::error)
                .filter(own -> own > 0)
                .map(own -> own * own)
                .average()
                .orElse(0));
    double scale = settings.error() > 0 ? 1 : Math.min(1, USUAL_ERROR * longest / stated);
    ToDoubleFunction<TimePick> error =
        pick ->
            settings.error() > 0
                ? settings.error()
                : pick.error() > 0
                    ? Math.max(scale * pick.error(), LEAST_OWN_ERROR * longest)
                    : USUAL_ERROR * longest;
    IntFunction<Point2> place =
        sensor -> new Point2(times.distance()[sensor] + 0.0, times.sensors().get(sensor).z());
    List<Arrival> arrivals =
        used.stream()
            .map(
                pick ->
                    new Arrival(
                        place.apply(pick.shot()),
                        place.apply(pick.receiver()),
                        pick.time(),
                        error.applyAsDouble(pick),
                        pick.reflected() ? Math.max(1, pick.layer()) : 0))
            .toList();
    Picks picks =
        new Picks(
            path,
            arrivals,
            List.copyOf(leftOut),
            errorNote(arrivals)
                + (scale < 1
                    ? String.format(
                        Locale.ROOT,
                        " Their own, of %.3g ms RMS, were scaled down to 1.5 %% of the longest time.",
                        1000 * stated)
                    : ""));
    if (!(picks.speedAt(0.5) > SLOWEST && picks.speedAt(0.5) < FASTEST)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "The picks travel at about %.3g m/s, which no ground does; check the units of the times and the positions.",
              picks.speedAt(0.5)));
    }
    return picks;
  }

  private static String fault(TravelTimes times, TimePick pick, int reflectors) {
    if (!pick.inUse()) {
      return pick.off();
    }
    if (pick.reflected() && reflectors == 0) {
      return "a reflection, which only the layered inversion takes";
    }
    if (pick.reflected() && (pick.layer() > reflectors || (pick.layer() == 0 && reflectors > 1))) {
      return pick.layer() == 0
          ? "a reflection whose layer is not given"
          : "a reflection from below the last interface";
    }
    if (!pick.reflected() && times.separation(pick) < 1e-3) {
      return "zero offset";
    }
    return pick.time() > 0 ? "" : "a time of zero or less";
  }

  private static String errorNote(List<Arrival> arrivals) {
    DoubleSummaryStatistics errors =
        arrivals.stream().mapToDouble(pick -> 1000 * pick.error()).summaryStatistics();
    return errors.getMin() == errors.getMax()
        ? String.format(Locale.ROOT, "Each pick has an error of %.3g ms.", errors.getMin())
        : String.format(
            Locale.ROOT,
            "The picks have errors of %.3g to %.3g ms.",
            errors.getMin(),
            errors.getMax());
  }

  /** At most so many, drawn with a fixed seed: a stride could fall on one offset of every shot. */
  static List<Arrival> sample(List<Arrival> all, int most) {
    return all.size() <= most
        ? all
        : new SplittableRandom(1).ints(most, 0, all.size()).mapToObj(all::get).toList();
  }

  double[] times() {
    return arrivals.stream().mapToDouble(Arrival::time).toArray();
  }

  double[] errors() {
    return arrivals.stream().mapToDouble(Arrival::error).toArray();
  }

  double longestOffset() {
    return arrivals.stream().mapToDouble(Arrival::offset).max().orElseThrow();
  }

  /** A quantile of offset over time among the first arrivals, in m/s. */
  double speedAt(double quantile) {
    double[] speeds =
        arrivals.stream()
            .filter(pick -> pick.reflector() == 0)
            .mapToDouble(pick -> pick.offset() / pick.time())
            .sorted()
            .toArray();
    return speeds[(int) (quantile * (speeds.length - 1))];
  }

  double chi2(double[] predicted) {
    return IntStream.range(0, predicted.length)
        .mapToDouble(
            i -> Math.pow((arrivals.get(i).time() - predicted[i]) / arrivals.get(i).error(), 2))
        .average()
        .orElseThrow();
  }
}
