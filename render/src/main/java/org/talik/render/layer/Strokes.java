package org.talik.render.layer;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import org.talik.model.space.Point3;
import org.talik.render.colour.Argb;
import org.talik.render.drawing.Piece;
import org.talik.render.drawing.Viewing;
import org.talik.render.mesh.Geometry;
import org.talik.render.mesh.MeshBuilder;
import org.talik.render.mesh.Solids;
import org.talik.render.mesh.Texture;

/**
 * Lines and dots of one colour, sized in pixels. They are solids, so what lies in front hides them.
 */
final class Strokes {
  /** A line may stray this many pixels from its points, which spares most of them. */
  private static final double STRAY = 0.3;

  private static final int LONGEST_SHORTCUT = 64;

  private final Memo<Texture> textures = new Memo<>();
  private final Memo<Geometry> meshes = new Memo<>();
  private final double lineRadius;
  private final double dotRadius;

  /** The radii are in pixels. */
  Strokes(double lineRadius, double dotRadius) {
    this.lineRadius = lineRadius;
    this.dotRadius = dotRadius;
  }

  /**
   * A line of one point is a dot. Triangles are tagged by line. Nothing until the view has a scale.
   */
  List<Piece> along(List<List<Point3>> lines, int colour, Viewing viewing, Piece.Reader reader) {
    if (!viewing.hasScale()) {
      return List.of();
    }
    return List.of(
        new Piece(
            meshes.get(
                () -> mesh(lines, viewing), lines, viewing.pixelSize(), viewing.exaggeration()),
            textures.get(() -> Texture.swatches(1, index -> colour | Argb.OPAQUE), colour),
            lineRadius == 0,
            Piece.Detail.ALWAYS,
            reader));
  }

  private Geometry mesh(List<List<Point3>> lines, Viewing viewing) {
    MeshBuilder mesh = new MeshBuilder(viewing.exaggeration());
    Solids solids = new Solids(mesh, 4);
    Point2D swatch = Texture.swatch(0, 1);
    for (int tag = 0; tag < lines.size(); tag++) {
      List<Point3> line = lines.get(tag);
      if (line.size() == 1) {
        solids.diamond(line.get(0), dotRadius * viewing.pixelSize(), swatch, tag);
      }
      int from = 0;
      while (from < line.size() - 1) {
        int to = from + 1;
        while (to + 1 < Math.min(line.size(), from + LONGEST_SHORTCUT)
            && isStraight(line.subList(from, to + 2), viewing)) {
          to++;
        }
        solids.tube(
            List.of(line.get(from), line.get(to)),
            lineRadius * viewing.pixelSize(),
            swatch,
            tag,
            false,
            false);
        from = to;
      }
    }
    return mesh.build();
  }

  private static boolean isStraight(List<Point3> points, Viewing viewing) {
    Point3 start = points.get(0);
    Point3D chord = Solids.heading(start, points.get(points.size() - 1), viewing.exaggeration());
    for (Point3 point : points) {
      Point3D aside =
          chord.crossProduct(
              point.x() - start.x(),
              point.y() - start.y(),
              (point.z() - start.z()) * viewing.exaggeration());
      if (aside.magnitude() > STRAY * viewing.pixelSize()) {
        return false;
      }
    }
    return true;
  }
}
