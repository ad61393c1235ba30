package org.talik.app.ert;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.app.inversion.ConstraintChooser;
import org.talik.app.inversion.InversionRun;
import org.talik.app.inversion.SectionExport;
import org.talik.app.task.Latest;
import org.talik.app.tool.ToolView;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.ert.ErtFit;
import org.talik.model.ert.ErtJob;
import org.talik.model.ert.ErtOptions;
import org.talik.model.ert.ErtReadings;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewLayout;
import org.talik.model.style.CellStyle;
import org.talik.model.style.DefaultStyles;
import org.talik.processing.ert.ErtJobs;
import org.talik.processing.inversion.Constraints;
import org.talik.render.plot.Chart;
import org.talik.render.workspace.Selection;
import org.talik.render.workspace.Workspace;

/** The inversion of a line in its tab. */
final class InversionView implements ToolView {
  private record Inputs(
      ErtReadings survey, Tiles tiles, Constraints constraints, long digest, String problem) {
    static Inputs of(ErtJob job, ErtReadings survey, Project project) {
      Constraints constraints = Constraints.NONE;
      String problem = "";
      try {
        constraints = ErtJobs.constraints(job, survey, project);
      } catch (IllegalArgumentException offLine) {
        problem = String.valueOf(offLine.getMessage());
      }
      return new Inputs(
          survey,
          new Tiles(survey),
          constraints,
          ErtJobs.digest(survey, job.options(), constraints),
          problem);
    }
  }

  private final Services services;
  private final Workspace workspace;
  private final String layerId;
  private final Bound.Refresher refresher = new Bound.Refresher();
  private final Bound<ErtJob> job;
  private final Latest latest;
  private final InversionCharts charts;
  private final InversionRun run;
  private final ConstraintChooser chooser;
  private final FitNotices notices = new FitNotices();
  private final Notice stale = new Notice(Notice.Level.WARNING, "");
  private final Form result = new Form();
  private final NumberField worst = new NumberField(Double.NaN);
  private final Button removeWorst = Controls.button("Remove", this::removeWorst);
  private final VBox controls;
  private final BorderPane content;
  private List<Layer> seen = List.of();
  private @Nullable Inputs inputs;

  InversionView(Services services, String layerId) {
    this.services = services;
    this.layerId = layerId;
    workspace = services.workspace();
    job = Bound.study(services, refresher, layerId, ErtJob.class);
    latest = new Latest(services.tasks());
    charts = new InversionCharts(workspace);
    run = new InversionRun(services.tasks(), "Run the inversion", this::start, this::draw);
    chooser =
        new ConstraintChooser(job.part(ErtJob::guides, ErtJob::withGuides), Quantity.RESISTIVITY);
    Form settings = new Form();
    Bound<ErtOptions> options = OptionRows.checked(job.part(ErtJob::options, ErtJob::withOptions));
    OptionRows.addData(settings, options);
    OptionRows.addModel(settings, options);
    stale.setId("inversion-stale");
    worst.setId("misfit-limit");
    worst.setPromptText("%");
    worst.setPrefColumnCount(3);
    worst.textProperty().addListener((property, before, now) -> countWorst());
    removeWorst.setId("remove-misfits");
    result.section("Result");
    result.row("Misfit over", worst, removeWorst);
    result.wide(Controls.button("Show in the scene", this::showInScene));
    result.wide(Controls.button("Keep a copy of this section", this::keep));
    result.row(
        "Export",
        Controls.button("VTK…", () -> export("vtk")),
        Controls.button("XYZ…", () -> export("xyz")));
    result.managedProperty().bind(result.visibleProperty());
    result.setVisible(false);
    controls = new VBox(8, run.node(), settings, chooser.node(), result);
    VBox.setMargin(stale, new Insets(2, 8, 2, 8));
    content = new BorderPane(charts.node(), null, null, new VBox(stale, notices.node()), null);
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
    workspace.hintProperty().set(Chart.HINT);
    if (project.layers().equals(seen)) {
      return;
    }
    seen = project.layers();
    refresher.refresh();
    chooser.show(project);
    ErtJob now = job.get();
    latest.ask(
        progress ->
            Inputs.of(
                now,
                (ErtReadings)
                    project
                        .layer(now.readingsId())
                        .orElseThrow(
                            () ->
                                new IllegalArgumentException(
                                    "The readings of this inversion have left the project."))
                        .data(),
                project),
        made -> {
          inputs = made;
          draw();
        },
        why -> {
          inputs = null;
          draw();
          charts.showNothing(why);
        });
  }

  private Optional<Layer> section() {
    return workspace.project().layer(job.get().sectionId());
  }

  private void draw() {
    if (run.isRunning()) {
      return;
    }
    Inputs given = inputs;
    ErtFit fit = job.get().fit();
    Layer section = section().orElse(null);
    notices.clear();
    result.setVisible(given != null && fit != null && section != null);
    stale.setText(given == null ? "" : given.problem());
    charts.showNothing("Run the inversion to see the section.");
    if (given == null) {
      return;
    }
    ErtReadings survey = given.survey();
    charts.showObserved(
        given.tiles(),
        IntStream.range(0, survey.readings().size())
            .mapToDouble(
                i -> survey.readings().get(i).inUse() ? survey.apparentResistivity(i) : Double.NaN)
            .toArray());
    if (fit == null || section == null) {
      return;
    }
    boolean current = given.digest() == job.get().inputs();
    if (!current && given.problem().isEmpty()) {
      stale.setText(
          "The readings, settings or constraints have changed since this section was made. Run it again.");
    }
    notices.show(fit, false);
    charts.showSection(
        (CellSection) section.data(),
        (CellStyle) section.style(),
        given.constraints(),
        section.name() + ErtCommands.caveat(section) + (current ? "" : ", out of date"));
    charts.showFit(given.tiles(), fit);
    countWorst();
  }

  private void start() {
    Project base = workspace.project();
    stale.setText("");
    result.setVisible(false);
    notices.clear();
    charts.showNothing("Solving for uniform ground…");
    run.<ErtJobs.Step, UnaryOperator<Project>>start(
        "Inverting",
        (each, progress) -> ErtJobs.run(base, layerId, each, progress),
        this::showStep,
        change -> {
          workspace.edit("Invert", change);
          ErtFit fit = job.get().fit();
          if (fit != null
              && !fit.fitted()
              && !workspace.layoutProperty().get().frontTab().contains(layerId)) {
            services.messages().warn(fit.message());
          }
        });
  }

  private void showStep(ErtJobs.Step step) {
    Inputs given = inputs;
    if (given != null) {
      CellStyle style = (CellStyle) DefaultStyles.of(step.section());
      String caveat =
          workspace.project().layer(job.get().readingsId()).map(ErtCommands::caveat).orElse("");
      charts.showSection(
          step.section(),
          style,
          given.constraints(),
          "Iteration " + (step.fit().chi2().size() - 1) + caveat);
      charts.showFit(given.tiles(), step.fit());
      notices.show(step.fit(), true);
    }
  }

  private IntPredicate missed() {
    ErtFit fit = job.get().fit();
    double limit = worst.value().orElse(Double.NaN);
    return i -> fit != null && limit > 0 && Math.abs(fit.residual(i)) > limit;
  }

  private void countWorst() {
    Inputs given = inputs;
    int count =
        given == null
            ? 0
            : given.survey().countInUse()
                - given.survey().switchedOff(missed(), "misfit").countInUse();
    removeWorst.setText(count == 0 ? "Remove" : "Remove " + count);
    removeWorst.setDisable(count == 0);
  }

  private void removeWorst() {
    IntPredicate missed = missed();
    String reason = "misfit above " + worst.getText().strip() + " %";
    workspace.edit(
        "Remove readings",
        project ->
            project.changing(
                job.get().readingsId(),
                layer -> layer.withData(((ErtReadings) layer.data()).switchedOff(missed, reason))));
    worst.clear();
  }

  private void showInScene() {
    section()
        .ifPresent(
            layer -> {
              ViewLayout layout = workspace.layoutProperty().get();
              workspace
                  .layoutProperty()
                  .set(layout.withViews(true, layout.section(), layout.map()).withFrontTab(""));
              workspace.selectionProperty().set(new Selection(layer.id(), ""));
            });
  }

  private void keep() {
    section()
        .ifPresent(
            layer -> {
              Layer copy =
                  Layer.stored(layer.name() + " (kept)", layer.data())
                      .withStyle(layer.style())
                      .withAssumptions(layer.assumptions())
                      .withPositioned(layer.positioned())
                      .withSynthetic(layer.synthetic())
                      .withVisible(false);
              workspace.edit("Keep a copy", project -> project.adding(copy));
              services
                  .messages()
                  .inform("Kept as " + copy.name() + ", which later runs leave alone.");
            });
  }

  private void export(String extension) {
    section().ifPresent(layer -> SectionExport.ask(services, layer, extension));
  }
}
