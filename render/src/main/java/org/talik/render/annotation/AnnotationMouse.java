package org.talik.render.annotation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.render.workspace.Spot;
import org.talik.render.workspace.Workspace;

/** Drags an annotation's words or one of its points, ahead of what the view itself would do. */
public final class AnnotationMouse {
  private static final double REACH = 7;
  private static final double SLOP = 3;
  private static final int WORDS = -1;

  private final Region view;
  private final Workspace workspace;
  private final Annotation.Place place;
  private final Function<Point2D, Optional<Spot>> spots;
  private List<Callout> callouts = List.of();
  private @Nullable Grip held;
  private @Nullable UnaryOperator<Project> move;

  /** A point of a callout by its index, or its words, and where the mouse took hold. */
  private record Grip(Callout callout, int point, Point2D at) {}

  /** The function tells what lies under a pixel of the view. */
  public AnnotationMouse(
      Region view,
      Workspace workspace,
      Annotation.Place place,
      Function<Point2D, Optional<Spot>> spots) {
    this.place = place;
    this.view = view;
    this.workspace = workspace;
    this.spots = spots;
    view.addEventFilter(MouseEvent.MOUSE_MOVED, this::hover);
    view.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
    view.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
    view.addEventFilter(MouseEvent.MOUSE_RELEASED, this::release);
  }

  /** What the view has just drawn. */
  public void offer(List<Callout> drawn) {
    callouts = drawn;
  }

  private void hover(MouseEvent event) {
    gripAt(event)
        .ifPresent(
            grip -> {
              view.setCursor(Cursor.MOVE);
              workspace
                  .hintProperty()
                  .set(
                      "Drag to move "
                          + (grip.point() == WORDS ? "the words" : "this point")
                          + " · double-click to edit or remove");
              event.consume();
            });
  }

  private void press(MouseEvent event) {
    if (held == null && event.getButton() == MouseButton.PRIMARY) {
      held = gripAt(event).orElse(null);
    }
    if (held != null) {
      event.consume();
    }
  }

  private void drag(MouseEvent event) {
    Grip grip = held;
    if (grip == null) {
      return;
    }
    event.consume();
    Point2D mouse = pointOf(event);
    if (move != null || mouse.distance(grip.at()) >= SLOP) {
      moved(grip, mouse)
          .ifPresent(
              mark -> {
                move = project -> Annotations.changing(project, mark.id(), old -> mark);
                workspace.preview(move);
              });
    }
  }

  private void release(MouseEvent event) {
    // A busy machine can drop every move between the press and the release.
    drag(event);
    Grip grip = held;
    if (grip == null || event.getButton() != MouseButton.PRIMARY) {
      return;
    }
    UnaryOperator<Project> made = move;
    held = null;
    move = null;
    if (made != null) {
      workspace.edit("Move an annotation", made);
    } else if (event.getClickCount() == 2) {
      view.fireEvent(new AnnotationEvent(grip.callout().mark().id()));
    }
  }

  private Optional<Annotation> moved(Grip grip, Point2D mouse) {
    Annotation mark = grip.callout().mark();
    Rectangle2D plate = grip.callout().plate();
    if (grip.point() == WORDS && plate != null) {
      Point2D offset =
          mouse
              .subtract(grip.at())
              .subtract(grip.callout().root())
              .add(plate.getMinX() + plate.getWidth() / 2, plate.getMinY() + plate.getHeight() / 2);
      return Optional.of(mark.withOffset(new Point2(offset.getX(), offset.getY())));
    }
    return spots
        .apply(mouse)
        .map(
            spot -> {
              List<Point3> points = new ArrayList<>(mark.points());
              Point3 old = points.get(grip.point());
              // The map knows nothing of depth, and must not lift a buried point to the ground.
              boolean inPlan =
                  mark.hasElevation() && place == Annotation.Place.MAP && !isOnTheGround(old, grip);
              points.set(
                  grip.point(),
                  inPlan || Double.isNaN(spot.position().z())
                      ? spot.position().onMap().at(old.z())
                      : spot.position());
              return mark.withPoints(
                  points,
                  inPlan || points.size() > 1
                      ? mark.carrier()
                      : AnnotationTool.carrierOf(spot, workspace.project()));
            });
  }

  private boolean isOnTheGround(Point3 point, Grip grip) {
    return spots
        .apply(grip.callout().points().get(grip.point()))
        .filter(under -> Math.abs(under.position().z() - point.z()) <= under.pixelSize())
        .isPresent();
  }

  private Optional<Grip> gripAt(MouseEvent event) {
    if (workspace.toolProperty().get() != null) {
      return Optional.empty();
    }
    Point2D mouse = pointOf(event);
    for (Callout callout : callouts) {
      for (int k = 0; k < callout.points().size(); k++) {
        if (callout.points().get(k).distance(mouse) <= REACH) {
          return Optional.of(new Grip(callout, k, mouse));
        }
      }
    }
    return callouts.stream()
        .filter(callout -> callout.plate() != null && callout.plate().contains(mouse))
        .findFirst()
        .map(callout -> new Grip(callout, WORDS, mouse));
  }

  private static Point2D pointOf(MouseEvent event) {
    return new Point2D(event.getX(), event.getY());
  }
}
