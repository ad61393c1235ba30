package org.talik.app.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.model.format.horizon.HorizonChoices;
import org.talik.model.format.horizon.HorizonDraft;
import org.talik.model.format.horizon.LevelKind;
import org.talik.model.importing.Draft;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;

/** Asks what a horizon file's values are, and what places its picks. */
final class HorizonPage implements ImportPage {
  private final HorizonDraft proposed;
  private final Form form = new Form();
  private final ComboBox<LevelKind> kind =
      Form.choice(List.of(LevelKind.values()), LevelKind::label);
  private final CheckBox negative = new CheckBox("Written negative downward");
  private final ComboBox<Optional<Layer>> placing;
  private final NumberField datum = new NumberField(Double.NaN);
  private final NumberField velocity = new NumberField(2000);

  private HorizonPage(HorizonDraft proposed, Project project) {
    this.proposed = proposed;
    List<Optional<Layer>> ways = new ArrayList<>();
    if (proposed.hasPositions()) {
      ways.add(Optional.empty());
    }
    proposed.volumesIn(project).forEach(volume -> ways.add(Optional.of(volume)));
    placing =
        Form.choice(
            ways,
            way ->
                way.map(volume -> "The line numbers of " + volume.name())
                    .orElse("The file's coordinates"));
    placing.getSelectionModel().selectFirst();
    placing.setPromptText("Import its volume first");
    kind.setId("horizon-kind");
    datum.show(Objects.requireNonNullElse(proposed.choices().datum(), Double.NaN), 10);
    negative.setSelected(proposed.isNegativeDown());
    datum.setPromptText("That of the seismic data, or else zero");
    form.section("Horizon");
    form.row("The values are", kind);
    form.row("Sign", negative);
    form.row("Placed by", placing);
    form.row("Datum (m)", datum);
    form.row("Velocity (m/s)", velocity);
    if (proposed.isKindGuessed()) {
      form.wide(
          new Notice(
              Notice.Level.WARNING,
              "The file does not say whether its values are times or depths. Check the proposal."));
    }
    boolean timeData = !HorizonDraft.seismicIn(project, Domain.TIME).isEmpty();
    Label hanging = form.note("");
    kind.valueProperty()
        .addListener(
            (property, before, now) -> {
              boolean time = now.domain() == Domain.TIME;
              negative.setDisable(now == LevelKind.ELEVATION);
              datum.setDisable(now == LevelKind.ELEVATION || (time && timeData));
              velocity.setDisable(!time || timeData || now == LevelKind.NANOSECONDS);
              hanging.setText(
                  time && timeData
                      ? "Its times will hang as the project's time data does, and follow any change to that."
                      : "");
            });
    kind.setValue(proposed.kind(project));
    if (timeData) {
      velocity.clear();
    }
  }

  static Optional<ImportPage> of(Draft draft, PageContext context) {
    return draft instanceof HorizonDraft horizon
        ? Optional.of(new HorizonPage(horizon, context.project()))
        : Optional.empty();
  }

  @Override
  public Node node() {
    return form;
  }

  @Override
  public Draft draft() {
    Optional<Layer> way = placing.getValue();
    if (placing.getItems().isEmpty()) {
      throw new IllegalArgumentException(
          "The file has line numbers but no positions. Import the volume that it was picked on first.");
    }
    Double speed = velocity.isDisabled() ? null : Double.valueOf(velocity.required("the velocity"));
    if (speed != null && speed <= 0) {
      throw new IllegalArgumentException("The velocity must be above zero.");
    }
    Double level =
        datum.isDisabled() || datum.getText().isBlank()
            ? null
            : Double.valueOf(datum.required("the datum"));
    return proposed.withChoices(
        new HorizonChoices(
            kind.getValue(),
            null,
            negative.isSelected(),
            way.map(Layer::id).orElse(null),
            level,
            speed));
  }
}
