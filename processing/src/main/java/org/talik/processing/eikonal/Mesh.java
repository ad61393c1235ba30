package org.talik.processing.eikonal;

import java.util.Arrays;
import java.util.List;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.space.MapPath;
import org.talik.processing.inversion.TerrainGrid;

/**
 * Four-sided cells in upright columns, numbered down each column in turn. Rays stay inside it, so
 * none takes a short cut through the air over a valley.
 */
public final class Mesh {
  /** A point this near a cell's side, as a share of the cell, lies on it. */
  private static final double ON_SIDE = 1e-6;

  final int rows;
  final int columns;
  final double[] x;
  final double[] z;
  private final double[] edges;

  /** A point and the range of cells that it touches. */
  record Place(double x, double z, int firstColumn, int lastColumn, int firstRow, int lastRow) {
    boolean touches(int column, int row) {
      return column >= firstColumn && column <= lastColumn && row >= firstRow && row <= lastRow;
    }
  }

  /**
   * Makes a mesh whose rows may follow any lines.
   *
   * @param edges the distance of each side of a column, ascending
   * @param elevations for each edge, of the boundaries between rows from the ground down
   */
  public Mesh(double[] edges, double[][] elevations) {
    this.edges = edges;
    columns = edges.length - 1;
    rows = elevations[0].length - 1;
    x = new double[edges.length * (rows + 1)];
    z = new double[x.length];
    Arrays.setAll(x, node -> edges[node / (rows + 1)]);
    Arrays.setAll(z, node -> elevations[node / (rows + 1)][node % (rows + 1)]);
  }

  /** The cells of a grid, in the same order. */
  public static Mesh of(TerrainGrid grid) {
    return new Mesh(
        grid.edges(),
        Arrays.stream(grid.ground())
            .mapToObj(top -> Arrays.stream(grid.depths()).map(depth -> top - depth).toArray())
            .toArray(double[][]::new));
  }

  /** The mesh as a section along a path, with its cells in the same order. */
  public CellSection section(MapPath path, List<CellProperty> properties) {
    int[][] cells = new int[columns * rows][];
    for (int cell = 0; cell < cells.length; cell++) {
      int corner = node(cell / rows, cell % rows);
      cells[cell] = new int[] {corner, corner + 1, corner + rows + 2, corner + rows + 1};
    }
    return new CellSection(path, x, z, cells, properties);
  }

  int node(int edge, int level) {
    return edge * (rows + 1) + level;
  }

  /** A point, moved to the nearest side of the mesh if it lies outside. */
  Place place(double distance, double elevation) {
    int found = Arrays.binarySearch(edges, distance);
    int column = Math.max(0, Math.min(columns - 1, found < 0 ? -found - 2 : found));
    double width = edges[column + 1] - edges[column];
    double across = snapped((distance - edges[column]) / width, ON_SIDE);
    int row = 0;
    while (row < rows - 1 && level(column, across, row + 1) > elevation) {
      row++;
    }
    double top = level(column, across, row);
    double down = snapped((top - elevation) / (top - level(column, across, row + 1)), ON_SIDE);
    return place(column, row, across, down);
  }

  /** The point at shares of a cell's width and height. */
  Place place(int column, int row, double across, double down) {
    return new Place(
        (1 - across) * edges[column] + across * edges[column + 1],
        (1 - down) * level(column, across, row) + down * level(column, across, row + 1),
        across == 0 ? Math.max(0, column - 1) : column,
        across == 1 ? Math.min(columns - 1, column + 1) : column,
        down == 0 ? Math.max(0, row - 1) : row,
        down == 1 ? Math.min(rows - 1, row + 1) : row);
  }

  private double level(int column, double across, int level) {
    return (1 - across) * z[node(column, level)] + across * z[node(column + 1, level)];
  }

  static double snapped(double share, double margin) {
    return share < margin ? 0 : share > 1 - margin ? 1 : share;
  }

  /** Math.hypot guards against overflow, and is many times slower. */
  static double length(double dx, double dz) {
    return Math.sqrt(dx * dx + dz * dz);
  }
}
