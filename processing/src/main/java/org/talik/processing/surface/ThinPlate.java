package org.talik.processing.surface;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.GridValues;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;

/**
 * The minimum-curvature surface through points: the grid with the least thin-plate bending energy,
 * with free edges, whose bilinear interpolation meets the mean of the points around each node.
 * Planes are reproduced exactly.
 */
final class ThinPlate {
  /**
   * Against a bending stiffness of 20 at a node, this leaves misfits of a tenth of the roughness.
   */
  private static final double DATA_WEIGHT = 200;

  private static final double TOLERANCE = 1e-5;
  private static final double[] SECOND_DIFFERENCE = {1, -2, 1};
  private static final double[] TWIST = {1, -1, -1, 1};

  private ThinPlate() {}

  /** The z of each point is its value. All lie on the grid, which has square cells. */
  static GridValues through(List<Point3> points, GridStations stations, Progress progress) {
    int rows = stations.grid().inlines().count();
    int columns = stations.grid().crosslines().count();
    List<Point3> means = blockMeans(points, stations);
    if (!spansAnArea(means)) {
      throw new IllegalArgumentException(
          "The data lie along one line, which says nothing of the dip across it. Pick another line, or add well tops.");
    }
    DoubleSummaryStatistics values = means.stream().mapToDouble(Point3::z).summaryStatistics();
    StencilGrid system = bending(columns, rows);
    double[] right = system.vector();
    for (Point3 mean : means) {
      int column = (int) Math.max(0, Math.min(columns - 2, mean.x()));
      int row = (int) Math.max(0, Math.min(rows - 2, mean.y()));
      double u = mean.x() - column;
      double v = mean.y() - row;
      double[] shares = {(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v};
      system.addSquare(column, row, 2, shares, DATA_WEIGHT);
      for (int corner = 0; corner < 4; corner++) {
        right[system.at(column + corner % 2, row + corner / 2)] +=
            DATA_WEIGHT * shares[corner] * (mean.z() - values.getAverage());
      }
    }
    double[] solved =
        system.solve(
            right, Math.max(1e-12, TOLERANCE * (values.getMax() - values.getMin())), progress);
    float[] levels = new float[stations.count()];
    for (int station = 0; station < levels.length; station++) {
      levels[station] =
          (float)
              (values.getAverage()
                  + solved[system.at(stations.crosslineOf(station), stations.inlineOf(station))]);
    }
    return new GridValues(stations, levels);
  }

  private static StencilGrid bending(int columns, int rows) {
    StencilGrid system = new StencilGrid(columns, rows);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        if (column + 2 < columns) {
          system.addSquare(column, row, 3, SECOND_DIFFERENCE, 1);
        }
        if (row + 2 < rows) {
          system.addSquare(column, row, 1, SECOND_DIFFERENCE, 1);
        }
        if (column + 1 < columns && row + 1 < rows) {
          system.addSquare(column, row, 2, TWIST, 2);
        }
      }
    }
    return system;
  }

  /** The mean column, row and value of the points nearest to each node. */
  private static List<Point3> blockMeans(List<Point3> points, GridStations stations) {
    Map<Integer, double[]> sums = new TreeMap<>();
    for (Point3 point : points) {
      Point2 index = stations.grid().lattice().toIndices(point.x(), point.y());
      double[] sum =
          sums.computeIfAbsent(
              stations.nearest(point.onMap()).orElseThrow(), station -> new double[4]);
      sum[0] += index.y();
      sum[1] += index.x();
      sum[2] += point.z();
      sum[3]++;
    }
    return sums.values().stream()
        .map(sum -> new Point3(sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3]))
        .toList();
  }

  /** One line says nothing of the dip across it, and its small bends would turn noise into dip. */
  private static boolean spansAnArea(List<Point3> points) {
    Point2 from = farthest(points, points.get(0).onMap());
    Point2 to = farthest(points, from);
    double length = from.distanceTo(to);
    DoubleSummaryStatistics offsets =
        points.stream()
            .mapToDouble(
                point ->
                    ((point.x() - from.x()) * (to.y() - from.y())
                            - (point.y() - from.y()) * (to.x() - from.x()))
                        / length)
            .summaryStatistics();
    return offsets.getMax() - offsets.getMin() > Math.max(0.5, 0.02 * length);
  }

  /** Whether the points are enough for a surface. */
  static boolean spansAnArea(List<Point3> points, GridStations stations) {
    return !points.isEmpty() && spansAnArea(blockMeans(points, stations));
  }

  private static Point2 farthest(List<Point3> points, Point2 from) {
    return points.stream()
        .map(Point3::onMap)
        .max(Comparator.comparingDouble(from::distanceTo))
        .orElseThrow();
  }
}
