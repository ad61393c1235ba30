package org.talik.render.scene;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.talik.model.annotation.Annotation;
import org.talik.model.data.WellSet;
import org.talik.model.project.Project;
import org.talik.model.project.SceneSettings;
import org.talik.model.project.ViewLayout;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.model.well.Well;
import org.talik.render.annotation.AnnotationSheet;
import org.talik.render.camera.Framing;
import org.talik.render.camera.Projection;
import org.talik.render.drawing.DrawnLayer;
import org.talik.render.drawing.Viewing;
import org.talik.render.ink.SymbolSheet;
import org.talik.render.overlay.Overlays;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Selection;
import org.talik.render.workspace.Workspace;

/** The 3D view of a workspace. Use it on the JavaFX thread. */
public final class SceneView extends Region {
  private static final double ROOM_FOR_LEGENDS = 640;
  static final String NO_3D =
      "3D graphics are unavailable: JavaFX could not start OpenGL or Direct3D on this display."
          + " Update the graphics driver. On Linux without a graphics card, install Mesa"
          + " (sudo apt-get install libgl1 libgl1-mesa-dri) and start Talik with its launcher,"
          + " which allows software rendering.";

  static final Extent EMPTY_SITE = new Extent(0, 0, 0, 100, 100, 0);

  private final Workspace workspace;
  private final @Nullable Stage3D stage;
  private final Pen behind = new Pen();
  private final Pen inFront = new Pen();
  private final SymbolSheet symbols;
  private final AnnotationSheet annotations;
  private final Pen cursorPen = new Pen();
  private final Overlays overlays = new Overlays();
  private final Text notice = new Text();
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private final LayerBuilds builds;
  private final SceneMouse mouse;
  private final Motion motion = new Motion(this::update);
  private final ChangeListener<@Nullable Object> onChange = (property, before, now) -> changed(now);
  private final ChangeListener<@Nullable Viewpoint> onMove = (property, before, now) -> moved();
  private final ChangeListener<@Nullable Probe> onCursor = (property, before, now) -> markCursor();
  private List<DrawnLayer> layers = List.of();
  private Extent extent = Extent.EMPTY;
  private @Nullable Viewing viewing;
  private @Nullable Runnable framingWhenBuilt;
  private boolean jumping;
  private boolean disposed;

  public SceneView(Workspace workspace) {
    this(workspace, Platform.isSupported(ConditionalFeature.SCENE3D));
  }

  SceneView(Workspace workspace, boolean has3d) {
    this.workspace = workspace;
    stage = has3d ? new Stage3D() : null;
    symbols = new SymbolSheet(workspace);
    builds = new LayerBuilds(this::update, workspace::reportProblem);
    mouse = new SceneMouse(this, workspace, () -> new Picker(projection(), layers));
    annotations =
        new AnnotationSheet(
            this,
            workspace,
            Annotation.Place.SCENE,
            pixel -> new Picker(projection(), layers).spotAt(pixel));
    notice.setTextAlignment(TextAlignment.CENTER);
    notice.setManaged(false);
    notice.setText(has3d ? "" : NO_3D);
    getChildren()
        .addAll(
            behind.sheet(),
            stage == null ? notice : stage.node(),
            symbols.sheet(),
            annotations.sheet(),
            inFront.sheet(),
            cursorPen.sheet());
    getStyleClass().add("scene-view");
    setMinSize(0, 0);
    setPrefSize(800, 600);
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    setClip(clip);
    watched().forEach(property -> property.addListener(onChange));
    workspace.viewpointProperty().addListener(onMove);
    workspace.cursorProperty().addListener(onCursor);
    update();
  }

  /** A vertical exaggeration at which a project reads well. It passes over all the data once. */
  public static double suggestedExaggeration(Project project) {
    return FirstLook.exaggeration(project);
  }

  /** Brings all visible data into view, from the present direction. */
  public void frameAll() {
    frameOnceBuilt(
        () -> {
          if (workspace.viewpointProperty().get() != null) {
            jumpTo(framed(extent, projection().viewpoint()));
          }
        });
  }

  /** Fills the view with the selected layer, slice or well, or else with everything. */
  public void frameSelection() {
    frameOnceBuilt(
        () ->
            jumpTo(
                framed(
                    selectedExtent().filter(box -> !box.isEmpty()).orElse(extent),
                    projection().viewpoint())));
  }

  /** Looks at all visible data from a direction. The oblique view goes on keeping it in frame. */
  public void look(StandardView view) {
    frameOnceBuilt(
        () ->
            jumpTo(
                view == StandardView.OBLIQUE
                    ? null
                    : framed(
                        extent,
                        new Viewpoint(EMPTY_SITE.centre(), view.azimuth(), view.plunge(), 1))));
  }

  /** While this is true, two clicks measure between them. */
  public BooleanProperty rulerProperty() {
    return mouse.ruler().activeProperty();
  }

  /** Whether layers are still being built, so that the picture is not yet that of the project. */
  public ReadOnlyBooleanProperty busyProperty() {
    return busy.getReadOnlyProperty();
  }

  /** Where on the screen a point of the project is drawn; empty if that is outside this view. */
  public Optional<Point2D> screenPointOf(Point3 point) {
    return projection()
        .toScreen(point)
        .filter(getLayoutBounds()::contains)
        .map(this::localToScreen);
  }

  /** Stops watching the workspace and lets go of all meshes and textures. */
  public void dispose() {
    disposed = true;
    watched().forEach(property -> property.removeListener(onChange));
    workspace.viewpointProperty().removeListener(onMove);
    workspace.cursorProperty().removeListener(onCursor);
    motion.stop();
    builds.dispose();
    layers = List.of();
    if (stage != null) {
      stage.show(layers);
    }
    busy.set(false);
  }

  @Override
  protected void layoutChildren() {
    SceneTheme theme = SceneTheme.of(workspace.darkProperty().get());
    behind.begin(getWidth(), getHeight());
    theme.drawSky(behind, getWidth(), getHeight());
    if (stage == null) {
      behind.end();
      notice.setFill(theme.text());
      notice.setWrappingWidth(Math.max(100, Math.min(460, getWidth() - 40)));
      notice.relocate((getWidth() - notice.getWrappingWidth()) / 2, getHeight() / 3);
      return;
    }
    Projection view = projection();
    stage.show(layers);
    stage.aim(view, motion.isHurried());
    workspace.noteFraming(view.viewpoint());

    inFront.begin(getWidth(), getHeight());
    overlays.draw(
        behind,
        inFront,
        new Overlays.Frame(
            view,
            shownSettings(),
            theme,
            layers,
            extent,
            workspace.selectionProperty().get(),
            new Picker(view, layers)::hides),
        taken -> {
          symbols.draw(getWidth(), getHeight(), view::toScreen, taken);
          annotations.draw(view::toScreen, new Rectangle2D(0, 0, getWidth(), getHeight()), taken);
        });
    mouse.draw(inFront, view, theme);
    behind.end();
    inFront.end();
    markCursor();
  }

  /** It has a sheet of its own, so that it moves without the rest being drawn again. */
  private void markCursor() {
    if (isClosed()) {
      return;
    }
    cursorPen.begin(getWidth(), getHeight());
    mouse
        .foreignCursor()
        .ifPresent(
            cursor ->
                CursorMark.draw(
                    cursorPen,
                    projection(),
                    SceneTheme.of(workspace.darkProperty().get()),
                    cursor.position(),
                    extent));
    cursorPen.end();
  }

  /** A picture is drawn whichever views its project has open. */
  private boolean isClosed() {
    ViewLayout layout = workspace.layoutProperty().get();
    boolean behindATool =
        layout.tabs().stream()
            .anyMatch(tab -> tab.key().equals(layout.frontTab()) && !tab.besideViews());
    return getScene() == null && (!layout.scene() || behindATool);
  }

  private List<ObservableValue<?>> watched() {
    return List.of(
        workspace.projectProperty(),
        workspace.selectionProperty(),
        workspace.darkProperty(),
        workspace.layoutProperty(),
        workspace.toolProperty(),
        workspace.sketchProperty(),
        workspace.symbolsProperty(),
        workspace.handleProperty(),
        workspace.highlightProperty(),
        sceneProperty(),
        layoutBoundsProperty());
  }

  private void changed(@Nullable Object now) {
    if (now instanceof Project && !isClosed()) {
      motion.noteEdit();
    } else if (now instanceof PickingTool) {
      mouse.toolChanged();
    }
    update();
  }

  private void moved() {
    if (!jumping && !isClosed()) {
      motion.stir();
    }
    update();
  }

  /** Takes in any change. Drawing waits for the next layout, so that it happens once a frame. */
  private void update() {
    requestLayout();
    if (stage == null || disposed) {
      return;
    }
    if (isClosed()) {
      busy.set(false);
      return;
    }
    if (mouse.isDragging()) {
      motion.stir();
    }
    builds.show(workspace.project());
    layers = builds.drawn();
    extent =
        layers.stream()
            .map(drawn -> drawn.drawing().extent())
            .filter(box -> box.minZ() <= box.maxZ())
            .reduce(Extent.EMPTY, Extent::union);
    if (extent.isEmpty()) {
      mouse.ruler().clear();
    }
    Viewing present =
        Viewing.of(projection(), !extent.isEmpty() && getWidth() > 0 && getHeight() > 0);
    // Symbols are not rebuilt under a moving camera.
    if (viewing == null
        || !motion.isMoving()
        || !viewing.hasScale()
        || viewing.exaggeration() != present.exaggeration()) {
      viewing = present;
    }
    builds.request(workspace.project(), workspace.layoutProperty().get(), viewing);
    Runnable framing = framingWhenBuilt;
    if (framing != null && !builds.isBusy()) {
      framingWhenBuilt = null;
      framing.run();
    }
    if (!builds.isBusy() && !motion.isMoving()) {
      mouse.lookAgain();
    }
    busy.set(builds.isBusy());
  }

  /** Frames now, and again when layers that are on their way have shown how large they are. */
  private void frameOnceBuilt(Runnable framing) {
    framing.run();
    Viewpoint reached = workspace.viewpointProperty().get();
    framingWhenBuilt =
        !builds.isBusy() && !isClosed()
            ? null
            : () -> {
              if (Objects.equals(reached, workspace.viewpointProperty().get())) {
                framing.run();
              }
            };
  }

  private void jumpTo(@Nullable Viewpoint viewpoint) {
    jumping = true;
    workspace.viewpointProperty().set(viewpoint);
    jumping = false;
  }

  private Projection projection() {
    Viewpoint chosen = workspace.viewpointProperty().get();
    return projection(
        chosen != null
            ? chosen
            : framed(
                extent,
                new Viewpoint(
                    EMPTY_SITE.centre(),
                    FirstLook.azimuth(layers),
                    StandardView.OBLIQUE.plunge(),
                    1)));
  }

  private Projection projection(Viewpoint viewpoint) {
    return new Projection(viewpoint, workspace.project().scene(), getWidth(), getHeight());
  }

  private Viewpoint framed(Extent box, Viewpoint direction) {
    return Framing.fit(
        projection(direction),
        box.isEmpty() ? EMPTY_SITE : box,
        Overlays.room(getWidth(), getHeight(), shownSettings(), layers));
  }

  private Optional<Extent> selectedExtent() {
    Selection selection = workspace.selectionProperty().get();
    if (selection == null) {
      return Optional.empty();
    }
    Optional<DrawnLayer> chosen =
        layers.stream().filter(drawn -> drawn.layer().id().equals(selection.layerId())).findFirst();
    return SliceTool.planeOf(workspace.project(), selection)
        .map(
            plane ->
                plane.corners().stream().reduce(Extent.EMPTY, Extent::including, Extent::union))
        .or(
            () ->
                chosen.flatMap(
                    drawn ->
                        drawn.layer().data() instanceof WellSet set
                            ? set.wells().stream()
                                .filter(well -> well.name().equals(selection.part()))
                                .findFirst()
                                .map(Well::extent)
                            : Optional.empty()))
        .or(() -> chosen.map(drawn -> drawn.drawing().extent()));
  }

  /** Beside a tool the scene is narrow, and legends would cover much of it. */
  private SceneSettings shownSettings() {
    SceneSettings settings = workspace.project().scene();
    boolean crowded =
        getWidth() < ROOM_FOR_LEGENDS && !workspace.layoutProperty().get().frontTab().isEmpty();
    return crowded ? settings.withLegends(false) : settings;
  }
}
