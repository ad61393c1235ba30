package org.talik.devices.coverage;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.LineLayout;
import org.talik.model.survey.SeismicLayout;
import org.talik.model.survey.SwathLayout;
import org.talik.model.survey.VspLayout;

/** Chooses the natural bins of a layout: half its station spacing, centred on its midpoints. */
final class Binning {
  private Binning() {}

  static FoldMap.Bins of(
      SeismicLayout layout, List<Point3> receivers, List<Point3> sources, int most) {
    List<Point2> points =
        Stream.concat(receivers.stream(), sources.stream()).map(Point3::onMap).toList();
    Point2 first = receivers.get(0).onMap();
    Point2 shot = sources.isEmpty() ? first : sources.get(0).onMap();
    Point2 middle = new Point2((first.x() + shot.x()) / 2, (first.y() + shot.y()) / 2);
    double along = spacing(receivers) / 2;
    double across = along;
    double azimuth;
    boolean profile = false;
    if (layout instanceof LineLayout line) {
      azimuth = line.line().azimuth();
      along = line.receivers().step() / 2;
      profile = true;
    } else if (layout instanceof SwathLayout swaths) {
      azimuth = swaths.grid().azimuth();
      along = swaths.cell() / 2 * common(step(swaths.receivers()), step(swaths.shots()), 0);
      across =
          swaths.cell()
              / 2
              * common(
                  step(swaths.receiverLines()),
                  step(swaths.shotLines()),
                  swaths.swaths() > 1 ? 2 * swaths.roll() : 0);
    } else {
      Point2 far = points.stream().max(Comparator.comparingDouble(first::distanceTo)).orElseThrow();
      azimuth = Baseline.through(first, far).azimuth();
      if (layout instanceof VspLayout) {
        along = Math.max(1, Math.rint(first.distanceTo(far) / 40));
        across = along;
        middle = first;
      } else {
        Baseline axis = Baseline.through(first, far);
        profile =
            points.stream()
                .allMatch(
                    point -> Math.abs(local(axis, point).y()) <= 0.05 * first.distanceTo(far));
        azimuth =
            profile || receivers.size() < 2
                ? azimuth
                : Baseline.through(first, receivers.get(1).onMap()).azimuth();
      }
    }
    Baseline frame = new Baseline(middle.x(), middle.y(), azimuth);
    DoubleSummaryStatistics x =
        points.stream().mapToDouble(point -> local(frame, point).x()).summaryStatistics();
    DoubleSummaryStatistics y =
        points.stream().mapToDouble(point -> local(frame, point).y()).summaryStatistics();
    while (((x.getMax() - x.getMin()) / along + 2)
            * (profile ? 1 : (y.getMax() - y.getMin()) / across + 2)
        > most) {
      along *= 2;
      across *= 2;
    }
    double column = Math.floor(x.getMin() / along + 0.5);
    double row = profile ? 0 : Math.floor(y.getMin() / across + 0.5);
    Point2 origin = frame.at(column * along, row * across);
    return new FoldMap.Bins(
        new Baseline(origin.x(), origin.y(), azimuth),
        along,
        profile ? 2 * along : across,
        (int) (Math.ceil(x.getMax() / along) - column) + 1,
        profile ? 1 : (int) (Math.ceil(y.getMax() / across) - row) + 1);
  }

  /** The median distance between stations that follow each other, or 1 m if there is just one. */
  static double spacing(List<Point3> receivers) {
    double[] gaps =
        IntStream.range(1, receivers.size())
            .mapToDouble(i -> receivers.get(i).onMap().distanceTo(receivers.get(i - 1).onMap()))
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    return gaps.length == 0 ? 1 : gaps[gaps.length / 2];
  }

  private static int step(SwathLayout.Cells cells) {
    return cells.count() > 1 ? cells.step() : 0;
  }

  private static int common(int one, int other, int third) {
    return Math.max(1, ArithmeticUtils.gcd(ArithmeticUtils.gcd(one, other), third));
  }

  private static Point2 local(Baseline frame, Point2 point) {
    double east = Math.sin(Math.toRadians(frame.azimuth()));
    double north = Math.cos(Math.toRadians(frame.azimuth()));
    double x = point.x() - frame.x();
    double y = point.y() - frame.y();
    return new Point2(x * east + y * north, y * east - x * north);
  }
}
