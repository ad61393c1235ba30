package org.talik.processing.filter;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.space.Point2;
import org.talik.processing.operation.Abscissa;
import org.talik.processing.operation.Drawn;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.ZeroPhaseFilter;

/** Sets parts of a gather to zero. */
final class Mutes {
  static final Operation<Line> LINE =
      Operation.onGathers(
          "mute",
          "Mute",
          "Zeroes everything above or below a line. The line runs level beyond its ends.",
          Line.class,
          Mutes::line);
  static final Operation<Area> POLYGON =
      Operation.onGathers(
          "mute-polygon",
          "Mute a polygon",
          "Zeroes an area of each gather, such as a noise cone or an air wave, or all but that area.",
          Area.class,
          Mutes::polygon);
  static final String TAPER = "The length over which amplitudes return, outside the mute.";

  enum Side {
    ABOVE,
    BELOW
  }

  enum Part {
    INSIDE,
    OUTSIDE
  }

  record Line(
      @Param(about = "Position and time of each point.", usual = "", drawn = Drawn.LINE_ON_GATHER)
          List<Point2> line,
      @Param(about = "The side that is zeroed.", usual = "above") Side side,
      @Param(about = Filters.ALONG, usual = "auto") Abscissa along,
      @Param(
              about =
                  "What the times are counted from. With no line, the mute follows the first breaks.",
              usual = "zero")
          TimeOrigin from,
      @Param(about = TAPER, usual = "10", unit = Unit.VERTICAL, min = 0) double taper) {}

  record Area(
      @Param(
              about = "Position and time of each corner.",
              usual = "",
              drawn = Drawn.POLYGON_ON_GATHER)
          List<Point2> polygon,
      @Param(about = "The part that is zeroed.", usual = "inside") Part part,
      @Param(about = Filters.ALONG, usual = "auto") Abscissa along,
      @Param(about = TAPER, usual = "10", unit = Unit.VERTICAL, min = 0) double taper) {}

  private Mutes() {}

  private static GatherWork line(GatherInput in, Line given) {
    given.from().check(in);
    if (given.line().isEmpty() && given.from() == TimeOrigin.ZERO) {
      in.warn("no line is drawn, so nothing is muted");
      return GatherWork.unchanged();
    }
    double[] positions = positions(in, given.along());
    List<Point2> line =
        given.line().stream().sorted(Comparator.comparingDouble(Point2::x)).toList();
    double endless =
        given.side() == Side.ABOVE ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    return muting(
        in,
        given.taper(),
        index -> {
          double edge =
              heightAt(line, positions[index])
                  + given.from().of(in.headers(), index) / in.onAxis(1);
          return new double[] {Math.min(edge, endless), Math.max(edge, endless)};
        });
  }

  private static GatherWork polygon(GatherInput in, Area given) {
    if (given.polygon().size() < 3) {
      in.warn("no polygon is drawn, so nothing is muted");
      return GatherWork.unchanged();
    }
    double[] positions = positions(in, given.along());
    Polygon outline = new Polygon(given.polygon());
    return muting(
        in,
        given.taper(),
        index -> {
          double[] crossings =
              Double.isNaN(positions[index])
                  ? new double[] {Double.NaN, Double.NaN}
                  : outline.crossings(positions[index]);
          return given.part() == Part.INSIDE
              ? crossings
              : DoubleStream.concat(
                      DoubleStream.of(Double.NEGATIVE_INFINITY),
                      DoubleStream.concat(
                          Arrays.stream(crossings), DoubleStream.of(Double.POSITIVE_INFINITY)))
                  .toArray();
        });
  }

  /** Zeroes the stretches whose starts and ends are given in turn for each trace. */
  private static GatherWork muting(GatherInput in, double taper, IntFunction<double[]> stretches) {
    double[] times =
        IntStream.range(0, in.sampling().count()).mapToDouble(in.axis()::flowValueAt).toArray();
    return GatherWork.eachTrace(
        (trace, index) -> {
          double[] ends = stretches.apply(index);
          if (Arrays.stream(ends).anyMatch(Double::isNaN)) {
            if (!in.headers().isDead(index) && !in.headers().component(index).isAuxiliary()) {
              in.warn("traces without a position or a first break are not muted");
            }
            return trace;
          }
          float[] out = trace.clone();
          for (int pair = 0; pair < ends.length; pair += 2) {
            for (int k = 0; k < out.length; k++) {
              out[k] *=
                  (float)
                      ZeroPhaseFilter.ramp(
                          Math.max(ends[pair] - times[k], times[k] - ends[pair + 1]), 0, taper);
            }
          }
          return out;
        });
  }

  private static double[] positions(GatherInput in, Abscissa along) {
    in.require(along);
    return IntStream.range(0, in.gatherCount())
        .mapToObj(g -> along.of(in.headers(g)))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static double heightAt(List<Point2> line, double x) {
    if (line.size() < 2) {
      return line.isEmpty() ? 0 : line.get(0).y();
    }
    for (int i = 0; i < line.size(); i++) {
      Point2 next = line.get(i);
      if (x < next.x()) {
        Point2 last = line.get(Math.max(0, i - 1));
        return i == 0
            ? next.y()
            : last.y() + (next.y() - last.y()) * (x - last.x()) / (next.x() - last.x());
      }
    }
    return Double.isNaN(x) ? x : line.get(line.size() - 1).y();
  }
}
