package org.talik.render.scene;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point3;
import org.talik.render.camera.CameraMoves;
import org.talik.render.camera.Projection;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.Workspace;

/** Orbits, pans, centres and selects. It takes whatever no other tool wants. */
final class NavigationTool implements SceneTool {
  private static final double DEGREES_PER_PIXEL = 0.3;
  private static final Offer OFFER =
      new Offer(
          "Drag to orbit · right-drag to pan · scroll to zoom · double-click to centre",
          Cursor.DEFAULT);

  private record Grip(Projection view, Point2D at, Point3 pivot, boolean pans) {}

  private final Workspace workspace;
  private @Nullable Grip grip;

  NavigationTool(Workspace workspace) {
    this.workspace = workspace;
  }

  @Override
  public Optional<Offer> hover(Pointer pointer) {
    return Optional.of(OFFER);
  }

  @Override
  public boolean grab(Pointer pointer) {
    boolean pans =
        pointer.event().getButton() != MouseButton.PRIMARY || pointer.event().isShiftDown();
    grip =
        new Grip(
            pointer.view(),
            pointer.at(),
            pointer.under().map(Hit::point).orElse(pointer.view().viewpoint().target()),
            pans);
    return true;
  }

  @Override
  public void drag(Pointer pointer) {
    if (grip != null) {
      Point2D moved = pointer.at().subtract(grip.at());
      workspace
          .viewpointProperty()
          .set(
              grip.pans()
                  ? CameraMoves.pan(grip.view(), grip.pivot(), moved)
                  : CameraMoves.orbit(
                      grip.view(),
                      grip.pivot(),
                      moved.getX() * DEGREES_PER_PIXEL,
                      moved.getY() * DEGREES_PER_PIXEL));
    }
  }

  @Override
  public void release() {
    grip = null;
  }

  @Override
  public boolean click(Pointer pointer) {
    if (!pointer.isPlainLeft()) {
      return false;
    }
    if (pointer.event().getClickCount() == 2) {
      pointer
          .under()
          .ifPresent(
              hit ->
                  workspace
                      .viewpointProperty()
                      .set(CameraMoves.centre(pointer.view(), hit.point())));
    } else {
      workspace.selectionProperty().set(pointer.under().map(Hit::selection).orElse(null));
    }
    return true;
  }

  @Override
  public void draw(Pen pen, Projection view, SceneTheme theme) {
    if (grip != null && !grip.pans()) {
      view.toScreen(grip.pivot()).ifPresent(at -> pen.dot(at, 4.5, theme.accent(), theme.plate()));
    }
  }
}
