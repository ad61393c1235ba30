package org.talik.render.layer;

import java.util.List;
import org.talik.model.space.Point3;
import org.talik.render.drawing.Piece;
import org.talik.render.drawing.Viewing;
import org.talik.render.mesh.MeshBuilder;
import org.talik.render.mesh.Solids;
import org.talik.render.mesh.Texture;

/** Lines about a pixel wide. They are thin tubes, so that what lies in front hides them. */
final class Outlines {
  private static final int COLOUR = 0xff6f7b8a;
  private static final double RADIUS_IN_PIXELS = 0.6;

  private final Memo<Texture> textures = new Memo<>();
  private final Memo<Piece> pieces = new Memo<>();

  /** Nothing until the view has a scale. */
  List<Piece> along(List<List<Point3>> lines, Viewing viewing) {
    return viewing.hasScale()
        ? List.of(
            pieces.get(
                () -> piece(lines, viewing), lines, viewing.pixelSize(), viewing.exaggeration()))
        : List.of();
  }

  private Piece piece(List<List<Point3>> lines, Viewing viewing) {
    MeshBuilder mesh = new MeshBuilder(viewing.exaggeration());
    Solids solids = new Solids(mesh, 4);
    for (List<Point3> line : lines) {
      for (int k = 1; k < line.size(); k++) {
        solids.tube(
            line.subList(k - 1, k + 1),
            RADIUS_IN_PIXELS * viewing.pixelSize(),
            Texture.swatch(0, 1),
            0,
            false,
            false);
      }
    }
    return Piece.unlit(
        mesh.build(),
        textures.get(() -> Texture.swatches(1, index -> COLOUR)),
        Piece.Reader.NOTHING);
  }
}
