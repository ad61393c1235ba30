package org.talik.app.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.talik.app.document.Services;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Spot;

/** Draws a line or a polygon, corner by corner. */
final class MapLineTool implements PickingTool {
  private final Services services;
  private final boolean closed;
  private final List<Point3> corners = new ArrayList<>();

  MapLineTool(Services services, boolean closed) {
    this.services = services;
    this.closed = closed;
  }

  @Override
  public String hint() {
    return "Click each corner of the "
        + (closed ? "polygon" : "line")
        + " · double-click or Enter to finish · Esc to give up";
  }

  @Override
  public void click(Optional<Spot> spot) {
    spot.map(Spot::position)
        .ifPresent(point -> corners.add(Double.isNaN(point.z()) ? point.onMap().at(0) : point));
    services.workspace().sketchProperty().set(new Sketch(List.copyOf(corners), closed));
  }

  @Override
  public void finish() {
    List<Point2> points = corners.stream().map(Point3::onMap).distinct().toList();
    if (points.size() < (closed ? 3 : 2)) {
      services
          .messages()
          .inform(closed ? "Click at least three corners." : "Click at least two points.");
      return;
    }
    services.workspace().toolProperty().set(null);
    MapLines.add(services, closed ? "Polygon" : "Arbitrary line", points, closed);
  }

  @Override
  public boolean cancel() {
    boolean begun = !corners.isEmpty();
    corners.clear();
    services.workspace().sketchProperty().set(Sketch.NONE);
    return begun;
  }
}
