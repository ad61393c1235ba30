package org.talik.devices.demo;

import java.util.List;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.project.SceneSettings;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Point2;
import org.talik.model.style.CellStyle;
import org.talik.model.style.ColourScale;
import org.talik.model.style.CutAway;
import org.talik.model.style.LayerStyle;
import org.talik.model.style.TerrainStyle;

/** How the site opens: its colours, cut-away, slices and views. */
final class LandslideLook {
  private static final ColourScale RESISTIVITY =
      new ColourScale("resistivity", 5, 150, true, false);

  private LandslideLook() {}

  static Project applyTo(Project project, LandslideFigures figures) {
    SceneSettings opening = view(figures, 3600, -100, 330, 335, 27, 8200);
    return project
        .withLayers(
            project.layers().stream()
                .map(layer -> layer.withStyle(styled(layer.style(), figures)))
                .toList())
        .withScene(opening)
        .withViews(List.of(new SavedView("Overview", opening)));
  }

  private static LayerStyle styled(LayerStyle style, LandslideFigures figures) {
    if (style instanceof TerrainStyle terrain) {
      Point2 from = figures.onMap(-200, -1400);
      Point2 to = figures.onMap(5600, 40);
      return terrain.withCutAway(new CutAway(from.x(), from.y(), to.x(), to.y()));
    }
    if (style instanceof CellStyle cells) {
      return cells.withScale(RESISTIVITY);
    }
    return style;
  }

  private static SceneSettings view(
      LandslideFigures figures,
      double distance,
      double offset,
      double elevation,
      double azimuth,
      double plunge,
      double range) {
    return SceneSettings.DEFAULT
        .withExaggeration(3)
        .withViewpoint(
            new Viewpoint(figures.onMap(distance, offset).at(elevation), azimuth, plunge, range));
  }
}
