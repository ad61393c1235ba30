package org.talik.app.log;

import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.tool.ToolKind;
import org.talik.model.data.WellSet;

/** The commands for working on logs and exporting them. */
public final class LogCommands {
  private LogCommands() {}

  public static void install(Services services, CommandMenus menus) {
    ToolKind kind =
        new ToolKind(
            "log-work",
            "Log work",
            MaterialDesignF.FUNCTION_VARIANT,
            false,
            layer -> layer.data() instanceof WellSet,
            layerId -> new LogWorkView(services, layerId));
    services.tools().register(kind);
    menus.addGroup(
        "Wells",
        new UserCommand(
            "log-work",
            "Log work",
            () ->
                services
                    .tools()
                    .subjectOf(kind)
                    .ifPresentOrElse(
                        layer -> services.tools().open(kind, layer.id()),
                        () ->
                            services
                                .messages()
                                .warn("The project has no wells. Import a log first."))),
        new UserCommand("export-las", "Export logs as LAS…", () -> LasExport.ask(services)));
  }
}
