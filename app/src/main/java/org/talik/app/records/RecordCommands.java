package org.talik.app.records;

import java.util.List;
import java.util.Optional;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;

/** The command that exports traces. */
public final class RecordCommands {
  private RecordCommands() {}

  /** Adds the commands to the menus. */
  public static void install(Services services, CommandMenus menus) {
    menus.addGroup(
        "Process", new UserCommand("export-traces", "Export traces…", () -> export(services)));
  }

  private static void export(Services services) {
    List<Layer> all =
        services.workspace().project().layers().stream()
            .filter(layer -> layer.data() instanceof Traces)
            .toList();
    services
        .workspace()
        .selectedLayer()
        .filter(layer -> layer.data() instanceof Traces)
        .or(() -> all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty())
        .ifPresentOrElse(
            layer -> export(services, layer),
            () ->
                services
                    .messages()
                    .inform(
                        all.isEmpty()
                            ? "There are no gathers or 2D lines to export. Import some first."
                            : "Select the gathers or the 2D line to export in the data tree first."));
  }

  /** Asks how and where to write a layer of traces. */
  public static void export(Services services, Layer layer) {
    new ExportDialog(services, layer).show();
  }
}
