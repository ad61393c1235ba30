package org.talik.render.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.talik.model.space.Point2;

/**
 * Where another line meets a traverse: at one place if it crosses, and at many if it runs along it.
 *
 * @param touches in the other line's order
 */
record Meeting(List<Touch> touches) {
  private static final double COLUMNS_OF_A_RUN = 6;

  /** A place on the traverse, and the fractional index of the other line's point there. */
  record Touch(double u, double index) {
    /** Interpolates something known at each of the other line's points. */
    double valueOf(IntToDoubleFunction values) {
      double before = values.applyAsDouble((int) index);
      return before
          + (values.applyAsDouble((int) Math.ceil(index)) - before) * (index - Math.floor(index));
    }
  }

  boolean crosses() {
    return touches.size() == 1;
  }

  static List<Meeting> of(Traverse traverse, int count, IntFunction<Point2> points) {
    List<Meeting> meetings = new ArrayList<>();
    if (traverse.spacing() == 0) {
      return meetings;
    }
    List<Traverse.Foot> feet =
        IntStream.range(0, count).mapToObj(k -> traverse.footOf(points.apply(k))).toList();
    IntPredicate on =
        k ->
            k < count
                && feet.get(k).abreast()
                && Math.abs(feet.get(k).offset()) <= traverse.tolerance();
    int start = 0;
    for (int k = 0; k < count; k++) {
      if (!on.test(k)) {
        start = k + 1;
        if (k + 1 < count
            && !on.test(k + 1)
            && feet.get(k).offset() * feet.get(k + 1).offset() < 0) {
          crossing(traverse, points.apply(k), points.apply(k + 1), k)
              .ifPresent(touch -> meetings.add(new Meeting(List.of(touch))));
        }
      } else if (!on.test(k + 1)) {
        List<Touch> run =
            IntStream.rangeClosed(start, k).mapToObj(n -> new Touch(feet.get(n).u(), n)).toList();
        DoubleSummaryStatistics span = run.stream().mapToDouble(Touch::u).summaryStatistics();
        meetings.add(
            new Meeting(
                span.getMax() - span.getMin() >= COLUMNS_OF_A_RUN
                    ? run
                    : List.of(
                        Collections.min(
                            run,
                            Comparator.comparingDouble(
                                touch -> Math.abs(feet.get((int) touch.index()).offset()))))));
      }
    }
    return meetings;
  }

  private static Optional<Touch> crossing(Traverse traverse, Point2 from, Point2 to, int index) {
    return traverse.crossing(from, to).stream()
        .boxed()
        .findFirst()
        .flatMap(
            fraction ->
                Optional.of(traverse.footOf(Plane.between(from.at(0), to.at(0), fraction).onMap()))
                    .filter(Traverse.Foot::abreast)
                    .map(foot -> new Touch(foot.u(), index + fraction)));
  }
}
