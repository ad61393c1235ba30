package org.talik.render.layer;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.Surface;
import org.talik.render.mesh.Texture;

/**
 * A part of a surface that has a texture of its own: the nodes from (left, top) to (right, bottom)
 * under so many columns and rows of texels.
 */
record TerrainTile(int left, int top, int right, int bottom, int columns, int rows) {
  private static final int TEXELS = 1024;
  private static final double FEWEST_TEXELS = 2.5e6;
  private static final double MOST_TEXELS = 16e6;
  private static final double MOST_TEXELS_ALONG = 32_000;

  /** Tiles fine enough for the grid, its contours and any photo, as far as the budget goes. */
  static List<TerrainTile> covering(Surface surface, @Nullable Orthophoto photo) {
    int across = surface.columns() - 1;
    int down = surface.rows() - 1;
    double cells = Math.max(1, (double) across * down);
    double wanted = Math.ceil(Math.sqrt(FEWEST_TEXELS / cells));
    if (photo != null) {
      wanted = Math.max(wanted, surface.lattice().stepI() / photo.lattice().stepI());
    }
    double perCell =
        Math.min(
            Math.min(wanted, Texture.LARGEST - 1),
            Math.min(Math.sqrt(MOST_TEXELS / cells), MOST_TEXELS_ALONG / Math.max(across, down)));
    int side = Math.max(1, (int) (TEXELS / perCell));
    List<TerrainTile> tiles = new ArrayList<>();
    for (int top = 0; top < down; top += side) {
      for (int left = 0; left < across; left += side) {
        int right = Math.min(across, left + side);
        int bottom = Math.min(down, top + side);
        tiles.add(
            new TerrainTile(
                left,
                top,
                right,
                bottom,
                (int) Math.ceil((right - left) * perCell) + 1,
                (int) Math.ceil((bottom - top) * perCell) + 1));
      }
    }
    return tiles;
  }

  double cellsPerColumn() {
    return (right - left) / (columns - 1.0);
  }

  double cellsPerRow() {
    return (bottom - top) / (rows - 1.0);
  }

  Point2D placeOf(int column, int row) {
    return Texture.placeOf(
        (column - left) / cellsPerColumn(), (row - top) / cellsPerRow(), columns, rows);
  }
}
