package org.talik.processing.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.talik.model.log.Log;
import org.talik.model.log.Spread;
import org.talik.model.task.Progress;

/** Despikes and averages logs. No window reaches across a gap, and no gap is filled. */
public final class LogFilters {
  private static final double DEVIATIONS_PER_MAD = 1.4826;

  /** How values are averaged. */
  public enum Mean {
    ARITHMETIC,
    /** The mean of the reciprocals, which keeps the travel time of a velocity log. */
    HARMONIC,
    /** The mean of the logarithms, which suits resistivity. */
    GEOMETRIC;

    /** The log in the terms that are averaged. */
    Log forward(Log log) {
      if (this != ARITHMETIC && IntStream.range(0, log.count()).anyMatch(i -> log.value(i) <= 0)) {
        throw new IllegalArgumentException(
            log.name() + " has values of zero or less, so it has only an arithmetic mean.");
      }
      return log.mapped(
          log.name(),
          log.unit(),
          i -> this == GEOMETRIC ? Math.log(log.value(i)) : back(log.value(i)));
    }

    double back(double mean) {
      return switch (this) {
        case ARITHMETIC -> mean;
        case HARMONIC -> 1 / mean;
        case GEOMETRIC -> Math.exp(mean);
      };
    }
  }

  private LogFilters() {}

  /**
   * Hampel's filter: a value is a spike if it lies more than some robust deviations from the median
   * of the window around it. A step between two thick beds passes unchanged.
   *
   * @param window in metres; at least five samples are used
   * @param replace whether a spike becomes the median, rather than a gap
   */
  public static Log despike(
      Log log, double window, double deviations, boolean replace, Progress progress) {
    requireContinuous(log, window);
    if (!(deviations > 0)) {
      throw new IllegalArgumentException("The threshold must be above zero.");
    }
    int half = (int) Math.max(2, Math.min(log.count(), Math.round(window / log.spacing() / 2)));
    // A short window can be flat by chance, and would then call ordinary noise a spike.
    double noise =
        median(
                IntStream.range(1, log.count())
                    .mapToDouble(i -> Math.abs(log.value(i) - log.value(i - 1)))
                    .toArray())
            / Math.sqrt(2);
    double[] result = new double[log.count()];
    for (int[] run : runsOf(log)) {
      for (int i = run[0]; i < run[1]; i++) {
        progress.report(i / (double) log.count());
        double[] around =
            IntStream.range(Math.max(run[0], i - half), Math.min(run[1], i + half + 1))
                .mapToDouble(log::value)
                .toArray();
        double middle = median(around);
        double scatter =
            median(Arrays.stream(around).map(value -> Math.abs(value - middle)).toArray());
        boolean spike =
            Math.abs(log.value(i) - middle)
                > deviations * DEVIATIONS_PER_MAD * Math.max(scatter, noise);
        result[i] = !spike ? log.value(i) : replace ? middle : Double.NaN;
      }
    }
    return log.mapped(log.name(), log.unit(), i -> result[i]);
  }

  /** A running mean over a window in metres, weighted by length. */
  public static Log average(Log log, double window, Mean mean, Progress progress) {
    requireContinuous(log, window);
    Log terms = mean.forward(log);
    double[] result = new double[log.count()];
    for (int[] run : runsOf(log)) {
      for (int i = run[0]; i < run[1]; i++) {
        progress.report(i / (double) log.count());
        Spread around =
            terms.over(
                Math.max(log.top(run[0]), log.depth(i) - window / 2),
                Math.min(log.base(run[1] - 1), log.depth(i) + window / 2));
        result[i] = around.count() == 0 ? log.value(i) : mean.back(around.mean());
      }
    }
    return log.mapped(log.name(), log.unit(), i -> result[i]);
  }

  /** The first sample and one past the last of each stretch without a gap. */
  static List<int[]> runsOf(Log log) {
    List<int[]> runs = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < log.count(); i++) {
      if (!log.joinsNext(i)) {
        runs.add(new int[] {first, i + 1});
        first = i + 1;
      }
    }
    return runs;
  }

  static void requireContinuous(Log log, double length) {
    if (log.kind() != Log.Kind.CONTINUOUS) {
      throw new IllegalArgumentException(
          log.name() + " holds separate samples, not a continuous curve; choose another log.");
    }
    if (!(length > 0)) {
      throw new IllegalArgumentException("Give a length above zero.");
    }
  }

  static double median(double[] values) {
    return new Median().evaluate(values);
  }
}
