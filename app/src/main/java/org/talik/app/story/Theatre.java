package org.talik.app.story;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.scene.layout.Region;
import org.talik.model.project.Project;
import org.talik.model.symbol.Symbol;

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

  /** Shows a project, and completes on the JavaFX thread when all is drawn, or with what failed. */
  CompletableFuture<? extends Theatre> settled(Project project);

  /** ARGB pixels of it as it stands, scaled to a width. */
  int[] pixels(int width, int height);

  /** What the tool in front shows in the scene and on the map. */
  List<Symbol> symbols();
}
