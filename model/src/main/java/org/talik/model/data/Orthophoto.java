package org.talik.model.data;

import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;

/**
 * A picture of the ground as ARGB pixels, row after row. The lattice takes the column as i and the
 * row as j, and gives pixel centres.
 *
 * @param elevation where it lies when it is not draped on a surface
 */
public record Orthophoto(int columns, int rows, Lattice lattice, int[] pixels, double elevation)
    implements Dataset {
  @Override
  public String kind() {
    return "image";
  }

  @Override
  public Extent extent(Hanging hanging) {
    return lattice.extent(columns, rows, elevation, elevation);
  }

  /** The pixel over a map position; transparent off the picture. */
  public int pixelAt(double x, double y) {
    Point2 index = lattice.toIndices(x, y);
    long column = Math.round(index.x());
    long row = Math.round(index.y());
    return column < 0 || column >= columns || row < 0 || row >= rows
        ? 0
        : pixels[(int) (row * columns + column)];
  }
}
