package org.talik.app.annotation;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.model.project.Project;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.Workspace;

/** An annotation's words, colour and views. They show in the views as they are changed. */
final class AnnotationDialog {
  private static final double MARGIN = 16;

  private final Workspace workspace;
  private final Annotation start;
  private final BiFunction<Project, Annotation, Project> putting;
  private final TextField text = new TextField();
  private final ColorPicker colour = new ColorPicker();
  private final Map<Annotation.Place, CheckBox> places = new EnumMap<>(Annotation.Place.class);
  private final CheckBox automatic = new CheckBox("Let the words find their own place");
  private final FormDialog dialog;

  private AnnotationDialog(
      Services services, Annotation start, BiFunction<Project, Annotation, Project> putting) {
    workspace = services.workspace();
    this.start = start;
    this.putting = putting;
    text.setId("annotation-text");
    text.setText(start.text());
    text.setPrefColumnCount(28);
    text.setPromptText(start.kind() == Annotation.Kind.LABEL ? "What is here?" : "Optional");
    colour.setValue(SceneTheme.colour(start.colour()));
    HBox views =
        new HBox(
            16,
            place(Annotation.Place.SCENE, "3D scene"),
            place(Annotation.Place.SECTION, "Sections through it"),
            place(Annotation.Place.MAP, "Map"));
    Form form = new Form();
    form.row("Words", text);
    if (start.kind() == Annotation.Kind.DIMENSION) {
      form.fact("Length", start.withText("").words(Annotation.Place.SCENE));
    }
    form.row("Colour", colour);
    form.row("Drawn in", views);
    if (!start.hasElevation()) {
      form.note("The map has no elevation here, so only the map can draw it.");
    }
    automatic.setSelected(start.offset() == null);
    if (start.offset() != null) {
      form.wide(automatic);
    }
    Stream.of(text.textProperty(), colour.valueProperty(), automatic.selectedProperty())
        .forEach(property -> property.addListener((source, before, now) -> preview()));
    dialog = new FormDialog(services.window(), start.kind().title(), form);
  }

  static void add(Services services, Annotation mark) {
    new AnnotationDialog(services, mark, Annotations::adding).show("Add", "Add an annotation");
  }

  static void edit(Services services, String id) {
    for (Annotation mark : Annotations.allIn(services.workspace().project())) {
      if (mark.id().equals(id)) {
        AnnotationDialog editor =
            new AnnotationDialog(
                services,
                mark,
                (project, changed) -> Annotations.changing(project, id, old -> changed));
        editor
            .dialog
            .addButton("Remove", () -> remove(services.workspace(), id))
            .setId("remove-annotation");
        editor.show("Change", "Change an annotation");
      }
    }
  }

  static void remove(Workspace workspace, String id) {
    workspace.edit("Remove an annotation", project -> Annotations.removing(project, id));
  }

  private void show(String verb, String label) {
    dialog.addCancel("Cancel", workspace::cancelPreview);
    dialog.addAccept(
        verb,
        this::checked,
        mark -> workspace.edit(label, project -> putting.apply(project, mark)));
    preview();
    dialog.show();
    text.requestFocus();
    // In the middle of the window it would cover what it previews.
    Stage stage = (Stage) text.getScene().getWindow();
    Window owner = stage.getOwner();
    stage.setX(Math.max(owner.getX(), owner.getX() + owner.getWidth() - stage.getWidth() - MARGIN));
    stage.setY(
        Math.max(owner.getY(), owner.getY() + owner.getHeight() - stage.getHeight() - 5 * MARGIN));
  }

  private CheckBox place(Annotation.Place place, String name) {
    boolean possible = start.hasElevation() || place == Annotation.Place.MAP;
    CheckBox box = new CheckBox(name);
    box.setSelected(possible && start.places().contains(place));
    box.setDisable(!possible);
    box.setMinWidth(Region.USE_PREF_SIZE);
    box.setOnAction(event -> preview());
    places.put(place, box);
    return box;
  }

  private void preview() {
    workspace.preview(project -> putting.apply(project, entered()));
  }

  private Annotation checked() {
    Annotation mark = entered();
    if (mark.kind() == Annotation.Kind.LABEL && mark.text().isEmpty()) {
      throw new IllegalArgumentException("A label needs some words.");
    }
    if (mark.places().isEmpty()) {
      throw new IllegalArgumentException("Tick at least one view to draw it in.");
    }
    return mark;
  }

  private Annotation entered() {
    return start
        .withText(text.getText().strip())
        .withColour(Integer.parseInt(colour.getValue().toString().substring(2, 8), 16))
        .withPlaces(
            places.keySet().stream()
                .filter(place -> Objects.requireNonNull(places.get(place)).isSelected())
                .toList())
        .withOffset(automatic.isSelected() ? null : start.offset());
  }
}
