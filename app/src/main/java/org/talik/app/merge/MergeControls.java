package org.talik.app.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.instrument.Instrument;
import org.talik.devices.instrument.Recorder;
import org.talik.devices.instrument.Sensor;
import org.talik.model.merge.MergePlan;
import org.talik.model.merge.TimingTable;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;

/** The settings of a merge, each of which edits its plan. */
final class MergeControls {
  private final Services services;
  private final Catalogue catalogue;
  private final Bound.Refresher refresher = new Bound.Refresher();
  private final Bound<MergePlan> plan;
  private final VBox inputs = new VBox();
  private final MenuButton add = new MenuButton("Add a layer");
  private final Form form = new Form();
  private Bound.Refresher ofInputs = new Bound.Refresher();
  private List<String> listed = List.of("");

  MergeControls(Services services, String layerId, Catalogue catalogue) {
    this.services = services;
    this.catalogue = catalogue;
    plan = Bound.study(services, refresher, layerId, MergePlan.class);
    add.setId("merge-add");
    form.section("Recorders");
    form.wide(inputs);
    form.wide(new HBox(add));
    addAmplitudes(plan.part(MergePlan::amplitudes, MergePlan::withAmplitudes));
    addTiming(plan.part(MergePlan::timing, MergePlan::withTiming));
    addOutput(plan.part(MergePlan::output, MergePlan::withOutput));
  }

  Node node() {
    return form;
  }

  void show(Project project) {
    List<String> used = plan.get().inputs().stream().map(MergePlan.Input::layerId).toList();
    List<String> names =
        used.stream()
            .map(id -> project.layer(id).map(Layer::name).orElse("Removed layer"))
            .toList();
    if (!names.equals(listed)) {
      listed = names;
      listInputs(names);
    }
    add.getItems()
        .setAll(
            project.layers().stream()
                .filter(layer -> MergeInputs.suits(layer) && !used.contains(layer.id()))
                .map(this::adding)
                .toList());
    add.setDisable(add.getItems().isEmpty());
    refresher.refresh();
    ofInputs.refresh();
  }

  private MenuItem adding(Layer layer) {
    MenuItem item = new MenuItem(layer.name());
    item.setMnemonicParsing(false);
    item.setOnAction(
        event ->
            editInputs(
                "Add to the merge", all -> all.add(new MergePlan.Input(layer.id(), "", ""))));
    return item;
  }

  private void editInputs(String label, Consumer<List<MergePlan.Input>> change) {
    plan.edit(label, now -> changing(now, change));
  }

  private static MergePlan changing(MergePlan plan, Consumer<List<MergePlan.Input>> change) {
    List<MergePlan.Input> all = new ArrayList<>(plan.inputs());
    change.accept(all);
    return plan.withInputs(all);
  }

  private void listInputs(List<String> names) {
    ofInputs.retire();
    ofInputs = new Bound.Refresher();
    Form rows = new Form();
    for (int i = 0; i < names.size(); i++) {
      int place = i;
      Bound<MergePlan.Input> input =
          plan.refreshedBy(ofInputs)
              .part(
                  now -> now.inputs().get(place),
                  (now, changed) -> changing(now, all -> all.set(place, changed)));
      rows.wide(heading(names.get(place), place));
      rows.row(
          "Sensor",
          instrument(
              "Sensor " + (place + 1),
              Sensor.class,
              input.part(
                  MergePlan.Input::sensor,
                  (now, name) -> new MergePlan.Input(now.layerId(), name, now.recorder()))));
      rows.row(
          "Recorder",
          instrument(
              "Recorder " + (place + 1),
              Recorder.class,
              input.part(
                  MergePlan.Input::recorder,
                  (now, name) -> new MergePlan.Input(now.layerId(), now.sensor(), name))));
    }
    inputs.getChildren().setAll(rows);
  }

  private Node heading(String name, int place) {
    Label title = new Label(name);
    title.getStyleClass().add("text-bold");
    title.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(title, Priority.ALWAYS);
    Hyperlink first = new Hyperlink("Make reference");
    first.setOnAction(
        event -> editInputs("Choose the reference", all -> all.add(0, all.remove(place))));
    Labeled role = place == 0 ? new Label("Reference") : first;
    role.getStyleClass().add("small");
    role.setMinWidth(Region.USE_PREF_SIZE);
    Button remove = Controls.removeButton("Take it out of the merge");
    remove.setOnAction(event -> editInputs("Take out of the merge", all -> all.remove(place)));
    HBox row = new HBox(6, title, role, remove);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  private Node instrument(String label, Class<? extends Instrument> kind, Bound<String> name) {
    return Controls.choice(
        label,
        Stream.concat(Stream.of(""), catalogue.all(kind).stream().map(Instrument::name)).toList(),
        each -> each.isEmpty() ? "Not known" : each,
        name);
  }

  private void addAmplitudes(Bound<MergePlan.Amplitudes> amplitudes) {
    form.section("Amplitudes");
    form.row(
        "Responses",
        Controls.choice(
            "Responses",
            List.of(MergePlan.Responses.values()),
            choice ->
                switch (choice) {
                  case KEEP -> "As recorded";
                  case MATCH -> "Like the reference";
                  case REMOVE -> "Removed";
                },
            amplitudes.part(
                MergePlan.Amplitudes::responses,
                (now, choice) -> new MergePlan.Amplitudes(choice, now.collocated()))));
    form.wide(
        Controls.toggle(
            "Scale from collocated stations",
            amplitudes.part(
                MergePlan.Amplitudes::collocated,
                (now, on) -> new MergePlan.Amplitudes(now.responses(), on))));
  }

  private void addTiming(Bound<MergePlan.Timing> timing) {
    form.section("Timing");
    Button load =
        Controls.button(
            "Load clock checks",
            () ->
                services
                    .prompts()
                    .existingFile("Choose a table of clock checks")
                    .ifPresent(
                        file ->
                            services
                                .tasks()
                                .run(
                                    "Reading " + file.getFileName(),
                                    progress -> TimingTable.read(file),
                                    checks ->
                                        timing.edit(
                                            "Load clock checks", now -> now.withChecks(checks)))));
    load.setTooltip(
        new Tooltip(
            "A table with the columns clock, time and error_ms.\nA clock is a recorder's number, 'master' or 'shot 12'."));
    Button clear = Controls.removeButton("Forget the checks");
    clear.setOnAction(
        event -> timing.edit("Forget clock checks", now -> now.withChecks(List.of())));
    form.row("Checks", load, clear);
    form.wide(
        Controls.toggle(
            "Find drift from neighbours",
            timing.part(MergePlan.Timing::neighbours, MergePlan.Timing::withNeighbours)));
    NumberField least =
        Controls.number(
            "Smallest drift",
            5,
            timing.part(
                now -> 1000 * now.smallest(),
                (now, ms) -> now.withRange(ms / 1000, now.largest())));
    form.row(
        "Of (ms)",
        least,
        new Label("to"),
        Controls.number(
            "Largest drift",
            5,
            timing.part(
                now -> 1000 * now.largest(),
                (now, ms) -> now.withRange(now.smallest(), ms / 1000))));
    timing.watch(
        now -> {
          load.setText(
              now.checks().isEmpty()
                  ? "Load a table…"
                  : Numbers.count(now.checks().size(), "check") + "…");
          clear.setVisible(!now.checks().isEmpty());
          least.setVisible(now.neighbours());
        });
  }

  private void addOutput(Bound<MergePlan.Output> output) {
    form.section("Result");
    form.row(
        "Shots by",
        Controls.choice(
            "Shots by",
            List.of(MergePlan.ShotKey.values()),
            key ->
                switch (key) {
                  case NUMBER -> "Shot number";
                  case TIME -> "Shot time";
                  case POSITION -> "Source position";
                  case ORDER -> "Order in the layers";
                },
            output.part(
                MergePlan.Output::key,
                (now, key) -> new MergePlan.Output(key, now.interval(), now.reduction()))));
    form.row(
        "Interval (ms)",
        Controls.number(
            "Merged interval",
            6,
            output.part(
                now -> 1000 * now.interval(),
                (now, ms) -> new MergePlan.Output(now.key(), ms / 1000, now.reduction()))));
    form.row(
        "Reduce (m/s)",
        Controls.number(
            "Merged reduction",
            6,
            output.part(
                MergePlan.Output::reduction,
                (now, speed) -> new MergePlan.Output(now.key(), now.interval(), speed))));
    form.note(
        "An interval of 0 keeps the finest, and a velocity of 0 true time. Every shift is kept in the headers and can be taken off again.");
  }
}
