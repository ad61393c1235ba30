package org.talik.render.map;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeStyle;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Selection;
import org.talik.render.workspace.Spot;
import org.talik.render.workspace.Workspace;

/**
 * The mouse on the map: the tool in hand, dragging a slice's line, panning, zooming and selecting.
 */
final class MapMouse {
  private static final double SLOP = 3;
  private static final double ZOOM_PER_SCROLLED_PIXEL = 0.004;

  private final MapView view;
  private final Workspace workspace;
  private @Nullable MouseEvent press;
  private @Nullable Drag drag;
  private @Nullable Point2D pointer;

  private record Drag(Consumer<MouseEvent> move, Runnable release) {}

  MapMouse(MapView view, Workspace workspace) {
    this.view = view;
    this.workspace = workspace;
    view.setOnMouseMoved(this::hover);
    view.setOnMousePressed(
        event -> {
          view.requestFocus();
          if (drag == null) {
            press = event;
          }
        });
    view.setOnMouseDragged(this::dragged);
    view.setOnMouseReleased(this::released);
    view.setOnMouseExited(event -> leave());
    view.setOnScroll(
        event ->
            view.moveTo(
                view.frame()
                    .zoomed(
                        Math.exp(-event.getDeltaY() * ZOOM_PER_SCROLLED_PIXEL),
                        event.getX(),
                        event.getY())));
    view.setOnKeyPressed(this::key);
  }

  /** Where the mouse is, while it is over the map. */
  Optional<Point2D> pointer() {
    return Optional.ofNullable(pointer);
  }

  private void hover(MouseEvent event) {
    pointer = pointOf(event);
    Spot spot = spotAt(event);
    PickingTool tool = workspace.toolProperty().get();
    Optional<Stroke> stroke = strokeAt(event);
    String reading =
        view.content()
            .flatMap(content -> content.backdrop().sheetAt(spot.position().onMap()))
            .map(sheet -> sheet.reading(spot.position().onMap()))
            .orElse("");
    workspace
        .cursorProperty()
        .set(
            stroke
                .map(near -> new Probe(spot.position(), near.selection().layerId(), near.reading()))
                .orElse(new Probe(spot.position(), spot.layerId(), reading)));
    boolean onSlice = stroke.flatMap(this::sliceDrag).isPresent();
    view.setCursor(tool != null ? Cursor.CROSSHAIR : onSlice ? Cursor.MOVE : Cursor.DEFAULT);
    workspace
        .hintProperty()
        .set(
            tool != null
                ? tool.hint()
                : onSlice
                    ? "Drag to move this slice"
                    : "Drag to pan · scroll to zoom · double-click to see everything");
  }

  private void leave() {
    pointer = null;
    workspace.cursorProperty().set(null);
    workspace.hintProperty().set("");
  }

  private void dragged(MouseEvent event) {
    pointer = pointOf(event);
    if (drag == null && press != null && pointOf(press).distance(pointer) >= SLOP) {
      drag = dragFrom(press);
    }
    if (drag != null) {
      drag.move().accept(event);
      view.drawMarks();
    }
  }

  private Drag dragFrom(MouseEvent start) {
    Point2 held = placeOf(start);
    Drag pan =
        new Drag(
            event -> view.moveTo(view.frame().holding(held, event.getX(), event.getY())), () -> {});
    PickingTool tool = workspace.toolProperty().get();
    if (start.getButton() != MouseButton.PRIMARY) {
      return pan;
    }
    if (tool != null) {
      return tool.grab(spotAt(start))
          ? new Drag(event -> tool.drag(spotAt(event)), tool::release)
          : pan;
    }
    return strokeAt(start).flatMap(this::sliceDrag).orElse(pan);
  }

  private Optional<Drag> sliceDrag(Stroke stroke) {
    Selection selection = stroke.selection();
    Layer layer = workspace.project().layer(selection.layerId()).orElse(null);
    if (layer == null
        || selection.part().isEmpty()
        || !(layer.data() instanceof Volume volume)
        || !(layer.style() instanceof VolumeStyle style)) {
      return Optional.empty();
    }
    int position = Integer.parseInt(selection.part());
    if (position >= style.slices().size()) {
      return Optional.empty();
    }
    Slice slice = style.slices().get(position);
    AtomicReference<UnaryOperator<Project>> move = new AtomicReference<>(project -> project);
    return Optional.of(
        new Drag(
            event -> {
              Point2 index =
                  volume.grid().lattice().toIndices(placeOf(event).x(), placeOf(event).y());
              int nearest =
                  new Sampling(volume.sliceCount(slice.direction()), 0, 1)
                      .nearestIndex(
                          slice.direction() == SliceDirection.INLINE ? index.x() : index.y());
              UnaryOperator<Project> change =
                  project ->
                      project.changing(
                          layer.id(),
                          now ->
                              now.withStyle(style.withSlice(position, slice.withIndex(nearest))));
              move.set(change);
              workspace.preview(change);
            },
            () -> workspace.edit("Move a slice", Objects.requireNonNull(move.get()))));
  }

  private void released(MouseEvent event) {
    if (press == null || event.getButton() != press.getButton()) {
      return;
    }
    Drag ended = drag;
    press = null;
    drag = null;
    if (ended != null) {
      ended.release().run();
    } else if (event.getButton() == MouseButton.PRIMARY) {
      click(event);
    }
  }

  private void click(MouseEvent event) {
    PickingTool tool = workspace.toolProperty().get();
    boolean second = event.getClickCount() == 2;
    if (tool != null) {
      if (second) {
        tool.finish();
      } else {
        tool.click(Optional.of(spotAt(event)));
      }
    } else if (second) {
      view.frameAll();
    } else {
      String under = spotAt(event).layerId();
      workspace
          .selectionProperty()
          .set(
              strokeAt(event)
                  .map(Stroke::selection)
                  .orElse(under.isEmpty() ? null : new Selection(under, "")));
    }
  }

  private void key(KeyEvent event) {
    PickingTool tool = workspace.toolProperty().get();
    if (tool != null && event.getCode() == KeyCode.ENTER) {
      tool.finish();
    } else if (tool != null && event.getCode() == KeyCode.ESCAPE && !tool.cancel()) {
      workspace.toolProperty().set(null);
    }
  }

  private Spot spotAt(MouseEvent event) {
    return spotAt(pointOf(event));
  }

  Spot spotAt(Point2D at) {
    Point2 place = view.frame().toMap(at.getX(), at.getY());
    double pixel = view.frame().metresPerPixel();
    return view.content()
        .flatMap(content -> content.backdrop().sheetAt(place))
        .map(sheet -> sheet.spotAt(place, pixel))
        .orElse(new Spot(place.at(Double.NaN), pixel, "", null));
  }

  private Optional<Stroke> strokeAt(MouseEvent event) {
    return view.content().flatMap(content -> content.strokeAt(view.frame(), pointOf(event)));
  }

  private Point2 placeOf(MouseEvent event) {
    return view.frame().toMap(event.getX(), event.getY());
  }

  private static Point2D pointOf(MouseEvent event) {
    return new Point2D(event.getX(), event.getY());
  }
}
