package org.talik.app.crossplot;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.Numbers;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.app.task.Latest;
import org.talik.app.tool.ToolView;
import org.talik.model.crossplot.Crossplot;
import org.talik.model.data.Quantity;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.processing.crossplot.Cloud;
import org.talik.processing.crossplot.CloudSampler;
import org.talik.render.plot.Chart;
import org.talik.render.text.Figures;
import org.talik.render.workspace.Highlight;
import org.talik.render.workspace.Workspace;

/** A crossplot in its tab. */
final class CrossplotView implements ToolView {
  private static final int MOST_NOTES = 8;

  private final Services services;
  private final Workspace workspace;
  private final String layerId;
  private final Latest latest;
  private final Chart chart;
  private final Lasso lasso;
  private final BorderPane settings = new BorderPane();
  private final Label equation = Form.wrapped("");
  private final Label selection = Form.wrapped("");
  private final Notice notes = new Notice(Notice.Level.INFO, "");
  private final Button clear;
  private final Button export = Controls.button("Export the samples…", this::export);
  private final VBox controls;
  private final ChangeListener<Highlight> onHighlight = (property, before, now) -> draw();
  private Bound.Refresher refresher = new Bound.Refresher();
  private List<String> offered = List.of();
  private List<Layer> sampled = List.of();
  private List<Cloud.Dot> chosen = List.of();
  private @Nullable CloudPicture picture;

  CrossplotView(Services services, String layerId) {
    this.services = services;
    this.layerId = layerId;
    workspace = services.workspace();
    latest = new Latest(services.tasks());
    chart = new Chart(workspace.darkProperty());
    lasso =
        new Lasso(workspace, chart, () -> Optional.ofNullable(picture).map(CloudPicture::cloud));
    chart.setTool(lasso);
    chart.setId("crossplot");
    equation.setId("crossplot-line");
    selection.setId("crossplot-selection");
    notes.setId("crossplot-notes");
    clear =
        Controls.button(
            "Clear the highlight", () -> workspace.highlightProperty().set(Highlight.NONE));
    equation.managedProperty().bind(equation.textProperty().isNotEmpty());
    Form results = new Form();
    results.section("Result");
    results.wide(equation);
    results.wide(selection);
    results.wide(clear);
    results.wide(export);
    controls = new VBox(8, settings, results, notes);
  }

  @Override
  public Node content() {
    return chart;
  }

  @Override
  public Node controls() {
    return controls;
  }

  @Override
  public void show(Project project, Layer layer) {
    workspace.hintProperty().set(Lasso.HINT);
    if (project.layers().equals(sampled)) {
      return;
    }
    if (sampled.isEmpty()) {
      workspace.highlightProperty().addListener(onHighlight);
    }
    sampled = project.layers();
    Crossplot plot = (Crossplot) layer.data();
    List<String> contents = CrossplotForm.contentsOf(project, plot);
    if (!contents.equals(offered)) {
      offered = contents;
      refresher.retire();
      refresher = new Bound.Refresher();
      settings.setCenter(
          CrossplotForm.of(project, Bound.study(services, refresher, layerId, Crossplot.class)));
    }
    refresher.refresh();
    latest.ask(
        progress -> new CloudPicture(CloudSampler.sample(plot, project, progress)),
        this::take,
        why -> {
          picture = null;
          chart.showMessage(why);
          draw();
        });
  }

  @Override
  public void hide() {
    latest.cancel();
    sampled = List.of();
    workspace.highlightProperty().removeListener(onHighlight);
  }

  private void take(CloudPicture made) {
    Crossplot plot = made.cloud().plot();
    if (picture != null
        && !(picture.cloud().plot().x().equals(plot.x())
            && picture.cloud().plot().y().equals(plot.y()))) {
      chart.zoomXProperty().set(null);
      chart.zoomYProperty().set(null);
    }
    picture = made;
    draw();
  }

  private void draw() {
    CloudPicture shown = picture;
    Set<Highlight.Sample> marked = new HashSet<>(workspace.highlightProperty().get().samples());
    clear.setDisable(marked.isEmpty());
    export.setDisable(shown == null);
    if (shown == null) {
      List.of(equation, selection).forEach(label -> label.setText(""));
      notes.setText("");
      return;
    }
    Cloud cloud = shown.cloud();
    chosen = cloud.dots().stream().filter(dot -> marked.contains(Lasso.sampleOf(dot))).toList();
    chart.show(shown.plot(marked).adding((ink, frame, theme) -> lasso.paint(ink, frame)));
    equation.setText(
        shown.equation().isEmpty()
            ? ""
            : shown.equation()
                + "\nR² = "
                + Numbers.format(Math.pow(shown.line().correlation(), 2), 3)
                + ", RMS misfit "
                + Numbers.format(shown.line().misfit(), 3)
                + " "
                + (cloud.plot().y().logarithmic() ? "decades" : cloud.y().unit()));
    selection.setText(
        chosen.isEmpty()
            ? "Drag around samples to highlight them."
            : Numbers.count(chosen.size(), "sample")
                + " highlighted. Medians: "
                + median(cloud.x(), Cloud.Dot::x)
                + ", "
                + median(cloud.y(), Cloud.Dot::y)
                + ".");
    export.setText(chosen.isEmpty() ? "Export the samples…" : "Export the highlighted samples…");
    int untold = cloud.notes().size() - MOST_NOTES;
    notes.setText(
        cloud.notes().stream()
                .limit(MOST_NOTES)
                .map(note -> cloud.notes().size() > 1 ? "• " + note : note)
                .collect(Collectors.joining("\n"))
            + (untold > 0 ? "\nAnd " + untold + " more; choose fewer wells to see them." : ""));
  }

  private String median(Quantity quantity, ToDoubleFunction<Cloud.Dot> axis) {
    double[] sorted = chosen.stream().mapToDouble(axis).sorted().toArray();
    return Figures.reading(
        quantity, (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2);
  }

  private void export() {
    Cloud cloud = Objects.requireNonNull(picture).cloud();
    List<Cloud.Dot> dots = chosen.isEmpty() ? cloud.dots() : chosen;
    services
        .prompts()
        .placeToSave(
            "Export the samples", cloud.synthetic() ? "crossplot-synthetic.csv" : "crossplot.csv")
        .ifPresent(
            file ->
                services
                    .tasks()
                    .run(
                        "Export the samples",
                        progress -> {
                          cloud.write(file, dots);
                          return file;
                        },
                        written ->
                            services
                                .messages()
                                .inform(
                                    "Wrote "
                                        + Numbers.count(dots.size(), "sample")
                                        + " to "
                                        + written.getFileName()
                                        + ".")));
  }
}
