package org.talik.render.map;

import org.talik.model.data.Surface;
import org.talik.model.seismic.BinGrid;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;

/** Values on a lattice, where value (i, j) is at {@code i * strideI + j * strideJ}. */
record Field(Lattice lattice, int countI, int countJ, int strideI, int strideJ, float[] values) {
  static Field of(Surface surface) {
    return new Field(
        surface.lattice(),
        surface.columns(),
        surface.rows(),
        1,
        surface.columns(),
        surface.elevations());
  }

  /** Values inline after inline. */
  static Field of(BinGrid grid, float[] values) {
    return new Field(
        grid.lattice(),
        grid.inlines().count(),
        grid.crosslines().count(),
        grid.crosslines().count(),
        1,
        values);
  }

  /** The stored value of the cell that holds a position. */
  double nearest(Point2 place) {
    Point2 index = lattice.toIndices(place.x(), place.y());
    return at(Math.round(index.x()), Math.round(index.y()));
  }

  /** Bilinear between the nodes that have data, and NaN in a cell that has none. */
  double smooth(double i, double j) {
    if (Double.isNaN(at(Math.round(i), Math.round(j)))) {
      return Double.NaN;
    }
    long left = (long) Math.floor(i);
    long near = (long) Math.floor(j);
    double sum = 0;
    double weights = 0;
    for (int corner = 0; corner < 4; corner++) {
      double value = at(left + corner % 2, near + corner / 2);
      if (!Double.isNaN(value)) {
        double weight =
            (corner % 2 == 0 ? left + 1 - i : i - left) * (corner < 2 ? near + 1 - j : j - near);
        sum += weight * value;
        weights += weight;
      }
    }
    return sum / weights;
  }

  /** The smooth value at the centre of each pixel, row after row. */
  float[] onPixels(MapFrame frame, int width, int height) {
    Point2 origin = indicesAt(frame, 0.5, 0.5);
    Point2 across = indicesAt(frame, 1.5, 0.5);
    Point2 down = indicesAt(frame, 0.5, 1.5);
    float[] pixels = new float[width * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        pixels[y * width + x] =
            (float)
                smooth(
                    origin.x() + x * (across.x() - origin.x()) + y * (down.x() - origin.x()),
                    origin.y() + x * (across.y() - origin.y()) + y * (down.y() - origin.y()));
      }
    }
    return pixels;
  }

  private Point2 indicesAt(MapFrame frame, double x, double y) {
    Point2 place = frame.toMap(x, y);
    return lattice.toIndices(place.x(), place.y());
  }

  private double at(long i, long j) {
    return i < 0 || i >= countI || j < 0 || j >= countJ
        ? Double.NaN
        : values[(int) (i * strideI + j * strideJ)];
  }
}
