package org.talik.app.surface;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.app.task.BackgroundTasks;
import org.talik.model.data.Horizon;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.TimeScale;
import org.talik.model.space.Sampling;
import org.talik.processing.depth.DepthConversion;
import org.talik.processing.depth.DepthTraces;
import org.talik.processing.depth.VelocityField;
import org.talik.render.workspace.Selection;

/** Converts volumes, lines and horizons to depth, previewing the model and its ties to wells. */
final class DepthDialog implements SurfaceDialog {
  private static final String TITLE = "Convert to depth";

  private record Plan(
      DepthConversion conversion,
      List<Layer> layers,
      double step,
      List<TimeDepthChart.Curve> curves,
      List<DepthConversion.Residual> residuals,
      String summary) {}

  private final Services services;
  private final Project project;
  private final Map<CheckBox, Layer> candidates = new LinkedHashMap<>();
  private final NumberField step = Choices.number("depth-step", Double.NaN);
  private final ComboBox<Layer> horizon;
  private final ComboBox<String> top;
  private final TimeDepthChart chart;
  private final Label summary = Form.wrapped("");
  private final ResultTable residuals =
      new ResultTable(
          "residuals",
          "Residuals at well tops",
          "Choose a horizon and its well top",
          1,
          "Well",
          "Top",
          "Horizon",
          "Residual");
  private final IntegerProperty modelChanges = new SimpleIntegerProperty();
  private final VelocityFields velocity;

  DepthDialog(Services services) {
    this.services = services;
    project = services.workspace().snapshot();
    ComboBox<Layer> inTime =
        Choices.layer(
            services,
            "",
            DepthConversion::fits,
            "Nothing in the project is in time, so there is nothing to convert.");
    // One model cannot serve both radar and seismic data.
    TimeScale scale = Carriers.timeScaleOf(inTime.getValue());
    chart = new TimeDepthChart(scale);
    for (Layer layer : inTime.getItems().filtered(other -> Carriers.timeScaleOf(other) == scale)) {
      CheckBox box = new CheckBox(layer.name());
      box.setMnemonicParsing(false);
      box.setId("convert-" + candidates.size());
      box.setSelected(layer.equals(inTime.getValue()));
      candidates.put(box, layer);
    }
    horizon =
        Choices.of(
            "tie-horizon",
            inTime.getItems().stream().filter(layer -> layer.data() instanceof Horizon).toList(),
            Layer::name);
    top = Choices.tops(project);
    if (horizon.getItems().contains(inTime.getValue())) {
      horizon.setValue(inTime.getValue());
    }
    IntegerProperty changes = modelChanges;
    velocity = new VelocityFields(project, inTime.getValue(), () -> changes.set(changes.get() + 1));
  }

  @Override
  public void show() {
    step.setPromptText("Automatic");
    summary.setId("depth-summary");
    summary.getStyleClass().addAll("muted", "small");
    ScrollPane list = new ScrollPane(new VBox(6, candidates.keySet().toArray(Node[]::new)));
    list.getStyleClass().add("bare");
    list.setMinHeight(Math.min(130, 26 * candidates.size()));
    list.setPrefHeight(list.getMinHeight());
    Form form = new Form();
    form.section("Convert");
    form.wide(list);
    form.row("Depth step (m)", step);
    form.section("Velocity");
    velocity.addTo(form);
    form.setMinWidth(385);
    form.setPrefWidth(385);
    VBox results = new VBox(6, chart.node(), summary);
    results.setPrefSize(480, 400);
    if (!top.isDisable() && horizon.getValue() != null) {
      Choices.matchTop(top, horizon.getValue().name());
      horizon
          .valueProperty()
          .addListener((property, before, now) -> Choices.matchTop(top, now.name()));
      Form tie = new Form();
      tie.row("Compare", horizon, new Label("with"), top);
      residuals.getChildren().add(1, tie);
      results.getChildren().add(residuals);
      results.setPrefHeight(580);
    }
    VBox.setVgrow(chart.node(), Priority.ALWAYS);
    HBox.setHgrow(results, Priority.ALWAYS);
    LiveDialog<Plan> dialog =
        new LiveDialog<>(
            services, TITLE, new HBox(20, form, results), this::request, this::display);
    modelChanges.addListener((property, before, now) -> dialog.refresh());
    dialog.watch(step.textProperty(), horizon.valueProperty(), top.valueProperty());
    candidates.keySet().forEach(box -> dialog.watch(box.selectedProperty()));
    dialog.show("Convert", this::convert);
  }

  private BackgroundTasks.Work<Plan> request() {
    List<Layer> layers =
        candidates.entrySet().stream()
            .filter(entry -> entry.getKey().isSelected())
            .map(Map.Entry::getValue)
            .toList();
    if (layers.isEmpty()) {
      throw new IllegalArgumentException("Tick what is to be converted.");
    }
    Supplier<VelocityField> model = velocity.model();
    double interval = Choices.numberOr(step, "the depth step", Double.NaN);
    if (interval <= 0) {
      throw new IllegalArgumentException("The depth step must be above zero.");
    }
    Layer tied = horizon.getValue();
    String name = top.getValue();
    return progress -> {
      VelocityField field = model.get();
      DepthConversion conversion = new DepthConversion(field);
      String axes =
          layers.stream()
              .filter(layer -> !(layer.data() instanceof Horizon))
              .map(layer -> axisOf(layer, field, interval))
              .collect(Collectors.joining("\n"));
      return new Plan(
          conversion,
          layers,
          interval,
          TimeDepthChart.curvesOf(field, layers, project),
          tied == null ? List.of() : conversion.residuals(project, tied, name),
          axes);
    };
  }

  private static String axisOf(Layer layer, VelocityField field, double interval) {
    DepthTraces traces = new DepthTraces(layer, field);
    Sampling depths = traces.depths(interval);
    double uncovered = traces.uncoveredShare();
    return "%s: %s to %s m every %s m%s"
        .formatted(
            layer.name(),
            Numbers.format(depths.first(), 6),
            Numbers.format(depths.last(), 6),
            Numbers.format(depths.step(), 4),
            uncovered > 0
                ? "; the model misses about "
                    + Math.max(1, Math.round(100 * uncovered))
                    + " % of it."
                : ".");
  }

  private void display(Optional<Plan> plan) {
    chart.show(plan.map(Plan::curves).orElse(List.of()));
    summary.setText(plan.map(Plan::summary).orElse(""));
    List<DepthConversion.Residual> found = plan.map(Plan::residuals).orElse(List.of());
    residuals.show(
        found.stream()
            .map(
                at ->
                    List.of(
                        at.well(),
                        ResultTable.figure(at.top()),
                        ResultTable.figure(at.horizon()),
                        ResultTable.figure(at.top() - at.horizon())))
            .toList(),
        "Depths in m. RMS "
            + ResultTable.rms(found.stream().mapToDouble(at -> at.top() - at.horizon()))
            + ". Positive: the top is deeper.");
  }

  /** The time versions are hidden, since they would hang through the new layers. */
  private void convert(Plan plan) {
    Path folder = services.sourcesFolder();
    services
        .tasks()
        .run(
            "Converting to depth",
            progress ->
                plan.conversion()
                    .convert(plan.layers(), plan.step(), project.crs(), folder, progress),
            outcome -> {
              services
                  .workspace()
                  .edit(
                      TITLE,
                      current -> {
                        Project result = current;
                        for (Layer layer : plan.layers()) {
                          result = result.changing(layer.id(), old -> old.withVisible(false));
                        }
                        for (Layer layer : outcome.made()) {
                          result = result.adding(Results.contoured(layer));
                        }
                        return result;
                      });
              services
                  .workspace()
                  .selectionProperty()
                  .set(Selection.of(outcome.made().get(outcome.made().size() - 1)));
              outcome.warnings().forEach(services.messages()::warn);
            });
  }
}
