package org.talik.model.format.terrain;

import java.util.List;
import java.util.Optional;
import org.talik.model.data.Dataset;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.Surface;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;

/** The size and place of a grid or picture. The lattice gives the centres of its cells. */
record Raster(int columns, int rows, Lattice lattice) {
  static Optional<Raster> of(Dataset data) {
    if (data instanceof Surface grid) {
      return Optional.of(new Raster(grid.columns(), grid.rows(), grid.lattice()));
    }
    return data instanceof Orthophoto photo
        ? Optional.of(new Raster(photo.columns(), photo.rows(), photo.lattice()))
        : Optional.empty();
  }

  /** Upright, one unit a cell, with its lower left corner at the origin. */
  static Raster unplaced(int columns, int rows) {
    return new Raster(columns, rows, new Lattice(0.5, rows - 0.5, 1, 0, 0, -1));
  }

  /** Whether a lattice is made of numbers and its cells have an area. */
  static boolean isUsable(Lattice lattice) {
    double area = lattice.xPerI() * lattice.yPerJ() - lattice.xPerJ() * lattice.yPerI();
    return Math.abs(area) > 1e-24
        && Math.abs(lattice.x0()) + Math.abs(lattice.y0()) + lattice.stepI() + lattice.stepJ()
            < 1e10;
  }

  long cells() {
    return (long) columns * rows;
  }

  /** The box around the outer cell edges. */
  Extent bounds() {
    return moved(-0.5, -0.5, 1, 1).extent(columns + 1, rows + 1, 0, 0);
  }

  /** The smallest stride, in both directions, that leaves at most {@code cap} cells. */
  int strideFor(int cap) {
    int stride = Math.max(1, (int) Math.sqrt((double) cells() / cap));
    while (every(stride).cells() > cap) {
      stride++;
    }
    return stride;
  }

  /** The cells whose column and row are multiples of a stride. */
  Raster every(int stride) {
    return new Raster(
        (columns - 1) / stride + 1, (rows - 1) / stride + 1, moved(0, 0, stride, stride));
  }

  /** The same area divided into another number of cells. */
  Raster redivided(int newColumns, int newRows) {
    double across = (double) columns / newColumns;
    double down = (double) rows / newRows;
    return new Raster(newColumns, newRows, moved((across - 1) / 2, (down - 1) / 2, across, down));
  }

  String size(String cellName) {
    return columns + " by " + rows + " " + cellName;
  }

  /** What to tell of reading this raster as a smaller one. */
  List<String> reductionNote(Raster kept, int cap, String cellName) {
    return kept.cells() == cells()
        ? List.of()
        : List.of(
            String.format(
                "Reduced from %s to %s, as a layer holds at most %s; crop the file for full detail.",
                size(cellName), kept.size(cellName), Reading.count(cap)));
  }

  private Lattice moved(double i, double j, double across, double down) {
    Point2 first = lattice.toMap(i, j);
    return new Lattice(
        first.x(),
        first.y(),
        lattice.xPerI() * across,
        lattice.yPerI() * across,
        lattice.xPerJ() * down,
        lattice.yPerJ() * down);
  }
}
