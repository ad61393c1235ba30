package org.talik.render.scene;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.render.camera.Projection;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;

/** Marks the place that the mouse points at in another view. */
final class CursorMark {
  private static final List<Point2D> ARMS =
      List.of(new Point2D(1, 0), new Point2D(-1, 0), new Point2D(0, 1), new Point2D(0, -1));

  private CursorMark() {}

  /** A place without an elevation, as on the map, is a plumb line through the scene. */
  static void draw(Pen pen, Projection view, SceneTheme theme, Point3 place, Extent scene) {
    if (scene.isEmpty()) {
      return;
    }
    Point3 top = place.onMap().at(scene.maxZ());
    boolean plumb = Double.isNaN(place.z());
    for (boolean casing : List.of(true, false)) {
      Color colour = casing ? theme.plate() : theme.warning();
      double width = casing ? 4 : 1.8;
      if (plumb) {
        pen.line(view, top, place.onMap().at(scene.minZ()), colour, width - 0.6);
      }
      view.toScreen(plumb ? top : place)
          .ifPresent(
              at ->
                  ARMS.forEach(
                      arm ->
                          pen.line(
                              at.add(arm.multiply(5)), at.add(arm.multiply(13)), colour, width)));
    }
  }
}
