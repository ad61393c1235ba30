package org.talik.render.layer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.talik.model.data.MapLine;
import org.talik.model.project.Layer;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.LineStyle;
import org.talik.render.colour.Argb;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;
import org.talik.render.drawing.Piece;

/** Draws a map line or a polygon, with its name. */
final class LineDrawer implements LayerDrawer {
  private final Strokes line = new Strokes(1.3, 3.5);

  /** The points of a line, and of a polygon the first again. */
  static List<Point2> course(MapLine line) {
    return Stream.concat(
            line.points().stream(), line.points().stream().limit(line.closed() ? 1 : 0))
        .toList();
  }

  /** A drawing of nothing but a layer's entry in the key. */
  static Drawing key(Layer layer, int colour) {
    return new Drawing(
        Extent.EMPTY,
        List.of(),
        List.of(
            new Legend.Classes(
                Drawing.KEY, List.of(new Legend.Swatch(layer.name(), colour | Argb.OPAQUE)))),
        List.of(),
        List.of());
  }

  @Override
  public Drawing draw(Request request) {
    Layer layer = request.layer();
    MapLine data = (MapLine) layer.data();
    List<Point3> points = course(data).stream().map(point -> point.at(data.elevation())).toList();
    String text = data.closed() ? "Polygon" : "Line";
    return new Drawing(
        layer.extent(),
        line.along(
            Stream.concat(Stream.of(points), points.stream().map(point -> List.of(point))).toList(),
            ((LineStyle) layer.style()).colour(),
            request.viewing(),
            (point, tag) ->
                Optional.of(new Piece.Reading(point.onMap().at(data.elevation()), text, ""))),
        List.of(),
        List.of(new Drawing.Marking(points.get(0), layer.name(), "", true)),
        List.of());
  }
}
