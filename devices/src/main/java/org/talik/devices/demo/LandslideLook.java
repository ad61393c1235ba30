package org.talik.devices.demo;

import java.util.List;
import org.talik.devices.demo.LandslideFigures.Seismic;
import org.talik.model.project.Project;
import org.talik.model.project.SceneSettings;
import org.talik.model.project.Viewpoint;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.space.Point2;
import org.talik.model.style.CellStyle;
import org.talik.model.style.ColourScale;
import org.talik.model.style.CutAway;
import org.talik.model.style.LayerStyle;
import org.talik.model.style.Slice;
import org.talik.model.style.TerrainStyle;
import org.talik.model.style.VolumeStyle;

/**
 * How the site opens. Seen from the south-east the surveys form steps, none behind another: the
 * terrain, ERT 2 under its cut edge, the seismic inline with the holes, and ERT 1 in front.
 */
final class LandslideLook {
  private static final ColourScale RESISTIVITY =
      new ColourScale("resistivity", 4, 140, true, false);
  private static final ColourScale AMPLITUDE =
      new ColourScale("seismic", -0.085, 0.085, false, false);
  private static final ColourScale ELEVATION = new ColourScale("terrain", 310, 640, false, false);

  private final LandslideFigures figures;

  private LandslideLook(LandslideFigures figures) {
    this.figures = figures;
  }

  static Project applyTo(Project project, LandslideFigures figures) {
    LandslideLook look = new LandslideLook(figures);

    return project
        .withLayers(
            project.layers().stream()
                .map(layer -> layer.withStyle(look.styled(layer.style())))
                .toList())
        .withScene(
            SceneSettings.DEFAULT
                .withExaggeration(3)
                .withViewpoint(new Viewpoint(figures.onMap(3400, 0).at(340), 344, 33, 11_000)));
  }

  private LayerStyle styled(LayerStyle style) {
    if (style instanceof TerrainStyle terrain) {
      Point2 from = figures.onMap(figures.terrain().west() - 50, figures.terrain().south() - 50);
      Point2 to = figures.onMap(5700, figures.spreads().get(1).offset());
      return terrain
          .withScale(ELEVATION)
          .withCutAway(new CutAway(from.x(), from.y(), to.x(), to.y()));
    }
    if (style instanceof VolumeStyle) {
      Seismic survey = figures.seismic();
      return new VolumeStyle(
          AMPLITUDE,
          List.of(
              // Just behind the holes, so that it does not cut through them.
              new Slice(SliceDirection.INLINE, survey.offsets().nearestIndex(20), true),
              new Slice(SliceDirection.CROSSLINE, survey.distances().nearestIndex(640), true),
              new Slice(
                  SliceDirection.HORIZONTAL,
                  survey.depths().nearestIndex(survey.datum() - 290),
                  false)));
    }
    return style instanceof CellStyle cells ? cells.withScale(RESISTIVITY) : style;
  }
}
