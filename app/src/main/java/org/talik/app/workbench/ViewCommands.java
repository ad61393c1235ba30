package org.talik.app.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.inspector.SavedViews;
import org.talik.model.project.SceneSettings;
import org.talik.render.map.MapView;
import org.talik.render.scene.SceneView;
import org.talik.render.scene.StandardView;
import org.talik.render.workspace.Workspace;

/** The View menu. */
final class ViewCommands {
  private ViewCommands() {}

  static void add(CommandMenus menus, Workspace workspace, SceneView scene, MapView map) {
    menus.addGroup(
        "View",
        new UserCommand(
                "frame-all",
                "Frame everything",
                () -> {
                  scene.frameAll();
                  map.frameAll();
                })
            .keys("Shortcut+0")
            .icon(MaterialDesignF.FIT_TO_SCREEN_OUTLINE),
        new UserCommand("frame-selection", "Frame the selection", scene::frameSelection)
            .keys("Shortcut+F")
            .icon(MaterialDesignC.CROSSHAIRS)
            .disabledWhen(workspace.selectionProperty().isNull()));
    menus.addGroup(
        "View",
        Arrays.stream(StandardView.values())
            .map(
                view ->
                    new UserCommand(idOf(view), textOf(view), () -> scene.look(view))
                        .keys("Shortcut+" + (List.of(StandardView.values()).indexOf(view) + 1)))
            .toArray(UserCommand[]::new));
    menus.addGroup(
        "View",
        sceneSwitch(
                workspace,
                "orthographic",
                "Orthographic",
                SceneSettings::orthographic,
                SceneSettings::withOrthographic)
            .icon(MaterialDesignG.GRID_LARGE),
        sceneSwitch(workspace, "show-axes", "Axes", SceneSettings::axes, SceneSettings::withAxes)
            .icon(MaterialDesignA.AXIS_ARROW),
        sceneSwitch(
            workspace,
            "show-legends",
            "Legends",
            SceneSettings::legends,
            SceneSettings::withLegends),
        new UserCommand(
                "ruler", "Ruler", () -> scene.rulerProperty().set(!scene.rulerProperty().get()))
            .checkedWhen(scene.rulerProperty())
            .keys("Shortcut+M")
            .icon(MaterialDesignR.RULER));
    menus.addGroup(
        "View",
        new UserCommand(
                "exaggerate-more",
                "More vertical exaggeration",
                () -> exaggerate(workspace, workspace.project().scene().exaggeration() * 2))
            .keys("Shortcut+Up"),
        new UserCommand(
                "exaggerate-less",
                "Less vertical exaggeration",
                () -> exaggerate(workspace, workspace.project().scene().exaggeration() / 2))
            .keys("Shortcut+Down"),
        new UserCommand(
            "save-this-view",
            "Save this view",
            () -> {
              SavedViews.save(workspace, "");
              workspace.selectionProperty().set(null);
            }));
    menus.addGroup(
        "View",
        new UserCommand(
                "theme",
                "Dark theme",
                () -> workspace.darkProperty().set(!workspace.darkProperty().get()))
            .checkedWhen(workspace.darkProperty())
            .icon(MaterialDesignT.THEME_LIGHT_DARK));
  }

  static String idOf(StandardView view) {
    return "look-" + view.name().toLowerCase(Locale.ROOT);
  }

  static void exaggerate(Workspace workspace, double factor) {
    workspace.edit(
        "Exaggeration",
        project ->
            project.withScene(
                project.scene().withExaggeration(Math.max(0.1, Math.min(1000, factor)))));
  }

  private static String textOf(StandardView view) {
    return switch (view) {
      case TOP -> "Look down";
      case OBLIQUE -> "Oblique view";
      default -> "Look " + view.name().toLowerCase(Locale.ROOT);
    };
  }

  private static UserCommand sceneSwitch(
      Workspace workspace,
      String id,
      String text,
      Predicate<SceneSettings> on,
      BiFunction<SceneSettings, Boolean, SceneSettings> set) {
    return new UserCommand(
            id,
            text,
            () ->
                workspace.edit(
                    text,
                    project ->
                        project.withScene(set.apply(project.scene(), !on.test(project.scene())))))
        .checkedWhen(workspace.projectProperty().map(project -> on.test(project.scene())));
  }
}
