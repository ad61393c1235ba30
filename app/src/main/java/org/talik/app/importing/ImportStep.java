package org.talik.app.importing;

import org.talik.model.catalogue.Formats;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.Draft;
import org.talik.model.importing.Imported;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;

/** Adds one file to a project, the same way for the workbench and the command line. */
public final class ImportStep {
  private ImportStep() {}

  public static Imported add(Draft draft, Project project, Progress progress)
      throws BadFileException {
    return Formats.explained(draft.file(), () -> draft.addTo(project, progress));
  }
}
