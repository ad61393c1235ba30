package org.talik.app.surface;

import java.util.List;
import java.util.function.Function;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.importing.HorizonImport;

/** The commands that make maps from horizons, convert to depth and export. */
public final class SurfaceCommands {
  private SurfaceCommands() {}

  /** Adds the commands to the menus. */
  public static void install(Services services, CommandMenus menus) {
    menus.addGroup(
        "Surfaces",
        new UserCommand(
            "import-horizon", "Import a horizon…", () -> HorizonImport.start(services)));
    menus.addGroup("Surfaces", onHorizons(services).toArray(UserCommand[]::new));
  }

  /** The commands that start from the selected layer. Each says what it lacks, if anything. */
  public static List<UserCommand> onHorizons(Services services) {
    return List.of(
        command(services, "grid-surface", "Grid a surface…", GridDialog::new),
        command(services, "amplitude-map", "Amplitude map…", AmplitudeDialog::new),
        command(services, "thickness", "Thickness map…", ThicknessDialog::new),
        command(services, "enclosed-volume", "Volume in a polygon…", VolumeDialog::new),
        command(services, "convert-depth", "Convert to depth…", DepthDialog::new),
        command(services, "export-horizon", "Export a horizon…", ExportDialog::new));
  }

  private static UserCommand command(
      Services services, String id, String text, Function<Services, SurfaceDialog> dialog) {
    return new UserCommand(
        id,
        text,
        () -> {
          try {
            dialog.apply(services).show();
          } catch (IllegalArgumentException lacking) {
            services.messages().warn(String.valueOf(lacking.getMessage()));
          }
        });
  }
}
