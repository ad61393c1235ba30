package org.talik.app.tool;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.talik.model.project.Layer;
import org.talik.model.project.ViewLayout;
import org.talik.model.project.ViewTab;
import org.talik.render.workspace.Workspace;

/** The tools that open in tabs. */
public final class Tools {
  private final Workspace workspace;
  private final Map<String, ToolKind> kinds = new LinkedHashMap<>();

  public Tools(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Offers a tool in the inspector of each layer it accepts. A double-click opens the first. */
  public void register(ToolKind kind) {
    kinds.put(kind.name(), kind);
  }

  public Optional<ToolKind> named(String name) {
    return Optional.ofNullable(kinds.get(name));
  }

  public List<ToolKind> suiting(Layer layer) {
    return kinds.values().stream().filter(kind -> kind.accepts().test(layer)).toList();
  }

  /** Brings the tool's tab for a layer to the front, opening it if need be. */
  public void open(ToolKind kind, String layerId) {
    ViewLayout layout = workspace.layoutProperty().get();
    ViewTab tab = new ViewTab(kind.name(), layerId, kind.besideViews());
    boolean isOpen = layout.tabs().stream().anyMatch(other -> other.key().equals(tab.key()));
    workspace.layoutProperty().set((isOpen ? layout : layout.withTab(tab)).withFrontTab(tab.key()));
  }

  /**
   * The layer that a menu command should open a tool on: the selected one, or the last that suits.
   */
  public Optional<Layer> subjectOf(ToolKind kind) {
    return workspace
        .selectedLayer()
        .filter(kind.accepts())
        .or(
            () ->
                workspace.project().layers().stream()
                    .filter(kind.accepts())
                    .reduce((first, second) -> second));
  }
}
