package org.talik.render.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point3D;
import org.talik.model.data.Fault;
import org.talik.model.horizon.FaultStick;
import org.talik.model.horizon.FaultSurface;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.model.space.Point3;
import org.talik.model.style.LineStyle;
import org.talik.render.camera.Projection;
import org.talik.render.colour.Argb;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Piece;
import org.talik.render.mesh.MeshBuilder;
import org.talik.render.mesh.Solids;
import org.talik.render.mesh.Texture;
import org.talik.render.mesh.Vertex;
import org.talik.render.text.Figures;

/** Draws a fault's sticks, and the surface through them, which sections show through. */
final class FaultDrawer implements LayerDrawer {
  private static final int SHADES = 32;
  private static final int ALPHA = 0x8c000000;
  private static final int MOST_PATCHES = 96;

  private final Strokes sticks = new Strokes(1.5, 3.5);
  private final Memo<List<Piece>> surfaces = new Memo<>();

  @Override
  public Drawing draw(Request request) {
    Layer layer = request.layer();
    Fault fault = (Fault) layer.data();
    int colour = ((LineStyle) layer.style()).colour();
    List<List<Point3>> lines =
        fault.sticks().stream()
            .map(stick -> IntStream.range(0, stick.size()).mapToObj(stick::pointAt).toList())
            .toList();
    List<List<Point3>> withKnots =
        Stream.concat(
                lines.stream(), lines.stream().flatMap(List::stream).map(point -> List.of(point)))
            .toList();
    Piece.Reader reader =
        (point, tag) ->
            Optional.of(
                new Piece.Reading(
                    point, tag < lines.size() ? "Stick " + (tag + 1) : "Point of a stick", ""));
    double stretch = request.viewing().exaggeration();
    return new Drawing(
            layer.extent(),
            surfaces.get(
                () -> surface(FaultSurface.through(fault.sticks()), colour, stretch),
                fault,
                colour,
                stretch),
            List.of(),
            List.of(),
            fault.sticks().stream()
                .map(FaultStick::carrier)
                .filter(carrier -> carrier.domain() == Domain.TIME)
                .map(carrier -> HungAxis.note(Domain.TIME, carrier.hanging()))
                .distinct()
                .toList())
        .adding(sticks.along(withKnots, colour, request.viewing(), reader))
        .joining(lines.isEmpty() ? Drawing.NOTHING : LineDrawer.key(layer, colour));
  }

  /**
   * In patches, so that they can be sorted. Translucent pieces are unlit, so the shade is painted.
   */
  private static List<Piece> surface(FaultSurface surface, int colour, double stretch) {
    Texture ramp =
        Texture.painted(
            SHADES,
            1,
            (shade, row) -> Argb.shaded(colour | ALPHA, 0.6 + 0.4 * shade / (SHADES - 1)));
    Point3D light = Projection.direction(135, 30);
    Point3D[] normals = new Point3D[surface.vertices().size()];
    Arrays.fill(normals, Point3D.ZERO);
    for (int corner = 0; corner < surface.triangles().length; corner++) {
      int vertex = surface.triangles()[corner];
      Point3D normal = normal(surface, corner / 3, stretch);
      normals[vertex] =
          normals[vertex].add(normal.multiply(normals[vertex].dotProduct(normal) < 0 ? -1 : 1));
    }
    Piece.Reader reader =
        (point, triangle) -> {
          double dip =
              Math.toDegrees(Math.acos(Math.min(1, Math.abs(normal(surface, triangle, 1).getZ()))));
          return Optional.of(new Piece.Reading(point, "Dip " + Figures.fixed(dip, 0) + "°", ""));
        };
    int perPatch = 2 * (surface.triangleCount() / (2 * MOST_PATCHES) + 1);
    List<Piece> patches = new ArrayList<>();
    for (int first = 0; first < surface.triangleCount(); first += perPatch) {
      MeshBuilder mesh = new MeshBuilder();
      for (int triangle = first;
          triangle < Math.min(surface.triangleCount(), first + perPatch);
          triangle++) {
        mesh.polygon(
            Arrays.stream(surface.triangles(), 3 * triangle, 3 * triangle + 3)
                .mapToObj(
                    vertex ->
                        new Vertex(
                            surface.vertices().get(vertex),
                            ramp.placeAt(
                                Math.abs(normals[vertex].normalize().dotProduct(light)), 0)))
                .toList(),
            triangle);
      }
      patches.add(
          new Piece(mesh.build(), ramp, false, Piece.Detail.ALWAYS, reader, true, Piece.ANY_VIEW));
    }
    return patches;
  }

  private static Point3D normal(FaultSurface surface, int triangle, double stretch) {
    Point3 first = surface.corner(triangle, 0);
    return Solids.heading(first, surface.corner(triangle, 1), stretch)
        .crossProduct(Solids.heading(first, surface.corner(triangle, 2), stretch))
        .normalize();
  }
}
