package org.talik.model.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.talik.model.crs.SourceFrame;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;

/** A file on its way into a project: an immutable set of proposed choices that can be changed. */
public interface Draft {
  Path file();

  /** One line on what was found, such as "3D cube, 23 inlines by 18 crosslines". */
  String description();

  /** What the file's coordinates are taken to mean. */
  SourceFrame frame();

  Draft withFrame(SourceFrame frame);

  /** When this goes in among files that arrive together. */
  ImportOrder order();

  /** Whether a person should see the choices first, because something is missing or was guessed. */
  boolean needsReview(Project project);

  /** The draft that takes over once this one's choices are accepted, as a table's use does. */
  default Optional<Draft> leadsTo() {
    return Optional.empty();
  }

  /** Takes in the answers given on the command line; those that do not apply are passed over. */
  default Draft answering(ImportAnswers answers, Progress progress) throws IOException {
    return frame().crs() == null && answers.crs() != null
        ? withFrame(frame().withCrs(answers.crs()))
        : this;
  }

  /**
   * Reads the data into a new project value. Data still without a position goes to {@link
   * Project#localOrigin} with a warning; any other open question is an error that says what to
   * give.
   */
  Imported addTo(Project project, Progress progress) throws IOException;
}
