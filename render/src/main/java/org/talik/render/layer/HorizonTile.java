package org.talik.render.layer;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.talik.render.mesh.Geometry;
import org.talik.render.mesh.MeshBuilder;
import org.talik.render.mesh.Texture;
import org.talik.render.mesh.Vertex;

/**
 * The nodes of a net from (firstI, firstJ) to (lastI, lastJ), which share a mesh and a texture.
 *
 * @param block unbroken squares of this many cells a side are meshed as one
 */
record HorizonTile(int firstI, int firstJ, int lastI, int lastJ, int block, int texelsPerCell) {
  private static final int MOST_BLOCKS = 70_000;
  private static final int BLOCKS_PER_TILE = 32;
  private static final int TEXELS = 1_500_000;
  private static final int MARGIN = 2;
  private static final int[] CORNER_I = {0, 1, 1, 0};
  private static final int[] CORNER_J = {0, 0, 1, 1};

  static List<HorizonTile> over(int countI, int countJ) {
    double cells = (double) countI * countJ;
    int block = (int) Math.ceil(Math.sqrt(cells / MOST_BLOCKS));
    int texels = (int) Math.max(1, Math.min(16, Math.round(Math.sqrt(TEXELS / cells))));
    int side = block * BLOCKS_PER_TILE;
    List<HorizonTile> tiles = new ArrayList<>();
    for (int i = 0; i < countI - 1; i += side) {
      for (int j = 0; j < countJ - 1; j += side) {
        tiles.add(
            new HorizonTile(
                i,
                j,
                Math.min(countI - 1, i + side),
                Math.min(countJ - 1, j + side),
                block,
                texels));
      }
    }
    return tiles;
  }

  int columns() {
    return (lastI - firstI) * texelsPerCell + 1;
  }

  int rows() {
    return (lastJ - firstJ) * texelsPerCell + 1;
  }

  /** A copy of the numbers in and around the tile. Buffers are equal when their contents are. */
  FloatBuffer contents(PickNet net, IntToDoubleFunction atStation) {
    int margin = Math.max(MARGIN, block);
    FloatBuffer copy =
        FloatBuffer.allocate(
            2 * (lastI - firstI + 1 + 2 * margin) * (lastJ - firstJ + 1 + 2 * margin));
    for (int i = firstI - margin; i <= lastI + margin; i++) {
      for (int j = firstJ - margin; j <= lastJ + margin; j++) {
        boolean picked = !Float.isNaN(net.elevation(i, j));
        copy.put(picked ? (float) atStation.applyAsDouble(net.station(i, j)) : 0);
        copy.put(picked ? net.links(i, j) : -1);
      }
    }
    return copy.rewind();
  }

  Geometry mesh(PickNet net) {
    MeshBuilder mesh = new MeshBuilder();
    int width = lastJ - firstJ + 1;
    int[] made = new int[(lastI - firstI + 1) * width];
    IntBinaryOperator vertex =
        (i, j) -> {
          int node = (i - firstI) * width + j - firstJ;
          if (made[node] == 0) {
            made[node] = 1 + mesh.vertex(vertex(net, i, j));
          }
          return made[node] - 1;
        };
    for (int i = firstI; i < lastI; i += block) {
      for (int j = firstJ; j < lastJ; j += block) {
        if (isWhole(net, i, j)) {
          addSquare(mesh, vertex, i, j, block);
        } else {
          addCells(mesh, vertex, net, i, j);
        }
      }
    }
    return mesh.build();
  }

  private void addCells(
      MeshBuilder mesh, IntBinaryOperator vertex, PickNet net, int fromI, int fromJ) {
    for (int i = fromI; i < Math.min(lastI, fromI + block); i++) {
      for (int j = fromJ; j < Math.min(lastJ, fromJ + block); j++) {
        if (net.isWhole(i, j)) {
          addSquare(mesh, vertex, i, j, 1);
        } else {
          addCorner(mesh, vertex, net, i, j);
        }
      }
    }
  }

  private static void addSquare(
      MeshBuilder mesh, IntBinaryOperator vertex, int i, int j, int side) {
    int first = vertex.applyAsInt(i, j);
    int opposite = vertex.applyAsInt(i + side, j + side);
    mesh.triangle(first, vertex.applyAsInt(i + side, j), opposite, 0);
    mesh.triangle(first, opposite, vertex.applyAsInt(i, j + side), 0);
  }

  /** Half a cell, which takes the stairs out of a surface's rim. */
  private static void addCorner(
      MeshBuilder mesh, IntBinaryOperator vertex, PickNet net, int i, int j) {
    for (int corner = 0; corner < CORNER_I.length; corner++) {
      int u = CORNER_I[corner];
      int v = CORNER_J[corner];
      if (net.isLinked(i, j + v, PickNet.ALONG_I)
          && net.isLinked(i + u, j, PickNet.ALONG_J)
          && (net.isWhole(i + 2 * u - 1, j) || net.isWhole(i, j + 2 * v - 1))) {
        mesh.triangle(
            vertex.applyAsInt(i + u, j + v),
            vertex.applyAsInt(i + 1 - u, j + v),
            vertex.applyAsInt(i + u, j + 1 - v),
            0);
        return;
      }
    }
  }

  private boolean isWhole(PickNet net, int fromI, int fromJ) {
    for (int cell = 0; cell < block * block; cell++) {
      if (!net.isWhole(fromI + cell / block, fromJ + cell % block)) {
        return false;
      }
    }
    return true;
  }

  /** A node on the side of a whole block is moved onto that side, or a crack would open. */
  private Vertex vertex(PickNet net, int i, int j) {
    int u = i % block;
    int v = j % block;
    double elevation = net.elevation(i, j);
    if (u == 0 && v != 0 && (isWhole(net, i, j - v) || isWhole(net, i - block, j - v))) {
      elevation =
          (net.elevation(i, j - v) * (block - v) + net.elevation(i, j - v + block) * v) / block;
    } else if (v == 0 && u != 0 && (isWhole(net, i - u, j) || isWhole(net, i - u, j - block))) {
      elevation =
          (net.elevation(i - u, j) * (block - u) + net.elevation(i - u + block, j) * u) / block;
    }
    return new Vertex(
        net.point(i, j).onMap().at(elevation),
        Texture.placeOf(
            (double) (i - firstI) * texelsPerCell,
            (double) (j - firstJ) * texelsPerCell,
            columns(),
            rows()));
  }
}
