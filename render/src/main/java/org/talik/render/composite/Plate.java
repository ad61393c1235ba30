package org.talik.render.composite;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Surface;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Raster;
import org.talik.render.plot.Frame;
import org.talik.render.section.Patch;
import org.talik.render.section.PixelGrid;
import org.talik.render.section.SectionLine;

/**
 * A picture that a pane needs.
 *
 * @param slot tells it from the other pictures of a page, whatever the zoom
 * @param terrain set for the hillshade, which has no parts
 */
record Plate(
    String slot, SectionLine line, List<Part> parts, @Nullable Surface terrain, PixelGrid grid) {
  /** A plate's pixels. */
  record Print(Plate plate, Raster raster) {
    /** A print made for another zoom is stretched into place until its successor arrives. */
    void paint(Ink ink, Frame frame) {
      Patch patch = plate.grid.patch();
      double left = frame.pixelX(patch.from());
      double top = frame.pixelY(patch.top());
      ink.image(
          raster,
          new Rectangle2D(
              left, top, frame.pixelX(patch.to()) - left, frame.pixelY(patch.bottom()) - top));
    }
  }

  /** A pane's picture or, with a swipe, those to its left and right. */
  static List<Plate> of(Assembly assembly, Pane pane, double density) {
    Ground ground = assembly.ground();
    SectionLine line = assembly.line();
    PixelGrid grid = pane.grid(density);
    if (pane.kind() != Pane.Kind.DATA) {
      return pane.kind() == Pane.Kind.TERRAIN && ground != null
          ? List.of(new Plate("terrain", line, List.of(), ground.terrain(), grid))
          : List.of();
    }
    Stream<List<Part>> sides =
        assembly.swiped().isPresent()
            ? Stream.of(assembly.leftOfSwipe(), assembly.rightOfSwipe())
            : Stream.of(pane.parts());
    return sides.map(parts -> new Plate(slotOf(parts), line, parts, null, grid)).toList();
  }

  /** May read the disk. */
  Print print(Blender blender) {
    int[] pixels =
        terrain == null ? blender.blend(parts, grid) : Hillshade.paint(terrain, line, grid);
    return new Print(this, new Raster(grid.width(), pixels));
  }

  private static String slotOf(List<Part> parts) {
    return parts.stream().map(part -> part.layer().id()).collect(Collectors.joining(" "));
  }
}
