package org.talik.app.merge;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.app.instrument.Instruments;
import org.talik.app.task.Latest;
import org.talik.app.tool.ToolView;
import org.talik.devices.instrument.Catalogue;
import org.talik.model.format.gather.GatherFile;
import org.talik.model.merge.MergePlan;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.processing.merge.RecorderMerge;
import org.talik.render.gather.TraceLook;
import org.talik.render.plot.Chart;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** Shows a merge as a record section while its settings change, and makes a layer of it. */
final class MergeView implements ToolView {
  private final Services services;
  private final Catalogue catalogue;
  private final MergeControls controls;
  private final Latest merging;
  private final Latest drawing;
  private final Chart section;
  private final Chart corrections;
  private final Chart collocated;
  private final ComboBox<Integer> shot = Form.choice(List.of(), this::nameOf);
  private final NumberField velocity = new NumberField(Double.NaN);
  private final NumberField agc = new NumberField(Double.NaN);
  private final CheckBox lobes = new CheckBox("Positive lobes");
  private final Button make = new Button("Make the merged layer");
  private final Notice warnings = new Notice(Notice.Level.WARNING, "");
  private final Label notes = Form.wrapped("");
  private final VBox content;
  private List<Object> asked = List.of();
  private @Nullable Merged merged;
  private boolean zoomToOnsets;

  private record Merged(RecorderMerge merge, List<Layer> inputs) {
    boolean synthetic() {
      return inputs.stream().anyMatch(Layer::synthetic);
    }
  }

  private record Pictures(Plot section, Optional<Plot> corrections, Optional<Plot> collocated) {}

  MergeView(Services services, String layerId) {
    this.services = services;
    catalogue = catalogue(services);
    controls = new MergeControls(services, layerId, catalogue);
    merging = new Latest(services.tasks());
    drawing = new Latest(services.tasks());
    section = chart("merge-section");
    corrections = chart("merge-corrections");
    collocated = chart("merge-collocated");
    HBox checks = new HBox(corrections, collocated);
    checks.setMinHeight(190);
    checks.setPrefHeight(190);
    notes.setId("merge-notes");
    notes.getStyleClass().addAll("muted", "small");
    warnings.setId("merge-warnings");
    VBox words = new VBox(6, warnings, notes);
    words.setPadding(new Insets(6, 10, 8, 10));
    VBox.setVgrow(section, Priority.ALWAYS);
    content = new VBox(bar(), section, checks, words);
  }

  private static Catalogue catalogue(Services services) {
    try {
      return Instruments.catalogue(services.user());
    } catch (IOException e) {
      services.messages().warn("Only Talik's own instruments are offered. " + e.getMessage());
      return Catalogue.standard();
    }
  }

  private Chart chart(String id) {
    Chart chart = new Chart(services.workspace().darkProperty());
    chart.setId(id);
    chart.setPrefSize(100, 100);
    HBox.setHgrow(chart, Priority.ALWAYS);
    return chart;
  }

  private Node bar() {
    shot.setId("merge-shot");
    shot.setPrefWidth(130);
    velocity.setId("merge-velocity");
    agc.setId("merge-agc");
    for (NumberField field : List.of(velocity, agc)) {
      field.setPromptText("None");
      field.setPrefColumnCount(4);
    }
    Stream.of(
            shot.valueProperty(),
            velocity.textProperty(),
            agc.textProperty(),
            lobes.selectedProperty())
        .forEach(property -> property.addListener((observed, before, now) -> draw()));
    make.setId("merge-make");
    make.getStyleClass().add("accent");
    make.setOnAction(event -> makeLayer());
    FlowPane bar =
        new FlowPane(
            8,
            6,
            shot,
            new Label("View at (m/s)"),
            velocity,
            new Label("AGC (ms)"),
            agc,
            lobes,
            make);
    bar.setPadding(new Insets(6, 10, 6, 10));
    return bar;
  }

  private String nameOf(int gather) {
    List<String> names =
        merged == null ? List.of() : merged.merge.traces().geometry().gatherNames();
    return gather < names.size() ? names.get(gather) : "";
  }

  @Override
  public Node content() {
    return content;
  }

  @Override
  public Node controls() {
    return controls.node();
  }

  @Override
  public void show(Project project, Layer layer) {
    services.workspace().hintProperty().set(Chart.HINT);
    controls.show(project);
    MergePlan plan = (MergePlan) layer.data();
    if (asked.isEmpty() && merged == null && plan.output().reduction() > 0) {
      velocity.setText(Numbers.format(plan.output().reduction(), 6));
      zoomToOnsets = true;
    }
    List<Object> wanted =
        List.of(
            plan,
            plan.inputs().stream()
                .map(
                    input ->
                        project.layer(input.layerId()).map(own -> List.of(own.name(), own.data())))
                .toList());
    if (!wanted.equals(asked)) {
      asked = wanted;
      merged = null;
      drawing.cancel();
      make.setDisable(true);
      section.setOpacity(0.5);
      notes.setText("Merging…");
      merging.ask(
          progress -> {
            List<Layer> inputs = MergeInputs.layers(plan, project);
            return new Merged(
                RecorderMerge.of(MergeInputs.of(plan, inputs, catalogue), plan, progress), inputs);
          },
          this::accept,
          this::refuse);
    }
  }

  @Override
  public void hide() {
    merging.cancel();
    asked = merged == null ? List.of() : asked;
  }

  private void accept(Merged result) {
    merged = result;
    int count = result.merge.traces().geometry().gatherCount();
    int before = Objects.requireNonNullElse(shot.getValue(), 0);
    shot.setValue(null);
    shot.getItems().setAll(IntStream.range(0, count).boxed().toList());
    shot.setValue(Math.min(before, count - 1));
    make.setDisable(false);
    warnings.setText(String.join("\n", result.merge.warnings()));
    notes.setText(String.join("\n", result.merge.notes()));
  }

  private void refuse(String message) {
    section.setOpacity(1);
    section.showMessage(message);
    corrections.showMessage("");
    collocated.showMessage("");
    warnings.setText("");
    notes.setText("");
  }

  private void draw() {
    Merged shown = merged;
    Integer gather = shot.getValue();
    if (shown == null || gather == null) {
      return;
    }
    double speed = velocity.value().orElse(0);
    double window = agc.value().orElse(0) / 1000;
    TraceLook look =
        new TraceLook(
            lobes.isSelected() ? TraceLook.Mode.POSITIVE_LOBES : TraceLook.Mode.AUTOMATIC, 1, true);
    drawing.ask(
        progress -> {
          MergePlots plots = new MergePlots(shown.merge, gather, progress);
          return new Pictures(
              plots.section(speed, window, look).titled(shown.synthetic() ? "Synthetic data" : ""),
              plots.corrections(),
              plots.collocated());
        },
        pictures -> {
          section.setOpacity(1);
          section.show(pictures.section);
          if (zoomToOnsets) {
            zoomToOnsets = false;
            Scale all = pictures.section.y();
            double span = all.high() - all.low();
            section.zoomYProperty().set(Scale.linear(all.label(), span / 3, -span / 30));
          }
          pictures.corrections.ifPresentOrElse(
              corrections::show, () -> corrections.showMessage("No time is corrected."));
          pictures.collocated.ifPresentOrElse(
              collocated::show,
              () ->
                  collocated.showMessage("No two kinds of recorder share a station in this shot."));
        },
        this::refuse);
  }

  private void makeLayer() {
    Merged result = Objects.requireNonNull(merged);
    Path folder = services.sourcesFolder();
    List<String> record =
        new ArrayList<>(
            List.of(
                "Merged from "
                    + result.inputs.stream().map(Layer::name).collect(Collectors.joining(", "))
                    + "."));
    result
        .merge
        .names()
        .forEach((type, name) -> record.add("Recorder type " + type + " is " + name + "."));
    record.addAll(result.merge.notes());
    record.addAll(result.merge.warnings());
    services
        .tasks()
        .run(
            "Merging recorders",
            progress ->
                GatherFile.layer("Merged records", result.merge.traces(), folder, progress)
                    .withHanging(result.inputs.get(0).hanging())
                    .withSynthetic(result.synthetic())
                    .withPositioned(result.inputs.stream().allMatch(Layer::positioned))
                    .withAssumptions(record),
            layer -> {
              services.workspace().edit("Merge recorders", project -> project.adding(layer));
              services.messages().inform("The merged records are in the data tree.");
            });
  }
}
