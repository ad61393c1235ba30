package org.talik.render.layer;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.Quantity;
import org.talik.model.data.Surface;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.CutAway;
import org.talik.model.style.TerrainColouring;
import org.talik.model.style.TerrainStyle;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;
import org.talik.render.drawing.Piece;
import org.talik.render.mesh.Geometry;
import org.talik.render.mesh.Texture;
import org.talik.render.text.Figures;

/** Draws a surface in tiles, with a coarser mesh for when the camera moves. */
final class TerrainDrawer implements LayerDrawer {
  private static final int FINE_CELLS = 270_000;
  private static final int COARSE_CELLS = 20_000;

  private record Patch(int tile, Geometry geometry, Piece.Detail detail) {}

  private final Memo<Extent> extents = new Memo<>();
  private final Memo<List<Patch>> meshes = new Memo<>();
  private final Memo<List<Texture>> paintings = new Memo<>();
  private final Memo<Piece.Reader> readers = new Memo<>();

  @Override
  public Drawing draw(Request request) {
    Surface surface = (Surface) request.layer().data();
    TerrainStyle style = (TerrainStyle) request.layer().style();
    Orthophoto photo = request.photo();
    List<TerrainTile> tiles = TerrainTile.covering(surface, photo);
    List<Patch> patches =
        meshes.get(() -> patches(surface, style.cutAway(), tiles), surface, style.cutAway(), tiles);
    List<Texture> textures =
        paintings.get(
            () ->
                tiles.parallelStream()
                    .map(new TerrainPainter(surface, style, photo)::paint)
                    .toList(),
            surface,
            style.withCutAway(null),
            photo);
    Piece.Reader reader = readers.get(() -> (point, tag) -> read(surface, point), surface);
    List<Legend> legends =
        switch (style.colouring()) {
          case ELEVATION -> List.of(new Legend.Bar(Quantity.ELEVATION.label(), style.scale()));
          case SLOPE -> List.of(new Legend.Bar("Slope (°)", style.scale()));
          case PLAIN, IMAGE -> List.of();
        };
    return new Drawing(
        extents.get(request.layer()::extent, surface),
        patches.stream()
            .map(
                patch ->
                    new Piece(
                        patch.geometry(),
                        textures.get(patch.tile()),
                        false,
                        patch.detail(),
                        reader))
            .toList(),
        legends,
        List.of(),
        notes(style, photo));
  }

  private static List<Drawing.Note> notes(TerrainStyle style, @Nullable Orthophoto photo) {
    List<Drawing.Note> notes = new ArrayList<>();
    if (style.contourInterval() > 0) {
      notes.add(
          new Drawing.Note("contours every " + Figures.length(style.contourInterval()), false));
    }
    if (style.colouring() == TerrainColouring.IMAGE && photo == null) {
      notes.add(new Drawing.Note("drawn plain, as its photo is hidden or missing", false));
    }
    return notes;
  }

  private static List<Patch> patches(
      Surface surface, @Nullable CutAway cut, List<TerrainTile> tiles) {
    TerrainMesh fine = TerrainMesh.within(surface, cut, FINE_CELLS);
    TerrainMesh coarse = TerrainMesh.within(surface, cut, COARSE_CELLS);
    Map<Piece.Detail, TerrainMesh> levels =
        new EnumMap<>(
            fine.equals(coarse)
                ? Map.of(Piece.Detail.ALWAYS, fine)
                : Map.of(Piece.Detail.FINE, fine, Piece.Detail.COARSE, coarse));
    List<Patch> patches = new ArrayList<>();
    for (int k = 0; k < tiles.size(); k++) {
      int tile = k;
      levels.forEach(
          (detail, mesh) ->
              mesh.of(tiles.get(tile))
                  .forEach(geometry -> patches.add(new Patch(tile, geometry, detail))));
    }
    return patches;
  }

  /** Reads the grid itself, which may be finer than the mesh that was hit. */
  private static Optional<Piece.Reading> read(Surface surface, Point3 point) {
    Point2 index = surface.lattice().toIndices(point.x(), point.y());
    int column = (int) Math.max(0, Math.min(surface.columns() - 1, Math.round(index.x())));
    int row = (int) Math.max(0, Math.min(surface.rows() - 1, Math.round(index.y())));
    double between = surface.elevationAt(point.x(), point.y());
    double elevation = Double.isNaN(between) ? surface.at(column, row) : between;
    if (Float.isNaN(surface.at(column, row))) {
      return Optional.empty();
    }
    return Optional.of(
        new Piece.Reading(
            point.onMap().at(elevation),
            "Elevation "
                + Figures.fixed(elevation, 2)
                + " m · Slope "
                + Figures.fixed(surface.slopeAt(column, row), 1)
                + "°",
            ""));
  }
}
