package org.talik.processing.binning;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;

/** Puts each trace into the bin of its midpoint. */
public final class Binning {
  public static final Operation<?> OPERATION =
      Operation.onGathers(
          "bin",
          "Bin midpoints",
          "Sorts the traces into common-midpoint gathers, along a straight or crooked line or on a 3D grid. Of several components it takes the vertical.",
          Parameters.class,
          Binning::work);

  private static final int MOST_BINS_A_TRACE = 50;

  enum Shape {
    AUTO,
    LINE,
    GRID
  }

  record Parameters(
      @Param(about = "Auto makes a grid where the midpoints cover an area.", usual = "auto")
          Shape shape,
      @Param(
              about =
                  "Along the line or the inlines; auto is half the receiver interval. Dips alias beyond v / (4 f sin dip).",
              usual = "auto",
              unit = Unit.METRES,
              min = 0.001)
          OptionalDouble size,
      @Param(
              about =
                  "Across. On a grid, auto follows the midpoints. On a line, midpoints beyond half of it are dropped, and auto keeps all.",
              usual = "auto",
              unit = Unit.METRES,
              min = 0.001)
          OptionalDouble width,
      @Param(
              about = "Of a grid's inlines, clockwise from north; auto follows the receiver lines.",
              usual = "auto",
              unit = Unit.DEGREES,
              min = 0,
              max = 360)
          OptionalDouble azimuth,
      @Param(
              about =
                  "The length over which a crooked line is smoothed; auto is half the median offset.",
              usual = "auto",
              unit = Unit.METRES,
              min = 0)
          OptionalDouble smoothing,
      @Param(
              about = "The corners of a line of your own. Empty to follow the receivers.",
              usual = "",
              axes = {"Easting (m)", "Northing (m)"})
          List<Point2> line) {}

  /** The bins along one direction, numbered from 1. */
  private record Ruler(double first, double size, int count) {
    static Ruler over(double[] positions, double size) {
      double centre = Spread.centreFor(positions, size);
      DoubleSummaryStatistics all =
          Arrays.stream(positions).map(at -> Math.rint((at - centre) / size)).summaryStatistics();
      return new Ruler(centre + size * all.getMin(), size, (int) (all.getMax() - all.getMin() + 1));
    }

    int numberAt(double position) {
      return (int) Math.max(1, Math.min(count, 1 + Math.rint((position - first) / size)));
    }

    double centreOf(double number) {
      return first + (number - 1) * size;
    }
  }

  private Binning() {}

  private static GatherWork work(GatherInput in, Parameters given) {
    in.requireCoordinates();
    in.require(
        !in.headers().has(TraceField.MEASURED_DEPTH),
        "sensors at the surface; for a hole, use the CDP transform");
    in.require(
        given.line().isEmpty() || given.line().stream().distinct().count() > 1,
        "a line of two or more corners");
    int[] usable = usable(in);
    Spread spread = new Spread(in.headers().select(usable));
    boolean areal =
        given.shape() == Shape.GRID
            || (given.shape() == Shape.AUTO && given.line().isEmpty() && spread.isAreal());
    SlalomLine line =
        areal
            ? SlalomLine.straight(
                spread.midpoints().get(0),
                given.azimuth().isPresent()
                    ? Math.toRadians(90 - given.azimuth().getAsDouble())
                    : spread.direction())
            : given.line().isEmpty()
                ? SlalomLine.through(spread, given.smoothing().orElse(spread.offset() / 2))
                : new SlalomLine(given.line().stream().distinct().toList());
    List<Point2> projected = spread.midpoints().stream().map(line::project).toList();
    double reach =
        areal ? Double.POSITIVE_INFINITY : given.width().orElse(Double.POSITIVE_INFINITY) / 2;
    int[] near =
        IntStream.range(0, usable.length)
            .filter(k -> Math.abs(projected.get(k).y()) <= reach)
            .toArray();
    in.require(near.length > 0, "a greater width, since no midpoint lies that near the line");
    if (near.length < usable.length) {
      in.note(usable.length - near.length + " traces lie too far from the line, and are dropped");
    }
    double[] along = Arrays.stream(near).mapToDouble(k -> projected.get(k).x()).toArray();
    double[] across = Arrays.stream(near).mapToDouble(k -> projected.get(k).y()).toArray();
    Ruler columns = Ruler.over(along, given.size().orElse(spread.naturalSize(along)));
    Ruler rows =
        areal
            ? Ruler.over(across, given.width().orElse(spread.naturalSize(across)))
            : new Ruler(0, 1, 1);
    long count = (long) columns.count() * rows.count();
    in.require(
        count <= Math.min(Integer.MAX_VALUE - 1L, 1000 + (long) MOST_BINS_A_TRACE * near.length),
        "larger bins, or coordinates without strays: %d traces would be spread over %d bins"
            .formatted(near.length, count));
    double[] inline = Arrays.stream(across).map(rows::numberAt).toArray();
    double[] crossline = Arrays.stream(along).map(columns::numberAt).toArray();
    List<Point2> centres =
        IntStream.range(0, near.length)
            .mapToObj(k -> line.pointAt(columns.centreOf(crossline[k]), rows.centreOf(inline[k])))
            .toList();
    int[] kept = Arrays.stream(near).map(k -> usable[k]).toArray();
    TraceTable headers =
        in.headers()
            .select(kept)
            .with(TraceField.CMP, k -> (inline[k] - 1) * columns.count() + crossline[k])
            .with(TraceField.BIN_X, k -> centres.get(k).x())
            .with(TraceField.BIN_Y, k -> centres.get(k).y())
            .with(TraceField.BIN_INLINE, k -> areal ? inline[k] : Double.NaN)
            .with(TraceField.BIN_CROSSLINE, k -> areal ? crossline[k] : Double.NaN);
    List<Bin> bins = Bin.all(headers);
    in.note(
        (areal
                ? String.format(
                    Locale.ROOT,
                    "a grid of %d inlines by %d crosslines, in bins of %s by %s m",
                    rows.count(),
                    columns.count(),
                    rows.size(),
                    columns.size())
                : String.format(
                    Locale.ROOT,
                    "%d bins of %s m along a %s line, with midpoints up to %.1f m off it",
                    columns.count(),
                    columns.size(),
                    line.isStraight() ? "straight" : "crooked",
                    Arrays.stream(across).map(Math::abs).max().orElse(0)))
            + "; the fold reaches "
            + bins.stream().mapToInt(bin -> bin.traces().length).max().orElse(0));
    return GatherWork.regrouping(
            bins.stream()
                .map(
                    bin ->
                        areal
                            ? "Inline %d, crossline %d"
                                .formatted(
                                    (int) inline[bin.traces()[0]], (int) crossline[bin.traces()[0]])
                            : "CMP " + bin.number())
                .toList(),
            bins.stream()
                .map(bin -> Arrays.stream(bin.traces()).map(k -> kept[k]).toArray())
                .toList())
        .withHeaders(
            headers.select(
                bins.stream().flatMapToInt(bin -> Arrays.stream(bin.traces())).toArray()));
  }

  private static int[] usable(GatherInput in) {
    TraceTable headers = in.headers();
    List<Component> components =
        IntStream.range(0, headers.count())
            .mapToObj(headers::component)
            .filter(component -> !component.isAuxiliary())
            .distinct()
            .toList();
    Optional<Component> taken =
        components.stream()
            .filter(
                component ->
                    components.size() == 1
                        || component == Component.VERTICAL
                        || component == Component.DOWN)
            .findFirst();
    in.require(taken.isPresent(), "one component; choose it with the step 'select'");
    if (components.size() > 1) {
      in.note("only the vertical component is binned");
    }
    int[] own =
        IntStream.range(0, headers.count())
            .filter(i -> headers.component(i) == taken.orElseThrow())
            .toArray();
    int[] placed =
        Arrays.stream(own)
            .filter(
                i -> Double.isFinite(Bin.midpoint(headers, i).x() + Bin.midpoint(headers, i).y()))
            .toArray();
    in.require(
        Arrays.stream(placed).anyMatch(i -> headers.offset(i) > 0),
        "sources and receivers at different places; assign the geometry first");
    if (placed.length < own.length) {
      in.warn(own.length - placed.length + " traces have no coordinates, and are dropped");
    }
    return placed;
  }
}
