package org.talik.render.composite;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Workspace;

/** The cursor that all views share. It has nodes of its own, so that moving it repaints nothing. */
final class LinkedCursor {
  private final Workspace workspace;
  private final Pen pointer = new Pen();

  LinkedCursor(Workspace workspace) {
    this.workspace = workspace;
  }

  Node node() {
    return pointer.sheet();
  }

  void draw(@Nullable Assembly shown, List<Pane> panes, double width, double height) {
    pointer.begin(width, height);
    Probe probe = workspace.cursorProperty().get();
    if (probe != null && shown != null) {
      shown
          .line()
          .placeOf(probe.position().onMap())
          .filter(place -> place.offset() <= shown.setup().reach())
          .ifPresent(
              place -> panes.forEach(pane -> mark(pane, place.distance(), probe.position().z())));
    }
    pointer.end();
  }

  private void mark(Pane pane, double distance, double elevation) {
    Rectangle2D area = pane.frame().area();
    Point2D at = pane.frame().pixel(distance, elevation);
    Color colour = SceneTheme.of(workspace.darkProperty().get()).accent();
    if (area.contains(at.getX(), area.getMinY())) {
      pointer.line(
          new Point2D(at.getX(), area.getMinY()),
          new Point2D(at.getX(), area.getMaxY()),
          colour,
          1);
      if (pane.kind() == Pane.Kind.DATA && area.contains(at)) {
        pointer.dot(at, 4, Color.WHITE, Color.BLACK);
      }
    }
  }
}
