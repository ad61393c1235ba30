package org.talik.app.horizon;

import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.talik.app.command.CommandMenus;
import org.talik.app.document.Services;

/** The tools that pick horizons and faults. */
public final class PickingTools {
  private PickingTools() {}

  /** Adds the commands to the menus, and gives the bar of tools that sits above the views. */
  public static Node install(Services services, CommandMenus menus) {
    return new HBox();
  }
}
