package org.talik.app.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;

/** Writes a project as one kind of file, whole or not at all, off the JavaFX thread. */
@FunctionalInterface
public interface Exporter {
  /** Returns what the person should know about the file, such as what was left out of it. */
  List<String> write(Project project, Path file, Progress progress) throws IOException;
}
