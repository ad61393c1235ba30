package org.talik.render.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Surface;
import org.talik.model.style.CutAway;
import org.talik.render.mesh.Geometry;
import org.talik.render.mesh.MeshBuilder;
import org.talik.render.mesh.Polygons;
import org.talik.render.mesh.Vertex;

/** Meshes a surface through every so many of its nodes, around its holes and any cut-away. */
record TerrainMesh(Surface surface, @Nullable CutAway cut, int stride) {
  private static final int CELLS_PER_PIECE = 48;

  /** A mesher that makes at most about this many cells. */
  static TerrainMesh within(Surface surface, @Nullable CutAway cut, int cells) {
    return new TerrainMesh(
        surface,
        cut,
        (int) Math.ceil(Math.sqrt((double) surface.columns() * surface.rows() / cells)));
  }

  List<Geometry> of(TerrainTile tile) {
    int[] columns = nodes(tile.left(), tile.right());
    int[] rows = nodes(tile.top(), tile.bottom());
    List<Geometry> pieces = new ArrayList<>();
    for (int j = 0; j < rows.length - 1; j += CELLS_PER_PIECE) {
      for (int i = 0; i < columns.length - 1; i += CELLS_PER_PIECE) {
        pieces.add(
            piece(
                tile,
                Arrays.copyOfRange(columns, i, Math.min(columns.length, i + CELLS_PER_PIECE + 1)),
                Arrays.copyOfRange(rows, j, Math.min(rows.length, j + CELLS_PER_PIECE + 1))));
      }
    }
    return pieces;
  }

  private int[] nodes(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .filter(node -> node % stride == 0 || node == first || node == last)
        .toArray();
  }

  private Geometry piece(TerrainTile tile, int[] columns, int[] rows) {
    MeshBuilder mesh = new MeshBuilder();
    Vertex[] vertices = new Vertex[columns.length * rows.length];
    int[] added = new int[vertices.length];
    for (int k = 0; k < vertices.length; k++) {
      int column = columns[k % columns.length];
      int row = rows[k / columns.length];
      vertices[k] =
          new Vertex(
              surface.lattice().toMap(column, row).at(elevationNear(column, row)),
              tile.placeOf(column, row));
      added[k] = Double.isNaN(vertices[k].z()) ? -1 : mesh.vertex(vertices[k]);
    }
    for (int j = 1; j < rows.length; j++) {
      for (int i = 1; i < columns.length; i++) {
        int k = j * columns.length + i;
        int[] cell =
            IntStream.of(k - columns.length - 1, k - columns.length, k, k - 1)
                .filter(corner -> added[corner] >= 0)
                .toArray();
        for (int last = 2; last < cell.length; last++) {
          List<Vertex> triangle =
              List.of(vertices[cell[0]], vertices[cell[last - 1]], vertices[cell[last]]);
          if (cut != null && reaches(triangle, cut)) {
            Polygons.outside(triangle, cut).forEach(part -> mesh.polygon(part, 0));
          } else {
            mesh.triangle(added[cell[0]], added[cell[last - 1]], added[cell[last]], 0);
          }
        }
      }
    }
    return mesh.build();
  }

  private static boolean reaches(List<Vertex> triangle, CutAway cut) {
    return triangle.stream().anyMatch(p -> p.x() > cut.minX())
        && triangle.stream().anyMatch(p -> p.x() < cut.maxX())
        && triangle.stream().anyMatch(p -> p.y() > cut.minY())
        && triangle.stream().anyMatch(p -> p.y() < cut.maxY());
  }

  /** The mesh reaches a little into holes, whose exact outline the texture then cuts. */
  private double elevationNear(int column, int row) {
    double elevation = surface.at(column, row);
    int nearest = Double.isNaN(elevation) ? Integer.MAX_VALUE : 0;
    for (int j = Math.max(0, row - stride);
        nearest > 0 && j <= Math.min(surface.rows() - 1, row + stride);
        j++) {
      for (int i = Math.max(0, column - stride);
          i <= Math.min(surface.columns() - 1, column + stride);
          i++) {
        int distance = (i - column) * (i - column) + (j - row) * (j - row);
        if (distance < nearest && !Float.isNaN(surface.at(i, j))) {
          nearest = distance;
          elevation = surface.at(i, j);
        }
      }
    }
    return elevation;
  }
}
