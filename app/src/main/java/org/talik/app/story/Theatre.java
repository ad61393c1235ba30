package org.talik.app.story;

import javafx.scene.layout.Region;
import org.talik.model.project.Project;

/** The views and tools of a project, shown apart from the workbench. Nothing done there is kept. */
public interface Theatre {
  Region node();

  /** Shows a project with its camera and its layout. */
  void show(Project project);

  /** What is shown, with wherever the person has moved the camera. */
  Project shown();

  /** Tells the tool in front that an audience is watching. */
  void present();

  /** Whether the picture is not yet that of the project. */
  boolean isBusy();

  void dispose();
}
