package org.talik.app.document;

import java.io.IOException;
import java.nio.file.Path;
import javafx.beans.property.ObjectProperty;
import javafx.stage.Window;
import org.talik.app.task.BackgroundTasks;
import org.talik.app.task.Messages;
import org.talik.app.tool.Tools;
import org.talik.model.project.Project;
import org.talik.model.project.ProjectMerge;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import org.talik.render.workspace.Workspace;

/** What every part of the workbench works with. */
public record Services(
    Window window,
    Workspace workspace,
    BackgroundTasks tasks,
    Messages messages,
    FilePrompts prompts,
    UserFolder user,
    Tools tools,
    ObjectProperty<Path> projectFolder) {

  /** Where to write a file that is made for the project. The folder may not exist yet. */
  public Path sourcesFolder() {
    return projectFolder.get().resolve(ProjectFolder.SOURCES);
  }

  /** Computes a change to the project in the background, and makes it one undoable edit. */
  public void editInBackground(String label, ProjectWork work) {
    Project base = workspace.snapshot();
    tasks.run(
        label,
        progress -> work.apply(base, progress),
        result -> workspace.edit(label, current -> ProjectMerge.merge(base, result, current)));
  }

  /** A slow change to a project. */
  @FunctionalInterface
  public interface ProjectWork {
    Project apply(Project project, Progress progress) throws IOException;
  }
}
