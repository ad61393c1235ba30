package org.talik.app.importing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Form;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.project.Project;
import org.talik.model.space.LengthUnit;

/** The coordinate system and the units that a file's positions are in. */
final class FrameFields {
  private final SourceFrame proposed;
  private final TextField crs = new TextField();
  private final ComboBox<Optional<LengthUnit>> horizontal;
  private final ComboBox<Optional<LengthUnit>> vertical;
  private final ObjectProperty<SourceFrame> latest;
  private final Form form = new Form();

  FrameFields(SourceFrame proposed, Project project) {
    this.proposed = proposed;
    latest = new SimpleObjectProperty<>(proposed);
    crs.setId("crs");
    crs.setText(textOf(proposed.crs()));
    crs.setPromptText("Not stated: the project's, or type EPSG:…");
    crs.setPrefColumnCount(20);
    horizontal = unitChoice("horizontal-unit", proposed.horizontalUnit(), "Automatic");
    vertical = unitChoice("vertical-unit", proposed.verticalUnit(), "As positions");
    form.section("Coordinates in the file");
    form.row(
        "System",
        crs,
        new Label("  Positions in"),
        horizontal,
        new Label("  Heights in"),
        vertical);
    Crs target = project.crs();
    form.note(
        target == null
            ? "The project has no coordinate system yet; it takes the first one given."
            : "The project is in " + target.name() + "; anything else is converted.");
    crs.textProperty().addListener((property, before, text) -> publish());
  }

  Node node() {
    return form;
  }

  ObservableValue<SourceFrame> latest() {
    return latest;
  }

  /** The frame as entered, or an {@link IllegalArgumentException} that says what is wrong. */
  SourceFrame frame() {
    String text = crs.getText().strip();
    Crs system =
        text.equals(textOf(proposed.crs()))
            ? proposed.crs()
            : text.isEmpty() ? null : Crs.parse(text);
    return new SourceFrame(
        system, horizontal.getValue().orElse(null), vertical.getValue().orElse(null));
  }

  private void publish() {
    try {
      latest.set(frame());
    } catch (IllegalArgumentException halfTyped) {
      // The last usable frame stands until the code is complete.
    }
  }

  private ComboBox<Optional<LengthUnit>> unitChoice(
      String id, @Nullable LengthUnit unit, String unstated) {
    List<Optional<LengthUnit>> units =
        Stream.concat(
                Stream.of(Optional.<LengthUnit>empty()),
                Arrays.stream(LengthUnit.values()).map(Optional::of))
            .toList();
    ComboBox<Optional<LengthUnit>> box =
        Form.choice(units, choice -> choice.map(LengthUnit::symbol).orElse(unstated));
    box.setId(id);
    box.setValue(Optional.ofNullable(unit));
    box.setMinWidth(Region.USE_PREF_SIZE);
    box.setOnAction(event -> publish());
    return box;
  }

  private static String textOf(@Nullable Crs crs) {
    return crs == null ? "" : crs.label();
  }
}
