package org.talik.render.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.talik.model.annotation.Annotation;
import org.talik.model.project.Layer;
import org.talik.model.project.MapWindow;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.render.annotation.AnnotationSheet;
import org.talik.render.ink.Density;
import org.talik.render.ink.Ruling;
import org.talik.render.ink.SymbolSheet;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Workspace;

/** The map of a workspace, north up. It does no work while it is not in a window. */
public final class MapView extends Region {
  private static final double CROSS = 11;

  private final Workspace workspace;
  private final ImageView backdrop = new ImageView();
  private final MapInk ink = new MapInk();
  private final Pen marks = new Pen();
  private final SymbolSheet symbols;
  private final AnnotationSheet annotations;
  private final MapBuilds builds;
  private final MapMouse mouse;
  private @Nullable MapContent content;

  private boolean inkIsStale = true;

  public MapView(Workspace workspace) {
    this.workspace = workspace;
    symbols = new SymbolSheet(workspace);
    builds = new MapBuilds(this::take, workspace::reportProblem);
    mouse = new MapMouse(this, workspace);
    annotations =
        new AnnotationSheet(
            this, workspace, Annotation.Place.MAP, pixel -> Optional.of(mouse.spotAt(pixel)));
    setId("map-view");
    setMinSize(0, 0);
    setPrefSize(600, 500);
    backdrop.setManaged(false);
    getChildren()
        .addAll(backdrop, symbols.sheet(), ink.sheet(), annotations.sheet(), marks.sheet());
    for (ObservableValue<?> property :
        List.of(
            workspace.projectProperty(),
            workspace.selectionProperty(),
            workspace.darkProperty(),
            workspace.mapWindowProperty(),
            layoutBoundsProperty(),
            sceneProperty())) {
      property.addListener((source, before, now) -> update());
    }
    workspace.symbolsProperty().addListener((source, before, now) -> drawSymbols());
    workspace.highlightProperty().addListener((source, before, now) -> drawSymbols());
    for (ObservableValue<?> property :
        List.of(workspace.cursorProperty(), workspace.sketchProperty(), workspace.toolProperty())) {
      property.addListener((source, before, now) -> drawMarks());
    }
  }

  /** Shows all the data, and goes on doing so until the map is moved. */
  public void frameAll() {
    workspace.mapWindowProperty().set(null);
  }

  public ReadOnlyBooleanProperty busyProperty() {
    return builds.busyProperty();
  }

  public Optional<Ruling> ruling() {
    double scale = frame().metresPerPixel();
    return Ruling.of(new Rectangle2D(0, 0, getWidth(), getHeight()), scale, scale, true);
  }

  /** Where on the screen a place is drawn. */
  public Point2D screenPointOf(Point2 place) {
    return localToScreen(frame().toScreen(place));
  }

  public void dispose() {
    builds.dispose();
  }

  Optional<MapContent> content() {
    return Optional.ofNullable(content);
  }

  MapFrame frame() {
    MapWindow chosen = workspace.mapWindowProperty().get();
    MapFrame frame =
        chosen != null
            ? MapFrame.of(chosen, getWidth(), getHeight())
            : content != null
                ? content.backdrop().frame()
                : new MapFrame(new Point2(0, 0), 1, 0, 0);
    return frame.resized(getWidth(), getHeight());
  }

  void moveTo(MapFrame frame) {
    workspace.mapWindowProperty().set(frame.window());
  }

  /** Draws what follows the mouse: the shape being made, the brush, and another view's cursor. */
  void drawMarks() {
    if (getScene() == null) {
      return;
    }
    MapFrame frame = frame();
    SceneTheme theme = theme();
    marks.begin(getWidth(), getHeight());
    drawSketch(frame, theme);
    PickingTool tool = workspace.toolProperty().get();
    Probe probe = workspace.cursorProperty().get();
    Optional<Point2D> pointer = mouse.pointer();
    if (pointer.isPresent() && tool != null && tool.brushRadius() > 0) {
      marks.dot(pointer.get(), tool.brushRadius(), Color.TRANSPARENT, theme.warning());
    } else if (pointer.isEmpty() && probe != null) {
      Point2D at = frame.toScreen(probe.position().onMap());
      for (Color colour : List.of(theme.plate(), theme.warning())) {
        double width = colour.equals(theme.plate()) ? 4 : 1.6;
        marks.line(at.subtract(CROSS, 0), at.add(CROSS, 0), colour, width);
        marks.line(at.subtract(0, CROSS), at.add(0, CROSS), colour, width);
      }
    }
    marks.end();
  }

  @Override
  protected void layoutChildren() {
    if (!inkIsStale) {
      return;
    }
    inkIsStale = false;
    setClip(new Rectangle(getWidth(), getHeight()));
    setBackground(Background.fill(theme().skyBottom()));
    backdrop.setVisible(content != null);
    ink.sheet().setVisible(content != null);
    if (content != null) {
      // The last painting is moved and stretched until the next is ready.
      MapFrame frame = frame();
      Backdrop painted = content.backdrop();
      double stretch =
          painted.frame().metresPerPixel() / painted.density() / frame.metresPerPixel();
      Point2D corner = frame.toScreen(painted.frame().toMap(0, 0));
      backdrop.setX(corner.getX());
      backdrop.setY(corner.getY());
      backdrop.setFitWidth(painted.width() * stretch);
      backdrop.setFitHeight(painted.height() * stretch);
      ink.draw(content, frame, theme(), workspace.selectionProperty().get());
    }
    drawSymbols();
    drawMarks();
  }

  private void drawSymbols() {
    if (getScene() != null) {
      MapFrame frame = frame();
      Function<Point3, Optional<Point2D>> toScreen =
          point -> Optional.of(frame.toScreen(point.onMap()));

      List<Rectangle2D> taken = new ArrayList<>(ink.written());
      symbols.draw(getWidth(), getHeight(), toScreen, taken);
      annotations.draw(toScreen, new Rectangle2D(0, 0, getWidth(), getHeight()), taken);
    }
  }

  private void drawSketch(MapFrame frame, SceneTheme theme) {
    PickingTool.Sketch sketch = workspace.sketchProperty().get();
    List<Point2D> points =
        new ArrayList<>(
            sketch.points().stream().map(point -> frame.toScreen(point.onMap())).toList());
    if (points.isEmpty()) {
      return;
    }
    points.forEach(point -> marks.dot(point, 3.5, theme.warning(), theme.plate()));
    mouse.pointer().ifPresent(points::add);
    if (sketch.closed()) {
      points.add(points.get(0));
    }
    for (int k = 1; k < points.size(); k++) {
      marks.line(points.get(k - 1), points.get(k), theme.warning(), 2);
    }
  }

  private void update() {
    inkIsStale = true;
    requestLayout();
    if (getScene() != null && getWidth() > 0 && getHeight() > 0) {
      builds.request(
          new MapBuilds.Request(
              workspace.project(),
              workspace.selectedLayer().map(Layer::id).orElse(""),
              workspace.mapWindowProperty().get() == null ? null : frame(),
              getWidth(),
              getHeight(),
              Density.of(this)));
    }
  }

  private void take(Optional<MapContent> built) {
    Extent before = content == null ? Extent.EMPTY : content.extent();
    content = built.orElse(null);
    built
        .map(MapContent::backdrop)
        .ifPresent(
            painted -> {
              WritableImage image = new WritableImage(painted.width(), painted.height());
              image
                  .getPixelWriter()
                  .setPixels(
                      0,
                      0,
                      painted.width(),
                      painted.height(),
                      PixelFormat.getIntArgbInstance(),
                      painted.pixels(),
                      0,
                      painted.width());
              backdrop.setImage(image);
            });
    inkIsStale = true;
    requestLayout();
    // Another site altogether would lie out of sight.
    if (built
        .filter(
            now -> now.extent().mapGapTo(before) > 0 && now.extent().mapGapTo(frame().extent()) > 0)
        .isPresent()) {
      frameAll();
    }
  }

  private SceneTheme theme() {
    return SceneTheme.of(workspace.darkProperty().get());
  }
}
