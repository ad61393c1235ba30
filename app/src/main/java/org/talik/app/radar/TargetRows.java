package org.talik.app.radar;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Controls;
import org.talik.model.radar.Curve;
import org.talik.model.radar.CurveStudy;
import org.talik.model.radar.Target;
import org.talik.model.seismic.TimeScale;
import org.talik.processing.radar.KnownDepths;
import org.talik.render.text.Figures;

/** The part of the velocity tool for targets at known depths. */
final class TargetRows {
  private final Desk desk;
  private final TimeScale scale;
  private final TableView<List<String>> table = new TableView<>();
  private final NumberField depth = new NumberField(Double.NaN);
  private final NumberField time = new NumberField(Double.NaN);
  private final Label remark = Form.wrapped("");
  private List<KnownDepths.Level> levels = List.of();

  private TargetRows(Desk desk) {
    this.desk = desk;
    scale = desk.scale();
  }

  static void addTo(Form form, Desk desk) {
    new TargetRows(desk).fill(form);
  }

  private void fill(Form form) {
    List<String> headings = List.of("m", scale.timeUnit(), "Interval", "RMS");
    for (String heading : headings) {
      TableColumn<List<String>, String> column = new TableColumn<>(heading);
      column.setCellValueFactory(
          cell -> new ReadOnlyStringWrapper(cell.getValue().get(headings.indexOf(heading))));
      column.setSortable(false);
      table.getColumns().add(column);
    }
    table.setId("target-table");
    table.getStyleClass().add("tight-table");
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    table.setPlaceholder(new Label("No targets yet"));
    table.setPrefHeight(150);
    depth.setId("target-depth");
    depth.setPromptText("Depth (m)");
    time.setId("target-time");
    time.setPromptText("Time (" + scale.timeUnit() + ")");
    Button add = Controls.button("Add", this::add);
    add.setId("target-add");
    add.setMinWidth(Region.USE_PREF_SIZE);
    Button remove =
        Controls.button(
            "Remove",
            () ->
                desk.study.edit(
                    "Remove target",
                    now ->
                        now.withTargets(
                            IntStream.range(0, now.targets().size())
                                .filter(k -> k != table.getSelectionModel().getSelectedIndex())
                                .mapToObj(now.targets()::get)
                                .toList())));
    remove.disableProperty().bind(table.getSelectionModel().selectedIndexProperty().lessThan(0));
    Button give =
        Controls.button(
            "Hang this layer by them", () -> desk.give(KnownDepths.model(levels), false));
    Button export =
        Controls.button(
            "Export…",
            () ->
                CurveForm.export(
                    desk,
                    "targets.csv",
                    List.of(
                        "depth_m", "vertical_time_%t", "interval_velocity_%v", "rms_velocity_%v"),
                    levels.stream()
                        .map(
                            level ->
                                DoubleStream.of(
                                        level.depth(),
                                        level.time() * scale.perSecond(),
                                        level.interval() / scale.metresPerSecond(),
                                        level.rms() / scale.metresPerSecond())
                                    .mapToObj(Measured::cell)
                                    .toList())
                        .toList()));
    NumberField surface =
        Controls.number(
            "Surface velocity",
            4,
            desk.study.part(
                now ->
                    now.surfaceVelocity() == 0
                        ? Double.NaN
                        : now.surfaceVelocity() / scale.metresPerSecond(),
                (now, typed) -> now.withSurfaceVelocity(scale.typedVelocity(typed))));
    remark.getStyleClass().add("muted");
    form.section("Targets at known depths");
    form.wide(new HBox(6, depth, time, add));
    form.wide(table);
    form.row("Surface (" + scale.velocityUnit() + ")", surface);
    form.wide(remark);
    form.wide(new FlowPane(6, 6, Controls.button("Import…", this::read), remove, export, give));
    desk.study.watch(
        study -> {
          show(study);
          surface.setVisible(study.targets().stream().anyMatch(target -> target.depth() == 0));
          export.setDisable(levels.isEmpty());
          give.setDisable(levels.stream().noneMatch(level -> level.depth() > 0));
        });
  }

  private void show(CurveStudy study) {
    try {
      levels = KnownDepths.of(study.targets(), study.setup().separation(), study.surfaceVelocity());
      remark.setText(
          "Velocities in "
              + scale.velocityUnit()
              + ". Times count from time zero; leave one empty to take the chosen curve's.");
    } catch (IllegalArgumentException e) {
      levels = List.of();
      remark.setText(e.getMessage());
    }
    int decimals = scale == TimeScale.RADAR ? 4 : 0;
    table
        .getItems()
        .setAll(
            IntStream.range(0, study.targets().size())
                .mapToObj(
                    k ->
                        List.of(
                            Figures.fixed(study.targets().get(k).depth(), 2),
                            Figures.fixed(study.targets().get(k).time() * scale.perSecond(), 2),
                            levels.isEmpty()
                                ? ""
                                : Figures.fixed(
                                    levels.get(k).interval() / scale.metresPerSecond(), decimals),
                            levels.isEmpty()
                                ? ""
                                : Figures.fixed(
                                    levels.get(k).rms() / scale.metresPerSecond(), decimals)))
                .toList());
  }

  private void add() {
    try {
      double separation = desk.study.get().setup().separation();
      Optional<Curve> curve =
          desk.chosen()
              .map(Measured::curve)
              .filter(one -> one.kind() != Curve.Kind.DIRECT && time.getText().isBlank());
      append(
          List.of(
              new Target(
                  depth.required("the target's depth"),
                  curve
                      .map(one -> Math.hypot(one.time(), separation / one.velocity()))
                      .orElseGet(
                          () -> time.required("the time of its echo") / scale.perSecond()))));
      depth.clear();
      time.clear();
    } catch (IllegalArgumentException e) {
      remark.setText(e.getMessage());
    }
  }

  private void read() {
    desk.services
        .prompts()
        .existingFile("Choose a table of depths and times")
        .ifPresent(
            file ->
                desk.services
                    .tasks()
                    .run(
                        "Reading " + file.getFileName(),
                        progress -> KnownDepths.read(file, scale),
                        this::append));
  }

  private void append(List<Target> added) {
    desk.study.edit(
        "Add targets",
        now ->
            now.withTargets(
                Stream.concat(now.targets().stream(), added.stream()).distinct().toList()));
  }
}
