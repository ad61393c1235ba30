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
  private final SliceTool slices;
  private final List<SceneTool> tools;
  private SceneTool.@Nullable Pointer press;
  private @Nullable SceneTool dragging;
  private @Nullable MouseEvent resting;

  SceneMouse(Region view, Workspace workspace, Supplier<Picker> pickers) {
    this.view = view;
    this.workspace = workspace;
    this.pickers = pickers;
    slices = new SliceTool(workspace);
    tools = List.of(ruler, slices, new NavigationTool(workspace));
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
              workspace
                  .hintProperty()
                  .set(measuring ? "Click two points on the data to measure between them" : "");
              view.requestLayout();
            });
  }

  RulerTool ruler() {
    return ruler;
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

  private void hover(MouseEvent event) {
    resting = event;
    SceneTool.Pointer pointer = pointer(event);
    workspace
        .cursorProperty()
        .set(
            pointer
                .under()
                .map(
                    hit ->
                        new Probe(hit.reading().position(), hit.layer().id(), hit.reading().text()))
                .orElse(null));
    tools.forEach(SceneTool::leave);
    for (SceneTool tool : tools) {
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
      workspace.cursorProperty().set(null);
      // Slices hold still while they are measured.
      dragging =
          tools.stream()
              .filter(tool -> !(ruler.activeProperty().get() && tool.equals(slices)))
              .filter(tool -> tool.grab(start))
              .findFirst()
              .orElse(null);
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
    SceneTool tool = dragging;
    press = null;
    dragging = null;
    if (tool != null) {
      tool.release();
    } else {
      SceneTool.Pointer pointer = pointer(event);
      for (SceneTool candidate : tools) {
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
      workspace.cursorProperty().set(null);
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
    if (event.getCode() == KeyCode.ESCAPE && tools.stream().anyMatch(SceneTool::cancel)) {
      event.consume();
      lookAgain();
      view.requestLayout();
    }
  }
}
