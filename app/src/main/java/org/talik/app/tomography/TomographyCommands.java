package org.talik.app.tomography;

import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.tool.ToolKind;
import org.talik.model.traveltime.TravelTimes;

/** The command that inverts travel times for a velocity section. */
public final class TomographyCommands {
  private TomographyCommands() {}

  /** Registers the tool, and adds its command to the menus. */
  public static void install(Services services, CommandMenus menus) {
    ToolKind tool =
        new ToolKind(
            "tomography",
            "Tomography",
            MaterialDesignG.GRID,
            false,
            layer -> layer.data() instanceof TravelTimes times && times.isLine(),
            id -> new TomographyView(services, id));
    services.tools().register(tool);
    menus.addGroup(
        "Invert",
        new UserCommand(
            "tomography",
            "Refraction tomography",
            () ->
                services
                    .tools()
                    .subjectOf(tool)
                    .ifPresentOrElse(
                        layer -> services.tools().open(tool, layer.id()),
                        () ->
                            services
                                .messages()
                                .inform(
                                    "There are no travel times along a line. Import picks, or pick first breaks."))));
  }
}
