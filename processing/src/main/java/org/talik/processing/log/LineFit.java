package org.talik.processing.log;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A straight line through pairs of values. Figures that the pairs do not determine are NaN.
 *
 * @param correlation Pearson's coefficient
 * @param misfit the root mean square of y about the line
 */
public record LineFit(
    int count, double intercept, double slope, double correlation, double misfit) {
  /** Minimises the misfit in y. Pairs with a missing value are left out. */
  public static LineFit leastSquares(double[] x, double[] y) {
    return fit(x, y, SimpleRegression::getSlope);
  }

  /** The reduced major axis: through the means, with the ratio of the deviations as its slope. */
  public static LineFit majorAxis(double[] x, double[] y) {
    return fit(
        x,
        y,
        sums ->
            Math.signum(sums.getSlope())
                * Math.sqrt(sums.getTotalSumSquares() / sums.getXSumSquares()));
  }

  public double at(double x) {
    return intercept + slope * x;
  }

  private static LineFit fit(double[] x, double[] y, ToDoubleFunction<SimpleRegression> slopeOf) {
    int[] pairs = IntStream.range(0, x.length).filter(i -> Double.isFinite(x[i] + y[i])).toArray();
    SimpleRegression sums = new SimpleRegression();
    Arrays.stream(pairs).forEach(i -> sums.addData(x[i], y[i]));
    double slope = slopeOf.applyAsDouble(sums);
    double intercept =
        Arrays.stream(pairs).mapToDouble(i -> y[i] - slope * x[i]).average().orElse(Double.NaN);
    double variance =
        Arrays.stream(pairs)
            .mapToDouble(i -> Math.pow(y[i] - intercept - slope * x[i], 2))
            .average()
            .orElse(Double.NaN);
    return new LineFit(pairs.length, intercept, slope, sums.getR(), Math.sqrt(variance));
  }
}
