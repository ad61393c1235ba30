package org.talik.processing.headwave;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.space.Scatter;

/**
 * Where the traces of a head-wave image stand: at the source points along a line, or on the grid
 * that they fill.
 *
 * @param places of the image's traces, inline by inline on a grid
 * @param members the input traces of each
 */
record SourcePoints(List<Point2> places, List<List<Integer>> members, Optional<BinGrid> grid) {
  private static final double LINE = 0.1;
  private static final double LEAST_FILLED = 0.25;

  static SourcePoints of(TraceTable headers) {
    Map<Point2, List<Integer>> shots = new LinkedHashMap<>();
    for (int i = 0; i < headers.count(); i++) {
      int trace = i;
      headers
          .source(i)
          .filter(source -> !headers.isDead(trace))
          .ifPresent(
              source ->
                  shots.computeIfAbsent(source.onMap(), point -> new ArrayList<>()).add(trace));
    }
    if (shots.isEmpty()) {
      throw new IllegalArgumentException(
          "it needs live traces with the coordinates of their sources");
    }
    Scatter scatter = Scatter.of(List.copyOf(shots.keySet()));
    List<Point2> line =
        shots.keySet().stream()
            .sorted(Comparator.comparingDouble(point -> along(point, scatter.angle())))
            .toList();
    return Optional.of(shots)
        .filter(all -> all.size() >= 6 && scatter.aspect() > LINE)
        .flatMap(SourcePoints::onGrid)
        .orElseGet(
            () ->
                new SourcePoints(
                    line,
                    line.stream().map(point -> Objects.requireNonNull(shots.get(point))).toList(),
                    Optional.empty()));
  }

  private static Optional<SourcePoints> onGrid(Map<Point2, List<Integer>> shots) {
    List<Point2> points = List.copyOf(shots.keySet());
    double[] nearest = new double[Math.min(points.size(), 500)];
    double sine = 0;
    double cosine = 0;
    for (int n = 0; n < nearest.length; n++) {
      Point2 point = points.get((int) ((long) n * points.size() / nearest.length));
      Point2 next =
          points.stream()
              .filter(other -> !other.equals(point))
              .min(Comparator.comparingDouble(point::distanceTo))
              .orElseThrow();
      nearest[n] = point.distanceTo(next);
      // A grid looks the same after a quarter turn.
      double turn = 4 * Math.atan2(next.y() - point.y(), next.x() - point.x());
      sine += Math.sin(turn);
      cosine += Math.cos(turn);
    }
    double angle = Math.atan2(sine, cosine) / 4;
    double usual = StatUtils.percentile(nearest, 50);
    Sampling across = axis(points, angle + Math.PI / 2, usual);
    Sampling along = axis(points, angle, usual);
    if (across.count() < 2
        || along.count() < 2
        || points.size() < LEAST_FILLED * across.count() * along.count()) {
      return Optional.empty();
    }
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    Lattice lattice =
        new Lattice(
            along.first() * cos - across.first() * sin,
            along.first() * sin + across.first() * cos,
            -across.step() * sin,
            across.step() * cos,
            along.step() * cos,
            along.step() * sin);
    List<Point2> places =
        IntStream.range(0, across.count() * along.count())
            .mapToObj(bin -> lattice.toMap(Math.floorDiv(bin, along.count()), bin % along.count()))
            .toList();
    List<List<Integer>> members =
        places.stream().<List<Integer>>map(place -> new ArrayList<>()).toList();
    shots.forEach(
        (point, traces) ->
            members
                .get(
                    nearest(across, along(point, angle + Math.PI / 2)) * along.count()
                        + nearest(along, along(point, angle)))
                .addAll(traces));
    return Optional.of(
        new SourcePoints(
            places,
            members,
            Optional.of(
                new BinGrid(
                    new LineRange(1, 1, across.count()),
                    new LineRange(1, 1, along.count()),
                    lattice))));
  }

  /**
   * The rows that the points fall in along a direction, or rows at their usual distance if they
   * fall in none.
   */
  private static Sampling axis(List<Point2> points, double angle, double usual) {
    double[] sorted = points.stream().mapToDouble(point -> along(point, angle)).sorted().toArray();
    List<DoubleSummaryStatistics> rows = new ArrayList<>();
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] - sorted[i - 1] > 0.4 * usual) {
        rows.add(new DoubleSummaryStatistics());
      }
      rows.get(rows.size() - 1).accept(sorted[i]);
    }
    boolean tidy =
        rows.size() > 1 && rows.stream().allMatch(row -> row.getMax() - row.getMin() < usual);
    double first = tidy ? rows.get(0).getAverage() : sorted[0];
    double length =
        (tidy ? rows.get(rows.size() - 1).getAverage() : sorted[sorted.length - 1]) - first;
    double step =
        tidy
            ? StatUtils.percentile(
                IntStream.range(1, rows.size())
                    .mapToDouble(r -> rows.get(r).getAverage() - rows.get(r - 1).getAverage())
                    .toArray(),
                50)
            : usual;
    int steps = (int) Math.min(1e6, Math.rint(length / step));
    return new Sampling(steps + 1, first, steps == 0 ? step : length / steps);
  }

  private static int nearest(Sampling rows, double value) {
    return (int) Math.max(0, Math.min(rows.count() - 1, Math.round(rows.indexOf(value))));
  }

  private static double along(Point2 point, double angle) {
    return point.x() * Math.cos(angle) + point.y() * Math.sin(angle);
  }
}
