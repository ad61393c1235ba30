package org.talik.app.importing;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.model.format.section.ProfileDraft;
import org.talik.model.importing.Draft;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;

/** The import page for a log, a boundary or topography that is given by distance along a line. */
final class ProfilePage implements ImportPage {
  private final ProfileDraft proposed;
  private final ComboBox<Layer> line;
  private final ComboBox<Boolean> fromGround =
      Form.choice(
          List.of(false, true),
          relative -> relative ? "From the line's present ground" : "Elevations");
  private final Form form = new Form();

  static Optional<ImportPage> of(Draft draft, PageContext context) {
    return draft instanceof ProfileDraft profile
        ? Optional.of(new ProfilePage(profile, context.project()))
        : Optional.empty();
  }

  private ProfilePage(ProfileDraft proposed, Project project) {
    this.proposed = proposed;
    line = Form.choice(ProfileDraft.linesIn(project), Layer::name);
    line.setId("profile-line");
    line.getSelectionModel().selectLast();
    fromGround.setValue(proposed.fromGround());
    if (line.getItems().isEmpty()) {
      form.wide(
          new Notice(
              Notice.Level.WARNING,
              "There is no line of readings yet. Import and place it first, and this will lie along it."));
    } else {
      form.row("Along", line);
      form.row("Heights are", fromGround);
    }
  }

  @Override
  public Node node() {
    return form;
  }

  @Override
  public Draft draft() {
    return proposed.along(
        line.getValue() == null ? null : line.getValue().id(), fromGround.getValue());
  }
}
