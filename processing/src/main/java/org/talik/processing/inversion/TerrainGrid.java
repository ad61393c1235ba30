package org.talik.processing.inversion;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.space.Interpolation;
import org.talik.model.space.MapPath;

/**
 * Cells in upright columns that hang from the ground. They are numbered down each column in turn.
 *
 * @param edges the distance along the line of each side of a column, ascending
 * @param ground the elevation at each edge
 * @param depths of each boundary between rows, ascending from 0
 */
public record TerrainGrid(double[] edges, double[] ground, double[] depths) {
  public TerrainGrid {
    if (!ascends(edges) || !ascends(depths) || ground.length != edges.length) {
      throw new IllegalArgumentException(
          "A grid needs ascending edges and depths, and an elevation at each edge.");
    }
  }

  public static TerrainGrid under(double[] edges, DoubleUnaryOperator ground, double[] depths) {
    return new TerrainGrid(edges, Arrays.stream(edges).map(ground).toArray(), depths);
  }

  /** From 0 to at least {@code deepest}, each row {@code growth} times as thick as the last. */
  public static double[] depths(double firstThickness, double growth, double deepest) {
    if (!(firstThickness > 0 && growth >= 1 && deepest > 0 && Double.isFinite(deepest))) {
      throw new IllegalArgumentException("Rows need a thickness and a depth above zero.");
    }
    DoubleStream.Builder depths = DoubleStream.builder().add(0);
    double depth = 0;
    for (double thickness = firstThickness; depth < deepest; thickness *= growth) {
      depth += thickness;
      depths.add(depth);
    }
    return depths.build().toArray();
  }

  private static boolean ascends(double[] values) {
    return values.length > 1
        && IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
  }

  public int columns() {
    return edges.length - 1;
  }

  public int rows() {
    return depths.length - 1;
  }

  public int cellCount() {
    return columns() * rows();
  }

  public int cell(int column, int row) {
    return column * rows() + row;
  }

  /** The column that holds a distance, or the nearest. */
  public int columnAt(double distance) {
    return interval(edges, distance);
  }

  /** The row that holds a depth, or the nearest. */
  public int rowAt(double depth) {
    return interval(depths, depth);
  }

  /** The cell that holds a point, or the nearest. */
  public int cellAt(double distance, double elevation) {
    return cell(columnAt(distance), rowAt(groundAt(distance) - elevation));
  }

  private static int interval(double[] bounds, double value) {
    int found = Arrays.binarySearch(bounds, value);
    return Math.max(0, Math.min(bounds.length - 2, found < 0 ? -found - 2 : found));
  }

  public double groundAt(double distance) {
    return Interpolation.clamped(edges, ground, distance);
  }

  /** Of a cell's centre. */
  public double distanceOf(int cell) {
    return edges[cell / rows()] + widthOf(cell) / 2;
  }

  /** Of a cell's centre. */
  public double depthOf(int cell) {
    return depths[cell % rows()] + heightOf(cell) / 2;
  }

  /** Of a cell's centre. */
  public double elevationOf(int cell) {
    return (ground[cell / rows()] + ground[cell / rows() + 1]) / 2 - depthOf(cell);
  }

  public double widthOf(int cell) {
    return edges[cell / rows() + 1] - edges[cell / rows()];
  }

  public double heightOf(int cell) {
    return depths[cell % rows() + 1] - depths[cell % rows()];
  }

  /** The grid as a section along a path, with its cells in the same order. */
  public CellSection section(MapPath path, List<CellProperty> properties) {
    int levels = depths.length;
    double[] distance = new double[edges.length * levels];
    double[] elevation = new double[distance.length];
    Arrays.setAll(distance, node -> edges[node / levels]);
    Arrays.setAll(elevation, node -> ground[node / levels] - depths[node % levels]);
    int[][] cells = new int[cellCount()][];
    for (int cell = 0; cell < cells.length; cell++) {
      int corner = cell / rows() * levels + cell % rows();
      cells[cell] = new int[] {corner, corner + 1, corner + levels + 1, corner + levels};
    }
    return new CellSection(path, distance, elevation, cells, properties);
  }
}
