package org.talik.render.workspace;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.talik.model.project.Carriers;
import org.talik.model.project.History;
import org.talik.model.project.Layer;
import org.talik.model.project.MapWindow;
import org.talik.model.project.Project;
import org.talik.model.project.SectionWindow;
import org.talik.model.project.ViewLayout;
import org.talik.model.project.Viewpoint;
import org.talik.model.symbol.Symbol;

/**
 * What all views share: the project with its history, the selection, the cursor and the camera.
 * Views watch it and edit through it, on the JavaFX thread, and never talk to each other.
 */
public final class Workspace {
  private final ReadOnlyObjectWrapper<Project> project;
  private final ReadOnlyIntegerWrapper revision = new ReadOnlyIntegerWrapper();
  private final ObjectProperty<@Nullable Selection> selection = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable Probe> cursor = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable Viewpoint> viewpoint = new SimpleObjectProperty<>();
  private final ObjectProperty<ViewLayout> layout = new SimpleObjectProperty<>(ViewLayout.DEFAULT);
  private final ObjectProperty<@Nullable MapWindow> mapWindow = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable SectionWindow> sectionWindow =
      new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable PickingTool> tool = new SimpleObjectProperty<>();
  private final ObjectProperty<PickingTool.Sketch> sketch =
      new SimpleObjectProperty<>(PickingTool.Sketch.NONE);
  private final ObjectProperty<List<Symbol>> symbols = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<Highlight> highlight = new SimpleObjectProperty<>(Highlight.NONE);
  private final ObjectProperty<@Nullable Handle> handle = new SimpleObjectProperty<>();
  private final BooleanProperty dark = new SimpleBooleanProperty(true);
  private final StringProperty hint = new SimpleStringProperty("");
  private Consumer<String> problems = System.err::println;
  private UnaryOperator<Project> lens = UnaryOperator.identity();
  private History history;
  private @Nullable Viewpoint framing;

  public Workspace(Project start) {
    history = new History(start);
    project = new ReadOnlyObjectWrapper<>(start);
    lookAs(start);
    tool.addListener(
        (property, before, now) -> {
          if (before != null) {
            before.cancel();
          }
          sketch.set(PickingTool.Sketch.NONE);
        });
  }

  /** Starts afresh on another project, with no history. */
  public void open(Project opened) {
    selection.set(null);
    cursor.set(null);
    highlight.set(Highlight.NONE);
    tool.set(null);
    lens = UnaryOperator.identity();
    history = new History(opened);
    framing = null;
    publish();
    lookAs(opened);
  }

  /** Takes on a project's camera, layout and zooms, which is no edit. */
  public void lookAs(Project other) {
    viewpoint.set(other.scene().viewpoint());
    layout.set(other.layout());
    mapWindow.set(other.layout().mapWindow());
    sectionWindow.set(other.layout().sectionWindow());
  }

  /** The project as it is shown, with any preview. */
  public Project project() {
    return project.get();
  }

  public ReadOnlyObjectProperty<Project> projectProperty() {
    return project.getReadOnlyProperty();
  }

  /** Counts up whenever the history changes. */
  public ReadOnlyIntegerProperty revisionProperty() {
    return revision.getReadOnlyProperty();
  }

  /** The project to save: as last edited, with the camera and the views as they are now. */
  public Project snapshot() {
    return history
        .current()
        .withScene(history.current().scene().withViewpoint(viewpoint.get()))
        .withLayout(
            layout.get().withMapWindow(mapWindow.get()).withSectionWindow(sectionWindow.get()));
  }

  /** Makes an undoable edit, which ends any preview. */
  public void edit(String label, UnaryOperator<Project> change) {
    history.commit(label, changed(change));
    publish();
  }

  /** Makes an edit that undoes together with the last one, if that has the same label. */
  public void extendEdit(String label, UnaryOperator<Project> change) {
    history.extend(label, changed(change));
    publish();
  }

  /** Shows a change, as during a drag, until the next preview or edit takes its place. */
  public void preview(UnaryOperator<Project> change) {
    project.set(lens.apply(changed(change)));
  }

  public void cancelPreview() {
    project.set(lens.apply(history.current()));
  }

  /** Changes what all views show, through any edits, without changing the project that is saved. */
  public void setLens(UnaryOperator<Project> changed) {
    lens = changed;
    cancelPreview();
  }

  public void undo() {
    history.undo();
    publish();
  }

  public void redo() {
    history.redo();
    publish();
  }

  public Optional<String> undoLabel() {
    return history.undoLabel();
  }

  public Optional<String> redoLabel() {
    return history.redoLabel();
  }

  public ObjectProperty<@Nullable Selection> selectionProperty() {
    return selection;
  }

  public Optional<Layer> selectedLayer() {
    return Optional.ofNullable(selection.get())
        .flatMap(chosen -> project().layer(chosen.layerId()));
  }

  public ObjectProperty<@Nullable Probe> cursorProperty() {
    return cursor;
  }

  /** The camera. Moving it is no edit. While it is null, the scene keeps all data in frame. */
  public ObjectProperty<@Nullable Viewpoint> viewpointProperty() {
    return viewpoint;
  }

  /** Where the scene was last seen from, also while it frames the data by itself. */
  public Optional<Viewpoint> seenFrom() {
    return Optional.ofNullable(viewpoint.get()).or(() -> Optional.ofNullable(framing));
  }

  /** The scene says where it has put its camera. */
  public void noteFraming(Viewpoint chosen) {
    framing = chosen;
  }

  /** What the map is zoomed to; null while it shows all. Changing it is no edit. */
  public ObjectProperty<@Nullable MapWindow> mapWindowProperty() {
    return mapWindow;
  }

  /** What the section is zoomed to; null while it shows all. Changing it is no edit. */
  public ObjectProperty<@Nullable SectionWindow> sectionWindowProperty() {
    return sectionWindow;
  }

  /** The open views and what the section shows. Changing it is no edit. */
  public ObjectProperty<ViewLayout> layoutProperty() {
    return layout;
  }

  /** The tool that has the left mouse button in every view; null while that navigates. */
  public ObjectProperty<@Nullable PickingTool> toolProperty() {
    return tool;
  }

  /** The shape that the tool is making. */
  public ObjectProperty<PickingTool.Sketch> sketchProperty() {
    return sketch;
  }

  /** What the tool in front shows in the scene and on the map. It is cleared when the tool goes. */
  public ObjectProperty<List<Symbol>> symbolsProperty() {
    return symbols;
  }

  /** The point that the tool in front lets the person drag in the scene. */
  public ObjectProperty<@Nullable Handle> handleProperty() {
    return handle;
  }

  public ObjectProperty<Highlight> highlightProperty() {
    return highlight;
  }

  public BooleanProperty darkProperty() {
    return dark;
  }

  /** One line on what the mouse does now. */
  public StringProperty hintProperty() {
    return hint;
  }

  /** Tells the person of something that went wrong behind a view. */
  public void reportProblem(String message) {
    problems.accept(message);
  }

  public void setOnProblem(Consumer<String> handler) {
    problems = handler;
  }

  private Project changed(UnaryOperator<Project> change) {
    return Carriers.rehung(change.apply(history.current()));
  }

  private void publish() {
    Selection chosen = selection.get();
    if (chosen != null && history.current().layer(chosen.layerId()).isEmpty()) {
      selection.set(null);
    }
    project.set(lens.apply(history.current()));
    revision.set(revision.get() + 1);
  }
}
