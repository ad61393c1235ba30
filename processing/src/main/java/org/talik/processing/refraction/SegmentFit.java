package org.talik.processing.refraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.talik.model.space.Point2;

/**
 * Fits joined straight segments, each flatter than the one before, from the origin through picks.
 */
final class SegmentFit {
  private static final int MOST_KNEES_TRIED = 24;

  /** A fit and its sum of squared residuals. */
  record Fit(List<Point2> ends, double misfit) {}

  private SegmentFit() {}

  /** Every fit with knees at trial offsets, best first. Points are offset and time. */
  static List<Fit> all(List<Point2> points, int layers) {
    double[] offsets =
        points.stream().mapToDouble(Point2::x).filter(x -> x > 0).sorted().distinct().toArray();
    List<Fit> fits = new ArrayList<>();
    if (offsets.length < 2 * layers - 1) {
      return fits;
    }
    double far = offsets[offsets.length - 1];
    if (layers == 1) {
      return through(points, far).stream().toList();
    }
    // Knees crowd towards the shot, and leave the last segment two offsets.
    double[] knees =
        IntStream.range(0, MOST_KNEES_TRIED)
            .mapToDouble(
                i ->
                    offsets[0]
                        * Math.pow(
                            offsets[offsets.length - 2] / offsets[0],
                            i / (double) MOST_KNEES_TRIED))
            .toArray();

    for (double knee : knees) {
      if (layers == 2) {
        through(points, knee, far).ifPresent(fits::add);
      }
      for (double second : knees) {
        if (layers == 3
            && Arrays.stream(offsets).filter(x -> x > knee && x <= second).limit(2).count() == 2) {
          through(points, knee, second, far).ifPresent(fits::add);
        }
      }
    }
    fits.sort(Comparator.comparingDouble(Fit::misfit));
    return fits;
  }

  /** The best fit, with its knees refined between the trial offsets. */
  static Optional<Fit> best(List<Point2> points, int layers) {
    return all(points, layers).stream().findFirst().map(fit -> refined(points, fit));
  }

  private static Fit refined(List<Point2> points, Fit start) {
    Fit best = start;
    double nearest = points.stream().mapToDouble(Point2::x).filter(x -> x > 0).min().orElseThrow();
    for (double step = 0.08; step > 1e-4; step *= 0.8) {
      for (int move = 0; move < 2 * (start.ends().size() - 1); move++) {
        double[] knees = best.ends().stream().mapToDouble(Point2::x).toArray();
        int knee = move / 2;
        knees[knee] *= move % 2 == 0 ? 1 + step : 1 - step;
        if (knees[0] >= nearest
            && IntStream.range(1, knees.length)
                .allMatch(
                    k ->
                        points.stream()
                                .filter(point -> point.x() > knees[k - 1] && point.x() <= knees[k])
                                .count()
                            >= 2)) {
          Fit tried = through(points, knees).orElse(best);
          best = tried.misfit() < best.misfit() ? tried : best;
        }
      }
    }
    return best;
  }

  private static Optional<Fit> through(List<Point2> points, double... ends) {
    int count = ends.length;
    double[][] normal = new double[count][count];
    double[] right = new double[count];
    double[] run = new double[count];
    double misfit = 0;
    for (Point2 point : points) {
      for (int k = 0; k < count; k++) {
        run[k] = Math.max(0, Math.min(point.x(), ends[k]) - (k == 0 ? 0 : ends[k - 1]));
      }
      for (int k = 0; k < count; k++) {
        right[k] += run[k] * point.y();
        for (int j = 0; j < count; j++) {
          normal[k][j] += run[k] * run[j];
        }
      }
      misfit += point.y() * point.y();
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(normal, false)).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    double[] slowness = solver.solve(new ArrayRealVector(right)).toArray();
    List<Point2> knots = new ArrayList<>();
    double time = 0;
    for (int k = 0; k < count; k++) {
      if (!(slowness[k] > 0)
          || (k > 0 && slowness[k] > slowness[k - 1] / LayeredModel.LEAST_CONTRAST)) {
        return Optional.empty();
      }
      time += slowness[k] * (ends[k] - (k == 0 ? 0 : ends[k - 1]));
      knots.add(new Point2(ends[k], time));
      misfit -= slowness[k] * right[k];
    }
    return Optional.of(new Fit(knots, misfit));
  }
}
