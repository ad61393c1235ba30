package org.talik.render.section;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.jspecify.annotations.Nullable;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Workspace;

/** Turns the mouse over a section into zooms, pans, selections and the spots of a tool. */
final class SectionMouse {
  private static final double SLOP = 3;
  private static final double ZOOM_PER_SCROLLED_PIXEL = 0.005;
  private static final String HINT =
      "Drag to pan · scroll to zoom (Shift: across, Ctrl: down) · Shift-drag a box · arrow keys step";

  private enum Drag {
    NONE,
    PAN,
    BOX,
    TOOL
  }

  private final SectionView view;
  private final Workspace workspace;
  private Drag drag = Drag.NONE;
  private @Nullable MouseEvent press;
  private @Nullable Point2D at;
  private @Nullable PickingTool grabbing;

  SectionMouse(SectionView view, Workspace workspace) {
    this.view = view;
    this.workspace = workspace;
    view.addEventHandler(MouseEvent.MOUSE_MOVED, event -> hover(pointOf(event)));
    view.addEventHandler(MouseEvent.MOUSE_EXITED, event -> leave());
    view.addEventHandler(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          view.requestFocus();
          press = drag == Drag.NONE ? event : press;
        });
    view.addEventHandler(
        MouseEvent.MOUSE_DRAGGED, event -> view.page().ifPresent(page -> drag(event, page)));
    view.addEventHandler(MouseEvent.MOUSE_RELEASED, this::release);
    view.addEventHandler(
        ScrollEvent.SCROLL,
        event -> {
          // With Shift held, the wheel arrives as a sideways scroll.
          double turn =
              event.getDeltaY() == 0 && event.isShiftDown() ? event.getDeltaX() : event.getDeltaY();
          zoom(
              new Point2D(event.getX(), event.getY()),
              Math.exp(-turn * ZOOM_PER_SCROLLED_PIXEL),
              !event.isShortcutDown(),
              !event.isShiftDown());
          event.consume();
        });
    view.addEventHandler(
        ZoomEvent.ZOOM,
        event ->
            zoom(new Point2D(event.getX(), event.getY()), 1 / event.getZoomFactor(), true, true));
  }

  /** Null while the mouse is elsewhere. */
  @Nullable Point2D position() {
    return at;
  }

  @Nullable Point2D boxCorner() {
    return drag == Drag.BOX && press != null ? pointOf(press) : null;
  }

  boolean isDragging() {
    return drag != Drag.NONE;
  }

  /** Reads again what is under a mouse that has not moved, after the section has. */
  void lookAgain() {
    if (at != null && drag == Drag.NONE) {
      hover(at);
    }
  }

  private static Point2D pointOf(MouseEvent event) {
    return new Point2D(event.getX(), event.getY());
  }

  private void hover(Point2D mouse) {
    at = mouse;
    PickingTool tool = workspace.toolProperty().get();
    Optional<Page> page = view.page();
    workspace.cursorProperty().set(page.flatMap(shown -> shown.probeAt(mouse)).orElse(null));
    workspace.hintProperty().set(tool != null ? tool.hint() : page.isPresent() ? HINT : "");
    view.setCursor(
        tool != null
            ? Cursor.CROSSHAIR
            : page.flatMap(shown -> shown.markAt(mouse)).isPresent()
                ? Cursor.HAND
                : Cursor.DEFAULT);
    view.drawPointers();
  }

  private void leave() {
    if (drag == Drag.NONE) {
      at = null;
      PickingTool tool = workspace.toolProperty().get();
      workspace.cursorProperty().set(null);
      workspace.hintProperty().set(tool == null ? "" : tool.hint());
      view.drawPointers();
    }
  }

  private void drag(MouseEvent event, Page page) {
    MouseEvent start = press;
    Point2D mouse = pointOf(event);
    if (start == null || (drag == Drag.NONE && mouse.distance(pointOf(start)) < SLOP)) {
      return;
    }
    Point2D before = drag == Drag.NONE || at == null ? pointOf(start) : at;
    at = mouse;
    if (drag == Drag.NONE) {
      drag = begin(start, page);
    }
    if (drag == Drag.PAN) {
      Plot plot = page.plot();
      view.show(
          plot.area()
              .moved(
                  (before.getX() - mouse.getX()) * plot.uPerPixel(),
                  (before.getY() - mouse.getY()) * plot.vPerPixel()));
    } else if (drag == Drag.TOOL
        && grabbing != null
        && grabbing.equals(workspace.toolProperty().get())) {
      grabbing.drag(page.spotNear(mouse));
      workspace.cursorProperty().set(page.probeAt(mouse).orElse(null));
    }
    view.drawPointers();
  }

  private Drag begin(MouseEvent start, Page page) {
    PickingTool tool = workspace.toolProperty().get();
    boolean left = start.getButton() == MouseButton.PRIMARY;
    if (left && tool != null && page.spotAt(pointOf(start)).filter(tool::grab).isPresent()) {
      grabbing = tool;
      return Drag.TOOL;
    }
    view.setCursor(start.isShiftDown() ? Cursor.CROSSHAIR : Cursor.CLOSED_HAND);
    return start.isShiftDown() ? Drag.BOX : Drag.PAN;
  }

  private void release(MouseEvent event) {
    MouseEvent start = press;
    if (start == null || event.getButton() != start.getButton()) {
      return;
    }
    Drag ended = drag;
    press = null;
    drag = Drag.NONE;
    if (ended == Drag.TOOL && grabbing != null && grabbing.equals(workspace.toolProperty().get())) {
      grabbing.release();
    } else if (ended == Drag.BOX) {
      view.page().ifPresent(page -> zoomTo(pointOf(start), pointOf(event), page.plot()));
    } else if (ended == Drag.NONE && event.getButton() == MouseButton.PRIMARY) {
      view.page().ifPresent(page -> click(start, page));
    }
    grabbing = null;
    if (view.contains(pointOf(event))) {
      hover(pointOf(event));
    } else {
      leave();
    }
  }

  private void click(MouseEvent event, Page page) {
    PickingTool tool = workspace.toolProperty().get();
    boolean twice = event.getClickCount() == 2;
    Point2D mouse = pointOf(event);
    if (tool != null && twice) {
      tool.finish();
    } else if (tool != null) {
      tool.click(page.spotAt(mouse));
    } else if (twice) {
      view.fit();
    } else {
      workspace
          .selectionProperty()
          .set(
              page.markAt(mouse)
                  .or(() -> page.spotAt(mouse).map(spot -> page.sheet().subject().selection()))
                  .orElse(null));
    }
  }

  private void zoomTo(Point2D corner, Point2D opposite, Plot plot) {
    Point2D middle = corner.midpoint(opposite);
    double u = plot.u(middle.getX());
    double v = plot.v(middle.getY());
    double across = Math.abs(corner.getX() - opposite.getX()) / plot.width();
    double down = Math.abs(corner.getY() - opposite.getY()) / plot.height();
    if (across * plot.width() > 2 * SLOP && down * plot.height() > 2 * SLOP) {
      view.show(plot.area().moved(u - plot.area().middleU(), v - plot.area().middleV()));
      view.zoom(u, v, across, down);
    }
  }

  /** Over an axis, only that axis zooms. */
  private void zoom(Point2D mouse, double factor, boolean across, boolean down) {
    if (drag == Drag.NONE && factor > 0 && Double.isFinite(factor)) {
      view.page()
          .map(Page::plot)
          .ifPresent(
              plot -> {
                Rectangle2D box = plot.box();
                boolean beside = mouse.getX() < box.getMinX() || mouse.getX() > box.getMaxX();
                boolean beyond = mouse.getY() < box.getMinY() || mouse.getY() > box.getMaxY();
                view.zoom(
                    plot.u(mouse.getX()),
                    plot.v(mouse.getY()),
                    across && !beside ? factor : 1,
                    down && !beyond ? factor : 1);
              });
    }
  }
}
