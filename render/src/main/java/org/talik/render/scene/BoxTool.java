package org.talik.render.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Volume;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;
import org.talik.model.style.IndexRange;
import org.talik.model.style.VolumeStyle;
import org.talik.render.camera.Projection;
import org.talik.render.camera.Ray;
import org.talik.render.layer.BoxFrame;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.Workspace;

/**
 * Gives the selected volume's box a handle on each face, which resizes it, and one that moves it.
 */
final class BoxTool implements SceneTool {
  private static final double REACH = 10;
  private static final Handle MIDDLE = new Handle(0, 0.5);

  /** At a fraction along an axis: 0 or 1 on a face. */
  private record Handle(int axis, double along) {
    Point3 on(BoxFrame frame) {
      return frame.pointAt(axis, along, 0.5, 0.5);
    }
  }

  private record Grip(String layerId, BoxFrame frame, Handle handle, Point2D offset) {}

  private final Workspace workspace;
  private @Nullable Handle hovered;
  private @Nullable Grip grip;
  private Point2D mouse = Point2D.ZERO;

  BoxTool(Workspace workspace) {
    this.workspace = workspace;
  }

  @Override
  public Optional<Offer> hover(Pointer pointer) {
    mouse = pointer.at();
    hovered = handleUnder(pointer).orElse(null);
    return Optional.ofNullable(hovered)
        .map(
            handle ->
                handle.equals(MIDDLE)
                    ? new Offer("Drag to move the box", Cursor.MOVE)
                    : new Offer("Drag to move this face of the box", Cursor.HAND));
  }

  @Override
  public boolean grab(Pointer pointer) {
    Handle handle = pointer.isPlainLeft() ? handleUnder(pointer).orElse(null) : null;
    if (handle == null) {
      return false;
    }
    BoxFrame frame = frame().orElseThrow();
    Point2D offset = pointer.view().toScreen(handle.on(frame)).orElseThrow().subtract(pointer.at());
    grip = new Grip(workspace.selectedLayer().orElseThrow().id(), frame, handle, offset);
    hovered = handle;
    workspace.hintProperty().set("Let go to leave the box here · Esc puts it back");
    return true;
  }

  @Override
  public void drag(Pointer pointer) {
    mouse = pointer.at();
    Grip held = grip;
    if (held != null) {
      Point2D to = mouse.add(held.offset());
      BoxFrame wanted =
          held.handle().equals(MIDDLE)
              ? moved(held.frame(), pointer.view(), to)
              : resized(held, pointer.view(), to);
      workspace.preview(project -> framed(project, held.layerId(), wanted));
    }
  }

  @Override
  public void release() {
    Grip held = grip;
    grip = null;
    if (held != null) {
      BoxFrame reached = frame().orElse(held.frame());
      workspace.edit(
          held.handle().equals(MIDDLE) ? "Move box" : "Resize box",
          project -> framed(project, held.layerId(), reached));
    }
  }

  @Override
  public void leave() {
    hovered = null;
  }

  @Override
  public boolean cancel() {
    boolean held = grip != null;
    grip = null;
    if (held) {
      workspace.cancelPreview();
    }
    return held;
  }

  @Override
  public void draw(Pen pen, Projection view, SceneTheme theme) {
    BoxFrame frame = frame().orElse(null);
    if (frame == null) {
      return;
    }
    Color edge = theme.accent().deriveColor(0, 1, 1, hovered == null ? 0.45 : 1);
    frame
        .edges()
        .forEach(ends -> pen.line(view, ends.get(0), ends.get(1), edge, hovered == null ? 1 : 1.6));
    for (Handle handle : handles(frame, view)) {
      Point2D at = view.toScreen(handle.on(frame)).orElseThrow();
      double radius = handle.equals(hovered) ? 7 : 5;
      pen.box(
          new Rectangle2D(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius),
          handle.equals(MIDDLE) ? 1 : radius,
          theme.accent(),
          Color.WHITE);
    }
    Handle shown = hovered;
    if (shown != null) {
      pen.tag(
          shown.equals(MIDDLE)
              ? List.of("Box", frame.label(0), frame.label(1), frame.label(2))
              : List.of(frame.label(shown.axis())),
          mouse.add(16, 16),
          theme);
    }
  }

  private Optional<BoxFrame> frame() {
    return workspace
        .selectedLayer()
        .filter(layer -> layer.visible() && workspace.toolProperty().get() == null)
        .flatMap(
            layer ->
                layer.data() instanceof Volume volume && layer.style() instanceof VolumeStyle style
                    ? Optional.ofNullable(style.box())
                        .map(box -> BoxFrame.of(volume, layer.hanging(), box))
                    : Optional.empty());
  }

  /**
   * Those ahead of the eye, but not a face that is seen square on, which could not follow the
   * mouse.
   */
  private static List<Handle> handles(BoxFrame frame, Projection view) {
    Optional<Point2D> middle = view.toScreen(frame.centre());
    int facing = frame.axisFacing(view);
    return Stream.concat(
            IntStream.range(0, 2 * BoxFrame.AXES)
                .mapToObj(face -> new Handle(face % BoxFrame.AXES, face < BoxFrame.AXES ? 0 : 1)),
            Stream.of(MIDDLE))
        .filter(
            handle ->
                view.toScreen(handle.on(frame))
                    .filter(
                        at ->
                            handle.equals(MIDDLE)
                                || handle.axis() != facing
                                || middle.filter(other -> other.distance(at) < REACH).isEmpty())
                    .isPresent())
        .toList();
  }

  private Optional<Handle> handleUnder(Pointer pointer) {
    return frame()
        .flatMap(
            frame -> {
              ToDoubleFunction<Handle> away =
                  handle -> away(pointer.view(), handle.on(frame), pointer.at());
              return handles(frame, pointer.view()).stream()
                  .filter(handle -> away.applyAsDouble(handle) <= REACH)
                  .min(Comparator.comparingDouble(away));
            });
  }

  private static double away(Projection view, Point3 point, Point2D pixel) {
    return view.toScreen(point).map(pixel::distance).orElse(Double.POSITIVE_INFINITY);
  }

  /** With the face at the index that brings its handle nearest to a pixel. */
  private static BoxFrame resized(Grip grip, Projection view, Point2D pixel) {
    Handle handle = grip.handle();
    BoxFrame frame = grip.frame();
    IndexRange range = frame.ranges().get(handle.axis());
    Stream<IndexRange> choices =
        handle.along() == 0
            ? IntStream.range(0, range.last())
                .mapToObj(first -> new IndexRange(first, range.last()))
            : IntStream.rangeClosed(range.first() + 1, frame.end(handle.axis()))
                .mapToObj(last -> new IndexRange(range.first(), last));
    return choices
        .map(choice -> frame.withRange(handle.axis(), choice))
        .min(Comparator.comparingDouble(choice -> away(view, handle.on(choice), pixel)))
        .orElse(frame);
  }

  /** Moved along the two axes that lie most across the view, until its middle is at a pixel. */
  private static BoxFrame moved(BoxFrame frame, Projection view, Point2D pixel) {
    int still = frame.axisFacing(view);
    Point3 middle = frame.centre();
    Point3D corner = view.toView(frame.pointAt(still, 0.5, 0, 0));
    Point3D normal =
        view.toView(frame.pointAt(still, 0.5, 1, 0))
            .subtract(corner)
            .crossProduct(view.toView(frame.pointAt(still, 0.5, 0, 1)).subtract(corner));
    Ray ray = view.rayThrough(pixel);
    double here = view.toView(ray.at(0)).subtract(corner).dotProduct(normal);
    double further = view.toView(ray.at(1)).subtract(corner).dotProduct(normal);
    Point3 to = ray.at(here / (here - further));
    BoxFrame moved = frame;
    for (int axis = 0; axis < BoxFrame.AXES; axis++) {
      IndexRange range = frame.ranges().get(axis);
      long wanted = Math.round(frame.indexOf(to, axis) - frame.indexOf(middle, axis));
      int shift = (int) Math.max(-range.first(), Math.min(frame.end(axis) - range.last(), wanted));
      moved = moved.withRange(axis, new IndexRange(range.first() + shift, range.last() + shift));
    }
    return moved;
  }

  private static Project framed(Project project, String layerId, BoxFrame frame) {
    return project.changing(
        layerId,
        layer ->
            layer.style() instanceof VolumeStyle style && style.box() != null
                ? layer.withStyle(style.withBox(frame.applyTo(style.box())))
                : layer);
  }
}
