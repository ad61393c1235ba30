package org.talik.app.importing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.CellSection;
import org.talik.model.data.Surface;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.well.Well;

/**
 * What the map of a section shows, worked out behind the window.
 *
 * @param pixels takes a pixel's column and row to the map
 * @param others the lines and outlines of other data; a well is a single point
 */
record MapSheet(
    Project project,
    Layer layer,
    Lattice pixels,
    int[] relief,
    List<List<Point2>> others,
    List<Point2> section) {
  static final int WIDTH = 592;
  static final int HEIGHT = 262;

  /** Frames all the data unless a view is given. */
  static MapSheet of(Project project, Layer layer, @Nullable Lattice view) {
    Extent box = project.removing(layer.id()).positionedExtent().union(layer.extent());
    double size =
        1.15
            * Math.max(
                1e-3,
                Math.max((box.maxX() - box.minX()) / WIDTH, (box.maxY() - box.minY()) / HEIGHT));
    Lattice pixels =
        view != null
            ? view
            : new Lattice(
                box.centre().x() - size * WIDTH / 2,
                box.centre().y() + size * HEIGHT / 2,
                size,
                0,
                0,
                -size);
    List<List<Point2>> others =
        project.layers().stream()
            .filter(other -> other.positioned() && !other.id().equals(layer.id()))
            .flatMap(MapSheet::outlines)
            .toList();
    return new MapSheet(
        project,
        layer,
        pixels,
        relief(project, pixels),
        others,
        course((CellSection) layer.data()));
  }

  private static Stream<List<Point2>> outlines(Layer layer) {
    if (layer.data() instanceof CellSection section) {
      return Stream.of(course(section));
    }
    if (layer.data() instanceof WellSet set) {
      return set.wells().stream()
          .filter(Well::positioned)
          .map(well -> List.of(well.head().onMap()));
    }
    if (layer.data() instanceof Traces traces) {
      TraceGeometry at = traces.geometry();
      return Stream.of(
          IntStream.rangeClosed(0, 100)
              .map(i -> (int) ((at.traceCount() - 1L) * i / 100))
              .mapToObj(i -> new Point2(at.x()[i], at.y()[i]))
              .toList());
    }
    if (layer.data() instanceof Volume volume) {
      return Stream.of(
          frame(
              volume.grid().lattice(),
              volume.grid().inlines().count() - 1,
              volume.grid().crosslines().count() - 1));
    }
    Extent box = layer.extent();
    return layer.data() instanceof Surface || box.isEmpty()
        ? Stream.empty()
        : Stream.of(
            frame(
                new Lattice(box.minX(), box.minY(), 1, 0, 0, 1),
                box.maxX() - box.minX(),
                box.maxY() - box.minY()));
  }

  private static List<Point2> frame(Lattice lattice, double i, double j) {
    return List.of(
        lattice.toMap(0, 0),
        lattice.toMap(i, 0),
        lattice.toMap(i, j),
        lattice.toMap(0, j),
        lattice.toMap(0, 0));
  }

  private static List<Point2> course(CellSection section) {
    DoubleSummaryStatistics range = Arrays.stream(section.distance()).summaryStatistics();
    return IntStream.rangeClosed(0, 100)
        .mapToObj(
            i ->
                section
                    .path()
                    .pointAt(range.getMin() + (range.getMax() - range.getMin()) * i / 100))
        .toList();
  }

  /** Grey relief lit from the north-west, stretched so that gentle ground shows too. */
  private static int[] relief(Project project, Lattice pixels) {
    double[] ground = new double[WIDTH * HEIGHT];
    Arrays.setAll(ground, i -> groundAt(project, pixels.toMap(i % WIDTH, Math.floorDiv(i, WIDTH))));
    double[] rise = new double[ground.length];
    Arrays.setAll(rise, i -> i > WIDTH ? ground[i] - ground[i - WIDTH - 1] : Double.NaN);
    double typical =
        Arrays.stream(rise).filter(Double::isFinite).map(Math::abs).average().orElse(0) + 1e-9;
    return Arrays.stream(rise)
        .mapToInt(
            step ->
                Double.isNaN(step)
                    ? 0
                    : 0xFF000000 | 0x010101 * (int) (190 + 50 * Math.tanh(0.4 * step / typical)))
        .toArray();
  }

  static double groundAt(Project project, Point2 point) {
    for (Layer layer : project.layers()) {
      if (layer.positioned() && layer.data() instanceof Surface surface) {
        double elevation = surface.elevationAt(point.x(), point.y());
        if (!Double.isNaN(elevation)) {
          return elevation;
        }
      }
    }
    return Double.NaN;
  }
}
