package org.talik.processing.crossplot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.CellBlock;
import org.talik.model.data.CellModel;
import org.talik.model.data.CellSection;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.processing.correlation.LayerSampler;

/** The places at which sections and volumes are compared. */
final class FieldSites {
  private static final int MOST_TRACES = 1000;
  private static final int MOST_SITES = 100_000;

  private FieldSites() {}

  /** A section leads a volume, cells lead traces, and coarse cells lead fine ones. */
  static Layer leader(List<Layer> layers) {
    return layers.stream()
        .min(
            Comparator.comparing((Layer layer) -> !LayerSampler.isSection(layer))
                .thenComparing(layer -> !(layer.data() instanceof CellModel))
                .thenComparingDouble(layer -> -roomPerCell(layer)))
        .orElseThrow();
  }

  /**
   * The centres of a layer's cells or its samples, as far as they lie near the other layers.
   *
   * @param thinned is told if they were too many, and an even selection was taken
   */
  static List<Point3> of(Layer layer, List<Layer> others, double reach, Runnable thinned) {
    List<Extent> extents =
        others.stream().filter(other -> !other.id().equals(layer.id())).map(Layer::extent).toList();
    Predicate<Point2> near =
        place ->
            extents.stream()
                .allMatch(
                    extent -> extent.mapGapTo(Extent.EMPTY.including(place.at(0))) <= reach + 1e-6);
    if (layer.data() instanceof CellModel) {
      return atMost(
          centres(layer.data()).filter(centre -> near.test(centre.onMap())).toList(),
          MOST_SITES,
          thinned);
    }
    VerticalAxis axis =
        layer.data() instanceof Volume volume ? volume.axis() : ((Traces) layer.data()).axis();
    List<Point2> places =
        atMost(placesOf(layer.data()).filter(near).toList(), MOST_TRACES, thinned);
    List<Double> levels =
        IntStream.range(0, axis.sampling().count())
            .mapToObj(k -> layer.hanging().elevationAt(axis, k))
            .filter(
                level ->
                    extents.stream()
                        .allMatch(extent -> level >= extent.minZ() && level <= extent.maxZ()))
            .toList();
    List<Double> taken = atMost(levels, MOST_SITES / Math.max(1, places.size()), thinned);
    return places.stream().flatMap(place -> taken.stream().map(place::at)).toList();
  }

  private static Stream<Point2> placesOf(Dataset data) {
    if (data instanceof Volume volume) {
      BinGrid grid = volume.grid();
      return IntStream.range(0, grid.inlines().count())
          .boxed()
          .flatMap(
              i ->
                  IntStream.range(0, grid.crosslines().count())
                      .mapToObj(j -> grid.lattice().toMap(i, j)));
    }
    TraceGeometry line = ((Traces) data).geometry();
    return IntStream.range(0, line.traceCount())
        .mapToObj(trace -> new Point2(line.x()[trace], line.y()[trace]));
  }

  private static Stream<Point3> centres(Dataset data) {
    if (data instanceof CellSection section) {
      return Arrays.stream(section.cells())
          .map(
              nodes ->
                  section
                      .path()
                      .pointAt(mean(section.distance(), nodes))
                      .at(mean(section.elevation(), nodes)));
    }
    CellBlock block = (CellBlock) data;
    return Arrays.stream(block.cells())
        .map(
            nodes ->
                new Point3(mean(block.x(), nodes), mean(block.y(), nodes), mean(block.z(), nodes)));
  }

  private static double mean(double[] values, int[] nodes) {
    return Arrays.stream(nodes).mapToDouble(node -> values[node]).average().orElse(Double.NaN);
  }

  private static double roomPerCell(Layer layer) {
    Extent extent = layer.extent();
    double across =
        LayerSampler.isSection(layer)
            ? extent.mapDiagonal()
            : (extent.maxX() - extent.minX()) * (extent.maxY() - extent.minY());
    return layer.data() instanceof CellModel model
        ? across * (extent.maxZ() - extent.minZ()) / model.properties().get(0).values().length
        : 0;
  }

  /** One from each equal share, at a place in it that varies so as not to beat with a grid. */
  private static <T> List<T> atMost(List<T> all, int most, Runnable thinned) {
    if (all.size() <= most) {
      return all;
    }
    thinned.run();
    double golden = (Math.sqrt(5) - 1) / 2;
    return IntStream.range(0, most)
        .map(k -> (int) ((k + k * golden % 1) * all.size() / most))
        .distinct()
        .mapToObj(all::get)
        .toList();
  }
}
