package org.talik.model.format.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;

/**
 * Matches the points of a line to distances along a section.
 *
 * @param path with one vertex for each station
 * @param note how the match was made
 * @param warnings of lengths that disagree
 */
record LineFit(MapPath path, String note, List<String> warnings) {
  /** GPS error and slack tapes explain this much; more is a different line or a wrong spacing. */
  private static final double STRETCH_LIMIT = 0.05;

  private static final double WARNING_LIMIT = 0.02;

  /**
   * Fits stations that are in project coordinates.
   *
   * @param ground the elevation at a map position, or NaN; a level section may be measured over it
   */
  static LineFit of(
      List<Station> stations,
      TopProfile top,
      @Nullable Double firstDistance,
      ToDoubleFunction<Point2> ground) {
    double[] onMap = MapPath.through(stations.stream().map(Station::onMap).toList(), 0).distance();
    double[] overGround = overGround(stations, ground);
    int last = onMap.length - 1;
    if (stations.stream().allMatch(station -> Double.isFinite(station.distance()))) {
      return byOwnDistances(stations, top, firstDistance, onMap[last], overGround[last]);
    }
    // Most sections end at the outer electrodes. Others start at zero there, and have equal margins
    // of padding, or of nothing, at both ends.
    double whole = top.end() - top.start();
    double fromZero = top.end() + top.start();
    boolean sloped =
        top.isLevel()
            && Math.min(misfit(overGround[last], whole), misfit(overGround[last], fromZero))
                < Math.min(misfit(onMap[last], whole), misfit(onMap[last], fromZero));
    double[] measured = sloped ? overGround : onMap;
    double length = measured[last];
    boolean margins =
        Math.min(misfit(length, whole), misfit(length, fromZero)) <= STRETCH_LIMIT
            ? misfit(length, fromZero) < misfit(length, whole)
            : Math.abs(top.start()) < 0.3 * whole;
    double start = margins ? 0 : top.start();
    double expected = margins ? fromZero : whole;
    double firstNumber = stations.get(0).number();
    double numbers = stations.get(last).number() - firstNumber;
    boolean numbered =
        IntStream.range(0, last)
            .allMatch(i -> stations.get(i + 1).number() > stations.get(i).number());
    // Numbers that start later are the rest of a longer line only if the length bears that out.
    double skipped = numbered && firstNumber > 1 ? (firstNumber - 1) * length / numbers : 0;
    if (misfit(length + skipped, expected) >= misfit(length, expected)) {
      skipped = 0;
    }
    double misfit = misfit(length + skipped, expected);
    boolean stretched = firstDistance == null && misfit <= STRETCH_LIMIT;
    double scale = stretched ? expected / (length + skipped) : 1;
    double first = firstDistance == null ? start + scale * skipped : firstDistance;
    boolean counted = numbered && isEven(stations, measured);
    double[] distance = new double[onMap.length];
    Arrays.setAll(
        distance,
        i ->
            first
                + scale
                    * (counted
                        ? length * (stations.get(i).number() - firstNumber) / numbers
                        : measured[i]));
    List<String> warnings = new ArrayList<>();
    if (misfit > WARNING_LIMIT && firstDistance == null) {
      warnings.add(
          text("The line is %.1f m long but the section %.1f m; ", length + skipped, expected)
              + (stretched
                  ? "the section is fitted to its ends."
                  : "the section keeps its length and starts at the first point. Check the points and the electrode spacing."));
    }
    return new LineFit(
        path(stations, distance),
        text(
                "the line's ends are at %.1f and %.1f m along the section",
                distance[0], distance[last])
            + (sloped ? ", measured over the ground." : "."),
        warnings);
  }

  private static LineFit byOwnDistances(
      List<Station> stations,
      TopProfile top,
      @Nullable Double firstDistance,
      double onMap,
      double overGround) {
    double shift = firstDistance == null ? 0 : firstDistance - stations.get(0).distance();
    double[] distance =
        stations.stream().mapToDouble(station -> station.distance() + shift).toArray();
    double first = distance[0];
    double last = distance[distance.length - 1];
    List<String> warnings = new ArrayList<>();
    if (Math.min(misfit(onMap, last - first), misfit(overGround, last - first)) > STRETCH_LIMIT) {
      warnings.add(
          text(
              "The table's distances span %.1f m but its coordinates %.1f m; check the spacing and the units.",
              last - first, onMap));
    }
    double shared = Math.min(last, top.end()) - Math.max(first, top.start());
    if (shared < 0.8 * (top.end() - top.start()) || shared < 0.6 * (last - first)) {
      warnings.add(
          text(
              "The table runs from %.1f to %.1f m but the section from %.1f to %.1f m; check that they are the same line.",
              first, last, top.start(), top.end()));
    }
    return new LineFit(path(stations, distance), "matched by the table's distances.", warnings);
  }

  /** Whether the numbers count equal steps, rather than naming the corners of a polyline. */
  private static boolean isEven(List<Station> stations, double[] measured) {
    int last = measured.length - 1;
    double spacing = measured[last] / (stations.get(last).number() - stations.get(0).number());
    return IntStream.range(0, last)
        .allMatch(
            i ->
                misfit(
                        measured[i + 1] - measured[i],
                        spacing * (stations.get(i + 1).number() - stations.get(i).number()))
                    < 0.25);
  }

  private static double[] overGround(List<Station> stations, ToDoubleFunction<Point2> ground) {
    double[] along = new double[stations.size()];
    int pieces = Math.max(1, 48 / (stations.size() - 1));
    for (int i = 1; i < along.length; i++) {
      Station from = stations.get(i - 1);
      Station to = stations.get(i);
      double run = from.onMap().distanceTo(to.onMap()) / pieces;
      along[i] = along[i - 1];
      for (int piece = 0; piece < pieces; piece++) {
        double rise = (to.elevation() - from.elevation()) / pieces;
        if (Double.isNaN(rise)) {
          rise =
              ground.applyAsDouble(between(from, to, (piece + 1.0) / pieces))
                  - ground.applyAsDouble(between(from, to, (double) piece / pieces));
        }
        along[i] += Double.isNaN(rise) ? run : Math.hypot(run, rise);
      }
    }
    return along;
  }

  private static Point2 between(Station from, Station to, double fraction) {
    return new Point2(
        from.x() + fraction * (to.x() - from.x()), from.y() + fraction * (to.y() - from.y()));
  }

  private static MapPath path(List<Station> stations, double[] distance) {
    return new MapPath(
        distance,
        stations.stream().mapToDouble(Station::x).toArray(),
        stations.stream().mapToDouble(Station::y).toArray());
  }

  private static double misfit(double length, double expected) {
    return expected > 0 ? Math.abs(length / expected - 1) : Double.POSITIVE_INFINITY;
  }

  static String text(String pattern, Object... values) {
    return new Formatter(Locale.ROOT).format(pattern, values).toString();
  }
}
