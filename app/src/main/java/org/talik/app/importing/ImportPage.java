package org.talik.app.importing;

import javafx.scene.Node;
import org.talik.model.importing.Draft;

/** The part of the import dialog that shows and changes the choices for one kind of draft. */
interface ImportPage {
  /** The controls. The dialog adds the title, the coordinate system and units, and the buttons. */
  Node node();

  /**
   * The draft as the controls now stand. This is called on the JavaFX thread and must be quick.
   *
   * @throws IllegalArgumentException with what to put right, if an answer is missing or unusable
   */
  Draft draft();
}
