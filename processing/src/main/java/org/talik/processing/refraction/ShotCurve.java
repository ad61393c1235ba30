package org.talik.processing.refraction;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;

/**
 * A shot's first breaks by distance along the line. Repeated picks are averaged.
 *
 * @param spacing the usual distance between geophones; zero in a 3D layout, where nothing is read
 *     between them
 */
record ShotCurve(int shot, double position, NavigableMap<Double, Double> times, double spacing) {
  /** A geophone within this share of the spacing stands at a place. */
  private static final double SAME_PLACE = 0.1;

  static List<ShotCurve> all(TravelTimes times) {
    double spacing = spacing(times);
    Map<Integer, TreeMap<Double, Double>> byShot =
        times.picks().stream()
            .filter(TimePick::usableBreak)
            .collect(
                Collectors.groupingBy(
                    TimePick::shot,
                    Collectors.groupingBy(
                        pick -> times.along(pick.receiver()),
                        TreeMap::new,
                        Collectors.averagingDouble(TimePick::time))));
    return Arrays.stream(times.shots())
        .filter(byShot::containsKey)
        .mapToObj(
            shot ->
                new ShotCurve(
                    shot, times.along(shot), Objects.requireNonNull(byShot.get(shot)), spacing))
        .toList();
  }

  static double spacing(TravelTimes times) {
    double[] at = Arrays.stream(times.receivers()).mapToDouble(times::along).distinct().toArray();
    return !times.isLine() || at.length < 2
        ? 0
        : median(IntStream.range(1, at.length).mapToDouble(i -> at[i] - at[i - 1]));
  }

  /** NaN if there are no values. */
  static double median(DoubleStream values) {
    return new Median().evaluate(values.toArray());
  }

  boolean recordedAt(double along) {
    return !near(along).isEmpty();
  }

  private Collection<Double> near(double along) {
    return times
        .subMap(along - SAME_PLACE * spacing, true, along + SAME_PLACE * spacing, true)
        .values();
  }

  /** NaN unless a geophone stands there, or two neighbours on one side of the shot flank it. */
  double timeAt(double along) {
    if (recordedAt(along)) {
      return near(along).iterator().next();
    }
    Map.Entry<Double, Double> before = times.floorEntry(along);
    Map.Entry<Double, Double> after = times.ceilingEntry(along);
    if (before == null
        || after == null
        || after.getKey() - before.getKey() > 1.5 * spacing
        || (before.getKey() < position && position < after.getKey())) {
      return Double.NaN;
    }
    return before.getValue()
        + (after.getValue() - before.getValue())
            * (along - before.getKey())
            / (after.getKey() - before.getKey());
  }
}
