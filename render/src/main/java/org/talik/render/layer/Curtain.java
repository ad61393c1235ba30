package org.talik.render.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/**
 * The traces of one gather, side by side, and where each column hangs on the map.
 *
 * @param tracesPerColumn above one where a very long line has been averaged to fit in memory
 * @param spread whether the traces share one position and were set apart to be seen
 */
record Curtain(
    Panel panel, List<Point2> path, int firstTrace, int tracesPerColumn, boolean spread) {
  private static final int MOST_COLUMNS = 16_000;
  private static final int MOST_SAMPLES = 24_000_000;

  /** Reads a gather, which must have a trace. */
  static Curtain read(Traces traces, int gather, double height) {
    TraceGeometry geometry = traces.geometry();
    int first = geometry.gatherStarts()[gather];
    int count = geometry.gatherEnd(gather) - first;
    int rows = traces.axis().sampling().count();
    int group = (count - 1) / Math.max(2, Math.min(MOST_COLUMNS, MOST_SAMPLES / rows)) + 1;
    // A lone trace is doubled to give it a width.
    int columns = Math.max(2, (count - 1) / group + 1);
    float[] values = new float[columns * rows];
    List<Point2> path = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      int from = first + Math.min(count - 1, column * group);
      int to = Math.min(first + count, from + group);
      int[] live = new int[rows];
      for (int trace = from; trace < to; trace++) {
        float[] samples = traces.samples().trace(trace);
        for (int row = 0; row < Math.min(rows, samples.length); row++) {
          if (!Float.isNaN(samples[row])) {
            values[column * rows + row] += samples[row];
            live[row]++;
          }
        }
      }
      for (int row = 0; row < rows; row++) {
        values[column * rows + row] /= live[row];
      }
      path.add(
          new Point2(
              Arrays.stream(geometry.x(), from, to).average().orElseThrow(),
              Arrays.stream(geometry.y(), from, to).average().orElseThrow()));
    }
    Point2 start = path.get(0);
    boolean spread = path.stream().allMatch(point -> point.distanceTo(start) < 1e-3);
    if (spread) {
      double width = height * Math.min(0.5, 0.02 * count);
      for (int column = 0; column < columns; column++) {
        path.set(
            column, new Point2(start.x() + width * (column / (columns - 1.0) - 0.5), start.y()));
      }
    }
    return new Curtain(new Panel(columns, rows, values), path, first, group, spread);
  }

  /** The four edges of a curtain along a path. */
  static List<List<Point3>> rim(List<Point2> path, HungAxis hung) {
    List<Point3> top = path.stream().map(point -> point.at(hung.elevationAt(0))).toList();
    List<Point3> base =
        path.stream().map(point -> point.at(hung.elevationAt(hung.last()))).toList();
    int end = path.size() - 1;
    return List.of(
        top, base, List.of(top.get(0), base.get(0)), List.of(top.get(end), base.get(end)));
  }

  /** The distance from a column to the next. */
  double stepAfter(int column) {
    return path.get(column).distanceTo(path.get(column + 1));
  }

  /** The trace, counted within the gather, nearest to a point between a column and the next. */
  int traceAt(Point2 point, int column) {
    double place = column + Math.min(1, point.distanceTo(path.get(column)) / stepAfter(column));
    return (int) Math.round(place * tracesPerColumn + (tracesPerColumn - 1) / 2.0);
  }

  /** The median distance between neighbours that are apart. */
  double usualStep() {
    double[] steps =
        IntStream.range(0, path.size() - 1)
            .mapToDouble(this::stepAfter)
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
  }

  /** The columns from one to another, both included. */
  Panel columns(int from, int to) {
    return new Panel(
        to - from + 1,
        panel.rows(),
        Arrays.copyOfRange(panel.values(), from * panel.rows(), (to + 1) * panel.rows()));
  }
}
