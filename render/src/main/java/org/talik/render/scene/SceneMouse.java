package org.talik.render.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.talik.render.camera.CameraMoves;
import org.talik.render.camera.Projection;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Workspace;

/** Hands the mouse to the tools, and tells the workspace what lies under it. */
final class SceneMouse {
  /** A press that moves fewer pixels than this is a click. */
  private static final double SLOP = 3;

  private static final double ZOOM_PER_SCROLLED_PIXEL = 0.004;

  private final Region view;
  private final Workspace workspace;
  private final Supplier<Picker> pickers;
  private final RulerTool ruler = new RulerTool();
  private final PickingHand picking;
  private final SceneTool navigation;
  private final List<SceneTool> tools;
  private SceneTool.@Nullable Pointer press;
  private @Nullable SceneTool dragging;
  private @Nullable MouseEvent resting;
  private @Nullable Probe probe;

  SceneMouse(Region view, Workspace workspace, Supplier<Picker> pickers) {
    this.view = view;
    this.workspace = workspace;
    this.pickers = pickers;
    picking = new PickingHand(workspace);
    navigation = new NavigationTool(workspace);
    tools =
        List.of(
            ruler,
            picking,
            new HandleTool(workspace),
            new BoxTool(workspace),
            new SliceTool(workspace),
            navigation);
    view.addEventHandler(MouseEvent.MOUSE_MOVED, this::hover);
    view.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
    view.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
    view.addEventHandler(MouseEvent.MOUSE_RELEASED, this::release);
    view.addEventHandler(MouseEvent.MOUSE_EXITED, event -> leave());
    view.addEventHandler(
        ScrollEvent.SCROLL,
        event ->
            zoom(
                event.getX(),
                event.getY(),
                Math.exp(-event.getDeltaY() * ZOOM_PER_SCROLLED_PIXEL)));
    view.addEventHandler(
        ZoomEvent.ZOOM, event -> zoom(event.getX(), event.getY(), 1 / event.getZoomFactor()));
    view.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
    ruler
        .activeProperty()
        .addListener(
            (property, before, measuring) -> {
              if (measuring) {
                workspace.toolProperty().set(null);
              }
              workspace
                  .hintProperty()
                  .set(measuring ? "Click two points on the data to measure between them" : "");
              view.requestLayout();
            });
  }

  RulerTool ruler() {
    return ruler;
  }

  /** The cursor, if another view set it. */
  Optional<Probe> foreignCursor() {
    return Optional.ofNullable(workspace.cursorProperty().get())
        .filter(cursor -> !cursor.equals(probe));
  }

  /** The ruler gives way to a picking tool. */
  void toolChanged() {
    if (picking.isActive()) {
      ruler.activeProperty().set(false);
    }
  }

  boolean isDragging() {
    return dragging != null;
  }

  void draw(Pen pen, Projection projection, SceneTheme theme) {
    tools.forEach(tool -> tool.draw(pen, projection, theme));
  }

  /** Reads again what is under a mouse that has not moved, after the scene has. */
  void lookAgain() {
    if (resting != null && press == null) {
      hover(resting);
    }
  }

  private SceneTool.Pointer pointer(MouseEvent event) {
    Picker picker = pickers.get();
    return new SceneTool.Pointer(event, picker, picker.at(new Point2D(event.getX(), event.getY())));
  }

  /** Slices and boxes hold still while they are measured or picked on. */
  private List<SceneTool> offered() {
    return picking.isActive()
        ? List.of(picking, navigation)
        : ruler.activeProperty().get() ? List.of(ruler, navigation) : tools;
  }

  private void point(@Nullable Probe at) {
    probe = at;
    workspace.cursorProperty().set(at);
  }

  private void hover(MouseEvent event) {
    resting = event;
    SceneTool.Pointer pointer = pointer(event);
    point(
        pointer
            .under()
            .map(hit -> new Probe(hit.reading().position(), hit.layer().id(), hit.reading().text()))
            .orElse(null));
    tools.forEach(SceneTool::leave);
    for (SceneTool tool : offered()) {
      Optional<SceneTool.Offer> offer = tool.hover(pointer);
      if (offer.isPresent()) {
        workspace.hintProperty().set(offer.get().hint());
        view.setCursor(offer.get().cursor());
        break;
      }
    }
    view.requestLayout();
  }

  private void press(MouseEvent event) {
    view.requestFocus();
    if (dragging == null) {
      press = pointer(event);
    }
  }

  private void drag(MouseEvent event) {
    SceneTool.Pointer start = press;
    if (start == null) {
      return;
    }
    if (dragging == null && start.at().distance(event.getX(), event.getY()) >= SLOP) {
      tools.forEach(SceneTool::leave);
      point(null);
      dragging = offered().stream().filter(tool -> tool.grab(start)).findFirst().orElse(null);
    }
    if (dragging != null) {
      dragging.drag(new SceneTool.Pointer(event, pickers.get(), Optional.empty()));
      view.requestLayout();
    }
  }

  private void release(MouseEvent event) {
    if (press == null || event.getButton() != press.event().getButton()) {
      return;
    }
    // A busy machine can drop every move between the press and the release.
    if (dragging == null) {
      drag(event);
    }
    SceneTool tool = dragging;
    press = null;
    dragging = null;
    if (tool != null) {
      tool.release();
    } else {
      SceneTool.Pointer pointer = pointer(event);
      for (SceneTool candidate : offered()) {
        if (candidate.click(pointer)) {
          break;
        }
      }
    }
    if (view.contains(event.getX(), event.getY())) {
      hover(event);
    } else {
      leave();
    }
  }

  private void leave() {
    resting = null;
    if (dragging == null) {
      tools.forEach(SceneTool::leave);
      point(null);
      workspace.hintProperty().set("");
      view.requestLayout();
    }
  }

  private void zoom(double x, double y, double factor) {
    if (dragging == null && factor > 0 && Double.isFinite(factor)) {
      Picker picker = pickers.get();
      workspace
          .viewpointProperty()
          .set(CameraMoves.zoom(picker.view(), picker.pivotAt(new Point2D(x, y)), factor));
    }
  }

  private void key(KeyEvent event) {
    if ((event.getCode() == KeyCode.ESCAPE && tools.stream().anyMatch(SceneTool::cancel))
        || (event.getCode() == KeyCode.ENTER && picking.finish())) {
      event.consume();
      lookAgain();
      view.requestLayout();
    }
  }
}
