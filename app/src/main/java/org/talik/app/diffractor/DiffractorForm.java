package org.talik.app.diffractor;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.diffractor.Diffractor;
import org.talik.model.diffractor.Reflector;
import org.talik.model.diffractor.WaveMode;
import org.talik.model.project.Layer;
import org.talik.model.space.Point3;

/** The controls of the diffractor tool. */
final class DiffractorForm {
  private DiffractorForm() {}

  static Node create(Desk desk, Actions actions, GatherSupply supply) {
    Form form = new Form();
    addFocus(form, desk, actions);
    addPicking(form, desk, actions);
    form.section("Display");
    ComboBox<GatherSupply.Direction> direction =
        Form.choice(List.of(GatherSupply.Direction.values()), GatherSupply.Direction::label);
    direction.valueProperty().bindBidirectional(supply.direction);
    form.row("Motion", direction);
    Slider gain = new Slider(-2, 3, 0);
    gain.valueProperty()
        .addListener(
            (property, before, power) -> supply.gain.set(Math.pow(2, power.doubleValue())));
    form.row("Gain", gain);
    HBox modes = new HBox(10);
    for (WaveMode mode : WaveMode.values()) {
      CheckBox box = new CheckBox(mode.label());
      box.setSelected(desk.shownModes.contains(mode));
      box.setOnAction(
          event -> {
            desk.shownModes.remove(mode);
            if (box.isSelected()) {
              desk.shownModes.add(mode);
            }
          });
      modes.getChildren().add(box);
    }
    form.wide(modes);
    form.section("Velocities");
    form.wide(new SpeedRows(desk));
    addGathers(form, desk);
    form.note("").textProperty().bind(supply.notes);
    return form;
  }

  private static void addFocus(Form form, Desk desk, Actions actions) {
    form.wide(
        buttons(
            Controls.button("Scan…", () -> ScanDialog.show(desk)),
            Controls.button("Add point", () -> actions.addDiffractor(List.of())),
            Controls.button("Add plane", actions::addPlane)));
    ComboBox<Focus> chosen = Form.choice(List.of(), focus -> focus.name(desk.study.get()));
    chosen.setId("diffractor-focus");
    chosen.setPrefWidth(100);
    chosen.setOnAction(
        event -> {
          if (chosen.getValue() != null && chosen.isFocused()) {
            desk.focus.set(chosen.getValue());
          }
        });
    Button remove = Controls.removeButton("Remove it");
    remove.setOnAction(
        event ->
            desk.study.edit(
                "Remove " + desk.focus().name(desk.study.get()), desk.focus()::removed));
    form.row("Working on", chosen, remove);
    Bound<Point3> place =
        desk.study.part(
            study -> desk.focus().position(study).orElse(new Point3(0, 0, 0)),
            (study, to) -> desk.focus().moved(study, to));
    NumberField east =
        Controls.number(
            "Easting", 7, place.part(Point3::x, (at, x) -> new Point3(x, at.y(), at.z())));
    NumberField north =
        Controls.number(
            "Northing", 8, place.part(Point3::y, (at, y) -> new Point3(at.x(), y, at.z())));
    NumberField up =
        Controls.number("Elevation", 5, place.part(Point3::z, (at, z) -> at.onMap().at(z)));
    form.row("East, north", east, north);
    form.row("Elevation", up);
    Bound<Reflector> plane =
        desk.study.part(
            study ->
                desk.focus().reflector(study).orElse(new Reflector("", new Point3(0, 0, 0), 0, 0)),
            (study, changed) -> desk.focus().changingPlane(study, old -> changed));
    Slider strike =
        angle(
            form,
            "Strike",
            360,
            plane.part(
                Reflector::strike,
                (old, degrees) -> new Reflector(old.name(), old.point(), degrees, old.dip())));
    Slider dip =
        angle(
            form,
            "Dip",
            90,
            plane.part(
                Reflector::dip,
                (old, degrees) -> new Reflector(old.name(), old.point(), old.strike(), degrees)));
    List<String> names = new ArrayList<>();
    desk.study.watch(
        study -> {
          List<Focus> all =
              Stream.concat(
                      IntStream.range(0, study.diffractors().size())
                          .mapToObj(k -> new Focus(false, k)),
                      IntStream.range(0, study.planes().size()).mapToObj(k -> new Focus(true, k)))
                  .toList();
          List<String> now = all.stream().map(focus -> focus.name(study)).toList();
          if (!now.equals(names)) {
            names.clear();
            names.addAll(now);
            chosen.setValue(null);
            chosen.getItems().setAll(all);
          }
          chosen.setValue(all.isEmpty() ? null : desk.focus());
          Stream.of(chosen, east, up).forEach(node -> node.setVisible(!all.isEmpty()));
          Stream.of(strike, dip).forEach(node -> node.setVisible(desk.focus().plane()));
        });
  }

  private static Slider angle(Form form, String name, double most, Bound<Double> degrees) {
    Slider slider = Controls.slider(name, 0, most, degrees);
    NumberField field = Controls.number(name, 3, degrees);
    field.setPrefColumnCount(3);
    form.row(name + " (°)", slider, field);
    return slider;
  }

  private static void addPicking(Form form, Desk desk, Actions actions) {
    form.section("Pick and solve");
    ComboBox<WaveMode> mode = Form.choice(List.of(WaveMode.values()), WaveMode::label);
    mode.setId("picked-mode");
    mode.valueProperty().bindBidirectional(desk.pickedMode);
    form.row("Pick as", mode, toggle("Snap", desk.snapping));
    NumberField error = new NumberField(desk.pickErrorMs.get());
    error.setTooltip(new Tooltip("Used until there are enough picks for their scatter to show it"));
    error.setOnCommit(
        milliseconds -> {
          desk.pickErrorMs.set(Math.max(0.01, milliseconds));
          error.show(desk.pickErrorMs.get(), 4);
        });
    form.row("Error (ms)", error);
    form.wide(
        new HBox(
            12,
            toggle("Use polarization", desk.usingMotion),
            toggle("Solve velocity", desk.solvingVelocity)));
    Button solve = Controls.button("Solve", actions::solve);
    solve.getStyleClass().add(Styles.ACCENT);
    Button follow = Controls.button("Pick along curves", actions::pickAlongCurves);
    Button clear =
        Controls.button(
            "Clear", () -> desk.editDiffractor("Clear the picks", one -> one.withPicks(List.of())));
    form.wide(buttons(solve, follow, clear));
    form.wide(desk.problem);
    Label result = Form.wrapped("");
    result.setId("diffractor-result");
    Notice doubts = new Notice(Notice.Level.WARNING, "");
    form.wide(result);
    form.wide(doubts);
    desk.study.watch(
        study -> {
          Optional<Diffractor> shown = desk.diffractor();
          Stream.of(follow, clear).forEach(button -> button.setDisable(shown.isEmpty()));
          result.setText(
              shown
                  .map(one -> Verdict.of(one, study.speeds()))
                  .orElse(
                      desk.focus().plane()
                          ? "Drag the plane in the scene, or turn it here."
                          : "Scan, or click on an event in the gathers."));
          doubts.setText(
              String.join(
                  " ",
                  shown
                      .map(Diffractor::location)
                      .map(found -> found.doubts(desk.pickErrorMs.get() / 1000))
                      .orElse(List.of())));
        });
  }

  private static void addGathers(Form form, Desk desk) {
    form.section("Gathers");
    VBox boxes = new VBox(6);
    form.wide(boxes);
    List<String> listed = new ArrayList<>();
    desk.study.watch(
        study -> {
          List<Layer> layers =
              desk.services.workspace().project().layers().stream()
                  .filter(DiffractorCommands::holdsBoreholeGathers)
                  .toList();
          List<String> now =
              layers.stream()
                  .map(
                      layer ->
                          layer.id() + layer.name() + study.gatherLayers().contains(layer.id()))
                  .toList();
          if (!now.equals(listed)) {
            listed.clear();
            listed.addAll(now);
            boxes
                .getChildren()
                .setAll(layers.stream().map(layer -> layerBox(desk, layer)).toList());
          }
        });
  }

  private static CheckBox layerBox(Desk desk, Layer layer) {
    CheckBox box = new CheckBox(layer.name());
    box.setMnemonicParsing(false);
    box.setSelected(desk.study.get().gatherLayers().contains(layer.id()));
    box.setOnAction(
        event ->
            desk.study.edit(
                "Choose gathers",
                study ->
                    study.withGathers(
                        box.isSelected()
                            ? Focus.with(desk.gatherLayers(), layer)
                            : desk.gatherLayers().stream()
                                .filter(other -> !other.id().equals(layer.id()))
                                .toList())));
    return box;
  }

  private static CheckBox toggle(String text, BooleanProperty value) {
    CheckBox box = new CheckBox(text);
    box.selectedProperty().bindBidirectional(value);
    return box;
  }

  static HBox buttons(Button... buttons) {
    for (Button button : buttons) {
      button.setMaxWidth(Double.MAX_VALUE);
      HBox.setHgrow(button, Priority.ALWAYS);
    }
    return new HBox(6, buttons);
  }
}
