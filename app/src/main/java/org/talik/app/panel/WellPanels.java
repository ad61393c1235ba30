package org.talik.app.panel;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.tool.ToolKind;
import org.talik.model.panel.LogPanel;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;
import org.talik.render.workspace.Selection;
import org.talik.render.workspace.Workspace;

/** The command that makes well panels, and the tool that shows them. */
public final class WellPanels {
  private static final int FIRST_WELLS = 5;

  private WellPanels() {}

  public static void install(Services services, CommandMenus menus) {
    ToolKind kind =
        new ToolKind(
            "well-panel",
            "Well panel",
            MaterialDesignV.VIEW_COLUMN_OUTLINE,
            false,
            layer -> layer.data() instanceof LogPanel,
            layerId -> new PanelView(services, layerId));
    services.tools().register(kind);
    menus.addGroup(
        "Wells", new UserCommand("well-panel", "New well panel", () -> create(services, kind)));
  }

  private static void create(Services services, ToolKind kind) {
    Workspace workspace = services.workspace();
    Project project = workspace.project();
    List<WellRef> wells = firstWells(project, workspace.selectionProperty().get());
    if (wells.isEmpty()) {
      services
          .messages()
          .warn("The project has no wells. Import logs, tops or a collar table first.");
      return;
    }
    Layer layer =
        Layer.stored("Well panel", LogPanel.of(project, wells))
            .withSynthetic(
                wells.stream()
                    .allMatch(ref -> project.layer(ref.layerId()).orElseThrow().synthetic()));
    workspace.edit("New well panel", now -> now.adding(layer));
    services.tools().open(kind, layer.id());
  }

  /** The selected well, or else the first with logs, and its neighbours, in order along the map. */
  private static List<WellRef> firstWells(Project project, @Nullable Selection selection) {
    Map<WellRef, Well> wells = new LinkedHashMap<>();
    List<Layer> chosen =
        project.layers().stream()
            .filter(
                layer ->
                    selection != null
                        && layer.id().equals(selection.layerId())
                        && !Wells.of(layer).isEmpty())
            .toList();
    (chosen.isEmpty() ? project.layers() : chosen)
        .forEach(
            layer ->
                Wells.of(layer)
                    .forEach(well -> wells.put(new WellRef(layer.id(), well.name()), well)));
    Comparator<Well> loggedFirst =
        Comparator.comparing(well -> well.curves().isEmpty() && well.intervalLogs().isEmpty());
    Comparator<Well> selectedFirst =
        Comparator.comparing(well -> selection == null || !well.name().equals(selection.part()));
    Point2 centre =
        wells.values().stream()
            .min(selectedFirst.thenComparing(loggedFirst))
            .map(well -> well.head().onMap())
            .orElse(new Point2(0, 0));
    List<Map.Entry<WellRef, Well>> near =
        wells.entrySet().stream()
            .sorted(
                Map.Entry.comparingByValue(
                    selectedFirst
                        .thenComparing(loggedFirst)
                        .thenComparingDouble(well -> well.head().onMap().distanceTo(centre))))
            .limit(FIRST_WELLS)
            .toList();
    Extent box =
        near.stream()
            .map(entry -> entry.getValue().head())
            .reduce(Extent.EMPTY, Extent::including, Extent::union);
    boolean eastwards = box.maxX() - box.minX() >= box.maxY() - box.minY();
    return near.stream()
        .sorted(
            Map.Entry.comparingByValue(
                Comparator.comparingDouble(well -> eastwards ? well.head().x() : well.head().y())))
        .map(Map.Entry::getKey)
        .toList();
  }
}
