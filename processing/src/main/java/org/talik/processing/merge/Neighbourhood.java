package org.talik.processing.merge;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * When one trace's arrival comes at the stations around it. Their times lie on a line against
 * offset, and the trace is late by as much as it lies off that line.
 *
 * @param neighbours the nearest first
 * @param period the dominant one, in samples
 */
record Neighbourhood(List<Neighbour> neighbours, double period) {
  private static final int LEAST = 4;
  private static final int FITTED = 6;

  /** With its offset from the trace's, and how many samples later the arrival is there. */
  record Neighbour(Clock clock, double offset, double lag, double likeness) {}

  /**
   * How many samples late the trace is.
   *
   * @param sharp whether the neighbours are so alike and agree so well that it needs no other
   *     support
   */
  record Lateness(double samples, boolean sharp, double period) {}

  /** Siegel's repeated median finds the line, and least squares on those near it refine it. */
  Optional<Lateness> lateness(Set<Clock> distrusted) {
    List<Neighbour> trusted =
        neighbours.stream().filter(one -> !distrusted.contains(one.clock)).toList();
    // Where the arrivals bend, only the nearest lie on a line.
    return fit(trusted).or(() -> fit(trusted.subList(0, Math.min(LEAST + 1, trusted.size()))));
  }

  private Optional<Lateness> fit(List<Neighbour> used) {
    if (used.size() < LEAST) {
      return Optional.empty();
    }
    double slope =
        repeatedMedianSlope(
            used.stream().mapToDouble(Neighbour::offset).toArray(),
            used.stream().mapToDouble(Neighbour::lag).toArray());
    double intercept = median(used.stream().mapToDouble(one -> one.lag - slope * one.offset));
    ToDoubleFunction<Neighbour> misfit = one -> Math.abs(one.lag - intercept - slope * one.offset);
    double scatter = 1.4826 * median(used.stream().mapToDouble(misfit));
    SimpleRegression line = new SimpleRegression();
    List<Neighbour> near =
        used.stream()
            .filter(
                one ->
                    misfit.applyAsDouble(one)
                        <= Math.min(period / 8, Math.max(period / 40, 3 * scatter)))
            .toList();
    near.stream()
        .limit(scatter <= period / 80 ? near.size() : FITTED)
        .forEach(one -> line.addData(one.offset, one.lag));
    boolean sharp =
        near.size() >= FITTED - 1
            && 4 * near.size() >= 3 * used.size()
            && scatter <= period / 40
            && median(near.stream().mapToDouble(Neighbour::likeness)) >= 0.9;
    return line.getN() < LEAST || Double.isNaN(line.getIntercept())
        ? Optional.empty()
        : Optional.of(new Lateness(-line.getIntercept(), sharp, period));
  }

  static double repeatedMedianSlope(double[] x, double[] y) {
    return median(
        IntStream.range(0, x.length)
            .mapToDouble(
                i ->
                    median(
                        IntStream.range(0, x.length)
                            .mapToDouble(j -> (y[j] - y[i]) / (x[j] - x[i])))));
  }

  /** Of the finite values; NaN if there are none. */
  static double median(DoubleStream values) {
    return new Median().evaluate(values.filter(Double::isFinite).toArray());
  }
}
