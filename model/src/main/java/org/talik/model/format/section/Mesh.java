package org.talik.model.format.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;

/**
 * Cells in a vertical plane, before they have values or a place.
 *
 * @param sources for each cell, the row of the file that gives its values; -1 for none
 */
record Mesh(double[] distance, double[] height, int[][] cells, int[] sources) {
  /** Where a section lies until it is placed: eastward from the origin. */
  static final MapPath EASTWARD =
      new MapPath(new double[] {0, 1}, new double[] {0, 1}, new double[2]);

  CellSection section(MapPath path, List<CellProperty> properties) {
    return new CellSection(path, distance, height, cells, CellArrays.picked(properties, sources));
  }

  /** Raises each node by an amount that depends on its distance and height. */
  Mesh raised(DoubleBinaryOperator rise) {
    double[] raised = new double[height.length];
    Arrays.setAll(raised, i -> height[i] + rise.applyAsDouble(distance[i], height[i]));
    return new Mesh(distance, raised, cells, sources);
  }

  /** Collects polygons, which share the nodes that coincide. */
  static final class Builder {
    private final Map<Point2, Integer> nodes = new LinkedHashMap<>();
    private final List<int[]> cells = new ArrayList<>();
    private final IntStream.Builder sources = IntStream.builder();

    /** Corners have the distance as x and the height as y. */
    void add(List<Point2> corners, int source) {
      // Adding zero turns -0.0 into 0.0.
      cells.add(
          corners.stream()
              .mapToInt(
                  corner ->
                      nodes.computeIfAbsent(
                          new Point2(corner.x() + 0.0, corner.y() + 0.0), key -> nodes.size()))
              .toArray());
      sources.add(source);
    }

    Mesh build() {
      return new Mesh(
          nodes.keySet().stream().mapToDouble(Point2::x).toArray(),
          nodes.keySet().stream().mapToDouble(Point2::y).toArray(),
          cells.toArray(int[][]::new),
          sources.build().toArray());
    }
  }
}
