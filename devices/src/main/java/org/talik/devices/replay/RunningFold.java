package org.talik.devices.replay;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.seismic.ToolFrame;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.Receiver;
import org.talik.model.survey.SeismicLayout;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.model.survey.SwathLayout;

/**
 * The fold of the shots fired so far. Bins are half a receiver interval wide and square to the
 * spread; on a line, crooked or not, they reach across it.
 */
public final class RunningFold {
  private static final int MOST_ALONG_A_LINE = 8000;
  private static final int MOST_ALONG_A_MAP = 500;

  /** A spread this much longer than it is wide counts as a line. */
  private static final double SLENDER = 3;

  private final List<SurveyStep.Shot> shots;
  private final Point3 origin;
  private final double east;
  private final double north;
  private final boolean line;
  private final Sampling along;
  private final Sampling across;
  private final int[] counts;
  private final int[] planned;
  private int counted;

  /** For the shots of a survey, of which at least one is not void. */
  public RunningFold(Survey survey) {
    shots = survey.shots();
    List<Point3> receivers = ((SeismicLayout) survey.layout()).receiverPoints(survey.ground());
    List<Receiver> spread =
        shots.stream().filter(shot -> !shot.voided()).findFirst().orElseThrow().spread();
    origin = spread.get(0).position();
    Point3 end = farthest(receivers, origin);
    Baseline route = Baseline.through(farthest(receivers, end).onMap(), end.onMap());
    line =
        !(survey.layout() instanceof SwathLayout)
            && slender(receivers, route)
            && slender(
                shots.stream().filter(shot -> !shot.voided()).map(SurveyStep.Shot::source).toList(),
                route);
    double azimuth =
        line || spread.size() < 2
            ? route.azimuth()
            : Baseline.through(origin.onMap(), spread.get(1).position().onMap()).azimuth();
    // Distances then rise eastward, or northward on a line that runs more north than east.
    double upright = Math.toRadians((azimuth + 405) % 180 - 45);
    east = Math.sin(upright);
    north = Math.cos(upright);
    DoubleSummaryStatistics alongs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics acrosses = new DoubleSummaryStatistics();
    shots.forEach(
        shot ->
            midpoints(shot)
                .forEach(
                    point -> {
                      alongs.accept(point.x());
                      acrosses.accept(point.y());
                    }));
    double span =
        Math.max(alongs.getMax() - alongs.getMin(), acrosses.getMax() - acrosses.getMin());
    double natural = interval(spread) / 2;
    double bin =
        natural
            * Math.max(
                1, Math.ceil(span / natural / (line ? MOST_ALONG_A_LINE : MOST_ALONG_A_MAP)));
    along = bins(alongs, bin);
    across = bins(acrosses, bin);
    counts = new int[along.count() * across.count()];
    planned = after(shots.size());
  }

  public boolean isLine() {
    return line;
  }

  /** The bins' centres in metres from the first receiver, along {@link #azimuth}. */
  public Sampling along() {
    return along;
  }

  /** The same to the left of it; a line has one. */
  public Sampling across() {
    return across;
  }

  public double azimuth() {
    return (Math.toDegrees(Math.atan2(east, north)) + 360) % 360;
  }

  /** The fold once every shot is fired. */
  public int[] planned() {
    return planned.clone();
  }

  /** The fold of each bin, row after row, once so many of the shots are done. */
  public synchronized int[] after(int done) {
    while (counted != done) {
      int change = counted < done ? 1 : -1;
      midpoints(shots.get(Math.min(counted, counted + change)))
          .forEach(
              point ->
                  counts[index(across, point.y()) * along.count() + index(along, point.x())] +=
                      change);
      counted += change;
    }
    return counts.clone();
  }

  /** A shot's midpoints, with x along and y across. A void shot has none. */
  public Stream<Point2> midpoints(SurveyStep.Shot shot) {
    return shot.spread().stream()
        .limit(shot.voided() ? 0 : Long.MAX_VALUE)
        .map(
            receiver -> {
              double x = (shot.source().x() + receiver.position().x()) / 2 - origin.x();
              double y = (shot.source().y() + receiver.position().y()) / 2 - origin.y();
              return new Point2(x * east + y * north, line ? 0 : y * east - x * north);
            });
  }

  private static Sampling bins(DoubleSummaryStatistics range, double bin) {
    return new Sampling(
        index(new Sampling(1, range.getMin(), bin), range.getMax()) + 1, range.getMin(), bin);
  }

  /** Midpoints often fall on an edge, and rounding must not send them either way. */
  private static int index(Sampling bins, double value) {
    return (int) Math.floor(bins.indexOf(value) + 0.501);
  }

  private static double interval(List<Receiver> spread) {
    double[] gaps =
        IntStream.range(1, spread.size())
            .mapToDouble(
                i ->
                    spread
                        .get(i)
                        .position()
                        .onMap()
                        .distanceTo(spread.get(i - 1).position().onMap()))
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    return gaps.length == 0 ? 2 : gaps[gaps.length / 2];
  }

  private static Point3 farthest(List<Point3> points, Point3 from) {
    return Collections.max(points, Comparator.comparingDouble(from::distanceTo));
  }

  private static boolean slender(List<Point3> points, Baseline route) {
    Vector3D ahead = ToolFrame.level(route.azimuth());
    Vector3D aside = ToolFrame.level(route.azimuth() + 90);
    List<Vector3D> offsets =
        points.stream()
            .map(point -> new Vector3D(point.x() - route.x(), point.y() - route.y(), 0))
            .toList();
    ToDoubleFunction<Vector3D> reach =
        way ->
            offsets.stream()
                .mapToDouble(offset -> Math.abs(offset.dotProduct(way)))
                .max()
                .orElse(0);
    return 2 * SLENDER * reach.applyAsDouble(aside) <= reach.applyAsDouble(ahead) + 1e-6;
  }
}
