package org.talik.processing.tie;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Interpolation;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.tie.SeismicChoice;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Well;

/**
 * The seismic along a hole.
 *
 * @param trace at each time, from the traces nearest to where the hole is then; NaN where there are
 *     none
 * @param neighbours single traces on either side, with the well's own in the middle
 * @param place where it was taken, such as "trace 37"
 */
public record WellSeismic(
    Sampling sampling, float[] trace, List<float[]> neighbours, String place, List<String> notes) {
  private static final int NEIGHBOURS = 5;
  private static final double NEAR_METRES = 25;

  /** A trace by its row and column. A line is one row. */
  private record Bin(int row, int column) {}

  private record Survey(int rows, int columns, Function<Bin, float[]> read) {}

  /** Whether a layer is seismic in time. */
  public static boolean accepts(Layer layer) {
    return axisOf(layer).filter(axis -> axis.domain() == Domain.TIME).isPresent();
  }

  /** The vertical axis of a volume or a line. */
  public static Optional<VerticalAxis> axisOf(Layer layer) {
    return layer.data() instanceof Volume volume
        ? Optional.of(volume.axis())
        : layer.data() instanceof Traces traces ? Optional.of(traces.axis()) : Optional.empty();
  }

  /**
   * Reads the traces.
   *
   * @param times of the hole, which is taken to be vertical above and below them
   */
  static WellSeismic of(Layer layer, SeismicChoice choice, Well well, TimeDepth times) {
    Sampling sampling = axisOf(layer).orElseThrow().sampling();
    List<Point2> course =
        IntStream.range(0, sampling.count())
            .mapToObj(
                i ->
                    well.pointAt(
                            Interpolation.clamped(
                                times.twoWaySeconds(), times.measuredDepth(), sampling.valueAt(i)))
                        .onMap())
            .toList();
    boolean follows = choice.place().isEmpty();
    boolean placed = layer.positioned() && well.positioned();
    String unplaced =
        (well.positioned() ? layer.name() : well.name()) + " has no position, so give the ";
    List<String> notes = new ArrayList<>();
    if (layer.data() instanceof Volume volume) {
      if (follows && !placed) {
        throw new IllegalArgumentException(unplaced + "inline and crossline at the well.");
      }
      BinGrid grid = volume.grid();
      List<Bin> bins =
          follows
              ? binsUnder(course, grid, layer.name(), notes)
              : Collections.nCopies(course.size(), numbered(grid, choice.place()));
      Survey survey =
          new Survey(
              grid.inlines().count(),
              grid.crosslines().count(),
              bin -> volume.samples().trace(bin.row(), bin.column()));
      String place =
          span("inline", bins, bin -> grid.inlines().numberAt(bin.row()))
              + ", "
              + span("crossline", bins, bin -> grid.crosslines().numberAt(bin.column()));
      return gathered(sampling, survey, bins, choice.reach(), place, notes);
    }
    Traces line = (Traces) layer.data();
    int count = line.geometry().traceCount();
    if (!follows
        && (choice.place().size() != 1
            || choice.place().get(0) < 1
            || choice.place().get(0) > count)) {
      throw new IllegalArgumentException(
          "Give one trace of " + layer.name() + ", from 1 to " + count + ".");
    }
    if (follows && !placed && count > 1) {
      throw new IllegalArgumentException(
          unplaced
              + "trace at the well: counted along the line from 1 to "
              + count
              + ", not its crossline or CDP number.");
    }
    if (line.geometry().gatherCount() > 1) {
      notes.add(layer.name() + " holds gathers, not a stack.");
    }
    List<Bin> bins =
        follows && placed
            ? nearest(course, line.geometry(), layer.name(), notes)
            : Collections.nCopies(
                course.size(), new Bin(0, follows ? 0 : choice.place().get(0) - 1));
    return gathered(
        sampling,
        new Survey(1, count, bin -> line.samples().trace(bin.column())),
        bins,
        choice.reach(),
        span("trace", bins, bin -> bin.column() + 1),
        notes);
  }

  private static Bin numbered(BinGrid grid, List<Integer> place) {
    Bin bin =
        place.size() == 2
            ? new Bin(grid.inlines().indexOf(place.get(0)), grid.crosslines().indexOf(place.get(1)))
            : new Bin(-1, -1);
    if (bin.row() < 0 || bin.column() < 0) {
      throw new IllegalArgumentException(
          "Give one of the volume's inlines, %s to %s, and one of its crosslines, %s to %s."
              .formatted(
                  grid.inlines().first(),
                  grid.inlines().last(),
                  grid.crosslines().first(),
                  grid.crosslines().last()));
    }
    return bin;
  }

  private static List<Bin> binsUnder(
      List<Point2> course, BinGrid grid, String name, List<String> notes) {
    List<Bin> bins = new ArrayList<>();
    double farthest = 0;
    for (Point2 point : course) {
      Point2 at = grid.lattice().toIndices(point.x(), point.y());
      Bin bin =
          new Bin(
              (int) Math.max(0, Math.min(grid.inlines().count() - 1, Math.round(at.x()))),
              (int) Math.max(0, Math.min(grid.crosslines().count() - 1, Math.round(at.y()))));
      farthest =
          Math.max(farthest, point.distanceTo(grid.lattice().toMap(bin.row(), bin.column())));
      bins.add(bin);
    }
    noteDistance(farthest, name, notes);
    return bins;
  }

  private static List<Bin> nearest(
      List<Point2> course, TraceGeometry line, String name, List<String> notes) {
    Map<Point2, Integer> found = new HashMap<>();
    for (Point2 point : course) {
      found.computeIfAbsent(point, from -> nearest(from, line));
    }
    noteDistance(
        found.entrySet().stream()
            .mapToDouble(
                entry ->
                    entry
                        .getKey()
                        .distanceTo(
                            new Point2(line.x()[entry.getValue()], line.y()[entry.getValue()])))
            .max()
            .orElse(0),
        name,
        notes);
    return course.stream().map(point -> new Bin(0, found.getOrDefault(point, 0))).toList();
  }

  private static int nearest(Point2 point, TraceGeometry line) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int trace = 0; trace < line.traceCount(); trace++) {
      double east = line.x()[trace] - point.x();
      double north = line.y()[trace] - point.y();
      if (east * east + north * north < least) {
        least = east * east + north * north;
        best = trace;
      }
    }
    return best;
  }

  private static void noteDistance(double metres, String name, List<String> notes) {
    if (metres > NEAR_METRES) {
      notes.add(
          "By its coordinates, the nearest trace of %s is up to %s from the hole."
              .formatted(
                  name,
                  metres < 2000 ? Math.round(metres) + " m" : Math.round(metres / 1000) + " km"));
    }
  }

  private static String span(String noun, List<Bin> bins, ToIntFunction<Bin> number) {
    IntSummaryStatistics range = bins.stream().mapToInt(number).summaryStatistics();
    return range.getMin() == range.getMax()
        ? noun + " " + range.getMin()
        : noun + "s " + range.getMin() + "–" + range.getMax();
  }

  private static WellSeismic gathered(
      Sampling sampling,
      Survey survey,
      List<Bin> bins,
      int reach,
      String place,
      List<String> notes) {
    Map<Bin, float[]> read = new HashMap<>();
    float[] mean = new float[sampling.count()];
    List<float[]> neighbours =
        Stream.generate(() -> new float[mean.length]).limit(2 * NEIGHBOURS + 1).toList();
    for (int i = 0; i < mean.length; i++) {
      DoubleSummaryStatistics near = new DoubleSummaryStatistics();
      for (int across = -reach; across <= reach; across++) {
        for (int along = -NEIGHBOURS; along <= NEIGHBOURS; along++) {
          Bin bin = new Bin(bins.get(i).row() + across, bins.get(i).column() + along);
          boolean inside =
              bin.row() >= 0
                  && bin.row() < survey.rows()
                  && bin.column() >= 0
                  && bin.column() < survey.columns();
          float value = inside ? read.computeIfAbsent(bin, survey.read())[i] : Float.NaN;
          if (across == 0) {
            neighbours.get(along + NEIGHBOURS)[i] = value;
          }
          if (Math.abs(along) <= reach && Float.isFinite(value)) {
            near.accept(value);
          }
        }
      }
      mean[i] = near.getCount() > 0 ? (float) near.getAverage() : Float.NaN;
    }
    return new WellSeismic(sampling, mean, neighbours, place, List.copyOf(notes));
  }
}
