package org.talik.processing.diffractor;

import java.util.stream.IntStream;
import org.talik.model.data.Quantity;
import org.talik.model.data.Volume;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;

/** The nodes of a scan, each level of which is stored east after east within north after north. */
record ScanGrid(Sampling east, Sampling north, Sampling up) {
  static ScanGrid over(Extent box, double step) {
    return new ScanGrid(
        along(box.minX(), box.maxX(), step),
        along(box.minY(), box.maxY(), step),
        along(box.minZ(), box.maxZ(), step));
  }

  private static Sampling along(double from, double to, double step) {
    int cells = (int) Math.max(1, Math.ceil((to - from) / step));
    return new Sampling(cells + 1, from, (to - from) / cells);
  }

  int nodesPerLevel() {
    return east.count() * north.count();
  }

  double mapReachFrom(Point3 point) {
    return Math.hypot(
        Math.max(point.x() - east.first(), east.last() - point.x()),
        Math.max(point.y() - north.first(), north.last() - point.y()));
  }

  boolean isAtEdge(Point3 point) {
    return isAtEnd(east, point.x()) || isAtEnd(north, point.y()) || isAtEnd(up, point.z());
  }

  private static boolean isAtEnd(Sampling axis, double value) {
    return axis.nearestIndex(value) % (axis.count() - 1) == 0;
  }

  Point3 pointOf(int level, int node) {
    int row = node / east.count();
    return new Point3(east.valueAt(node % east.count()), north.valueAt(row), up.valueAt(level));
  }

  /** Whether no neighbour, across faces, edges or corners, has a larger value. */
  boolean isPeak(float[][] values, int level, int node) {
    int column = node % east.count();
    int row = node / east.count();
    for (int z = Math.max(0, level - 1); z <= Math.min(up.count() - 1, level + 1); z++) {
      for (int y = Math.max(0, row - 1); y <= Math.min(north.count() - 1, row + 1); y++) {
        for (int x = Math.max(0, column - 1); x <= Math.min(east.count() - 1, column + 1); x++) {
          if (values[z][y * east.count() + x] > values[level][node]) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** The values as a volume whose depth counts down from the top of the box. */
  Volume volumeOf(float[][] values, Quantity quantity) {
    VolumeSamples samples =
        new VolumeSamples() {
          @Override
          public Panel slice(SliceDirection direction, int index) {
            int columns = direction == SliceDirection.INLINE ? north.count() : east.count();
            int rows = direction == SliceDirection.HORIZONTAL ? north.count() : up.count();
            float[] panel = new float[columns * rows];
            for (int k = 0; k < panel.length; k++) {
              panel[k] =
                  switch (direction) {
                    case INLINE -> at(index, k / rows, k % rows);
                    case CROSSLINE -> at(k / rows, index, k % rows);
                    case HORIZONTAL -> at(k / rows, k % rows, index);
                  };
            }
            return new Panel(columns, rows, panel);
          }

          @Override
          public float[] trace(int inline, int crossline) {
            float[] trace = new float[up.count()];
            IntStream.range(0, trace.length).forEach(k -> trace[k] = at(inline, crossline, k));
            return trace;
          }

          @Override
          public float[] typicalValues() {
            return SpreadSample.of(
                nodesPerLevel(), node -> trace(node % east.count(), node / east.count()));
          }

          private float at(int column, int row, int down) {
            return values[up.count() - 1 - down][row * east.count() + column];
          }
        };
    return new Volume(
        new BinGrid(
            new LineRange(1, 1, east.count()),
            new LineRange(1, 1, north.count()),
            new Lattice(east.first(), north.first(), east.step(), 0, 0, north.step())),
        new VerticalAxis(Domain.DEPTH, new Sampling(up.count(), 0, up.step())),
        quantity,
        samples);
  }
}
