package org.talik.app.annotation;

import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.model.annotation.Annotation;
import org.talik.render.annotation.AnnotationEvent;
import org.talik.render.annotation.AnnotationTool;
import org.talik.render.workspace.Workspace;

/** The tools that place annotations. */
public final class AnnotationCommands {
  private AnnotationCommands() {}

  /** Adds them to the Present menu, and gives them for a tool bar. */
  public static List<UserCommand> install(Services services, CommandMenus menus) {
    List<UserCommand> tools =
        List.of(
            tool(services, Annotation.Kind.LABEL, "Add a label"),
            tool(services, Annotation.Kind.ARROW, "Add an arrow"),
            tool(services, Annotation.Kind.OUTLINE, "Add an outline"),
            tool(services, Annotation.Kind.DIMENSION, "Add a dimension"));
    menus.addGroup("Present", tools.toArray(UserCommand[]::new));
    services
        .window()
        .addEventHandler(
            AnnotationEvent.OPEN, event -> AnnotationDialog.edit(services, event.annotationId()));
    return tools;
  }

  static Ikon iconOf(Annotation.Kind kind) {
    return switch (kind) {
      case LABEL -> MaterialDesignM.MESSAGE_TEXT_OUTLINE;
      case ARROW -> MaterialDesignA.ARROW_TOP_RIGHT;
      case OUTLINE -> MaterialDesignV.VECTOR_POLYGON;
      case DIMENSION -> MaterialDesignA.ARROW_EXPAND_HORIZONTAL;
    };
  }

  private static UserCommand tool(Services services, Annotation.Kind kind, String text) {
    Workspace workspace = services.workspace();
    // A dialog opened while the button is still coming up would leave the view holding the mouse.
    AnnotationTool tool =
        new AnnotationTool(
            workspace, kind, mark -> Platform.runLater(() -> AnnotationDialog.add(services, mark)));
    return new UserCommand(
            "annotate-" + kind.name().toLowerCase(Locale.ROOT),
            text,
            () -> {
              boolean inHand = tool.equals(workspace.toolProperty().get());
              workspace.toolProperty().set(inHand ? null : tool);
              workspace.hintProperty().set(inHand ? "" : tool.hint());
            })
        .icon(iconOf(kind))
        .checkedWhen(workspace.toolProperty().isEqualTo(tool))
        .disabledWhen(workspace.projectProperty().map(project -> project.layers().isEmpty()));
  }
}
