package org.talik.render.scene;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point3;
import org.talik.render.camera.Projection;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Spot;
import org.talik.render.workspace.Workspace;

/** Hands the left button to the workspace's picking tool, and draws its brush and its sketch. */
final class PickingHand implements SceneTool {
  private final Workspace workspace;
  private @Nullable PickingTool held;
  private @Nullable Point2D mouse;

  PickingHand(Workspace workspace) {
    this.workspace = workspace;
  }

  boolean isActive() {
    return tool() != null;
  }

  @Override
  public Optional<Offer> hover(Pointer pointer) {
    mouse = pointer.at();
    return Optional.ofNullable(tool()).map(tool -> new Offer(tool.hint(), Cursor.CROSSHAIR));
  }

  @Override
  public boolean grab(Pointer pointer) {
    PickingTool tool = tool();
    boolean taken =
        tool != null && pointer.isPlainLeft() && spot(pointer).filter(tool::grab).isPresent();
    held = taken ? tool : null;
    return taken;
  }

  @Override
  public void drag(Pointer pointer) {
    mouse = pointer.at();
    PickingTool tool = held;
    if (tool != null && tool.equals(tool())) {
      spot(pointer).ifPresent(tool::drag);
    }
  }

  @Override
  public void release() {
    PickingTool tool = held;
    held = null;
    if (tool != null && tool.equals(tool())) {
      tool.release();
    }
  }

  @Override
  public boolean click(Pointer pointer) {
    PickingTool tool = tool();
    if (tool == null || !pointer.isPlainLeft()) {
      return false;
    }
    if (pointer.event().getClickCount() == 2) {
      tool.finish();
    } else {
      tool.click(spot(pointer));
    }
    return true;
  }

  /** Enter was pressed; true if there was a tool to take it. */
  boolean finish() {
    PickingTool tool = tool();
    if (tool != null) {
      tool.finish();
    }
    return tool != null;
  }

  @Override
  public void leave() {
    mouse = null;
  }

  @Override
  public boolean cancel() {
    PickingTool tool = tool();
    held = null;
    if (tool != null && !tool.cancel()) {
      workspace.toolProperty().set(null);
    }
    return tool != null;
  }

  @Override
  public void draw(Pen pen, Projection view, SceneTheme theme) {
    PickingTool.Sketch sketch = workspace.sketchProperty().get();
    // A sketch made on the map has no elevation.
    List<Point3> points =
        sketch.points().stream()
            .map(
                point ->
                    Double.isNaN(point.z())
                        ? point.onMap().at(view.viewpoint().target().z())
                        : point)
            .toList();
    for (boolean casing : List.of(true, false)) {
      for (int k = 1; k < points.size() + (sketch.closed() ? 1 : 0); k++) {
        pen.line(
            view,
            points.get(k - 1),
            points.get(k % points.size()),
            casing ? theme.plate() : theme.accent(),
            casing ? 4 : 2);
      }
    }
    points.forEach(
        point ->
            view.toScreen(point).ifPresent(at -> pen.dot(at, 3.5, theme.accent(), theme.plate())));
    PickingTool tool = tool();
    if (tool != null && mouse != null && tool.brushRadius() > 0) {
      pen.dot(mouse, tool.brushRadius() + 1, Color.TRANSPARENT, theme.plate());
      pen.dot(mouse, tool.brushRadius(), theme.accent().deriveColor(0, 1, 1, 0.15), theme.accent());
    }
  }

  private @Nullable PickingTool tool() {
    return workspace.toolProperty().get();
  }

  private static Optional<Spot> spot(Pointer pointer) {
    return pointer.picker().spotAt(pointer.at());
  }
}
