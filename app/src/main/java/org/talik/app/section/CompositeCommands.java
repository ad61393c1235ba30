package org.talik.app.section;

import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.tool.ToolKind;
import org.talik.model.project.Project;
import org.talik.model.section.Composite;
import org.talik.render.workspace.Workspace;

/** The commands that make composite sections, and the tool that shows them. */
public final class CompositeCommands {
  private CompositeCommands() {}

  public static void install(Services services, CommandMenus menus) {
    ToolKind kind =
        new ToolKind(
            "composite-section",
            "Composite section",
            MaterialDesignL.LAYERS_TRIPLE_OUTLINE,
            false,
            layer -> layer.data() instanceof Composite,
            id -> new CompositeView(services, id));
    services.tools().register(kind);
    menus.addGroup(
        "Section",
        new UserCommand(
            "new-composite", "New composite section", () -> create(services, kind, false)),
        new UserCommand("new-stacked", "New stacked section", () -> create(services, kind, true)));
  }

  private static void create(Services services, ToolKind kind, boolean stacked) {
    Workspace workspace = services.workspace();
    Project project = workspace.snapshot();
    Composite.Line line =
        Composites.likeliestLine(project, workspace.selectionProperty().get()).orElse(null);
    if (line == null) {
      services
          .messages()
          .inform(
              "There is no line to make a section along. Import a volume, a seismic line or a"
                  + " resistivity or velocity section.");
      return;
    }
    String label = stacked ? "Add a stacked section" : "Add a composite section";
    services
        .tasks()
        .run(
            label,
            progress -> Composites.along(project, line, stacked),
            layer -> {
              workspace.edit(label, now -> now.adding(layer));
              services.tools().open(kind, layer.id());
            });
  }
}
