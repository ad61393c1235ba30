package org.talik.model.format.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The cells of one dimension in a VTK dataset, as plain polygons or solids on the nodes they use.
 *
 * @param sources the dataset's cell that each came from
 */
record VtkShapes(double[] x, double[] y, double[] z, int[][] cells, int[] sources) {
  /** The corner nodes of VTK's solid cell types; a curved cell lists them first. */
  private static final Map<Integer, Integer> SOLID_CORNERS =
      Map.of(10, 4, 24, 4, 14, 5, 27, 5, 13, 6, 26, 6, 11, 8, 12, 8, 25, 8, 29, 8);

  private static final Map<Integer, Integer> FLAT_CORNERS =
      Map.of(5, 3, 22, 3, 34, 3, 8, 4, 9, 4, 23, 4, 28, 4);
  private static final int[] ROUND_A_VOXEL = {0, 1, 3, 2, 4, 5, 7, 6};

  static VtkShapes of(VtkDataset data, boolean solid) {
    List<int[]> cells = new ArrayList<>();
    IntStream.Builder sources = IntStream.builder();
    int[] renumbered = new int[data.x().length];
    Arrays.fill(renumbered, -1);
    List<Integer> used = new ArrayList<>();
    for (int i = 0; i < data.types().length; i++) {
      for (int[] cell : pieces(data.types()[i], data.cells().get(i), solid)) {
        for (int node : cell) {
          if (renumbered[node] < 0) {
            renumbered[node] = used.size();
            used.add(node);
          }
        }
        cells.add(Arrays.stream(cell).map(node -> renumbered[node]).toArray());
        sources.add(i);
      }
    }
    return new VtkShapes(
        used.stream().mapToDouble(node -> data.x()[node]).toArray(),
        used.stream().mapToDouble(node -> data.y()[node]).toArray(),
        used.stream().mapToDouble(node -> data.z()[node]).toArray(),
        cells.toArray(int[][]::new),
        sources.build().toArray());
  }

  private static List<int[]> pieces(int type, int[] nodes, boolean solid) {
    if (!solid && type == VtkDataset.STRIP) {
      return IntStream.range(2, nodes.length)
          .mapToObj(i -> Arrays.copyOfRange(nodes, i - 2, i + 1))
          .toList();
    }
    int corners =
        !solid && type == VtkDataset.POLYGON
            ? nodes.length
            : (solid ? SOLID_CORNERS : FLAT_CORNERS).getOrDefault(type, 0);
    if (corners < 3 || nodes.length < corners) {
      return List.of();
    }
    boolean zigzag = type == VtkDataset.PIXEL || type == VtkDataset.VOXEL;
    return List.of(
        IntStream.range(0, corners).map(i -> nodes[zigzag ? ROUND_A_VOXEL[i] : i]).toArray());
  }
}
