package org.talik.processing.terrain;

import java.util.List;
import org.talik.model.data.Surface;
import org.talik.model.task.Progress;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.HilbertSort;
import org.tinfour.utils.TriangleCollector;

/**
 * Fills a grid from the Delaunay triangles of its cells' points. It works a tile at a time, since a
 * triangulation takes some 250 bytes a point. Tiles overlap by the longest side that a triangle may
 * have, so they leave no seams.
 */
final class TriangleGridder {
  private static final int MIN_TILE = 400;
  private static final double ON_EDGE = -1e-9;

  private final CellPoints points;
  private final Surface surface;
  private final double longestSide;
  private final int margin;
  private final int tile;

  /** Triangles with a side longer than {@code widestGap}, in metres, are left out. */
  TriangleGridder(CellPoints points, double widestGap) {
    this.points = points;
    surface = points.emptySurface();
    longestSide = widestGap / surface.lattice().stepI();
    margin = (int) Math.min(longestSide + 2, 1 << 24);
    tile = Math.max(MIN_TILE, 6 * margin);
  }

  Surface grid(Progress progress) {
    int tilesAcross = (surface.columns() - 1) / tile + 1;
    int tiles = tilesAcross * ((surface.rows() - 1) / tile + 1);
    for (int index = 0; index < tiles; index++) {
      progress.report((double) index / tiles);
      int left = index % tilesAcross * tile;
      int top = index / tilesAcross * tile;
      List<Vertex> vertices =
          points.within(left - margin, top - margin, left + tile + margin, top + tile + margin);
      if (vertices.size() >= 3) {
        new HilbertSort().sort(vertices);
        IncrementalTin triangulation = new IncrementalTin(1);
        if (triangulation.add(vertices, null)) {
          TriangleCollector.visitTriangles(triangulation, corners -> fill(corners, left, top));
        }
      }
    }
    return surface;
  }

  private void fill(Vertex[] corners, int left, int top) {
    Vertex a = corners[0];
    Vertex b = corners[1];
    Vertex c = corners[2];
    double area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
    double longest = Math.max(a.getDistanceSq(b), Math.max(b.getDistanceSq(c), c.getDistanceSq(a)));
    if (longest > longestSide * longestSide || Math.abs(area) < 1e-9) {
      return;
    }
    int firstColumn = Math.max(left, (int) Math.ceil(Math.min(a.x, Math.min(b.x, c.x))));
    int firstRow = Math.max(top, (int) Math.ceil(Math.min(a.y, Math.min(b.y, c.y))));
    double lastColumn =
        Math.min(Math.min(left + tile, surface.columns()) - 1, Math.max(a.x, Math.max(b.x, c.x)));
    double lastRow =
        Math.min(Math.min(top + tile, surface.rows()) - 1, Math.max(a.y, Math.max(b.y, c.y)));
    for (int row = firstRow; row <= lastRow; row++) {
      for (int column = firstColumn; column <= lastColumn; column++) {
        double towardB = ((column - a.x) * (c.y - a.y) - (c.x - a.x) * (row - a.y)) / area;
        double towardC = ((b.x - a.x) * (row - a.y) - (column - a.x) * (b.y - a.y)) / area;
        if (towardB >= ON_EDGE && towardC >= ON_EDGE && 1 - towardB - towardC >= ON_EDGE) {
          double height =
              a.getZ() + towardB * (b.getZ() - a.getZ()) + towardC * (c.getZ() - a.getZ());
          surface.elevations()[row * surface.columns() + column] =
              (float) (points.datum() + height);
        }
      }
    }
  }
}
