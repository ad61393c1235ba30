package org.talik.render.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Scale;
import org.jspecify.annotations.Nullable;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.model.project.SectionSettings;
import org.talik.model.project.SectionWindow;
import org.talik.model.project.ViewLayout;
import org.talik.model.space.Point3;
import org.talik.render.annotation.AnnotationSheet;
import org.talik.render.ink.Density;
import org.talik.render.ink.Ruling;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Selection;
import org.talik.render.workspace.Workspace;

/** Shows the slice, line, gather or section that the workspace's layout names, while it is open. */
public final class SectionView extends Region {
  private final Workspace workspace;
  private final PagePainter painter = new PagePainter();
  private final Pointers pointers = new Pointers();
  private final FrameQueue frames = new FrameQueue(this::accept, this::fail);
  private final ReadOnlyObjectWrapper<@Nullable Subject> subject = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private final SectionMouse mouse;
  private final AnnotationSheet annotations;
  private Composer.@Nullable Frame frame;
  private Composer.@Nullable Zoom zoom;
  private @Nullable Page page;
  private String failure = "";
  private @Nullable SectionWindow awaited;
  private boolean telling;
  private List<?> painted = List.of();

  public SectionView(Workspace workspace) {
    this.workspace = workspace;
    setId("section-view");
    setFocusTraversable(true);
    setMinSize(0, 0);
    getChildren().addAll(painter.nodes());
    annotations =
        new AnnotationSheet(
            this,
            workspace,
            Annotation.Place.SECTION,
            pixel -> page().flatMap(shown -> shown.spotAt(pixel)));
    // Under the names, which their lines would otherwise strike through.
    getChildren().add(getChildren().size() - 1, annotations.sheet());
    Label sign = new Label("Reading…");
    sign.getStyleClass().add("badge");
    sign.setStyle("-fx-background-color: -color-bg-default;");
    sign.relocate(Margins.LEFT + 8, Margins.TOP + 8);
    sign.visibleProperty().bind(frames.slow());
    getChildren().addAll(pointers.node(), sign);
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    setClip(clip);
    mouse = new SectionMouse(this, workspace);
    addEventHandler(KeyEvent.KEY_PRESSED, this::key);
    Stream.of(
            workspace.projectProperty(),
            workspace.layoutProperty(),
            workspace.darkProperty(),
            workspace.highlightProperty())
        .forEach(source -> source.addListener((property, before, now) -> refresh()));
    workspace.selectionProperty().addListener((property, before, now) -> follow(now));
    workspace.cursorProperty().addListener((property, before, now) -> drawPointers());
    workspace.sketchProperty().addListener((property, before, now) -> drawPointers());
    workspace.toolProperty().addListener((property, before, now) -> mouse.lookAgain());
    workspace
        .sectionWindowProperty()
        .addListener(
            (property, before, now) -> {
              if (!telling) {
                awaited = now;
                fit();
              }
            });
    awaited = workspace.sectionWindowProperty().get();
    refresh();
  }

  /** What is shown; null while the view is closed or the project has nothing for it. */
  public ReadOnlyObjectProperty<@Nullable Subject> subjectProperty() {
    return subject.getReadOnlyProperty();
  }

  /** True until the picture is that of the project, the settings and the zoom. */
  public ReadOnlyBooleanProperty busyProperty() {
    return busy.getReadOnlyProperty();
  }

  /** Where on the screen a point is drawn, carried square on to the section; empty out of sight. */
  public Optional<Point2D> screenPointOf(Point3 point) {
    return page()
        .flatMap(shown -> Optional.of(shown.pixelOf(point)).filter(shown.plot().box()::contains))
        .map(this::localToScreen);
  }

  /** The view as it is on the screen, without the cursor. */
  public Image picture() {
    SnapshotParameters parameters = new SnapshotParameters();
    parameters.setTransform(new Scale(Density.of(this), Density.of(this)));
    pointers.node().setVisible(false);
    Image image = snapshot(parameters, null);
    pointers.node().setVisible(true);
    return image;
  }

  /** Changes the settings, which from then on name what is shown. */
  public void change(UnaryOperator<SectionSettings> change) {
    ViewLayout layout = workspace.layoutProperty().get();
    Subject now = subject.get();
    workspace
        .layoutProperty()
        .set(
            layout.withSectionSettings(
                change.apply(now == null ? settings() : now.shownIn(settings()))));
  }

  /** Moves the slice or gather by some of the settings' steps. */
  public void step(int steps) {
    Subject now = subject.get();
    if (now != null) {
      moveTo(now.index() + steps * settings().step());
    }
  }

  /**
   * Moves the layer's own slice or gather, so that all views follow. A run of moves is one undo.
   */
  public void moveTo(int index) {
    Subject now = subject.get();
    int held = now == null ? 0 : Math.max(0, Math.min(now.count() - 1, index));
    if (now != null && held != now.index() && !mouse.isDragging()) {
      workspace.extendEdit(
          now instanceof Subject.OfSlice ? "Step through slices" : "Step through gathers",
          project -> project.changing(now.layer().id(), layer -> now.moved(layer, held)));
    }
  }

  /** The scale of what is shown. Only evenly spaced traces at surveyed places have one across. */
  public Optional<Ruling> ruling() {
    return page().flatMap(shown -> shown.sheet().ruling(shown.plot()));
  }

  /** Shows the whole section. */
  public void fit() {
    zoom = null;
    refresh();
  }

  Optional<Page> page() {
    return Optional.ofNullable(page);
  }

  void show(Area area) {
    if (page != null) {
      Area held = area.within(page.sheet().widest(page.plot().width(), page.plot().height()));
      Area all = page.sheet().fitted(page.plot().width(), page.plot().height());
      zoom =
          held.isLike(all)
              ? null
              : new Composer.Zoom(
                  page.sheet(), held, page.plot().box().getWidth() / page.plot().height());
      page = painter.pageOf(page.frame(), new Plot(page.plot().box(), held));
      refresh();
    }
  }

  /** Widens the area by a factor each way, about a point. */
  void zoom(double u, double v, double across, double down) {
    if (page != null) {
      Area area = page.plot().area();
      Dimension2D least = page.sheet().narrowest();
      Area most = page.sheet().widest(page.plot().width(), page.plot().height());
      double floorAcross = Math.min(1, least.getWidth() / area.width());
      double floorDown = Math.min(1, least.getHeight() / area.height());
      // Zooming both ways stops for both at once, which keeps the proportions.
      double floor = across == down ? Math.max(floorAcross, floorDown) : 0;
      show(
          area.scaled(
              u,
              v,
              Math.min(most.width() / area.width(), Math.max(across, Math.max(floor, floorAcross))),
              Math.min(most.height() / area.height(), Math.max(down, Math.max(floor, floorDown)))));
    }
  }

  void drawPointers() {
    if (page == null) {
      pointers.clear();
    } else {
      pointers.draw(page, workspace, mouse.position(), mouse.boxCorner());
    }
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    Subject now = subject.get();
    Rectangle2D box = painter.boxFor(frame, getWidth(), getHeight());
    if (now != null) {
      ask(now, box);
      shareZoom(now, box);
    }
    page =
        frame == null
            ? null
            : painter.pageOf(
                frame,
                new Plot(
                    box,
                    Composer.Zoom.areaOf(zoom, frame.sheet(), box.getWidth(), box.getHeight())));
    paint(
        now == null
            ? "Import a volume, a seismic line or a resistivity section to see it here"
            : failure);
    busy.set(now != null && frames.isRunning());
  }

  private void ask(Subject now, Rectangle2D box) {
    frames.ask(
        new Composer.Request(
            workspace.project(),
            now,
            settings(),
            zoom,
            (int) box.getWidth(),
            (int) box.getHeight(),
            Density.of(this),
            workspace.darkProperty().get(),
            workspace.highlightProperty().get()));
  }

  /**
   * Takes up the workspace's zoom once the sheet that it is meant for is here, or tells it ours.
   */
  private void shareZoom(Subject now, Rectangle2D box) {
    SectionWindow wanted = awaited;
    tellZoom();
    if (wanted != null && frame != null && !frames.isRunning()) {
      awaited = null;
      zoom =
          new Composer.Zoom(
              frame.sheet(),
              new Area(wanted.left(), wanted.right(), wanted.top(), wanted.bottom()),
              wanted.shape());
      ask(now, box);
    }
  }

  private void tellZoom() {
    if (awaited == null) {
      telling = true;
      workspace.sectionWindowProperty().set(zoom == null ? null : zoom.window());
      telling = false;
    }
  }

  /** The pointers' own nodes ask for a layout too, and must not cost a whole repaint. */
  private void paint(String message) {
    SceneTheme theme = SceneTheme.of(workspace.darkProperty().get());
    Selection selected = workspace.selectionProperty().get();
    List<?> state =
        Arrays.asList(
            page,
            message,
            theme,
            selected,
            getWidth(),
            getHeight(),
            Annotations.shownIn(workspace.project(), Annotation.Place.SECTION));
    if (!state.equals(painted)) {
      painted = state;
      if (page == null) {
        painter.paintMessage(message, getWidth(), getHeight(), theme);
        annotations.clear();
      } else {
        painter.paint(page, getWidth(), getHeight(), theme, selected);
        Page shown = page;
        annotations.draw(
            point -> shown.pixelNear(point, settings().wellDistance()),
            shown.plot().box(),
            new ArrayList<>(shown.tags().boxes()));
      }
      mouse.lookAgain();
      drawPointers();
    }
  }

  private SectionSettings settings() {
    return workspace.layoutProperty().get().sectionSettings();
  }

  private void refresh() {
    subject.set(
        workspace.layoutProperty().get().section()
            ? Subjects.shown(workspace.project(), settings()).orElse(null)
            : null);
    if (subject.get() == null) {
      frames.clear();
      frame = null;
      page = null;
      zoom = null;
      tellZoom();
    }
    busy.set(subject.get() != null);
    requestLayout();
  }

  private void follow(@Nullable Selection selection) {
    if (selection != null && workspace.toolProperty().get() == null) {
      Subjects.selected(workspace.project(), settings(), selection)
          .ifPresent(chosen -> change(chosen::shownIn));
    }
    requestLayout();
  }

  private void accept(Composer.Frame made) {
    frame = made;
    failure = "";
    zoom = zoom == null ? null : zoom.on(made.sheet()).orElse(null);
    // The page must not pair the new zoom with the old sheet before the next layout.
    if (page != null) {
      Rectangle2D box = page.plot().box();
      page =
          painter.pageOf(
              made,
              new Plot(
                  box, Composer.Zoom.areaOf(zoom, made.sheet(), box.getWidth(), box.getHeight())));
    }
    requestLayout();
  }

  private void fail(String message) {
    if (!message.equals(failure)) {
      workspace.reportProblem(message);
    }
    failure = message;
    frame = null;
    page = null;
    requestLayout();
  }

  private void key(KeyEvent event) {
    PickingTool tool = workspace.toolProperty().get();
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    switch (event.getCode()) {
      case RIGHT, DOWN, PAGE_DOWN -> step(1);
      case LEFT, UP, PAGE_UP -> step(-1);
      case HOME -> fit();
      case ENTER -> Optional.ofNullable(tool).ifPresent(PickingTool::finish);
      case ESCAPE -> {
        if (tool != null && !tool.cancel()) {
          workspace.toolProperty().set(null);
        }
      }
      default -> {
        return;
      }
    }
    mouse.lookAgain();
    event.consume();
  }
}
