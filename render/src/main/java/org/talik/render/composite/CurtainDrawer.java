package org.talik.render.composite;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.talik.model.project.Project;
import org.talik.model.section.Composite;
import org.talik.model.space.Point2;
import org.talik.render.drawing.Course;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Piece;
import org.talik.render.layer.LayerDrawer;
import org.talik.render.mesh.MeshBuilder;
import org.talik.render.mesh.Texture;
import org.talik.render.mesh.Vertex;
import org.talik.render.section.Patch;
import org.talik.render.section.PixelGrid;
import org.talik.render.section.SectionLine;
import org.talik.render.section.Shelf;
import org.talik.render.workspace.Highlight;

/** Hangs the blend of a composite section under its line in the scene. */
public final class CurtainDrawer implements LayerDrawer {
  private static final int COLUMNS = 2048;
  private static final int ROWS = 640;

  private final Assembler assembler = new Assembler();
  private final Blender blender = new Blender();
  private final Shelf<Piece> pieces = new Shelf<>();

  @Override
  public Drawing draw(Request request) {
    Assembly assembly;
    try {
      assembly =
          assembler.assemble(
              Project.empty("").withLayers(request.surroundings().lines()),
              request.layer(),
              Highlight.NONE);
    } catch (IllegalArgumentException empty) {
      return Drawing.saying("nothing to show; open it to see why", true);
    }
    SectionLine line = assembly.line();
    Patch patch =
        assembly.leftOfSwipe().stream()
            .map(part -> part.data().patch())
            .reduce(Patch::union)
            .orElseThrow()
            .within(assembly.framed());
    if (!(patch.length() > 0 && patch.height() > 0)) {
      return Drawing.saying("its crop holds no data", true);
    }
    Piece curtain =
        pieces.get(
            "curtain",
            () -> curtain(assembly, patch),
            line,
            assembly.parts(),
            assembly.leftOfSwipe(),
            patch);
    List<Drawing.Marking> markings =
        ((Composite) request.layer().data())
            .boundaries().stream()
                .filter(
                    boundary ->
                        boundary.distance() >= patch.from() && boundary.distance() <= patch.to())
                .map(
                    boundary ->
                        new Drawing.Marking(
                            assembly.surfaceAt(boundary.distance()), boundary.name(), "", false))
                .toList();
    return new Drawing(
        curtain.geometry().extent(),
        List.of(curtain),
        Stream.concat(
                Part.bars(assembly.leftOfSwipe()).stream(),
                assembly.leftOfSwipe().stream()
                    .flatMap(Part::cellColours)
                    .flatMap(cells -> cells.key().stream()))
            .distinct()
            .toList(),
        markings,
        assembly.notes(),
        List.of(course(line, patch)));
  }

  private Piece curtain(Assembly assembly, Patch patch) {
    PixelGrid grid = new PixelGrid(patch, COLUMNS, ROWS);
    int[] pixels = blender.blend(assembly.leftOfSwipe(), grid);
    blender.dropUnused();
    SectionLine line = assembly.line();
    MeshBuilder mesh = new MeshBuilder();
    double[] distances = line.bends(patch.from(), patch.to());
    for (int k = 0; k < distances.length; k++) {
      double column = (distances[k] - patch.from()) / patch.length() * COLUMNS - 0.5;
      Point2 at = line.pointAt(distances[k]);
      int top =
          mesh.vertex(new Vertex(at.at(patch.top()), Texture.placeOf(column, -0.5, COLUMNS, ROWS)));
      int base =
          mesh.vertex(
              new Vertex(
                  at.at(patch.bottom()), Texture.placeOf(column, ROWS - 0.5, COLUMNS, ROWS)));
      if (k > 0) {
        mesh.triangle(top - 2, base - 2, base, k);
        mesh.triangle(top - 2, base, top, k);
      }
    }
    Piece.Reader reader =
        (point, tag) ->
            line.placeOf(point.onMap())
                .map(place -> assembly.reading(place.distance(), point.z()))
                .filter(text -> !text.isEmpty())
                .map(text -> new Piece.Reading(point, text, ""));
    return Piece.unlit(
        mesh.build(),
        Texture.painted(COLUMNS, ROWS, (column, row) -> pixels[row * COLUMNS + column]),
        reader);
  }

  private static Course course(SectionLine line, Patch patch) {
    return new Course(
        "",
        Arrays.stream(line.bends(patch.from(), patch.to()))
            .mapToObj(distance -> line.pointAt(distance).at(patch.top()))
            .toList());
  }
}
