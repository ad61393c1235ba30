package org.talik.app.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.figure.Stages;
import org.talik.model.project.Project;

/** The items of the Present menu that write a file for people without Talik. */
public final class ExportCommands {
  private final Services services;
  private final Map<String, Exporter> exporters;

  private ExportCommands(Services services, Stages stages) {
    this.services = services;
    exporters = Exporters.byEnding(stages, layer -> true);
  }

  public static void install(Services services, CommandMenus menus, Stages stages) {
    ExportCommands exports = new ExportCommands(services, stages);
    menus.addGroup(
        "Present",
        exports.command("html", "Export a web page"),
        exports.command("glb", "Export the scene as glTF"),
        exports.command("geojson", "Export lines and picks as GeoJSON"),
        exports.command("dxf", "Export lines and picks as DXF"),
        exports.command("zip", "Export the project as a zip"));
  }

  private UserCommand command(String ending, String title) {
    return new UserCommand("export-" + ending, title + "…", () -> choose(ending, title))
        .disabledWhen(
            services.workspace().projectProperty().map(project -> project.layers().isEmpty()));
  }

  private void choose(String ending, String title) {
    Project project = services.workspace().snapshot();
    services
        .prompts()
        .placeToSave(title, project.name() + "." + ending)
        .ifPresent(
            chosen -> {
              boolean complete = chosen.toString().toLowerCase(Locale.ROOT).endsWith("." + ending);
              Path file =
                  complete ? chosen : chosen.resolveSibling(chosen.getFileName() + "." + ending);
              // The file dialog has asked about replacing only the name that was typed.
              if (!complete && Files.exists(file)) {
                services
                    .messages()
                    .error(file + " exists. Choose that file to replace it, or another name.");
                return;
              }
              services
                  .tasks()
                  .run(
                      "Exporting " + file.getFileName(),
                      progress ->
                          Objects.requireNonNull(exporters.get(ending))
                              .write(project, file, progress),
                      warnings -> {
                        services.messages().inform("Exported " + file);
                        warnings.forEach(services.messages()::warn);
                      });
            });
  }
}
