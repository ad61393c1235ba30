package org.talik.app.inspector;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talik.model.project.SavedView;
import org.talik.model.project.SceneSettings;
import org.talik.render.workspace.Workspace;

/** Keeps the camera under a name, and returns to it. */
public final class SavedViews {
  private SavedViews() {}

  /** Saves the present view, in place of any of the same name. A blank name is numbered. */
  public static void save(Workspace workspace, String name) {
    SceneSettings scene = workspace.snapshot().scene();
    workspace.edit(
        "Save a view",
        project -> {
          String chosen = name.strip();
          Set<String> taken =
              project.views().stream().map(SavedView::name).collect(Collectors.toSet());
          for (int number = 1; chosen.isEmpty(); number++) {
            chosen = taken.contains("View " + number) ? "" : "View " + number;
          }
          SavedView view = new SavedView(chosen, scene);
          return project.withViews(
              Stream.concat(
                      project.views().stream().filter(other -> !other.name().equals(view.name())),
                      Stream.of(view))
                  .toList());
        });
  }

  public static void show(Workspace workspace, SavedView view) {
    workspace.edit(
        "Show " + view.name(),
        project -> project.withScene(view.scene().withViewpoint(project.scene().viewpoint())));
    workspace.viewpointProperty().set(view.scene().viewpoint());
  }
}
