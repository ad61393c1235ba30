package org.talik.app.tool;

import javafx.scene.Node;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;

/** A tool that is open on one layer, in a tab of its own. */
public interface ToolView {
  /** What fills the middle of the window. */
  Node content();

  /** Its settings, which take the inspector's place. They are given a scroll bar. */
  Node controls();

  /**
   * Shows the project. It is called when the tab comes to the front and on every change while it is
   * there, previews and undos included, so it should return quickly if nothing of its own changed.
   */
  void show(Project project, Layer layer);

  /** The tab has gone behind another or was closed. Stop animations and listeners here. */
  default void hide() {}

  /** It is in front while a story is presented: it may play, and should leave the camera alone. */
  default void present() {}
}
