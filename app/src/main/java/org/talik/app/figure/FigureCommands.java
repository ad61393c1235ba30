package org.talik.app.figure;

import java.util.Locale;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.render.workspace.Workspace;

/** The commands that make a figure of the scene, the section or the map. */
public final class FigureCommands {
  private FigureCommands() {}

  public static void install(Services services, CommandMenus menus, UserCommand toolFigure) {
    Workspace workspace = services.workspace();
    ObservableValue<Boolean> empty =
        workspace.projectProperty().map(project -> project.layers().isEmpty());
    menus.addGroup(
        "Present",
        command(services, Subject.Kind.SCENE)
            .icon(MaterialDesignI.IMAGE_OUTLINE)
            .disabledWhen(empty),
        command(services, Subject.Kind.SECTION)
            .disabledWhen(workspace.layoutProperty().map(layout -> !layout.section())),
        command(services, Subject.Kind.MAP).disabledWhen(empty),
        toolFigure);
  }

  private static UserCommand command(Services services, Subject.Kind kind) {
    String name = kind.name().toLowerCase(Locale.ROOT);
    return new UserCommand(
        name + "-figure", "Figure of the " + name + "…", () -> FigureDialog.ofView(services, kind));
  }
}
