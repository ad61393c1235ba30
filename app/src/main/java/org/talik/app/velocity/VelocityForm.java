package org.talik.app.velocity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.text.TextAlignment;
import org.talik.app.document.Services;
import org.talik.app.flow.FlowCommands;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.project.Project;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.velocity.Analysis;
import org.talik.model.velocity.StackingVelocities;
import org.talik.model.velocity.VelocityFunction;
import org.talik.model.velocity.VelocityPick;
import org.talik.model.velocity.VelocityTable;
import org.talik.processing.binning.Bin;
import org.talik.processing.flow.Operations;
import org.talik.processing.operation.Step;
import org.talik.processing.velocity.AutomaticVelocities;
import org.talik.processing.velocity.Supergather;
import org.talik.processing.velocity.VelocityOperations;

/** The controls of the velocity analysis. */
final class VelocityForm {
  private final Services services;
  private final Bound<StackingVelocities> study;
  private final Desk desk;
  private final Form form = new Form();

  private VelocityForm(Services services, Bound<StackingVelocities> study, Desk desk) {
    this.services = services;
    this.study = study;
    this.desk = desk;
  }

  static Node create(
      Services services, String layerId, Bound<StackingVelocities> study, Desk desk) {
    VelocityForm parts = new VelocityForm(services, study, desk);
    parts.place();
    parts.picks();
    parts.settings();
    parts.results(layerId);
    return parts.form;
  }

  private Button button(String text, Predicate<StackingVelocities> usable, Runnable action) {
    Button button = Controls.button(text, action);
    button.setMinWidth(Button.USE_PREF_SIZE);
    study.watch(field -> button.setDisable(!usable.test(field)));
    return button;
  }

  private Button stepper(String text, int direction) {
    return button(
        text,
        field ->
            desk.survey()
                .flatMap(
                    survey ->
                        desk.bin()
                            .filter(
                                bin ->
                                    survey.beside(field, bin, direction).number() != bin.number()))
                .isPresent(),
        () -> desk.step(direction));
  }

  private void place() {
    form.section("Place");
    NumberField number = new NumberField(Double.NaN);
    number.setId("velocity-cmp");
    number.setOnCommit(
        wanted ->
            desk.survey()
                .ifPresent(
                    survey ->
                        desk.goExactlyTo(
                            Collections.min(
                                survey.bins(),
                                Comparator.comparingDouble(
                                    bin -> Math.abs(bin.number() - wanted))))));
    study.watch(
        field -> number.show(desk.bin().map(bin -> (double) bin.number()).orElse(Double.NaN), 9));
    form.row("CMP", number);
    form.wide(new HBox(6, stepper("Previous", -1), stepper("Next", 1)));
    CheckBox corrected = new CheckBox("Take off the gather's moveout");
    corrected.setSelected(desk.corrected());
    corrected.setOnAction(event -> desk.setCorrected(corrected.isSelected()));
    form.wide(corrected);
  }

  private void picks() {
    form.section("Picks");
    GridPane table = new GridPane();
    table.setId("velocity-picks");
    table.setHgap(14);
    table.setVgap(2);
    form.wide(table);
    Label state = form.note("");
    Notice impossible =
        new Notice(
            Notice.Level.WARNING,
            "The velocity falls so fast that no layer can explain it. The red pick may be a multiple or a converted wave.");
    impossible.managedProperty().bind(impossible.visibleProperty());
    form.wide(impossible);
    study.watch(
        field -> {
          Optional<VelocityFunction> own = desk.own();
          table.getChildren().clear();
          own.ifPresent(function -> fill(table, function));
          state.setVisible(desk.survey().isPresent());
          impossible.setVisible(own.filter(function -> !function.isPhysical()).isPresent());
          state.setText(
              own.map(
                      function ->
                          function.automatic()
                              ? "Picked automatically; check them."
                              : "Set by hand; 'Pick all' leaves them alone.")
                  .orElse(
                      field.functions().isEmpty()
                          ? "Nothing is picked yet. Click a peak of the semblance."
                          : "None here. The dashed function comes from the neighbours."));
        });
    form.wide(
        new HBox(
            6,
            button("Pick here", field -> desk.survey().isPresent(), this::pickHere),
            button("Pick all", field -> desk.survey().isPresent(), this::pickAll),
            button(
                "Clear",
                field -> desk.own().isPresent(),
                () -> desk.set("Clear the velocity picks", List.of()))));
  }

  private static void fill(GridPane table, VelocityFunction function) {
    double[] intervals = function.intervals();
    VelocityModel model = function.model("");
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Time\nms", "Stacking\nm/s", "Interval\nm/s", "Depth\nm")));
    for (int k = 0; k < intervals.length; k++) {
      VelocityPick pick = function.picks().get(k);
      rows.add(
          List.of(
              String.format(Locale.ROOT, "%.1f", 1000 * pick.time()),
              Long.toString(Math.round(pick.velocity())),
              Double.isNaN(intervals[k]) ? "none" : Long.toString(Math.round(intervals[k])),
              String.format(Locale.ROOT, "%.1f", model.depthAt(pick.time()))));
    }
    for (int row = 0; row < rows.size(); row++) {
      for (String text : rows.get(row)) {
        Label cell = new Label(text);
        cell.setTextAlignment(TextAlignment.RIGHT);
        cell.getStyleClass().addAll(row == 0 ? List.of("muted", "small") : List.of());
        GridPane.setHalignment(cell, HPos.RIGHT);
        table.addRow(row, cell);
      }
    }
  }

  private void pickHere() {
    Midpoints survey = desk.survey().orElseThrow();
    Bin bin = desk.bin().orElseThrow();
    Analysis analysis = study.get().analysis();
    services
        .tasks()
        .run(
            "Picking velocities",
            progress ->
                AutomaticVelocities.picks(
                    Supergather.of(
                        survey.traces(),
                        Supergather.around(bin, survey.bins(), analysis.supergather()),
                        progress),
                    analysis,
                    progress),
            picks -> {
              if (picks.isEmpty()) {
                services.messages().inform(VelocityCommands.NOTHING_FOUND);
              } else {
                study.edit("Pick velocities", field -> survey.with(field, bin, picks, true));
              }
            });
  }

  private void pickAll() {
    Midpoints survey = desk.survey().orElseThrow();
    StackingVelocities before = study.get();
    services
        .tasks()
        .run(
            "Picking velocities",
            progress -> survey.picked(before, progress),
            found -> {
              if (found.functions().stream().noneMatch(VelocityFunction::automatic)) {
                services.messages().inform(VelocityCommands.NOTHING_FOUND);
              } else if (before.equals(study.get())) {
                study.set("Pick velocities", found);
              } else {
                services
                    .messages()
                    .inform("The picks changed meanwhile, and were kept. Press 'Pick all' again.");
              }
            });
  }

  private void settings() {
    Bound<Analysis> analysis =
        study.part(StackingVelocities::analysis, StackingVelocities::withAnalysis);
    form.section("Analysis");
    form.row(
        "Supergather (bins)",
        Controls.number(
            "Supergather",
            5,
            analysis.part(
                old -> (double) old.supergather(),
                (old, bins) -> old.withSupergather((int) Math.rint(bins)))));
    form.row(
        "Slowest (m/s)",
        Controls.number(
            "Slowest",
            5,
            analysis.part(Analysis::slowest, (old, speed) -> old.withRange(speed, old.fastest()))));
    form.row(
        "Fastest (m/s)",
        Controls.number(
            "Fastest",
            5,
            analysis.part(Analysis::fastest, (old, speed) -> old.withRange(old.slowest(), speed))));
    form.row(
        "Stretch mute (%)",
        Controls.number("Stretch", 4, analysis.part(Analysis::stretch, Analysis::withStretch)));
  }

  private void results(String layerId) {
    form.section("Use");
    form.wide(
        new HBox(
            6,
            button(
                "Stack…",
                field -> !field.functions().isEmpty() && desk.survey().isPresent(),
                () -> stack(layerId)),
            button("Export…", field -> !field.functions().isEmpty(), this::export),
            button("Import…", field -> true, this::read)));
    form.note(
        "Stack opens a flow with these velocities. Migration and depth conversion can name them too.");
  }

  private void stack(String layerId) {
    Project project = services.workspace().project();
    Analysis analysis = study.get().analysis();
    String name = project.layer(layerId).orElseThrow().name();
    boolean unique =
        project.layers().stream().filter(layer -> layer.name().equals(name)).count() == 1;
    List<Step> steps = new ArrayList<>(desk.survey().orElseThrow().steps());
    steps.add(
        VelocityOperations.NMO
            .step()
            .with("velocities", unique ? name : layerId)
            .with("stretch", Double.toString(analysis.stretch())));
    steps.add(Operations.named("stack").orElseThrow().step());
    FlowCommands.edit(
        services, project.layer(analysis.layer()).orElseThrow(), "Flow (stack)", steps);
  }

  private void export() {
    StackingVelocities field = study.get();
    services
        .prompts()
        .placeToSave("Export the velocities", "velocities.csv")
        .ifPresent(
            file ->
                services
                    .tasks()
                    .run(
                        "Saving " + file.getFileName(),
                        progress -> {
                          VelocityTable.write(file, field);
                          return file;
                        },
                        saved ->
                            services
                                .messages()
                                .inform(
                                    "Saved " + saved + ". A flow can name it as its velocities.")));
  }

  private void read() {
    services
        .prompts()
        .existingFile("Choose a table of velocities")
        .ifPresent(
            file ->
                services
                    .tasks()
                    .run(
                        "Reading " + file.getFileName(),
                        progress -> VelocityTable.read(file),
                        found ->
                            study.edit(
                                "Import velocities",
                                field -> found.withAnalysis(field.analysis()))));
  }
}
