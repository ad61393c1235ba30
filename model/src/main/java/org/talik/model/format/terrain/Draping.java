package org.talik.model.format.terrain;

import java.util.Comparator;
import java.util.function.UnaryOperator;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Surface;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.style.TerrainColouring;
import org.talik.model.style.TerrainStyle;

/** Keeps pictures on the terrain beneath them, whichever of the two arrives first. */
public final class Draping {
  private Draping() {}

  /**
   * Adds a surface, point cloud or picture. A new picture drapes on every surface it overlaps; a
   * new surface takes the picture that covers most of it. Where it is not draped, a picture lies at
   * the foot of the terrain it overlaps, or else on top of the rest of the data.
   */
  public static Project adding(Project project, Layer added) {
    if (!added.positioned()) {
      return project.adding(added);
    }
    Extent box = added.extent();
    if (added.data() instanceof Orthophoto) {
      return changing(project, layer -> overlaps(layer, box) ? draped(layer, added) : layer)
          .adding(seated(added, restingHeight(project, box)));
    }
    Project gathered = Neighbours.gathering(project, added);
    Layer dressed =
        gathered.layers().stream()
            .filter(layer -> layer.data() instanceof Orthophoto && overlaps(layer, box))
            .max(Comparator.comparingDouble(layer -> sharedArea(layer.extent(), box)))
            .map(picture -> draped(added, picture))
            .orElse(added);
    Project together = gathered.adding(dressed);
    return changing(
        together,
        layer ->
            layer.data() instanceof Orthophoto && overlaps(layer, box)
                ? seated(layer, restingHeight(together, layer.extent()))
                : layer);
  }

  static boolean overlap(Extent one, Extent other) {
    return !one.isEmpty() && !other.isEmpty() && one.mapGapTo(other) == 0;
  }

  private static boolean overlaps(Layer layer, Extent box) {
    return layer.positioned() && sharedArea(layer.extent(), box) > 0;
  }

  private static double sharedArea(Extent one, Extent other) {
    return Math.max(0, Math.min(one.maxX(), other.maxX()) - Math.max(one.minX(), other.minX()))
        * Math.max(0, Math.min(one.maxY(), other.maxY()) - Math.max(one.minY(), other.minY()));
  }

  private static double restingHeight(Project project, Extent picture) {
    Extent rest = project.positionedExtent();
    return project.layers().stream()
        .filter(layer -> layer.data() instanceof Surface || layer.data() instanceof PointCloud)
        .filter(layer -> overlaps(layer, picture))
        .mapToDouble(layer -> layer.extent().minZ())
        .min()
        .orElse(rest.isEmpty() ? 0 : rest.maxZ());
  }

  private static Layer draped(Layer layer, Layer picture) {
    return layer.style() instanceof TerrainStyle style
        ? layer.withStyle(
            style.withImageLayerId(picture.id()).withColouring(TerrainColouring.IMAGE))
        : layer;
  }

  private static Layer seated(Layer layer, double elevation) {
    Orthophoto photo = (Orthophoto) layer.data();
    return TerrainRecipe.of(layer)
        .map(
            recipe ->
                layer
                    .withData(
                        new Orthophoto(
                            photo.columns(),
                            photo.rows(),
                            photo.lattice(),
                            photo.pixels(),
                            elevation))
                    .withOrigin(
                        new Origin(layer.origin().files(), recipe.withElevation(elevation))))
        .orElse(layer);
  }

  private static Project changing(Project project, UnaryOperator<Layer> change) {
    return project.withLayers(project.layers().stream().map(change).toList());
  }
}
