package org.talik.app.survey;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.task.Latest;
import org.talik.app.tool.ToolView;
import org.talik.devices.geometry.Assignment;
import org.talik.devices.geometry.GeometryPlan;
import org.talik.devices.geometry.Loudness;
import org.talik.devices.geometry.RecordMatch;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.render.plot.Chart;
import org.talik.render.plot.Plot;

/** Previews the geometry that a plan gives field records, and assigns it. */
final class GeometryView implements ToolView {
  private final Services services;
  private final String layerId;
  private final GeometryForm form;
  private final Latest matching;
  private final Chart stacking;
  private final Chart plan;
  private final MatchTable table = new MatchTable(this::correct);
  private final Label summary = new Label();
  private final Label notes = Form.wrapped("");
  private final Notice error = new Notice(Notice.Level.ERROR, "");
  private final Notice warnings = new Notice(Notice.Level.WARNING, "");
  private final Button assign = new Button("Assign");
  private final Button replay = new Button("Replay");
  private final Map<Integer, Double> corrections = new HashMap<>();
  private final VBox content;
  private @Nullable Loudness loudness;
  private @Nullable Assignment assignment;
  private List<Layer> seen = List.of();

  private record Preview(Assignment assignment, Loudness loudness, Plot stacking, Plot plan) {}

  GeometryView(Services services, String layerId) {
    this.services = services;
    this.layerId = layerId;
    matching = new Latest(services.tasks());
    stacking = new Chart(services.workspace().darkProperty());
    plan = new Chart(services.workspace().darkProperty());
    form =
        new GeometryForm(
            services, services.workspace().project().layer(layerId).orElseThrow(), this::match);
    stacking.setPrefSize(400, 100);
    plan.setPrefSize(280, 100);
    HBox charts = new HBox(stacking, plan);
    charts.getChildren().forEach(chart -> HBox.setHgrow(chart, Priority.ALWAYS));
    VBox.setVgrow(charts, Priority.ALWAYS);
    table.setPrefHeight(220);
    summary.setId("geometry-summary");
    error.setId("geometry-error");
    notes.getStyleClass().addAll("muted", "small");
    assign.setId("geometry-assign");
    assign.getStyleClass().add(Styles.ACCENT);
    assign.setOnAction(event -> assign());
    replay.setId("geometry-replay");
    replay.setOnAction(
        event ->
            Assignment.surveyOf(services.workspace().project(), layerId)
                .ifPresent(
                    survey ->
                        services
                            .tools()
                            .named("replay")
                            .ifPresent(tool -> services.tools().open(tool, survey.id()))));
    HBox bar = new HBox(8, assign, replay, summary);
    bar.setAlignment(Pos.CENTER_LEFT);
    VBox top = new VBox(6, bar, error, warnings);
    top.setPadding(new Insets(6, 10, 6, 10));
    VBox.setMargin(notes, new Insets(6, 10, 8, 10));
    content = new VBox(top, charts, table, notes);
  }

  @Override
  public Node content() {
    return content;
  }

  @Override
  public Node controls() {
    return form.node();
  }

  @Override
  public void show(Project project, Layer layer) {
    services
        .workspace()
        .hintProperty()
        .set("Check the table and the chart, then Assign · the files themselves are not changed");
    replay.setDisable(Assignment.surveyOf(project, layerId).isEmpty());
    if (!project.layers().equals(seen)) {
      seen = project.layers();
      form.offerLines(project);
      match();
    }
  }

  private void correct(int gather, String typed) {
    try {
      if (typed.isBlank()) {
        corrections.remove(gather);
      } else {
        corrections.put(gather, GeometryPlan.correction(typed));
      }
      match();
    } catch (IllegalArgumentException e) {
      error.setText(sentence(String.valueOf(e.getMessage())));
      table.refresh();
    }
  }

  private void match() {
    assignment = null;
    assign.setDisable(true);
    Project project = services.workspace().project();
    Layer layer = project.layer(layerId).orElse(null);
    if (layer == null) {
      return;
    }
    GeometryPlan wanted;
    try {
      wanted = form.plan(corrections);
    } catch (IllegalArgumentException e) {
      matching.cancel();
      clear(sentence(String.valueOf(e.getMessage())), "");
      return;
    }
    summary.setText("Matching…");
    Loudness known = loudness;
    matching.ask(
        progress -> {
          Traces traces = (Traces) layer.data();
          Loudness measured = known == null ? Loudness.of(traces, progress) : known;
          Assignment made = new Assignment(project, layer, wanted, measured, progress);
          return new Preview(
              made, measured, MatchPlots.stacking(made, traces, measured), MatchPlots.plan(made));
        },
        this::accept,
        message -> clear("", sentence(message)));
  }

  private static String sentence(String words) {
    return (words.matches("\\p{Ll}+ .*")
            ? Character.toUpperCase(words.charAt(0)) + words.substring(1)
            : words)
        + (words.endsWith(".") ? "" : ".");
  }

  private void clear(String request, String fault) {
    error.setText(fault);
    stacking.showMessage(request);
    plan.showMessage("");
    table.show(List.of());
    Stream.of(summary, notes).forEach(label -> label.setText(""));
    warnings.setText("");
  }

  private void accept(Preview preview) {
    Assignment made = preview.assignment;
    assignment = made;
    loudness = preview.loudness;
    int doubtful = made.count(RecordMatch.Status.DOUBTFUL);
    summary.setText(made.summary() + (doubtful == 0 ? "." : "; " + doubtful + " to check."));
    error.setText("");
    warnings.setText(String.join("\n", made.warnings()));
    notes.setText(String.join(" ", made.notes()));
    table.show(made.records());
    stacking.show(preview.stacking);
    plan.show(preview.plan);
    assign.setDisable(made.placed() == 0);
  }

  private void assign() {
    Assignment made = Objects.requireNonNull(assignment);
    assign.setDisable(true);
    services.editInBackground("Assign geometry", (project, progress) -> made.applyTo(project));
  }
}
