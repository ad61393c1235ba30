package org.talik.app.log;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.inspector.Controls;
import org.talik.app.task.Latest;
import org.talik.app.tool.ToolView;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;
import org.talik.render.plot.Chart;
import org.talik.render.workspace.Selection;

/**
 * The tool for log work: a task's settings, its result shown live, and the buttons that keep it.
 */
final class LogWorkView implements ToolView {
  private final Services services;
  private final String layerId;
  private final Latest latest;
  private final OutcomePane pane;
  private final List<LogTask> tasks =
      List.of(
          new DespikeTask(),
          new AverageTask(),
          new BlockTask(),
          new FormulaTask(),
          new UnitTask(),
          new DensityTask(),
          new SonicTask(),
          new StatisticsTask(),
          new CoreTask());
  private final ComboBox<String> wellChoice = Form.choice(List.<String>of(), name -> name);
  private final ComboBox<LogTask> taskChoice = Form.choice(tasks, LogTask::title);
  private final BorderPane settings = new BorderPane();
  private final Notice summary = new Notice(Notice.Level.INFO, "");
  private final Notice warnings = new Notice(Notice.Level.WARNING, "");
  private final Notice problem = new Notice(Notice.Level.ERROR, "");
  private final TextField name = new TextField();
  private final Button add = Controls.button("Add to the well", this::add);
  private final Button addToAll = Controls.button("Add to all wells", this::addToAll);
  private final Button remove = Controls.button("Remove that curve", this::remove);
  private final Button export = Controls.button("Export the table…", this::exportTable);
  private final VBox controls = new VBox(8);
  private List<Layer> followed = List.of();
  private List<Well> wells = List.of();
  private String proposedName = "";
  private String caveat = "";
  private @Nullable Outcome outcome;
  private boolean following;

  LogWorkView(Services services, String layerId) {
    this.services = services;
    this.layerId = layerId;
    latest = new Latest(services.tasks());
    pane = new OutcomePane(services, layerId);
    Map.of(
            wellChoice,
            "well",
            taskChoice,
            "task",
            name,
            "name",
            summary,
            "summary",
            warnings,
            "warnings",
            problem,
            "problem")
        .forEach((node, id) -> node.setId("log-" + id));
    List.of(wellChoice, taskChoice, name).forEach(control -> control.setPrefWidth(100));
    taskChoice.getSelectionModel().selectFirst();
    Form head = new Form();
    head.row("Well", wellChoice);
    head.row("Task", taskChoice);
    Form naming = new Form();
    naming.row("New curve", name);
    add.getStyleClass().add(Styles.ACCENT);
    Button las =
        Controls.button(
            "Export the well as LAS…",
            () ->
                well()
                    .ifPresent(
                        well -> LasExport.save(services, new WellRef(layerId, well.name()))));
    for (Button button : List.of(add, addToAll, remove, export, las)) {
      button.setMaxWidth(Double.MAX_VALUE);
      button.managedProperty().bind(button.visibleProperty());
    }
    controls
        .getChildren()
        .addAll(
            head,
            new Separator(),
            settings,
            summary,
            warnings,
            problem,
            naming,
            add,
            addToAll,
            remove,
            export,
            new Separator(),
            las);
    tasks.forEach(task -> task.setOnChange(this::compute));
    wellChoice.valueProperty().addListener((property, before, now) -> follow());
    taskChoice
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              name.setText(proposedName);
              follow();
            });
    name.textProperty().addListener((property, before, now) -> showButtons());
  }

  @Override
  public Node content() {
    return pane;
  }

  @Override
  public Node controls() {
    return controls;
  }

  @Override
  public void show(Project project, Layer layer) {
    services.workspace().hintProperty().set(Chart.HINT);
    if (project.layers().equals(followed)) {
      return;
    }
    followed = project.layers();
    wells = Wells.of(layer);
    caveat = layer.synthetic() ? "Synthetic logs. " : "";
    following = true;
    String wanted =
        Objects.requireNonNullElseGet(
            wellChoice.getValue(),
            () ->
                Optional.ofNullable(services.workspace().selectionProperty().get())
                    .map(Selection::part)
                    .orElse(""));
    wellChoice.getItems().setAll(wells.stream().map(Well::name).toList());
    wellChoice.setValue(
        wells.stream()
            .min(
                Comparator.comparing((Well well) -> !well.name().equals(wanted))
                    .thenComparing(well -> well.curves().isEmpty()))
            .map(Well::name)
            .orElse(null));
    following = false;
    follow();
  }

  @Override
  public void hide() {
    latest.cancel();
    followed = List.of();
  }

  private Optional<Well> well() {
    return wells.stream().filter(well -> well.name().equals(wellChoice.getValue())).findFirst();
  }

  private void follow() {
    if (!following) {
      following = true;
      settings.setCenter(taskChoice.getValue().form);
      well().ifPresent(well -> taskChoice.getValue().follow(services.workspace().project(), well));
      following = false;
      compute();
    }
  }

  private void compute() {
    if (following) {
      return;
    }
    latest.cancel();
    outcome = null;
    try {
      Well well =
          well().orElseThrow(() -> new IllegalArgumentException("This layer has no wells."));
      boolean untouched = name.getText().equals(proposedName);
      proposedName = taskChoice.getValue().resultName();
      if (untouched) {
        name.setText(proposedName);
      }
      LogTask.Job job = taskChoice.getValue().job();
      latest.ask(progress -> job.run(well, progress), made -> display(made, well), this::refuse);
    } catch (IllegalArgumentException lacking) {
      refuse(String.valueOf(lacking.getMessage()));
    }
    showButtons();
  }

  private void display(Outcome made, Well well) {
    outcome = made;
    summary.setText(caveat + made.summary());
    warnings.setText(String.join(" ", made.warnings()));
    problem.setText("");
    pane.show(made, well);
    showButtons();
  }

  private void refuse(String why) {
    summary.setText("");
    warnings.setText("");
    problem.setText(why);
    pane.showMessage(why);
  }

  private void showButtons() {
    boolean makesCurve = !taskChoice.getValue().resultName().isEmpty();
    boolean exists =
        well()
            .flatMap(well -> well.curve(name.getText().strip()))
            .filter(LogCurve::isDerived)
            .isPresent();
    name.setVisible(makesCurve);
    add.setVisible(makesCurve);
    add.setText(exists ? "Replace in the well" : "Add to the well");
    addToAll.setVisible(makesCurve && wells.size() > 1 && taskChoice.getValue().suitsOtherWells());
    remove.setVisible(makesCurve && exists);
    export.setVisible(!makesCurve);
    List.of(add, addToAll, export).forEach(button -> button.setDisable(outcome == null));
  }

  private void add() {
    Outcome made = Objects.requireNonNull(outcome);
    String curve = name.getText().strip();
    try {
      changeWell("Add " + curve, well -> made.addedTo(well, curve));
    } catch (IllegalArgumentException refused) {
      problem.setText(String.valueOf(refused.getMessage()));
    }
  }

  private void remove() {
    String curve = name.getText().strip();
    changeWell("Remove " + curve, well -> well.withoutCurve(curve));
  }

  private void changeWell(String label, UnaryOperator<Well> change) {
    services
        .workspace()
        .edit(
            label,
            project ->
                Wells.changing(project, new WellRef(layerId, wellChoice.getValue()), change));
  }

  private void addToAll() {
    AllWells.add(
        services,
        layerId,
        wells,
        taskChoice.getValue().job(),
        Objects.requireNonNull(outcome),
        name.getText().strip());
  }

  private void exportTable() {
    Outcome.Table table = Objects.requireNonNull(Objects.requireNonNull(outcome).table());
    services
        .prompts()
        .placeToSave(
            "Export the table", LasExport.fileNameOf(wellChoice.getValue()) + "-statistics.csv")
        .ifPresent(
            file ->
                services
                    .tasks()
                    .run(
                        "Export the table",
                        progress -> {
                          table.export().to(file);
                          return file;
                        },
                        written ->
                            services.messages().inform("Wrote " + written.getFileName() + ".")));
  }
}
