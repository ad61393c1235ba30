package org.talik.app.instrument;

import java.io.IOException;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.document.UserFolder;
import org.talik.app.form.FormDialog;
import org.talik.devices.instrument.Catalogue;

/** The workbench's way to the instrument catalogue. */
public final class Instruments {
  private Instruments() {}

  /** Adds the commands to the menus. */
  public static void install(Services services, CommandMenus menus) {
    menus.addGroup(
        "Acquire", new UserCommand("instruments", "Instruments\u2026", () -> show(services, "")));
  }

  /** The standard instruments and the person's own, which are read from disk at each call. */
  public static Catalogue catalogue(UserFolder user) throws IOException {
    return Catalogue.standard().extendedFrom(user.instruments());
  }

  /** Opens the catalogue at the instrument of a name, or else at its first. */
  public static void show(Services services, String name) {
    FormDialog dialog =
        new FormDialog(services.window(), "Instruments", new CataloguePane(services, name));
    dialog.addCancel("Close", () -> {});
    dialog.show();
  }
}
