package org.talik.render.scene;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.scene.Cursor;
import javafx.scene.paint.Color;
import javafx.scene.transform.Rotate;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;
import org.talik.model.style.VolumeStyle;
import org.talik.render.camera.Projection;
import org.talik.render.layer.SlicePlane;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.Selection;
import org.talik.render.workspace.Workspace;

/** Drags the slices of a volume along their axis, and outlines the hovered and the selected one. */
final class SliceTool implements SceneTool {
  /** An axis shorter than this on the screen points at the eye, and cannot be followed. */
  private static final double SHORTEST_AXIS = 0.22;

  private static final double PIXELS_ACROSS_VOLUME = 400;

  private record Grip(Selection slice, SlicePlane plane, Point3 point, Point2D at) {}

  private final Workspace workspace;
  private @Nullable Selection hovered;
  private @Nullable Grip grip;
  private Point2D mouse = Point2D.ZERO;
  private int index;

  SliceTool(Workspace workspace) {
    this.workspace = workspace;
  }

  /** The plane of the visible slice that a selection names, if it names one. */
  static Optional<SlicePlane> planeOf(Project project, @Nullable Selection selection) {
    if (selection == null || !selection.part().matches("\\d{1,6}")) {
      return Optional.empty();
    }
    int position = Integer.parseInt(selection.part());
    return project
        .layer(selection.layerId())
        .filter(Layer::visible)
        .flatMap(
            layer ->
                layer.data() instanceof Volume volume
                        && layer.style() instanceof VolumeStyle style
                        && position < style.slices().size()
                        && style.slices().get(position).visible()
                    ? Optional.of(
                        SlicePlane.of(volume, layer.hanging(), style.slices().get(position)))
                    : Optional.empty());
  }

  @Override
  public Optional<Offer> hover(Pointer pointer) {
    mouse = pointer.at();
    hovered = pointer.under().map(Hit::selection).orElse(null);
    return planeOf(workspace.project(), hovered)
        .map(
            plane ->
                new Offer(
                    "Drag to move the slice · Ctrl-drag to orbit · right-drag to pan · scroll to zoom",
                    Cursor.HAND));
  }

  @Override
  public boolean grab(Pointer pointer) {
    Optional<Grip> taken =
        pointer
            .under()
            .filter(hit -> pointer.isPlainLeft())
            .flatMap(
                hit ->
                    planeOf(workspace.project(), hit.selection())
                        .filter(plane -> plane.volume().sliceCount(plane.direction()) > 1)
                        .map(plane -> new Grip(hit.selection(), plane, hit.point(), pointer.at())));
    taken.ifPresent(
        held -> {
          grip = held;
          hovered = held.slice();
          index = held.plane().index();
          workspace.selectionProperty().set(held.slice());
          workspace.hintProperty().set("Let go to leave the slice here · Esc puts it back");
        });
    return taken.isPresent();
  }

  @Override
  public void drag(Pointer pointer) {
    mouse = pointer.at();
    Grip held = grip;
    if (held != null) {
      int wanted = indexUnder(held, pointer.view(), mouse);
      if (wanted != index) {
        index = wanted;
        workspace.preview(project -> moved(project, held.slice(), wanted));
      }
    }
  }

  @Override
  public void release() {
    Grip held = grip;
    grip = null;
    if (held != null && index != held.plane().index()) {
      workspace.edit("Move slice", project -> moved(project, held.slice(), index));
    } else if (held != null) {
      workspace.cancelPreview();
    }
  }

  @Override
  public void leave() {
    hovered = null;
  }

  @Override
  public boolean cancel() {
    if (grip == null) {
      return false;
    }
    grip = null;
    workspace.cancelPreview();
    return true;
  }

  @Override
  public void draw(Pen pen, Projection view, SceneTheme theme) {
    planeOf(workspace.project(), workspace.selectionProperty().get())
        .ifPresent(plane -> outline(pen, view, plane, theme.accent().deriveColor(0, 1, 1, 0.6), 1));
    planeOf(workspace.project(), hovered)
        .ifPresent(
            plane -> {
              travel(pen, view, plane, theme.accent().deriveColor(0, 1, 1, 0.4));
              outline(pen, view, plane, theme.accent(), 1.8);
              pen.tag(List.of(plane.label()), mouse.add(16, 16), theme);
            });
  }

  /** The volume's box, as the track that the slice slides in. */
  private static void travel(Pen pen, Projection view, SlicePlane plane, Color colour) {
    int last = plane.volume().sliceCount(plane.direction()) - 1;
    for (int end : new int[] {0, last}) {
      outline(
          pen,
          view,
          new SlicePlane(plane.volume(), plane.hanging(), plane.direction(), end),
          colour,
          1);
    }
    plane
        .corners()
        .forEach(
            corner ->
                pen.line(view, plane.carried(corner, 0), plane.carried(corner, last), colour, 1));
  }

  private static void outline(
      Pen pen, Projection view, SlicePlane plane, Color colour, double width) {
    List<Point3> corners = plane.rim();
    for (int k = 1; k < corners.size(); k++) {
      pen.line(view, corners.get(k - 1), corners.get(k), colour, width);
    }
  }

  /** The index that brings the point that was grabbed nearest to the mouse. */
  private static int indexUnder(Grip grip, Projection view, Point2D mouse) {
    SlicePlane plane = grip.plane();
    int last = plane.volume().sliceCount(plane.direction()) - 1;
    Point3D axis =
        view.toView(plane.carried(grip.point(), last))
            .subtract(view.toView(plane.carried(grip.point(), 0)))
            .normalize();
    Point3D sight = view.orthographic() ? Rotate.Z_AXIS : view.toView(grip.point()).normalize();
    if (axis.crossProduct(sight).magnitude() < SHORTEST_AXIS) {
      double away =
          (grip.at().getY() - mouse.getY())
              / PIXELS_ACROSS_VOLUME
              * Math.signum(axis.dotProduct(sight));
      return (int) Math.max(0, Math.min(last, Math.round(plane.index() + away * last)));
    }
    int nearest = plane.index();
    double least = Double.POSITIVE_INFINITY;
    for (int candidate = 0; candidate <= last; candidate++) {
      double distance =
          view.toScreen(plane.carried(grip.point(), candidate))
              .map(mouse::distance)
              .orElse(Double.POSITIVE_INFINITY);
      if (distance < least) {
        least = distance;
        nearest = candidate;
      }
    }
    return nearest;
  }

  private static Project moved(Project project, Selection slice, int index) {
    int position = Integer.parseInt(slice.part());
    return project.changing(
        slice.layerId(),
        layer ->
            layer.style() instanceof VolumeStyle style && position < style.slices().size()
                ? layer.withStyle(
                    style.withSlice(position, style.slices().get(position).withIndex(index)))
                : layer);
  }
}
