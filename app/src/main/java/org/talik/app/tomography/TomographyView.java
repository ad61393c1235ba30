package org.talik.app.tomography;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.inspector.Controls;
import org.talik.app.inversion.FitPlots;
import org.talik.app.inversion.InversionRun;
import org.talik.app.inversion.SectionExport;
import org.talik.app.inversion.SectionPlot;
import org.talik.app.tool.ToolView;
import org.talik.model.ert.UnusableRow;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.style.CellStyle;
import org.talik.processing.inversion.Iteration;
import org.talik.processing.tomography.TomographyResult;
import org.talik.render.plot.Chart;
import org.talik.render.plot.Plot;

/** Runs an inversion of travel times, and shows its section and its fit as they change. */
final class TomographyView implements ToolView {

  private final Services services;
  private final String timesId;
  private final InversionRun run;
  private final TomographyControls controls;
  private final Chart section;
  private final Chart times;
  private final Chart fit;
  private final Chart misfit;
  private final ComboBox<String> property = Form.choice(List.of(), name -> name);
  private final CheckBox rays = new CheckBox("Rays");
  private final CheckBox trueScale = new CheckBox("True scale");
  private final Button add = Controls.button("Add to the scene", this::addToScene);
  private final MenuButton export = new MenuButton("Export");
  private final Hyperlink unused = new Hyperlink("List them");
  private final Label status = Form.wrapped("");
  private final Label notes = Form.wrapped("");
  private final Notice warning = new Notice(Notice.Level.WARNING, "");
  private final VBox content;
  private final List<Double> chi2 = new ArrayList<>();
  private TomographyJob.@Nullable Step shown;
  private @Nullable TomographyJob ran;
  private boolean finished;

  TomographyView(Services services, String timesId) {
    this.services = services;
    this.timesId = timesId;
    run = new InversionRun(services.tasks(), "Invert", this::start, this::report);
    controls = new TomographyControls(services, timesId, run.node());
    section = chart("tomography-section", 100);
    times = chart("tomography-times", 480);
    fit = chart("tomography-fit", 240);
    misfit = chart("tomography-misfit", 220);
    HBox checks = new HBox(times, fit, misfit);
    checks.setMinHeight(170);
    checks.setPrefHeight(250);
    status.setId("tomography-status");
    warning.setId("tomography-warning");
    notes.getStyleClass().addAll("muted", "small");
    unused.setMinWidth(Region.USE_PREF_SIZE);
    unused.setOnAction(event -> listUnused());
    HBox line = new HBox(6, status, unused);
    line.setAlignment(Pos.CENTER_LEFT);
    VBox words = new VBox(4, warning, line, notes);
    words.setPadding(new Insets(6, 10, 8, 10));
    VBox.setVgrow(section, Priority.ALWAYS);
    content = new VBox(bar(), section, checks, words);
    draw();
    report();
  }

  private Chart chart(String id, double width) {
    Chart chart = new Chart(services.workspace().darkProperty());
    chart.setId(id);
    chart.setPrefSize(width, 100);
    HBox.setHgrow(chart, Priority.ALWAYS);
    return chart;
  }

  private Node bar() {
    property.setId("tomography-property");
    property.setPrefWidth(140);
    property.setPromptText("Velocity");
    rays.setSelected(true);
    Stream.of(property.valueProperty(), rays.selectedProperty(), trueScale.selectedProperty())
        .forEach(choice -> choice.addListener((observed, before, now) -> draw()));
    export.setId("tomography-export");
    for (String extension : List.of("vtk", "xyz")) {
      MenuItem item = new MenuItem("As " + extension.toUpperCase(Locale.ROOT) + "…");
      item.setId("tomography-" + extension);
      item.setOnAction(
          event -> SectionExport.ask(services, Objects.requireNonNull(shown).layer(), extension));
      export.getItems().add(item);
    }
    FlowPane bar = new FlowPane(12, 6, property, rays, trueScale, add, export);
    bar.setPadding(new Insets(6, 10, 6, 10));
    return bar;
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
    report();
  }

  private Optional<TomographyJob> job() {
    Project project = services.workspace().project();
    return project.layer(timesId).map(layer -> TomographyJob.of(project, layer));
  }

  private void start() {
    Project project = services.workspace().project();
    TomographyJob job = job().orElseThrow();
    ran = job;
    shown = null;
    finished = false;
    chi2.clear();
    run.<TomographyJob.Step, TomographyJob.Step>start(
        "Inverting travel times",
        (each, progress) -> job.run(project, each, progress),
        this::accept,
        last -> {
          finished = true;
          report();
        });
    draw();
    report();
  }

  private void accept(TomographyJob.Step step) {
    shown = step;
    chi2.add(step.result().chi2());
    List<String> names =
        step.result().section().properties().stream().map(own -> own.quantity().name()).toList();
    if (!names.equals(property.getItems())) {
      property.getItems().setAll(names);
      property.setValue(names.get(0));
    }
    draw();
    report();
  }

  private void draw() {
    TomographyJob.Step step = shown;
    Stream.of(property, rays, trueScale).forEach(control -> control.setDisable(step == null));
    if (step == null) {
      section.showMessage(
          run.isRunning()
              ? "Tracing rays…"
              : "Press Invert to find a velocity section from these times.");
      Stream.of(times, fit, misfit).forEach(chart -> chart.showMessage(""));
      return;
    }
    TomographyPlots plots = new TomographyPlots(step.result());
    CellStyle style = plots.style(Objects.requireNonNullElse(property.getValue(), ""));
    Layer layer = step.layer();
    Plot plot =
        plots
            .section(style, rays.isSelected(), step.constraints())
            .titled(
                layer.name()
                    + (layer.synthetic() ? " (synthetic)" : "")
                    + (layer.positioned() ? "" : " (no map position)"));
    section.show(trueScale.isSelected() ? plot.atTrueScale() : plot);
    section.setTool(
        SectionPlot.readout(
            step.result().section(), style, services.workspace().hintProperty()::set));
    times.show(plots.times());
    fit.show(plots.fit());
    misfit.show(FitPlots.misfit(chi2));
  }

  /** Says how the run stands, and offers its section only if it is whole and up to date. */
  private void report() {
    TomographyJob.Step step = shown;
    boolean stale = !job().equals(Optional.ofNullable(ran));
    add.setDisable(step == null || !finished || stale);
    export.setDisable(add.isDisable());
    unused.setVisible(step != null && !step.result().leftOut().isEmpty());
    section.setOpacity(step != null && stale ? 0.45 : 1);
    if (step == null) {
      status.setText(job().map(now -> now.times().summary() + ".").orElse(""));
      notes.setText("");
      warning.setText("");
      draw();
      return;
    }
    TomographyResult result = step.result();
    boolean troubled = finished && result.state() != Iteration.State.FITTED;
    status.setText(
        String.format(Locale.ROOT, "RMS misfit %.3g ms. ", 1000 * result.rms())
            + (troubled ? "" : result.message() + " ")
            + result.pickCount());
    notes.setText(String.join(" ", result.method()));
    if (stale) {
      warning.setText("The picks or the settings have changed since this run. Invert again.");
    } else if (!finished && !run.isRunning()) {
      warning.setText("The run was stopped, so this section is unfinished.");
    } else {
      warning.setText(
          ((troubled ? result.message() : "")
                  + " "
                  + (finished ? result.suspectShots().orElse("") : ""))
              .strip());
    }
  }

  private void listUnused() {
    List<UnusableRow> rows = Objects.requireNonNull(shown).result().leftOut();
    ListView<String> list = new ListView<>();
    rows.forEach(row -> list.getItems().add(row.place() + ": " + row.cause()));
    list.setPrefSize(520, 260);
    ContextMenu popup = new ContextMenu(new CustomMenuItem(list, false));
    popup.show(unused, Side.TOP, 0, 0);
  }

  private void addToScene() {
    Layer layer = Objects.requireNonNull(shown).layer();
    if (services.workspace().project().layer(layer.id()).isEmpty()) {
      services.workspace().edit("Add a velocity section", project -> project.adding(layer));
    }
    services.messages().inform("The velocity section is in the data tree and the scene.");
  }
}
