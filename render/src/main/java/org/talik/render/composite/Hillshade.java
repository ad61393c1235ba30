package org.talik.render.composite;

import org.talik.model.data.Surface;
import org.talik.model.space.Point2;
import org.talik.render.colour.Argb;
import org.talik.render.layer.Relief;
import org.talik.render.section.Patch;
import org.talik.render.section.PixelGrid;
import org.talik.render.section.SectionLine;

/** Paints the terrain on both sides of a line as it looks from above, lit from the north-west. */
final class Hillshade {
  /** Slopes are steepened this much, or hummocks a metre high would not show. */
  private static final double RELIEF = 3;

  private static final double LEVEL_GROUND = 178;

  private Hillshade() {}

  /** The grid's elevations stand for distances to the left of the line. ARGB, row after row. */
  static int[] paint(Surface terrain, SectionLine line, PixelGrid grid) {
    Patch patch = grid.patch();
    double step = Math.max(patch.length() / grid.width(), terrain.lattice().stepI()) / 2;
    int[] pixels = new int[grid.width() * grid.height()];
    for (int x = 0; x < grid.width(); x++) {
      double distance = grid.distanceAt(x);
      if (distance < line.from() || distance > line.to()) {
        continue;
      }
      Point2 on = line.pointAt(distance);
      // The direction is taken over the strip's width, so that the strip turns gently at a bend.
      Point2 before = line.pointAt(Math.max(line.from(), distance - patch.top()));
      Point2 after = line.pointAt(Math.min(line.to(), distance + patch.top()));
      double chord = before.distanceTo(after);
      for (int y = 0; y < grid.height(); y++) {
        double left = (patch.top() - (y + 0.5) * patch.height() / grid.height()) / chord;
        pixels[y * grid.width() + x] =
            grey(
                terrain,
                on.x() - left * (after.y() - before.y()),
                on.y() + left * (after.x() - before.x()),
                step);
      }
    }
    return pixels;
  }

  private static int grey(Surface terrain, double x, double y, double step) {
    double east =
        (terrain.elevationAt(x + step, y) - terrain.elevationAt(x - step, y)) / (2 * step);
    double north =
        (terrain.elevationAt(x, y + step) - terrain.elevationAt(x, y - step)) / (2 * step);
    double grey = LEVEL_GROUND * Relief.light(RELIEF * east, RELIEF * north);
    return Double.isNaN(grey) ? 0 : Argb.of(255, grey, grey, grey);
  }
}
