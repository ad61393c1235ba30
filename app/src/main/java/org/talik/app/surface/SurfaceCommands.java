package org.talik.app.surface;

import org.talik.app.command.CommandMenus;
import org.talik.app.document.Services;

/** The commands that make maps from horizons, convert to depth and export. */
public final class SurfaceCommands {
  private SurfaceCommands() {}

  /** Adds the commands to the menus. */
  public static void install(Services services, CommandMenus menus) {}
}
