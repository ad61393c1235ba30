package org.talik.render.composite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;
import org.talik.render.annotation.AnnotationMouse;
import org.talik.render.annotation.AnnotationPainter;
import org.talik.render.annotation.AnnotationTool;
import org.talik.render.annotation.Callout;
import org.talik.render.ink.Ink;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Frame;
import org.talik.render.section.SectionLine;
import org.talik.render.workspace.Spot;
import org.talik.render.workspace.Workspace;

/** Draws, places and moves the annotations that lie within reach of a composite's line. */
final class CompositeAnnotations {
  private final CompositeBoard board;
  private final Workspace workspace;
  private final AnnotationMouse mouse;
  private final InvalidationListener onSketch;

  CompositeAnnotations(CompositeBoard board, Workspace workspace) {
    this.board = board;
    this.workspace = workspace;
    mouse = new AnnotationMouse(board, workspace, Annotation.Place.SECTION, this::spotAt);
    onSketch = property -> board.redraw();
    workspace.sketchProperty().addListener(new WeakInvalidationListener(onSketch));
    board.addEventFilter(MouseEvent.ANY, this::place);
    board.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
  }

  /** In a stack each pane has the shapes, and the first has the words. */
  void paint(Ink ink, SceneTheme theme, Assembly assembly, Project project) {
    List<Annotations.Shown> shown =
        new ArrayList<>(Annotations.shownIn(project, Annotation.Place.SECTION));
    for (Point3 clicked : workspace.sketchProperty().get().points()) {
      shown.add(
          new Annotations.Shown(Annotation.of(Annotation.Kind.LABEL, "", List.of(clicked)), 1));
    }
    List<Callout> drawn = new ArrayList<>();
    boolean first = true;
    for (Pane pane : board.panes()) {
      if (pane.kind() == Pane.Kind.DATA && !shown.isEmpty()) {
        Rectangle2D area = pane.frame().area();
        List<Rectangle2D> taken = new ArrayList<>(assembly.marks().names(ink, pane.frame()));
        if (!Double.isNaN(board.swipeX())) {
          taken.add(new Rectangle2D(area.getMinX(), area.getMaxY() - 33, area.getWidth(), 26));
        }
        AnnotationPainter painter = new AnnotationPainter(ink, theme);
        Function<Point3, Optional<Point2D>> toScreen =
            point ->
                assembly
                    .line()
                    .placeOf(point.onMap())
                    .filter(place -> Math.abs(place.offset()) <= assembly.setup().reach())
                    .map(place -> pane.frame().pixel(place.distance(), point.z()));
        drawn.addAll(
            first
                ? painter.paint(shown, Annotation.Place.SECTION, toScreen, area, taken)
                : painter.paintShapes(shown, toScreen, area));
        first = false;
      }
    }
    mouse.offer(drawn);
  }

  private void place(MouseEvent event) {
    if (!(workspace.toolProperty().get() instanceof AnnotationTool tool)) {
      return;
    }
    if (event.getEventType().equals(MouseEvent.MOUSE_MOVED)) {
      board.setCursor(Cursor.CROSSHAIR);
      workspace.hintProperty().set(tool.hint());
      event.consume();
    } else if (event.getButton() == MouseButton.PRIMARY) {
      event.consume();
      board.requestFocus();
      if (event.getEventType().equals(MouseEvent.MOUSE_RELEASED) && event.getClickCount() == 2) {
        tool.finish();
      } else if (event.getEventType().equals(MouseEvent.MOUSE_RELEASED)) {
        tool.click(spotAt(new Point2D(event.getX(), event.getY())));
      }
    }
  }

  private void key(KeyEvent event) {
    if (workspace.toolProperty().get() instanceof AnnotationTool tool) {
      if (event.getCode() == KeyCode.ENTER) {
        tool.finish();
      } else if (event.getCode() == KeyCode.ESCAPE && !tool.cancel()) {
        workspace.toolProperty().set(null);
      }
    }
  }

  private Optional<Spot> spotAt(Point2D pixel) {
    return board.panes().stream()
        .filter(pane -> pane.kind() == Pane.Kind.DATA && pane.frame().area().contains(pixel))
        .findFirst()
        .map(Pane::frame)
        .flatMap(frame -> board.assembly().map(assembly -> spotOn(assembly.line(), frame, pixel)));
  }

  private static Spot spotOn(SectionLine line, Frame frame, Point2D pixel) {
    double distance = Math.max(line.from(), Math.min(line.to(), frame.valueX(pixel.getX())));
    return new Spot(
        line.pointAt(distance).at(frame.valueY(pixel.getY())),
        frame.valueX(1) - frame.valueX(0),
        "",
        null);
  }
}
