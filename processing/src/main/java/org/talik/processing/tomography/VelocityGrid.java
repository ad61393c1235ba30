package org.talik.processing.tomography;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.space.Interpolation;
import org.talik.model.space.Point2;
import org.talik.processing.inversion.TerrainGrid;

/** Lays cells under a line, with a column's side at each sensor so that the ground is exact. */
final class VelocityGrid {
  private static final int MOST_CELLS = 200_000;
  private static final int MOST_AUTOMATIC_COLUMNS = 800;

  /** On more receivers than this, a cell is a whole spacing wide, not a half or a quarter. */
  private static final int MANY_RECEIVERS = 200;

  private static final double DEPTH_PER_OFFSET = 0.45;
  private static final double GROWTH = 1.08;

  private final List<Arrival> arrivals;

  /** The highest sensor at each distance. Those below it are in a hole. */
  private final NavigableMap<Double, Double> ground = new TreeMap<>();

  private final double spacing;
  private final int receivers;

  VelocityGrid(List<Arrival> arrivals) {
    this.arrivals = arrivals;
    double[] stations =
        arrivals.stream().mapToDouble(pick -> pick.receiver().x()).distinct().sorted().toArray();
    receivers = stations.length;
    List<Point2> sensors =
        sensors().distinct().sorted(Comparator.comparingDouble(Point2::y).reversed()).toList();
    DoubleSummaryStatistics ends = sensors.stream().mapToDouble(Point2::x).summaryStatistics();
    double length = ends.getMax() - ends.getMin();
    if (!(length > 1e-3)) {
      throw new IllegalArgumentException(
          "All sources and receivers are at one place along the line; give them their positions.");
    }
    double[] gaps =
        IntStream.range(1, receivers)
            .mapToDouble(i -> stations[i] - stations[i - 1])
            .filter(gap -> gap > 1e-4 * length)
            .sorted()
            .toArray();
    spacing = gaps.length < 4 ? length / 12 : Math.min(length / 8, gaps[gaps.length / 2]);
    for (Point2 sensor : sensors) {
      if (ground.subMap(sensor.x() - 0.15 * spacing, sensor.x() + 0.15 * spacing).isEmpty()) {
        ground.put(sensor.x(), sensor.y());
      }
    }
    ground.putIfAbsent(ends.getMin(), ground.firstEntry().getValue());
    ground.putIfAbsent(ends.getMax(), ground.lastEntry().getValue());
  }

  private Stream<Point2> sensors() {
    return arrivals.stream().flatMap(pick -> Stream.of(pick.source(), pick.receiver()));
  }

  double length() {
    return ground.lastKey() - ground.firstKey();
  }

  double spacing() {
    return spacing;
  }

  TerrainGrid fine(TomographySettings settings) {
    double width =
        settings.cellWidth() > 0
            ? settings.cellWidth()
            : Math.max(
                length() / MOST_AUTOMATIC_COLUMNS,
                receivers > MANY_RECEIVERS
                    ? spacing
                    : Math.max(spacing / 4, Math.min(spacing / 2, length() / 100)));
    double[] depths =
        TerrainGrid.depths(Math.min(width / 2, depth(settings) / 12), GROWTH, depth(settings));
    if (length() / width * depths.length > MOST_CELLS) {
      throw new IllegalArgumentException(
          "The section would have more than 200,000 cells; use wider cells or less depth.");
    }
    return under(edges(width), depths);
  }

  /** Few enough cells to be solved many thousands of times. */
  TerrainGrid coarse(TomographySettings settings) {
    double width =
        Math.max(
            length() / 400,
            settings.cellWidth() > 0 ? settings.cellWidth() : Math.max(length() / 30, spacing / 2));
    double depth = depth(settings);
    return under(edges(width), TerrainGrid.depths(Math.min(width / 3, depth / 30), 1.3, depth));
  }

  private double depth(TomographySettings settings) {
    TerrainGrid top =
        under(ground.keySet().stream().mapToDouble(x -> x).toArray(), new double[] {0, 1});
    double buried = sensors().mapToDouble(at -> top.groundAt(at.x()) - at.y()).max().orElseThrow();
    if (settings.depth() > 0 && settings.depth() < buried) {
      throw new IllegalArgumentException(
          "A source or receiver lies below the section; give it more depth.");
    }
    double longest = arrivals.stream().mapToDouble(Arrival::offset).max().orElseThrow();
    return settings.depth() > 0
        ? settings.depth()
        : Math.max(DEPTH_PER_OFFSET * longest, 1.2 * buried);
  }

  private double[] edges(double width) {
    DoubleStream.Builder edges = DoubleStream.builder().add(ground.firstKey());
    double last = ground.firstKey();
    for (double sensor : ground.keySet()) {
      double gap = sensor - last;
      if (gap > 0 && (sensor == ground.lastKey() || gap >= (width > spacing ? 0.8 : 0.3) * width)) {
        int parts = (int) Math.max(1, Math.round(gap / width));
        for (int part = 1; part < parts; part++) {
          edges.add(last + gap * part / parts);
        }
        edges.add(sensor);
        last = sensor;
      }
    }
    return edges.build().toArray();
  }

  private TerrainGrid under(double[] edges, double[] depths) {
    double[] distance = ground.keySet().stream().mapToDouble(x -> x).toArray();
    double[] elevation = ground.values().stream().mapToDouble(z -> z).toArray();
    return TerrainGrid.under(edges, x -> Interpolation.clamped(distance, elevation, x), depths);
  }
}
