package org.talik.render.scene;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point3;
import org.talik.render.camera.Projection;
import org.talik.render.camera.Ray;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.Handle;
import org.talik.render.workspace.Workspace;

/** Drags the workspace's handle: level by its ring, and up and down by its stem. */
final class HandleTool implements SceneTool {
  private static final double RING = 13;
  private static final double STEM = 42;

  /** Seen flatter than this, in degrees, a level plane is too thin to drag in. */
  private static final double LEAST_PLUNGE = 8;

  private final Workspace workspace;
  private @Nullable Grip grip;

  private record Grip(Handle handle, Point2D pressed, boolean upright, Point3 reached) {}

  HandleTool(Workspace workspace) {
    this.workspace = workspace;
  }

  @Override
  public Optional<Offer> hover(Pointer pointer) {
    return gripAt(pointer)
        .map(
            found ->
                found.upright()
                    ? new Offer("Drag to move it up and down", Cursor.V_RESIZE)
                    : new Offer(
                        "Drag to move it at its depth · drag its stem to change the depth",
                        Cursor.MOVE));
  }

  @Override
  public boolean grab(Pointer pointer) {
    grip = pointer.isPlainLeft() ? gripAt(pointer).orElse(null) : null;
    if (grip != null) {
      // A camera that keeps all data in frame would otherwise move along with the point.
      workspace.viewpointProperty().set(pointer.view().viewpoint());
    }
    return grip != null;
  }

  @Override
  public void drag(Pointer pointer) {
    Grip held = grip;
    if (held == null) {
      return;
    }
    Projection view = pointer.view();
    Point3 start = held.handle().position();
    Point2D moved = pointer.at().subtract(held.pressed());
    Point3D inView = view.toView(start);
    double pixel = view.pixelSizeAt(inView.getZ());
    Point3 reached;
    if (held.upright()) {
      double foreshortening = Math.max(0.2, Math.cos(Math.toRadians(view.viewpoint().plunge())));
      reached =
          start.onMap().at(start.z() - moved.getY() * pixel / foreshortening / view.exaggeration());
    } else {
      boolean flat = Math.abs(view.viewpoint().plunge()) < LEAST_PLUNGE;
      Point2D target =
          view.toScreen(start).orElse(held.pressed()).add(moved.getX(), flat ? 0 : moved.getY());
      Ray sight = view.rayThrough(target);
      double steps = (start.z() - sight.at(0).z()) / (sight.at(1).z() - sight.at(0).z());
      reached =
          flat
              ? view.fromView(inView.add(moved.getX() * pixel, 0, 0))
              : Double.isFinite(steps) && (steps > 0 || view.orthographic())
                  ? sight.at(steps)
                  : held.reached();
    }
    grip = new Grip(held.handle(), held.pressed(), held.upright(), reached);
    held.handle().dragged().accept(reached);
  }

  @Override
  public void release() {
    Grip held = grip;
    grip = null;
    if (held != null) {
      held.handle().dropped().accept(held.reached());
    }
  }

  @Override
  public void draw(Pen pen, Projection view, SceneTheme theme) {
    Optional.ofNullable(workspace.handleProperty().get())
        .flatMap(handle -> view.toScreen(handle.position()))
        .ifPresent(
            at -> {
              pen.dot(at, RING, theme.accent().deriveColor(0, 1, 1, 0.2), theme.accent());
              pen.line(at.add(0, RING), at.add(0, STEM), theme.accent(), 2);
              pen.polygon(
                  List.of(at.add(-6, STEM - 8), at.add(6, STEM - 8), at.add(0, STEM + 2)),
                  theme.accent());
              pen.polygon(
                  List.of(at.add(-6, RING + 12), at.add(6, RING + 12), at.add(0, RING + 2)),
                  theme.accent());
            });
  }

  private Optional<Grip> gripAt(Pointer pointer) {
    return Optional.ofNullable(workspace.handleProperty().get())
        .flatMap(
            handle ->
                pointer
                    .view()
                    .toScreen(handle.position())
                    .map(pointer.at()::subtract)
                    .filter(
                        away ->
                            away.magnitude() <= RING
                                || (Math.abs(away.getX()) <= 8
                                    && away.getY() > 0
                                    && away.getY() <= STEM + 4))
                    .map(
                        away ->
                            new Grip(
                                handle, pointer.at(), away.magnitude() > RING, handle.position())));
  }
}
