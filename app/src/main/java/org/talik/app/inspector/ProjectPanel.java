package org.talik.app.inspector;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.talik.app.form.Form;
import org.talik.model.crs.Crs;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.project.SceneSettings;
import org.talik.render.workspace.Workspace;

/** The project and its scene as a whole, shown while nothing is selected. */
final class ProjectPanel {
  private ProjectPanel() {}

  static void add(Form form, Bound<Project> project, Workspace workspace) {
    form.row(
        "Project", Controls.text("Project name", project.part(Project::name, Project::withName)));
    coordinates(form, project);
    Bound<SceneSettings> scene = project.part(Project::scene, Project::withScene);
    form.section("Scene");
    form.row(
        "Exaggeration",
        Controls.slider(
            "Exaggeration",
            Math.log(0.5),
            Math.log(100),
            scene.part(
                now -> Math.log(now.exaggeration()),
                (now, log) -> now.withExaggeration(Math.round(10 * Math.exp(log)) / 10.0))));
    form.wide(
        new HBox(
            16,
            Controls.toggle("Axes", scene.part(SceneSettings::axes, SceneSettings::withAxes)),
            Controls.toggle(
                "Legends", scene.part(SceneSettings::legends, SceneSettings::withLegends))));
    form.section("Saved views");
    for (SavedView view : project.get().views()) {
      form.wide(viewRow(view, project, workspace));
    }
    TextField name = new TextField();
    name.setId("view-name");
    name.setPromptText("Name this view");
    name.setOnAction(event -> SavedViews.save(workspace, name.getText()));
    HBox.setHgrow(name, Priority.ALWAYS);
    Button save = Controls.button("Save view", () -> SavedViews.save(workspace, name.getText()));
    save.setMinWidth(Region.USE_PREF_SIZE);
    form.wide(new HBox(6, name, save));
    form.note("Select a layer in the tree or the scene to change how it is drawn.");
  }

  private static void coordinates(Form form, Bound<Project> project) {
    Crs crs = project.get().crs();
    if (crs != null) {
      form.fact("Coordinates", crs.label());
      return;
    }
    TextField code = new TextField();
    code.setId("project-crs");
    code.setPromptText("Local grid, or EPSG:…");
    code.setOnAction(
        event ->
            project.edit(
                "Name the coordinate system",
                now -> {
                  Crs named = Crs.parse(code.getText());
                  if (named.isGeographic()) {
                    throw new IllegalArgumentException(
                        named.name()
                            + " is in degrees; a project needs a projected system such as UTM.");
                  }
                  return now.withCrs(named.inMetres());
                }));
    form.row("Coordinates", code);
  }

  private static Node viewRow(SavedView view, Bound<Project> project, Workspace workspace) {
    Button show = Controls.button(view.name(), () -> SavedViews.show(workspace, view));
    show.setMaxWidth(Double.MAX_VALUE);
    show.setAlignment(Pos.CENTER_LEFT);
    HBox.setHgrow(show, Priority.ALWAYS);
    Button remove = Controls.removeButton("Remove this view");
    remove.setOnAction(
        event ->
            project.edit(
                "Remove a view",
                now ->
                    now.withViews(
                        now.views().stream().filter(other -> !other.equals(view)).toList())));
    HBox row = new HBox(6, show, remove);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }
}
