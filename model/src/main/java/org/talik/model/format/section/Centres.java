package org.talik.model.format.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.space.Interpolation;
import org.talik.model.space.Point2;

/**
 * Builds cells around their centres, painting nothing beyond the data. It tries level layers, then
 * layers that follow the ground, then columns, and otherwise takes the points as scattered.
 */
final class Centres {
  /** A step this many times the usual one has cells missing from it. */
  private static final double GAP = 1.8;

  /** The points of one layer, or column, in order along it. */
  private record Row(double level, int[] points, double[] along) {}

  private Centres() {}

  /**
   * Meshes points given by distance and height.
   *
   * @param belowGround whether heights are measured from the ground, and so negative
   */
  static Mesh mesh(double[] distance, double[] height, boolean belowGround) {
    if (!(span(distance) > 0 && span(height) > 0)) {
      throw new IllegalArgumentException(
          "a section needs values at two or more distances and two or more depths; check the columns");
    }
    double ground = belowGround ? 0 : Double.NaN;
    List<Row> layers = rows(distance, height, 1e-5 * span(height));
    List<Row> columns = rows(height, distance, 1e-6 * span(distance));
    boolean inLayers = isRegular(layers, distance.length);
    // Rounded elevations on a slope fall into many chance layers, which the columns give away.
    int tallest = columns.stream().mapToInt(column -> column.points.length).max().orElseThrow();
    if (inLayers
        && (layers.size() <= 2 * tallest + 2 || !isRegular(columns, distance.length))
        && isLevel(layers)) {
      return Block.layered(blocks(layers, ground), ground);
    }
    if (!isRegular(columns, distance.length)) {
      requireDistinct(distance, height);
      return ScatteredCells.mesh(distance, height);
    }
    return followingGround(distance, height, columns, tallest).orElseGet(() -> inColumns(columns));
  }

  private static boolean isRegular(List<Row> rows, int points) {
    return rows.size() >= 2 && 2 * rows.size() <= points;
  }

  /** True layers overlap along the line; contours of a slope follow one another. */
  private static boolean isLevel(List<Row> layers) {
    int lone = (int) layers.stream().filter(layer -> layer.points.length == 1).count();
    return 3 * lone <= layers.size();
  }

  private static Optional<Mesh> followingGround(
      double[] distance, double[] height, List<Row> columns, int tallest) {
    double[] at = columns.stream().mapToDouble(Row::level).toArray();
    double[] top =
        columns.stream().mapToDouble(column -> column.along[column.along.length - 1]).toArray();
    double[] below = new double[height.length];
    Arrays.setAll(below, i -> height[i] - Interpolation.clamped(at, top, distance[i]));
    double thinnest =
        columns.stream()
            .flatMapToDouble(column -> Arrays.stream(steps(column.along)))
            .min()
            .orElseThrow();
    List<Row> layers = rows(distance, below, 0.1 * thinnest);
    if (layers.size() != tallest || layers.stream().anyMatch(Centres::repeats)) {
      return Optional.empty();
    }
    return Optional.of(
        Block.layered(blocks(layers, Double.NaN), Double.NaN)
            .raised((along, up) -> Interpolation.extended(at, top, along)));
  }

  private static Mesh inColumns(List<Row> columns) {
    Mesh.Builder mesh = new Mesh.Builder();
    for (Block turned : blocks(columns, Double.NaN)) {
      mesh.add(
          turned.corners().stream().map(corner -> new Point2(corner.y(), corner.x())).toList(),
          turned.source());
    }
    return mesh.build();
  }

  private static List<Row> rows(double[] along, double[] level, double tolerance) {
    int[] order = sortedBy(IntStream.range(0, level.length), level);
    List<Row> rows = new ArrayList<>();
    for (int first = 0, next = 1; first < order.length; next++) {
      if (next == order.length || level[order[next]] - level[order[first]] > tolerance) {
        int[] points = sortedBy(Arrays.stream(order, first, next), along);
        rows.add(
            new Row(
                level[order[(first + next) / 2]],
                points,
                Arrays.stream(points).mapToDouble(i -> along[i]).toArray()));
        first = next;
      }
    }
    return rows;
  }

  private static List<Block> blocks(List<Row> rows, double ceiling) {
    if (rows.stream().anyMatch(Centres::repeats)) {
      throw repeated();
    }
    double[] levels = Edges.of(rows.stream().mapToDouble(Row::level).toArray(), ceiling);
    int last = rows.size();
    if (levels[last] > ceiling
        || Math.abs(levels[last] - ceiling) < 0.25 * (levels[last] - levels[last - 1])) {
      levels[last] = ceiling;
    }
    Row fullest =
        rows.stream().max(Comparator.comparingInt(row -> row.points.length)).orElseThrow();
    List<Block> blocks = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      double usual = median(steps(row.points.length > 2 ? row.along : fullest.along));
      if (row.points.length == 2 && Arrays.binarySearch(fullest.along, row.along[0]) < 0) {
        // Off the other rows' columns, these are wide blocks rather than a gap.
        usual = row.along[1] - row.along[0];
      }
      for (int first = 0, next = 1; first < row.points.length; next++) {
        if (next == row.points.length || isGap(row.along, next, usual, fullest.along)) {
          double[] run = Arrays.copyOfRange(row.along, first, next);
          double[] edges =
              run.length > 1
                  ? Edges.of(run, Double.NaN)
                  : new double[] {run[0] - usual / 2, run[0] + usual / 2};
          for (int i = 0; i < run.length; i++) {
            blocks.add(
                new Block(edges[i], edges[i + 1], levels[r], levels[r + 1], row.points[first + i]));
          }
          first = next;
        }
      }
    }
    return blocks;
  }

  /**
   * A long step is a gap if the fullest row has a cell there, or if the cells do not grade to it.
   */
  private static boolean isGap(double[] along, int next, double usual, double[] fullest) {
    double step = along[next] - along[next - 1];
    if (step <= GAP * usual) {
      return false;
    }
    int inside = Arrays.binarySearch(fullest, along[next - 1] + 0.1 * step);
    inside = inside < 0 ? -inside - 1 : inside;
    if (inside < fullest.length && fullest[inside] < along[next] - 0.1 * step) {
      return true;
    }
    double before = next > 1 ? along[next - 1] - along[next - 2] : 0;
    double after = next + 1 < along.length ? along[next + 1] - along[next] : 0;
    return step > (before > 0 && after > 0 ? GAP : 6) * Math.max(before, after);
  }

  private static boolean repeats(Row row) {
    return Arrays.stream(steps(row.along)).anyMatch(step -> step == 0);
  }

  private static void requireDistinct(double[] distance, double[] height) {
    if (IntStream.range(0, distance.length)
            .mapToObj(i -> new Point2(distance[i], height[i]))
            .distinct()
            .count()
        < distance.length) {
      throw repeated();
    }
  }

  private static IllegalArgumentException repeated() {
    return new IllegalArgumentException(
        "several values lie at the same distance and depth; give one line and one model to a file, and check the columns");
  }

  private static int[] sortedBy(IntStream points, double[] key) {
    return points
        .boxed()
        .sorted(Comparator.comparingDouble(i -> key[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static double[] steps(double[] values) {
    return IntStream.range(1, values.length).mapToDouble(i -> values[i] - values[i - 1]).toArray();
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[(values.length - 1) / 2];
  }

  static double span(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
