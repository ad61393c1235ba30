package org.talik.app.ert;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Numbers;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.app.inversion.InversionRun;
import org.talik.app.inversion.SectionPlot;
import org.talik.app.tool.ToolView;
import org.talik.model.data.CellSection;
import org.talik.model.data.Dataset;
import org.talik.model.data.Quantity;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.ErtTrial;
import org.talik.model.ert.PseudoPosition;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.style.CellStyle;
import org.talik.processing.ert.ErtJobs;
import org.talik.processing.ert.ReadingMeasure;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Chart;
import org.talik.render.plot.ChartTool;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.workspace.Workspace;

/**
 * A drawn earth beside what a survey over it would recover. Every change is simulated and inverted
 * anew.
 */
final class TrialView implements ToolView {
  private final Services services;
  private final Workspace workspace;
  private final String layerId;
  private final Bound<ErtTrial> trial;
  private final SketchTool tool;
  private final InversionRun run;
  private final Chart model;
  private final Chart inverted;
  private final Chart pseudosection;
  private final Chart sounding;
  private final FitNotices notices = new FitNotices();
  private final BorderPane settings = new BorderPane();
  private final Button keep =
      Controls.button("Add readings and section to the project", this::keep);
  private final BorderPane content;
  private final VBox controls;
  private Bound.Refresher refresher = new Bound.Refresher();
  private List<String> offered = List.of();
  private List<Dataset> simulated = List.of();
  private ErtReadings survey;
  private double seenDepth;
  private double plumb = 0.5;
  private ErtJobs.@Nullable Step step;

  TrialView(Services services, String layerId) {
    this.services = services;
    this.layerId = layerId;
    workspace = services.workspace();
    trial = Bound.study(services, new Bound.Refresher(), layerId, ErtTrial.class);
    survey = ErtJobs.surveyOf(trial.get(), workspace.project());
    model = new Chart(workspace.darkProperty());
    inverted = new Chart(workspace.darkProperty());
    pseudosection = new Chart(workspace.darkProperty());
    sounding = new Chart(workspace.darkProperty());
    tool =
        new SketchTool(
            trial.part(ErtTrial::earth, ErtTrial::withEarth), () -> survey.line(), this::drawModel);
    run = new InversionRun(services.tasks(), "Simulate and invert", this::start, this::forget);
    model.setId("drawn-earth");
    model.setTool(tool);
    inverted.zoomXProperty().bindBidirectional(model.zoomXProperty());
    inverted.zoomYProperty().bindBidirectional(model.zoomYProperty());
    inverted.setTool(
        new ChartTool() {
          @Override
          public void click(Pointer pointer) {
            plumb =
                Math.max(
                    0,
                    Math.min(
                        1, plots().framed((ink, frame, theme) -> {}).x().fractionOf(pointer.x())));
            drawResult();
          }
        });
    keep.setId("keep-trial");
    keep.setMaxWidth(Double.MAX_VALUE);
    content =
        new BorderPane(
            InversionCharts.grid(2, model, inverted, pseudosection, sounding),
            modes(),
            null,
            notices.node(),
            null);
    controls = new VBox(8, run.node(), settings, keep);
  }

  private ToolBar modes() {
    ToolBar bar = new ToolBar();
    for (SketchTool.Mode mode : SketchTool.Mode.values()) {
      ToggleButton button = new ToggleButton(mode.label);
      button.setId("sketch-" + mode.name().toLowerCase(Locale.ROOT));
      button.setTooltip(new Tooltip(mode.hint));
      tool.mode.subscribe(now -> button.setSelected(now == mode));
      button.setOnAction(
          event -> {
            tool.mode.set(mode);
            button.setSelected(true);
          });
      bar.getItems().add(button);
    }
    tool.mode.addListener((property, before, now) -> workspace.hintProperty().set(now.hint));
    return bar;
  }

  @Override
  public Node content() {
    return content;
  }

  @Override
  public Node controls() {
    return controls;
  }

  @Override
  public void show(Project project, Layer layer) {
    workspace.hintProperty().set(tool.mode.get().hint);
    ErtTrial now = trial.get();
    List<Layer> lines = ErtCommands.lines(project);
    List<String> parts =
        Stream.concat(Stream.of(now.summary()), lines.stream().map(line -> line.id() + line.name()))
            .toList();
    if (!parts.equals(offered)) {
      offered = parts;
      refresher.retire();
      refresher = new Bound.Refresher();
      settings.setCenter(TrialForm.of(trial.refreshedBy(refresher), lines));
    }
    List<Dataset> inputs =
        Stream.concat(Stream.of(now), project.layer(now.readingsId()).map(Layer::data).stream())
            .toList();
    if (!inputs.equals(simulated)) {
      simulated = inputs;
      refresher.refresh();
      survey = ErtJobs.surveyOf(now, project);
      seenDepth =
          1.4
              * PseudoPosition.of(survey).stream()
                  .mapToDouble(PseudoPosition::depth)
                  .max()
                  .orElse(1);
      drawModel();
      start();
    }
  }

  @Override
  public void hide() {
    if (run.isRunning()) {
      run.cancel();
      simulated = List.of();
    }
  }

  private SketchPlots plots() {
    double chosen = trial.get().options().depth();
    return new SketchPlots(tool.shown(), survey.line(), chosen > 0 ? chosen : seenDepth);
  }

  private void drawModel() {
    model.show(
        plots()
            .model(tool.cornersSoFar())
            .titled("Drawn earth (synthetic)")
            .withKeys(theme -> List.of(new Key("Electrodes", theme.text()))));
  }

  private void start() {
    ErtTrial now = trial.get();
    ErtReadings planned = survey;
    forget();
    inverted.showMessage("Simulating…");
    run.<ErtJobs.Step, ErtJobs.Step>start(
        "Simulating",
        (each, progress) -> ErtJobs.simulate(now, planned, each, progress),
        this::take,
        this::take);
  }

  private void forget() {
    step = null;
    keep.setDisable(true);
    notices.clear();
    inverted.showMessage("Nothing has been inverted.");
    pseudosection.showMessage("");
    drawResult();
  }

  private void take(ErtJobs.Step next) {
    if (step == null) {
      Plot readings =
          ReadingPlot.pseudosection(next.survey(), ReadingMeasure.APPARENT_RESISTIVITY).plot();
      pseudosection.show(readings.titled("Simulated readings (synthetic)"));
    }
    step = next;
    keep.setDisable(run.isRunning());
    notices.show(next.fit(), run.isRunning());
    drawResult();
  }

  private void drawResult() {
    SketchPlots plots = plots();
    double[] along = survey.line().distance();
    double distance = along[0] + plumb * (along[along.length - 1] - along[0]);
    Optional<CellSection> section = Optional.ofNullable(step).map(ErtJobs.Step::section);
    sounding.show(plots.sounding(distance, section));
    section.ifPresent(
        cells -> {
          Plot coloured =
              SectionPlot.of(
                  cells, new CellStyle(plots.colours(), Quantity.RESISTIVITY.name(), false, null));
          inverted.show(
              plots
                  .framed(coloured.content())
                  .withKeys(coloured.keys())
                  .titled("Its inversion, with the drawn boundaries")
                  .adding(
                      (ink, frame, theme) -> {
                        plots.outlines(ink, frame);
                        frame.ruleAtX(ink, distance, Nib.dashed(Color.WHITE, 1));
                      }));
        });
  }

  private void keep() {
    ErtJobs.Step last = Objects.requireNonNull(step);
    Project project = workspace.project();
    String name = project.layer(layerId).orElseThrow().name();
    boolean positioned =
        project.layer(trial.get().readingsId()).map(Layer::positioned).orElse(false);
    List<String> how =
        List.of(
            "Simulated over the drawn earth of "
                + name
                + ", with "
                + Numbers.format(100 * trial.get().noise(), 3)
                + " % noise.");
    Layer readings = Layer.stored(name + " readings", last.survey()).withAssumptions(how);
    Layer section =
        Layer.stored(name + " resistivity", last.section())
            .withAssumptions(Stream.concat(how.stream(), last.notes().stream()).toList());
    workspace.edit(
        "Add the simulation",
        now ->
            now.adding(readings.withSynthetic(true).withPositioned(positioned))
                .adding(section.withSynthetic(true).withPositioned(positioned)));
    services.messages().inform("Added " + readings.name() + " and " + section.name() + ".");
  }
}
