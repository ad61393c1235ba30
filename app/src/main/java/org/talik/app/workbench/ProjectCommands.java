package org.talik.app.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.ProjectDocument;
import org.talik.app.document.Services;
import org.talik.app.picture.PictureDialog;
import org.talik.devices.demo.DemoSites;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeStyle;
import org.talik.model.well.Well;
import org.talik.render.workspace.Selection;
import org.talik.render.workspace.Workspace;

/** The File and Edit menus. */
final class ProjectCommands {
  private ProjectCommands() {}

  static void addFileMenu(
      CommandMenus menus,
      Services services,
      ProjectDocument document,
      BiConsumer<List<Path>, Boolean> importer) {
    ObservableValue<Boolean> closed = document.openProperty().not();
    menus.addGroup(
        "File",
        new UserCommand("new", "New project", document::createNew).keys("Shortcut+N"),
        new UserCommand("open", "Open project…", document::chooseAndOpen).keys("Shortcut+O"),
        new UserCommand("open-zip", "Open a project zip…", document::chooseAndOpenZip));
    menus.addGroup(
        "File",
        DemoSites.all().stream()
            .map(
                site ->
                    new UserCommand(
                        "demo-" + site.name(),
                        "Open demo: " + site.title(),
                        () -> document.openGenerated("Making the demo site", site::build)))
            .toArray(UserCommand[]::new));
    menus.addGroup(
        "File",
        new UserCommand(
                "import",
                "Import files…",
                () -> importer.accept(services.prompts().filesToImport(), false))
            .keys("Shortcut+I")
            .icon(MaterialDesignT.TRAY_ARROW_DOWN),
        new UserCommand(
                "import-review",
                "Import files, reviewing each…",
                () -> importer.accept(services.prompts().filesToImport(), true))
            .keys("Shortcut+Shift+I"));
    menus.addGroup(
        "File",
        new UserCommand("save", "Save", () -> document.save(() -> {}))
            .keys("Shortcut+S")
            .icon(MaterialDesignC.CONTENT_SAVE_OUTLINE)
            .disabledWhen(closed),
        new UserCommand("save-as", "Save as…", () -> document.saveAs(() -> {}))
            .keys("Shortcut+Shift+S")
            .disabledWhen(closed),
        new UserCommand(
                "picture", "Save a picture of the scene…", () -> PictureDialog.show(services))
            .icon(MaterialDesignC.CAMERA_OUTLINE)
            .disabledWhen(closed));
    menus.addGroup(
        "File",
        new UserCommand("close", "Close project", document::close)
            .keys("Shortcut+W")
            .disabledWhen(closed),
        new UserCommand("quit", "Quit", () -> document.whenSafeToLeave(services.window()::hide))
            .keys("Shortcut+Q"));
  }

  static void addEditMenu(CommandMenus menus, Workspace workspace) {
    ObservableValue<Optional<String>> undo =
        workspace.revisionProperty().map(revision -> workspace.undoLabel());
    ObservableValue<Optional<String>> redo =
        workspace.revisionProperty().map(revision -> workspace.redoLabel());
    menus.addGroup(
        "Edit",
        new UserCommand("undo", "Undo", workspace::undo)
            .keys("Shortcut+Z")
            .icon(MaterialDesignU.UNDO)
            .disabledWhen(undo.map(Optional::isEmpty))
            .textFrom(undo.map(label -> "Undo" + label.map(text -> ": " + text).orElse(""))),
        new UserCommand("redo", "Redo", workspace::redo)
            .keys("Shortcut+Shift+Z")
            .icon(MaterialDesignR.REDO)
            .disabledWhen(redo.map(Optional::isEmpty))
            .textFrom(redo.map(label -> "Redo" + label.map(text -> ": " + text).orElse(""))));
    ObservableValue<Boolean> nothingSelected = workspace.selectionProperty().isNull();
    menus.addGroup(
        "Edit",
        new UserCommand(
                "solo",
                "Show only the selected layer",
                () ->
                    workspace
                        .selectedLayer()
                        .ifPresent(
                            chosen ->
                                showOnly(
                                    workspace,
                                    "Show only " + chosen.name(),
                                    layer -> layer.id().equals(chosen.id()))))
            .disabledWhen(nothingSelected),
        new UserCommand(
            "show-all",
            "Show all layers",
            () -> showOnly(workspace, "Show all layers", layer -> true)),
        new UserCommand("remove", "Remove the selection", () -> removeSelection(workspace))
            .disabledWhen(nothingSelected));
    menus.addGroup(
        "Edit",
        new UserCommand(
                "project-settings",
                "Project settings and saved views",
                () -> workspace.selectionProperty().set(null))
            .icon(MaterialDesignT.TUNE));
  }

  private static void showOnly(Workspace workspace, String label, Predicate<Layer> shown) {
    workspace.edit(
        label,
        project ->
            project.withLayers(
                project.layers().stream()
                    .map(layer -> layer.withVisible(shown.test(layer)))
                    .toList()));
  }

  /** Removes the selected well or slice if one is selected, and otherwise the whole layer. */
  private static void removeSelection(Workspace workspace) {
    Selection selection = workspace.selectionProperty().get();
    Layer layer = workspace.selectedLayer().orElse(null);
    if (selection == null || layer == null) {
      return;
    }
    String part = selection.part();
    if (!part.isEmpty() && layer.data() instanceof WellSet set && set.wells().size() > 1) {
      WellSet rest =
          new WellSet(set.wells().stream().filter(well -> !well.name().equals(part)).toList());
      workspace.edit(
          "Remove " + part,
          project ->
              project.changing(
                  layer.id(),
                  now ->
                      now.withData(rest)
                          .withPositioned(rest.wells().stream().allMatch(Well::positioned))));
    } else if (!part.isEmpty() && layer.style() instanceof VolumeStyle style) {
      List<Slice> rest =
          IntStream.range(0, style.slices().size())
              .filter(position -> !part.equals(Integer.toString(position)))
              .mapToObj(style.slices()::get)
              .toList();
      workspace.edit(
          "Remove a slice",
          project -> project.changing(layer.id(), now -> now.withStyle(style.withSlices(rest))));
    } else {
      workspace.edit("Remove " + layer.name(), project -> project.removing(layer.id()));
    }
    workspace.selectionProperty().set(null);
  }
}
