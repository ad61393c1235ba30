package org.talik.app.inspector;

import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.story.Story;
import org.talik.render.workspace.Workspace;

/** Keeps what the workbench shows under a name, and returns to it. */
public final class SavedViews {
  private SavedViews() {}

  /** Saves the present view, in place of any of the same name. A blank name is numbered. */
  public static void save(Workspace workspace, String name) {
    SavedView view = capture(workspace, name.strip());
    workspace.edit(
        "Save a view",
        project -> {
          int index = project.views().stream().map(SavedView::name).toList().indexOf(view.name());
          return index < 0
              ? Story.inserting(project, project.views().size(), view)
              : Story.changing(project, index, old -> view.withCaption(old.caption()));
        });
  }

  /** A view of all that is shown now, with no caption. */
  public static SavedView capture(Workspace workspace, String name) {
    Project shown = workspace.snapshot();
    return Story.capture(
        shown.withScene(shown.scene().withViewpoint(workspace.seenFrom().orElse(null))), name, "");
  }

  /** The change to the layers is one undoable edit. */
  public static void show(Workspace workspace, SavedView view) {
    Project shown = Story.show(workspace.snapshot(), view);
    workspace.edit(
        "Show " + view.name(),
        project ->
            project
                .withLayers(shown.layers())
                .withScene(view.scene().withViewpoint(project.scene().viewpoint())));
    workspace.lookAs(shown);
  }
}
