package org.talik.app.workbench;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.collections.ListChangeListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.talik.app.form.Theme;
import org.talik.app.task.BackgroundTasks;
import org.talik.app.task.RunningTask;
import org.talik.model.crs.Crs;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Workspace;

/**
 * The hint or the value under the cursor, the cursor's position, and the tasks that are running.
 */
final class StatusLine {
  private static final int MOST_TASKS_SHOWN = 3;

  private StatusLine() {}

  static Node create(Workspace workspace, BackgroundTasks tasks) {
    StatusBar bar = new StatusBar();
    bar.getStylesheets().add(Theme.stylesheet());
    Label position = new Label();
    position.setId("cursor-position");
    position.setMinWidth(Region.USE_PREF_SIZE);
    Label system = new Label();
    system.getStyleClass().add("muted");
    system.setMaxWidth(260);
    system.textProperty().bind(workspace.projectProperty().map(StatusLine::systemOf));
    bar.textProperty()
        .bind(
            Bindings.createStringBinding(
                () -> {
                  Probe probe = workspace.cursorProperty().get();
                  return probe == null
                      ? workspace.hintProperty().get()
                      : workspace
                              .project()
                              .layer(probe.layerId())
                              .map(layer -> layer.name() + ":  ")
                              .orElse("")
                          + probe.reading()
                          + "      "
                          + workspace.hintProperty().get();
                },
                workspace.cursorProperty(),
                workspace.hintProperty()));
    workspace
        .cursorProperty()
        .addListener(
            (property, before, probe) ->
                position.setText(probe == null ? "" : positionOf(probe.position())));
    HBox running = new HBox(14);
    running.setAlignment(Pos.CENTER_RIGHT);
    tasks
        .running()
        .addListener(
            (ListChangeListener<RunningTask>)
                change ->
                    running
                        .getChildren()
                        .setAll(
                            tasks.running().stream()
                                .limit(MOST_TASKS_SHOWN)
                                .map(StatusLine::taskRow)
                                .toList()));
    HBox right = new HBox(18, running, position, system);
    right.setAlignment(Pos.CENTER_RIGHT);
    right.setMinHeight(23);
    bar.getRightItems().add(right);
    return bar;
  }

  private static String systemOf(Project project) {
    Crs crs = project.crs();
    return crs != null
        ? crs.label()
        : project.layers().isEmpty() ? "" : "No coordinate system named";
  }

  private static String positionOf(Point3 point) {
    return String.format(Locale.ROOT, "E %.2f   N %.2f", point.x(), point.y())
        + (Double.isNaN(point.z()) ? "" : String.format(Locale.ROOT, "   Elev. %.2f m", point.z()));
  }

  private static Node taskRow(RunningTask task) {
    ProgressBar progress = new ProgressBar();
    progress.getStyleClass().add(Styles.SMALL);
    progress.setPrefWidth(90);
    progress
        .progressProperty()
        .bind(task.progressProperty().map(fraction -> Math.max(0.02, fraction.doubleValue())));
    Button cancel = new Button("", new FontIcon(MaterialDesignC.CLOSE));
    cancel.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, "cancel-task");
    cancel.setTooltip(new Tooltip("Cancel"));
    cancel.setOnAction(
        event -> {
          task.cancel();
          cancel.setDisable(true);
        });
    Label title = new Label(task.title());
    title.setMaxWidth(320);
    HBox row = new HBox(6, title, progress, cancel);
    row.setAlignment(Pos.CENTER_RIGHT);
    return row;
  }
}
