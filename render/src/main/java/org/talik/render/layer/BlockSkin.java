package org.talik.render.layer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.CellBlock;
import org.talik.model.space.Point3;
import org.talik.model.style.CutAway;
import org.talik.render.mesh.Vertex;

/** Finds the faces of a 3D mesh that no two shown cells share. */
final class BlockSkin {
  /** The faces of a cell by its number of nodes, which are in VTK's order. */
  private static final Map<Integer, int[][]> FACES =
      Map.of(
          4, new int[][] {{0, 1, 2}, {0, 1, 3}, {1, 2, 3}, {0, 2, 3}},
          5, new int[][] {{0, 1, 2, 3}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}},
          6, new int[][] {{0, 1, 2}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}},
          8,
              new int[][] {
                {0, 1, 2, 3}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}
              });

  /** A face is known by its three lowest nodes. */
  private record Corners(int first, int second, int third) {}

  private record Face(int cell, int[] nodes) {}

  private BlockSkin() {}

  /** Gives each outer face and its cell. A cell is cut away if its middle is. */
  static void forEachFace(
      CellBlock block,
      IntPredicate shown,
      @Nullable CutAway cut,
      ObjIntConsumer<List<Vertex>> action) {
    int[] welded = welded(block);
    Map<Corners, Face> open = new LinkedHashMap<>();
    for (int cell = 0; cell < block.cells().length; cell++) {
      int[] nodes = block.cells()[cell];
      if (!shown.test(cell)
          || (cut != null && cut.contains(mean(block.x(), nodes), mean(block.y(), nodes)))) {
        continue;
      }
      for (int[] corners : FACES.getOrDefault(nodes.length, new int[0][])) {
        int[] face = new int[corners.length];
        Arrays.setAll(face, k -> welded[nodes[corners[k]]]);
        int[] sorted = face.clone();
        Arrays.sort(sorted);
        Corners key = new Corners(sorted[0], sorted[1], sorted[2]);
        if (open.remove(key) == null) {
          open.put(key, new Face(cell, face));
        }
      }
    }
    for (Face face : open.values()) {
      action.accept(
          Arrays.stream(face.nodes())
              .mapToObj(node -> new Vertex(block.x()[node], block.y()[node], block.z()[node], 0, 0))
              .toList(),
          face.cell());
    }
  }

  /** The first node at the place of each: some programs give every cell nodes of its own. */
  private static int[] welded(CellBlock block) {
    Map<Point3, Integer> first = new HashMap<>();
    int[] welded = new int[block.x().length];
    Arrays.setAll(
        welded,
        node ->
            first.computeIfAbsent(
                new Point3(block.x()[node], block.y()[node], block.z()[node]), place -> node));
    return welded;
  }

  private static double mean(double[] coordinates, int[] nodes) {
    double sum = 0;
    for (int node : nodes) {
      sum += coordinates[node];
    }
    return sum / nodes.length;
  }
}
