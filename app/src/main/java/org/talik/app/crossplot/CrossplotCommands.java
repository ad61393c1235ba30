package org.talik.app.crossplot;

import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.tool.ToolKind;
import org.talik.model.crossplot.Crossplot;
import org.talik.model.project.Layer;
import org.talik.processing.crossplot.Variables;
import org.talik.render.workspace.Workspace;

/** The command that starts a crossplot, and the tool that shows one. */
public final class CrossplotCommands {
  private CrossplotCommands() {}

  public static void install(Services services, CommandMenus menus) {
    ToolKind kind =
        new ToolKind(
            Crossplot.TOOL,
            "Crossplot",
            MaterialDesignC.CHART_SCATTER_PLOT,
            true,
            layer -> layer.data() instanceof Crossplot,
            layerId -> new CrossplotView(services, layerId));
    services.tools().register(kind);
    menus.addGroup(
        "Wells", new UserCommand("new-crossplot", "New crossplot", () -> start(services, kind)));
  }

  private static void start(Services services, ToolKind kind) {
    Workspace workspace = services.workspace();
    Variables.propose(workspace.project(), workspace.selectedLayer().map(Layer::id).orElse(""))
        .ifPresentOrElse(
            plot -> {
              Layer layer = Layer.stored("Crossplot", plot);
              workspace.edit("New crossplot", project -> project.adding(layer));
              services.tools().open(kind, layer.id());
            },
            () ->
                services
                    .messages()
                    .warn("There is nothing to plot. Import logs, a section or a volume first."));
  }
}
