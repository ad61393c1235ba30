package org.talik.processing.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.talik.model.data.Surface;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.tinfour.common.Vertex;

/** One point for each cell of a north-up grid, so that memory does not grow with the cloud. */
final class CellPoints {
  private final int columns;
  private final int rows;
  private final Lattice lattice;
  private final double datum;
  private final int[] counts;
  private final float[] across;
  private final float[] down;
  private final float[] heights;

  private CellPoints(int columns, int rows, Lattice lattice, double datum) {
    this.columns = columns;
    this.rows = rows;
    this.lattice = lattice;
    this.datum = datum;
    counts = new int[columns * rows];
    across = new float[counts.length];
    down = new float[counts.length];
    heights = new float[counts.length];
  }

  /** Cell edges fall on multiples of the cell size, so that neighbouring tiles line up. */
  static CellPoints over(Extent box, double cell, int maxCells) {
    if (!(cell > 0) || Double.isInfinite(cell)) {
      throw new IllegalArgumentException("The cell size must be greater than zero.");
    }
    if (box.isEmpty()) {
      throw new IllegalArgumentException("The cloud has no points.");
    }
    double west = Math.floor(box.minX() / cell);
    double north = Math.floor(box.maxY() / cell);
    double columns = Math.floor(box.maxX() / cell) - west + 1;
    double rows = north - Math.floor(box.minY() / cell) + 1;
    if (!(columns * rows <= maxCells)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "That would make %.0f by %.0f cells; give a cell size of %.3g m or more.",
              columns,
              rows,
              1.02 * cell * Math.sqrt(columns * rows / maxCells)));
    }
    return new CellPoints(
        (int) columns,
        (int) rows,
        new Lattice((west + 0.5) * cell, (north + 0.5) * cell, cell, 0, 0, -cell),
        box.centre().z());
  }

  /** Takes a point into its cell's centroid. */
  void average(double x, double y, double z) {
    take(x, y, z, false);
  }

  /** Keeps a point if it is the lowest of its cell so far. */
  void keepLowest(double x, double y, double z) {
    take(x, y, z, true);
  }

  /** The points of a block of cells, with x and y as fractional column and row. */
  List<Vertex> within(int left, int top, int right, int bottom) {
    List<Vertex> points = new ArrayList<>();
    for (int row = Math.max(0, top); row < Math.min(rows, bottom); row++) {
      for (int column = Math.max(0, left); column < Math.min(columns, right); column++) {
        int cell = row * columns + column;
        if (counts[cell] > 0) {
          points.add(
              new Vertex(column + (double) across[cell], row + (double) down[cell], heights[cell]));
        }
      }
    }
    return points;
  }

  /** The elevation that the points' heights are measured from. */
  double datum() {
    return datum;
  }

  Surface emptySurface() {
    float[] elevations = new float[counts.length];
    Arrays.fill(elevations, Float.NaN);
    return new Surface(columns, rows, lattice, elevations);
  }

  private void take(double x, double y, double z, boolean lowest) {
    double i = (x - lattice.x0()) / lattice.xPerI();
    double j = (y - lattice.y0()) / lattice.yPerJ();
    // The box comes from the displayed sample, so a few of the file's points may lie beyond it.
    if (!(i >= -0.501 && i <= columns - 0.499 && j >= -0.501 && j <= rows - 0.499)) {
      return;
    }
    int column = Math.max(0, Math.min(columns - 1, (int) Math.round(i)));
    int row = Math.max(0, Math.min(rows - 1, (int) Math.round(j)));
    int cell = row * columns + column;
    int count = ++counts[cell];
    double weight = !lowest ? 1.0 / count : count == 1 || z - datum < heights[cell] ? 1 : 0;
    across[cell] += (float) (weight * (i - column - across[cell]));
    down[cell] += (float) (weight * (j - row - down[cell]));
    heights[cell] += (float) (weight * (z - datum - heights[cell]));
  }
}
