package org.talik.app.picture;

import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.app.form.NumberField;
import org.talik.model.project.Project;

/** Asks for the size and the place of a picture of the scene. */
public final class PictureDialog {
  private PictureDialog() {}

  public static void show(Services services) {
    NumberField width = new NumberField(PictureSize.DEFAULT.width());
    NumberField height = new NumberField(PictureSize.DEFAULT.height());
    CheckBox dark = new CheckBox("Dark background");
    dark.setSelected(services.workspace().darkProperty().get());
    Form form = new Form();
    form.row("Size in pixels", width, new Label("×"), height);
    form.wide(dark);
    FormDialog dialog = new FormDialog(services.window(), "Save a picture", form);
    dialog.addCancel("Cancel", () -> {});
    dialog.addAccept(
        "Save…",
        () ->
            new PictureSize((int) width.required("the width"), (int) height.required("the height")),
        size -> save(services, size, dark.isSelected()));
    dialog.show();
  }

  private static void save(Services services, PictureSize size, boolean dark) {
    Project project = services.workspace().snapshot();
    services
        .prompts()
        .placeToSave("Save a picture", project.name() + ".png")
        .ifPresent(
            file ->
                services
                    .tasks()
                    .run(
                        "Drawing the picture",
                        progress -> {
                          PictureFile.write(project, size, dark, file);
                          return file;
                        },
                        written -> services.messages().inform("Saved " + written)));
  }
}
