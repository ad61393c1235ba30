package org.talik.render.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.talik.model.data.Orthophoto;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.render.colour.Argb;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Piece;
import org.talik.render.mesh.MeshBuilder;
import org.talik.render.mesh.Texture;
import org.talik.render.mesh.Vertex;

/** Draws an orthophoto flat, in tiles. */
final class PhotoDrawer implements LayerDrawer {
  private static final int TILE = 1024;
  private static final double MOST_TEXELS = 24e6;
  private static final int MOST_SAMPLES_ACROSS = 6;

  private final Memo<Drawing> drawings = new Memo<>();

  @Override
  public Drawing draw(Request request) {
    Orthophoto photo = (Orthophoto) request.layer().data();
    return drawings.get(
        () -> new Drawing(request.layer().extent(), tiles(photo), List.of(), List.of(), List.of()),
        photo);
  }

  /** The mean colour of a square, some metres wide, about a map position. */
  static int colourAround(Orthophoto photo, Point2 middle, double size) {
    int across =
        (int)
            Math.max(
                1, Math.min(MOST_SAMPLES_ACROSS, Math.ceil(size / photo.lattice().stepI() - 0.05)));
    if (across == 1) {
      return photo.pixelAt(middle.x(), middle.y());
    }
    double alpha = 0;
    double red = 0;
    double green = 0;
    double blue = 0;
    for (int j = 0; j < across; j++) {
      for (int i = 0; i < across; i++) {
        int pixel =
            photo.pixelAt(
                middle.x() + size * ((i + 0.5) / across - 0.5),
                middle.y() + size * ((j + 0.5) / across - 0.5));
        double weight = Argb.alpha(pixel);
        alpha += weight;
        red += weight * Argb.red(pixel);
        green += weight * Argb.green(pixel);
        blue += weight * Argb.blue(pixel);
      }
    }
    return alpha == 0
        ? 0
        : Argb.of(alpha / (across * across), red / alpha, green / alpha, blue / alpha);
  }

  private static List<Piece> tiles(Orthophoto photo) {
    int step = (int) Math.ceil(Math.sqrt((double) photo.columns() * photo.rows() / MOST_TEXELS));
    Piece.Reader reader =
        (point, tag) ->
            Argb.alpha(photo.pixelAt(point.x(), point.y())) == 0
                ? Optional.empty()
                : Optional.of(new Piece.Reading(point, "", ""));
    List<Piece> tiles = new ArrayList<>();
    for (int top = 0; top < photo.rows(); top += TILE * step) {
      for (int left = 0; left < photo.columns(); left += TILE * step) {
        tiles.add(tile(photo, left, top, step, reader));
      }
    }
    return tiles;
  }

  private static Piece tile(Orthophoto photo, int left, int top, int step, Piece.Reader reader) {
    int width = Math.min(TILE * step, photo.columns() - left);
    int height = Math.min(TILE * step, photo.rows() - top);
    int columns = (width - 1) / step + 1;
    int rows = (height - 1) / step + 1;
    Lattice lattice = photo.lattice();
    Texture texture =
        Texture.painted(
            columns,
            rows,
            (column, row) ->
                colourAround(
                    photo,
                    lattice.toMap(
                        left - 0.5 + (column + 0.5) * step, top - 0.5 + (row + 0.5) * step),
                    step * lattice.stepI()));
    MeshBuilder mesh = new MeshBuilder();
    mesh.polygon(
        Stream.of(
                new Point2(0, 0),
                new Point2(width, 0),
                new Point2(width, height),
                new Point2(0, height))
            .map(
                corner ->
                    new Vertex(
                        lattice
                            .toMap(left - 0.5 + corner.x(), top - 0.5 + corner.y())
                            .at(photo.elevation()),
                        Texture.placeOf(
                            corner.x() / step - 0.5, corner.y() / step - 0.5, columns, rows)))
            .toList(),
        0);
    return Piece.unlit(mesh.build(), texture, reader);
  }
}
