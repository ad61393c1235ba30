package org.talik.app.film;

import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.figure.FigureDialog;
import org.talik.app.figure.Stages;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.app.picture.PictureSize;
import org.talik.model.project.Project;

/** The command that writes the story as a film. */
public final class FilmCommand {
  private FilmCommand() {}

  public static UserCommand of(Services services, Stages stages) {
    return new UserCommand("export-film", "Film of the story (MP4)…", () -> ask(services, stages))
        .icon(MaterialDesignM.MOVIE_OUTLINE)
        .disabledWhen(
            services.workspace().projectProperty().map(project -> project.views().isEmpty()));
  }

  private static void ask(Services services, Stages stages) {
    Project project = services.workspace().snapshot();
    ComboBox<PictureSize> size =
        Form.choice(
            List.of(new PictureSize(960, 540), StoryFilm.DEFAULT_SIZE, new PictureSize(1920, 1080)),
            each -> each.width() + " × " + each.height());
    size.setValue(StoryFilm.DEFAULT_SIZE);
    CheckBox dark = new CheckBox("Dark background");
    Form form = new Form();
    form.setPrefWidth(420);
    form.row("Size in pixels", size);
    form.wide(dark);
    form.note(
        "Each view stays long enough for its caption to be read. Making the film takes some minutes, in which you can go on working.");
    FormDialog dialog = new FormDialog(services.window(), "Film of the story", form);
    dialog.addCancel("Cancel", () -> {});
    dialog.addAccept(
        "Save…",
        size::getValue,
        chosen -> {
          boolean onDark = dark.isSelected();
          FigureDialog.export(
              services,
              "Making the film",
              project.name(),
              ".mp4",
              (file, progress) -> StoryFilm.write(project, chosen, onDark, stages, file, progress));
        });
    dialog.show();
  }
}
