package org.talik.model.data;

import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;

/**
 * Elevations on a grid, row after row. The lattice takes the column as i and the row as j, and
 * gives cell centres. A cell without data is NaN.
 */
public record Surface(int columns, int rows, Lattice lattice, float[] elevations)
    implements Dataset {
  @Override
  public String kind() {
    return "grid";
  }

  @Override
  public Extent extent(Hanging hanging) {
    float low = Float.POSITIVE_INFINITY;
    float high = Float.NEGATIVE_INFINITY;
    for (float elevation : elevations) {
      if (elevation < low) {
        low = elevation;
      }
      if (elevation > high) {
        high = elevation;
      }
    }
    return lattice.extent(columns, rows, low, high);
  }

  public float at(int column, int row) {
    return elevations[row * columns + column];
  }

  /** The bilinear elevation at a map position; NaN off the grid or beside a cell without data. */
  public double elevationAt(double x, double y) {
    Point2 index = lattice.toIndices(x, y);
    if (!(index.x() >= -0.5
        && index.x() <= columns - 0.5
        && index.y() >= -0.5
        && index.y() <= rows - 0.5)) {
      return Double.NaN;
    }
    double i = Math.max(0, Math.min(columns - 1, index.x()));
    double j = Math.max(0, Math.min(rows - 1, index.y()));
    int left = (int) i;
    int right = (int) Math.ceil(i);
    int near = (int) j;
    int far = (int) Math.ceil(j);
    double nearEdge = at(left, near) + (at(right, near) - at(left, near)) * (i - left);
    double farEdge = at(left, far) + (at(right, far) - at(left, far)) * (i - left);
    return nearEdge + (farEdge - nearEdge) * (j - near);
  }

  /** The rise per metre eastward (x) and northward (y) at a cell, by central differences. */
  public Point2 gradientAt(int column, int row) {
    double perI = difference(column, row, 1, 0);
    double perJ = difference(column, row, 0, 1);
    double determinant = lattice.xPerI() * lattice.yPerJ() - lattice.xPerJ() * lattice.yPerI();
    return new Point2(
        (perI * lattice.yPerJ() - perJ * lattice.yPerI()) / determinant,
        (perJ * lattice.xPerI() - perI * lattice.xPerJ()) / determinant);
  }

  /** The slope at a cell in degrees from the horizontal. */
  public double slopeAt(int column, int row) {
    Point2 gradient = gradientAt(column, row);
    return Math.toDegrees(Math.atan(Math.hypot(gradient.x(), gradient.y())));
  }

  /** One-sided at an edge or beside a hole. */
  private double difference(int column, int row, int across, int down) {
    double here = at(column, row);
    if (Double.isNaN(here)) {
      return Double.NaN;
    }
    double before = column < across || row < down ? Double.NaN : at(column - across, row - down);
    double after =
        column + across >= columns || row + down >= rows
            ? Double.NaN
            : at(column + across, row + down);
    if (Double.isNaN(before)) {
      return Double.isNaN(after) ? 0 : after - here;
    }
    return Double.isNaN(after) ? here - before : (after - before) / 2;
  }
}
