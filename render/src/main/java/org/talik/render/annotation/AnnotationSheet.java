package org.talik.render.annotation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.model.space.Point3;
import org.talik.render.ink.CanvasInk;
import org.talik.render.ink.Tracing;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.Spot;
import org.talik.render.workspace.Workspace;

/** The annotations of a workspace over one view, where the mouse can move them. */
public final class AnnotationSheet {
  private final Workspace workspace;
  private final Annotation.Place place;
  private final CanvasInk ink = new CanvasInk();
  private final Region view;
  private final AnnotationMouse mouse;

  /** The function tells what lies under a pixel of the view. */
  public AnnotationSheet(
      Region view,
      Workspace workspace,
      Annotation.Place place,
      Function<Point2D, Optional<Spot>> spots) {
    this.view = view;
    this.workspace = workspace;
    this.place = place;
    mouse = new AnnotationMouse(view, workspace, place, spots);
  }

  public Node sheet() {
    return ink.sheet();
  }

  /** See {@link AnnotationPainter#paint}. */
  public void draw(
      Function<Point3, Optional<Point2D>> toScreen, Rectangle2D area, List<Rectangle2D> taken) {
    List<Annotations.Shown> shown = Annotations.shownIn(workspace.project(), place);
    if (shown.isEmpty()) {
      clear();
      return;
    }
    ink.begin(view.getWidth(), view.getHeight());
    List<Callout> drawn =
        new AnnotationPainter(ink, SceneTheme.of(workspace.darkProperty().get()))
            .paint(shown, place, toScreen, area, taken);
    Tracing.attach(
        ink.sheet(),
        on ->
            new AnnotationPainter(on, SceneTheme.of(workspace.darkProperty().get()))
                .paint(shown, place, toScreen, area, taken));
    ink.sheet().setVisible(!drawn.isEmpty());
    mouse.offer(drawn);
  }

  public void clear() {
    // Even a clear canvas costs software rendering a pass over every pixel.
    ink.sheet().setVisible(false);
    mouse.offer(List.of());
  }
}
