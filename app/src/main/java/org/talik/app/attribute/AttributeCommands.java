package org.talik.app.attribute;

import org.talik.app.command.CommandMenus;
import org.talik.app.document.Services;

/** The commands that compute attributes. */
public final class AttributeCommands {
  private AttributeCommands() {}

  /** Adds the commands to the menus. */
  public static void install(Services services, CommandMenus menus) {}
}
