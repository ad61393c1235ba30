package org.talik.app.line;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.model.data.MapLine;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.ViewLayout;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.render.workspace.Selection;
import org.talik.render.workspace.Workspace;

/** The commands that make arbitrary lines and polygons. */
public final class MapLines {
  private MapLines() {}

  public static void install(Services services, CommandMenus menus) {
    ObservableValue<Boolean> empty =
        services.workspace().projectProperty().map(project -> project.layers().isEmpty());
    menus.addGroup(
        "Interpret",
        new UserCommand(
                "draw-line", "Draw an arbitrary line on the map", () -> takeUp(services, false))
            .disabledWhen(empty),
        new UserCommand(
                "well-line", "Arbitrary line through wells…", () -> WellLineDialog.show(services))
            .disabledWhen(empty),
        new UserCommand("draw-polygon", "Draw a polygon on the map", () -> takeUp(services, true))
            .disabledWhen(empty));
  }

  /** Adds a line and, if it is open and there is a volume, cuts that along it in the section. */
  static void add(Services services, String name, List<Point2> points, boolean closed) {
    Workspace workspace = services.workspace();
    Optional<Layer> volume =
        volumeToCut(workspace, new MapLine(points, closed, 0).extent(Hanging.DEFAULT));
    double top = volume.map(Layer::extent).orElseGet(workspace.project()::positionedExtent).maxZ();
    Layer layer =
        Layer.of(
            name,
            new MapLine(points, closed, Double.isFinite(top) ? top : 0),
            Origin.stored(List.of()));
    workspace.edit("Add " + name, project -> project.adding(layer));
    workspace.selectionProperty().set(Selection.of(layer));
    if (closed) {
      return;
    }
    ViewLayout layout = workspace.layoutProperty().get();
    volume.ifPresentOrElse(
        cut ->
            workspace
                .layoutProperty()
                .set(
                    layout
                        .withViews(layout.scene(), true, layout.map())
                        .withSectionSettings(layout.sectionSettings().along(cut.id(), layer.id()))),
        () ->
            services
                .messages()
                .inform("The line crosses no volume, so there is no section to show along it."));
  }

  private static Optional<Layer> volumeToCut(Workspace workspace, Extent line) {
    String shown = workspace.layoutProperty().get().sectionSettings().layerId();
    return workspace.project().layers().stream()
        .filter(layer -> layer.data() instanceof Volume && layer.extent().mapGapTo(line) == 0)
        .max(
            Comparator.comparing((Layer layer) -> layer.id().equals(shown))
                .thenComparing(Layer::visible));
  }

  private static void takeUp(Services services, boolean closed) {
    Workspace workspace = services.workspace();
    ViewLayout layout = workspace.layoutProperty().get();
    workspace.layoutProperty().set(layout.withViews(layout.scene(), layout.section(), true));
    MapLineTool tool = new MapLineTool(services, closed);
    workspace.toolProperty().set(tool);
    workspace.hintProperty().set(tool.hint());
  }
}
