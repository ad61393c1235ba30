package org.talik.processing.radar;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.talik.model.radar.Curve;
import org.talik.model.radar.Setup;
import org.talik.model.space.Point2;

/**
 * A curve fitted to its picks by least squares. Errors are half-widths at 95 %, from the picks'
 * scatter and from the error of time zero.
 *
 * @param misfit the RMS residual, in seconds
 */
public record CurveFit(Curve curve, double velocityError, double depthError, double misfit) {
  /** One more than a diffraction has unknowns, so that the scatter can be told. */
  public static final int FEWEST_PICKS = 4;

  private static final double STEP = 1e-6;

  private record Solution(
      Curve curve, double velocityVariance, double depthVariance, double[] residuals) {}

  /**
   * Fits a curve, starting from where it lies.
   *
   * @param interval of the samples, in seconds; no pick is trusted to better than a quarter of it
   * @throws IllegalArgumentException if the picks do not settle it
   */
  public static CurveFit of(Curve start, Setup setup, double interval) {
    if (start.picks().stream().mapToDouble(Point2::x).distinct().count() < FEWEST_PICKS) {
      throw new IllegalArgumentException(
          "A fit needs picks on at least " + FEWEST_PICKS + " traces.");
    }
    try {
      Solution best = solve(start, setup, interval);
      Curve early =
          solve(best.curve, setup.withTimeZero(setup.timeZero() - setup.timeZeroError()), interval)
              .curve;
      double[] residuals = best.residuals;
      int free = residuals.length - (start.kind() == Curve.Kind.DIFFRACTION ? 3 : 2);
      double squares = Arrays.stream(residuals).map(r -> r * r).sum();
      // Picks that stray together, as along interfering events, count as fewer.
      double together =
          Math.max(
              0,
              Math.min(
                  0.95,
                  IntStream.range(1, residuals.length)
                          .mapToDouble(k -> residuals[k] * residuals[k - 1])
                          .sum()
                      / Math.max(squares, 1e-12)));
      double variance =
          Math.max(squares / free * (1 + together) / (1 - together), 1.0 / 16)
              * Math.pow(new TDistribution(null, free).inverseCumulativeProbability(0.975), 2);
      return new CurveFit(
          best.curve,
          Math.hypot(
              Math.sqrt(variance * best.velocityVariance),
              1.96 * (early.velocity() - best.curve.velocity())),
          Math.hypot(
              Math.sqrt(variance * best.depthVariance),
              1.96 * (early.depth() - best.curve.depth())),
          interval * Math.sqrt(squares / residuals.length));
    } catch (MathIllegalStateException | MathIllegalArgumentException e) {
      throw new IllegalArgumentException(
          "These picks do not settle a curve. Pick further down its limbs.", e);
    }
  }

  /** The unknowns are the logarithm of the velocity, and the time and position in samples. */
  private static Solution solve(Curve start, Setup setup, double interval) {
    List<Point2> picks =
        start.picks().stream().sorted(Comparator.comparingDouble(Point2::x)).toList();
    boolean point = start.kind() == Curve.Kind.DIFFRACTION;
    double metres = start.velocity() * interval;
    Function<double[], Curve> curveOf =
        p ->
            new Curve(
                start.kind(),
                start.gather(),
                point ? start.position() + p[2] * metres : 0,
                (start.kind() == Curve.Kind.DIRECT ? p[1] : Math.abs(p[1])) * interval,
                start.velocity() * Math.exp(Math.max(-9, Math.min(9, p[0]))),
                List.of());
    UnaryOperator<double[]> times =
        p -> {
          Curve curve = curveOf.apply(p);
          return picks.stream()
              .mapToDouble(pick -> curve.timeAt(pick.x(), setup.separation()) / interval)
              .toArray();
        };
    LeastSquaresOptimizer.Optimum found =
        new LevenbergMarquardtOptimizer()
            .optimize(
                new LeastSquaresBuilder()
                    .start(
                        Arrays.copyOf(
                            new double[] {0, start.time() == 0 ? 1 : start.time() / interval},
                            point ? 3 : 2))
                    .model(times::apply, p -> slopes(times, p))
                    .target(
                        picks.stream()
                            .mapToDouble(pick -> (pick.y() - setup.timeZero()) / interval)
                            .toArray())
                    .maxEvaluations(500)
                    .maxIterations(500)
                    .build());
    double[] p = found.getPoint().toArray();
    Curve curve = curveOf.apply(p).withPicks(start.picks());
    double[][] covariance = found.getCovariances(1e-14).getData();
    if (!(covariance[0][0] < 100) || Math.abs(p[0]) >= 9) {
      throw new MathIllegalStateException();
    }
    double relative =
        covariance[0][0] + 2 * covariance[0][1] / p[1] + covariance[1][1] / (p[1] * p[1]);
    return new Solution(
        curve,
        Math.pow(curve.velocity(), 2) * covariance[0][0],
        curve.depth() == 0 ? 0 : Math.pow(curve.depth(), 2) * Math.max(0, relative),
        found.getResiduals().toArray());
  }

  private static double[][] slopes(UnaryOperator<double[]> times, double[] at) {
    double[] here = times.apply(at);
    double[][] slopes = new double[here.length][at.length];
    for (int unknown = 0; unknown < at.length; unknown++) {
      double[] moved = at.clone();
      moved[unknown] += STEP;
      double[] there = times.apply(moved);
      for (int k = 0; k < here.length; k++) {
        slopes[k][unknown] = (there[k] - here[k]) / STEP;
      }
    }
    return slopes;
  }
}
