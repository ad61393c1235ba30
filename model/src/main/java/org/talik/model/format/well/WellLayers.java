package org.talik.model.format.well;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.talik.model.data.Surface;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.style.DefaultStyles;
import org.talik.model.style.LayerStyle;
import org.talik.model.style.WellStyle;
import org.talik.model.well.Standing;
import org.talik.model.well.Well;

/** Keeps a project's well layers in order as wells arrive. */
final class WellLayers {
  /** The layer that single wells gather in. */
  static final String GATHERING = "Wells";

  private WellLayers() {}

  static List<Layer> of(Project project) {
    return project.layers().stream().filter(layer -> layer.data() instanceof WellSet).toList();
  }

  /** Real wells never gather among synthetic ones. */
  static boolean gathers(Layer layer) {
    return !layer.synthetic() && layer.name().matches(GATHERING + "( \\(\\d+\\))?");
  }

  /** Gives a layer its new wells, and keeps whatever a person has chosen of its style. */
  static Layer updated(Layer layer, List<Well> wells, Path file, List<String> assumptions) {
    WellSet set = new WellSet(wells);
    String prefix = file.getFileName() + ": ";
    return layer
        .withData(set)
        .withStyle(styleFor(layer, set))
        .withOrigin(
            Origin.stored(Stream.concat(layer.origin().files().stream(), Stream.of(file)).toList()))
        .withAssumptions(
            Stream.concat(
                    layer.assumptions().stream().filter(old -> !old.startsWith(prefix)),
                    assumptions.stream())
                .distinct()
                .toList());
  }

  /**
   * Lines up the wells that have no position near the project's local origin, clear of each other.
   * They move as the rest of the project becomes known, so as to stay in sight.
   */
  static Project withStandInsParked(Project project) {
    List<Well> waiting =
        of(project).stream()
            .flatMap(layer -> WellIndex.wellsOf(layer).stream())
            .filter(well -> !well.positioned())
            .toList();
    Extent placed = project.positionedExtent();
    Point2 origin = project.localOrigin();
    double spacing =
        Math.ceil(
            Math.max(10, 0.1 * waiting.stream().mapToDouble(Well::totalDepth).max().orElse(0)));
    int perRow = (int) Math.max(10, Math.ceil(Math.sqrt(waiting.size())));
    double ground =
        placed.isEmpty() || Math.abs(placed.maxZ()) < 200 ? 0 : Math.floor(placed.maxZ());
    int slot = 0;
    Project parked = project;
    for (Layer layer : of(project)) {
      List<Well> wells = new ArrayList<>(WellIndex.wellsOf(layer));
      boolean allPlaced = wells.stream().allMatch(Well::positioned);
      for (int i = 0; i < wells.size(); i++) {
        if (!wells.get(i).positioned()) {
          WellBuilder well = WellBuilder.from(wells.get(i));
          int row = slot / perRow;
          well.onMap =
              new Point2(origin.x() - spacing * (slot % perRow), origin.y() - spacing * row);
          well.height = well.elevation == Standing.UNKNOWN ? ground : well.height;
          wells.set(i, well.build());
          slot++;
        }
      }
      parked =
          parked.changing(
              layer.id(),
              old ->
                  (allPlaced ? old : old.withData(new WellSet(wells))).withPositioned(allPlaced));
    }
    return parked;
  }

  /** The highest surface of the project at a place, or NaN. */
  static double groundAt(Project project, Point2 place) {
    return project.layers().stream()
        .filter(Layer::positioned)
        .mapToDouble(
            layer ->
                layer.data() instanceof Surface surface
                    ? surface.elevationAt(place.x(), place.y())
                    : Double.NaN)
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  private static LayerStyle styleFor(Layer layer, WellSet set) {
    LayerStyle fresh = DefaultStyles.of(set);
    if (layer.style().equals(DefaultStyles.of(layer.data()))
        || !(layer.style() instanceof WellStyle style)
        || !(fresh instanceof WellStyle suggested)) {
      return fresh;
    }
    List<Well> before = WellIndex.wellsOf(layer);
    WellStyle filled = style;
    if (before.stream().allMatch(well -> well.curves().isEmpty())) {
      filled = filled.withCurve(suggested.curve());
    }
    if (before.stream().allMatch(well -> well.intervalLogs().isEmpty())) {
      filled = filled.withIntervalLog(suggested.intervalLog());
    }
    return filled.equals(style) ? style : DefaultStyles.fitted(set, filled);
  }
}
