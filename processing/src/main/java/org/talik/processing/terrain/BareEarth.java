package org.talik.processing.terrain;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Surface;
import org.talik.model.format.terrain.CloudPoints;
import org.talik.model.format.terrain.Draping;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.seismic.Hanging;
import org.talik.model.task.Progress;

/**
 * Grids the ground points of a cloud to a surface. The points in each cell are reduced to their
 * centroid, the centroids are triangulated (Delaunay), and each cell's centre takes the height of
 * the triangle over it. A plane is reproduced to the precision of a float.
 */
public final class BareEarth {
  /** The most cells that a surface is made with. */
  public static final int MAX_CELLS = 4096 * 4096;

  private static final int MAX_PROPOSED_CELLS = 2000 * 2000;
  private static final int WIDEST_GAP_IN_SPACINGS = 25;
  private static final double BUILDING_WIDTH = 30;

  /**
   * Without classes, a cell must hold several points for one of them to have reached the ground.
   */
  private static final int LOWEST_POINT_CELL_IN_SPACINGS = 4;

  private BareEarth() {}

  /** Whether any point is classed as ground. If none is, the lowest in each cell stands in. */
  public static boolean hasGround(PointCloud cloud) {
    return IntStream.range(0, cloud.size())
        .anyMatch(i -> cloud.classes()[i] == PointCloud.GROUND_CLASS);
  }

  /** A round cell size in metres, near the spacing of the ground points. */
  public static double proposedCellSize(PointCloud cloud) {
    boolean ground = hasGround(cloud);
    GroundSpread spread = GroundSpread.of(cloud, classes(ground));
    return roundedUp(
        Math.max(
            spread.spacing() * (ground ? 0.8 : LOWEST_POINT_CELL_IN_SPACINGS),
            Math.max(0.001, Math.sqrt(spread.boxArea() / MAX_PROPOSED_CELLS))));
  }

  /**
   * Adds the surface of a point cloud layer as a new layer, with any overlapping picture draped on
   * it. All the file's points are used, even where the layer shows a sample of them.
   *
   * @param cellSize in metres
   * @throws IllegalArgumentException with a message for the person, if no surface can be made
   */
  public static Imported addTo(
      Project project, String cloudLayerId, double cellSize, Progress progress) throws IOException {
    Layer source = project.layer(cloudLayerId).orElse(null);
    if (source == null || !(source.data() instanceof PointCloud cloud)) {
      throw new IllegalArgumentException("A bare-earth surface is made from a point cloud.");
    }
    boolean ground = hasGround(cloud);
    GroundSpread spread = GroundSpread.of(cloud, classes(ground));
    CellPoints cells = CellPoints.over(spread.box(), cellSize, MAX_CELLS);
    CloudPoints.forEach(
        source,
        classes(ground),
        ground ? cells::average : cells::keepLowest,
        progress.stage(0, 0.3));
    double widestGap = widestGap(spread, cellSize);
    Surface surface = new TriangleGridder(cells, widestGap).grid(progress.stage(0.3, 1));
    if (surface.extent(Hanging.DEFAULT).isEmpty()) {
      throw new IllegalArgumentException(
          source.name()
              + " has too few points, or has them all in a line, for cells of "
              + metres(cellSize)
              + ".");
    }

    List<String> warnings =
        ground
            ? List.of()
            : List.of(
                "No point is classed as ground, so the lowest in each cell is used; roofs and dense"
                    + " trees remain in the surface.");
    List<String> assumptions = new ArrayList<>(warnings);
    assumptions.add(
        String.format(
            "Gridded at %s from the %s points of %s, linearly in triangles; gaps wider than %s are left open.",
            metres(cellSize), ground ? "ground" : "lowest", source.name(), metres(widestGap)));
    Layer layer =
        Layer.of(
                source.name() + (ground ? " bare earth" : " lowest points"),
                surface,
                Origin.stored(source.origin().files()))
            .withAssumptions(assumptions)
            .withPositioned(source.positioned())
            .withSynthetic(source.synthetic());
    return new Imported(Draping.adding(project, layer), layer.id(), warnings);
  }

  /** A dense survey still has no ground under buildings, and those holes are better closed. */
  private static double widestGap(GroundSpread spread, double cellSize) {
    double building =
        Math.min(BUILDING_WIDTH, Math.min(spread.box().mapDiagonal() / 10, 100 * cellSize));
    return Math.max(building, Math.max(WIDEST_GAP_IN_SPACINGS * spread.spacing(), 5 * cellSize));
  }

  private static IntPredicate classes(boolean ground) {
    return classification -> !ground || classification == PointCloud.GROUND_CLASS;
  }

  private static double roundedUp(double size) {
    int exponent = (int) Math.floor(Math.log10(size));
    return IntStream.of(10, 15, 20, 25, 30, 40, 50, 75, 100)
        .mapToDouble(digits -> BigDecimal.valueOf(digits, 1 - exponent).doubleValue())
        .filter(round -> round >= size * 0.999)
        .findFirst()
        .orElse(size);
  }

  private static String metres(double length) {
    return BigDecimal.valueOf(length).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        + " m";
  }
}
