package org.talik.devices.demo;

import java.io.IOException;
import java.nio.file.Path;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;

/** A published survey, repeated over an earth model. All its data is synthetic. */
public interface DemoSite {
  /** What the command line calls it. */
  String name();

  String title();

  /** One line on what there is to see. */
  String description();

  /**
   * Generates the site, the same each time. Files that the project links to are written into the
   * folder, which is created if need be; saving the project is left to the caller.
   */
  Project build(Path folder, Progress progress) throws IOException;
}
