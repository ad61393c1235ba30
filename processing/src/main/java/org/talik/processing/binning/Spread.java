package org.talik.processing.binning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.space.Scatter;

/** What the layout of a survey says about its natural bins. */
final class Spread {
  private static final int SAMPLED = 2000;
  private static final int SHOTS = 30;
  private static final int PHASES = 16;
  private static final double AREAL_ASPECT = 0.35;

  private final List<Point2> midpoints;
  private final List<Point2> receivers;
  private final List<Point2> stations;
  private final List<Point2> steps = new ArrayList<>();
  private final double offset;

  /** Every trace must have coordinates. */
  Spread(TraceTable headers) {
    midpoints =
        IntStream.range(0, headers.count()).mapToObj(i -> Bin.midpoint(headers, i)).toList();
    Stations sources = Stations.sources(headers);
    Stations sensors = Stations.receivers(headers);
    receivers = sensors.places().stream().map(Point3::onMap).toList();
    stations =
        Stream.concat(receivers.stream(), sources.places().stream().map(Point3::onMap)).toList();
    offset = median(IntStream.range(0, headers.count()).mapToDouble(headers::offset));
    for (int[] shot : thinned(sources.members(), SHOTS)) {
      List<Point2> live =
          Arrays.stream(shot)
              .map(i -> sensors.ofTrace()[i])
              .distinct()
              .mapToObj(receivers::get)
              .toList();
      for (Point2 from : thinned(live, SHOTS)) {
        live.stream()
            .filter(to -> !to.equals(from))
            .min(Comparator.comparingDouble(from::distanceTo))
            .ifPresent(to -> steps.add(new Point2(to.x() - from.x(), to.y() - from.y())));
      }
    }
  }

  List<Point2> midpoints() {
    return midpoints;
  }

  List<Point2> receivers() {
    return receivers;
  }

  List<Point2> stations() {
    return stations;
  }

  /** The median offset. */
  double offset() {
    return offset;
  }

  /** Whether the midpoints around a typical one cover an area. */
  boolean isAreal() {
    List<Point2> some =
        new Random(0).ints(SAMPLED, 0, midpoints.size()).mapToObj(midpoints::get).toList();
    return median(
            some.stream()
                .limit(50)
                .map(
                    centre ->
                        Scatter.of(
                            some.stream()
                                .filter(point -> point.distanceTo(centre) <= offset)
                                .toList()))
                .mapToDouble(near -> near.across() > interval() / 4 ? near.aspect() : 0))
        > AREAL_ASPECT;
  }

  /** Between neighbouring receivers of a shot; 0 if no shot has two. */
  double interval() {
    return median(steps.stream().mapToDouble(step -> Math.hypot(step.x(), step.y())));
  }

  /** The direction of the receiver lines, in radians anticlockwise from east. */
  double direction() {
    double square = meanAngle(4);
    double rough =
        Math.abs(Math.sin(square - meanAngle(2))) > Math.sqrt(0.5) ? square + Math.PI / 2 : square;
    // Rounded coordinates turn short steps, so the long axis is better wherever the two agree.
    double axis = Scatter.of(receivers).angle();
    double off = Math.IEEEremainder(axis - rough, Math.PI / 2);
    return Math.abs(off) < 0.01 ? rough + off : rough;
  }

  private double meanAngle(int fold) {
    double[] angles =
        steps.stream().mapToDouble(step -> fold * Math.atan2(step.y(), step.x())).toArray();
    return Math.atan2(
            Arrays.stream(angles).map(Math::sin).sum(), Arrays.stream(angles).map(Math::cos).sum())
        / fold;
  }

  /** Half the receiver interval, or the gap between midpoints where that is wider. */
  double naturalSize(double[] positions) {
    double[] sorted = Arrays.stream(positions).sorted().toArray();
    double least = Math.max(1e-3, interval() / 20);
    double gap =
        median(
            IntStream.range(1, sorted.length)
                .mapToDouble(k -> sorted[k] - sorted[k - 1])
                .filter(step -> step > least));
    double size = gap > 0.6 * interval() ? gap : interval() / 2;
    double round = new BigDecimal(size).round(new MathContext(2)).doubleValue();
    return size == 0
        ? 1
        : Math.abs(round / size - 1) < 0.002
            ? round
            : new BigDecimal(size).round(new MathContext(4)).doubleValue();
  }

  /** A position of a bin's centre that brings the midpoints nearest to the centres. */
  static double centreFor(double[] positions, double size) {
    double best =
        IntStream.range(0, PHASES)
            .mapToObj(k -> positions[0] + k * size / PHASES)
            .map(
                centre ->
                    new Point2(
                        centre,
                        Arrays.stream(positions)
                            .map(at -> Math.pow(miss(at - centre, size), 2))
                            .sum()))
            .min(Comparator.comparingDouble(Point2::y))
            .orElseThrow()
            .x();
    return best + Arrays.stream(positions).map(at -> miss(at - best, size)).average().orElse(0);
  }

  private static double miss(double distance, double size) {
    return distance - size * Math.rint(distance / size);
  }

  static <T> List<T> thinned(List<T> all, int most) {
    int count = Math.min(most, all.size());
    return IntStream.range(0, count)
        .mapToObj(k -> all.get((int) ((k + 0.5) * all.size() / count)))
        .toList();
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }
}
