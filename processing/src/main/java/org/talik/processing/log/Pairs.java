package org.talik.processing.log;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.log.Log;
import org.talik.model.log.Spread;
import org.talik.model.task.Progress;

/** Two logs at the same depths. */
public record Pairs(double[] depths, double[] reference, double[] log) {
  /**
   * Reads a log at each sample of a reference such as core.
   *
   * @param window the length in metres over which the log is averaged around a sample; a sample
   *     that is an interval uses its own length
   */
  public static Pairs of(Log reference, Log log, double window) {
    if (!(window >= 0)) {
      throw new IllegalArgumentException("The window cannot be negative.");
    }
    double[] read =
        IntStream.range(0, reference.count())
            .mapToDouble(i -> read(log, reference, i, window))
            .toArray();
    int[] kept = IntStream.range(0, read.length).filter(i -> Double.isFinite(read[i])).toArray();
    return new Pairs(
        Arrays.stream(kept).mapToDouble(reference::depth).toArray(),
        Arrays.stream(kept).mapToDouble(reference::value).toArray(),
        Arrays.stream(kept).mapToDouble(i -> read[i]).toArray());
  }

  /** As {@link #of}, but logs that do not meet are an {@link IllegalArgumentException}. */
  public static Pairs required(Log reference, Log log, double window) {
    Pairs pairs = of(reference, log, window);
    if (pairs.count() == 0) {
      throw new IllegalArgumentException(
          reference.reach() + " and " + log.reach() + " have no values at the same depth.");
    }
    return pairs;
  }

  /** A log at one sample of another: its mean if the sample is an interval that it half covers. */
  public static double read(Log log, Log index, int sample, double window) {
    double depth = index.depth(sample);
    if (index.kind() == Log.Kind.INTERVALS) {
      Spread inside = log.over(index.top(sample), index.base(sample));
      return inside.coverage() < 0.5 ? Double.NaN : inside.mean();
    }
    double there = log.at(depth);
    return window == 0 || (Double.isNaN(there) && log.kind() != Log.Kind.POINTS)
        ? there
        : log.over(depth - window / 2, depth + window / 2).mean();
  }

  /**
   * The shift in metres, positive down, at which the reference correlates best with the log. Shifts
   * that lose more than a fifth of the pairs are not tried, and it needs five pairs.
   */
  public static double bestShift(
      Log reference, Log log, double window, double farthest, Progress progress) {
    int unshifted = required(reference, log, window).count();
    if (unshifted < 5) {
      throw new IllegalArgumentException(
          "Only "
              + unshifted
              + " samples of "
              + reference.name()
              + " meet "
              + log.name()
              + "; a shift needs five.");
    }
    double best = 0;
    double highest = -1;
    for (int turn = 0; turn <= 400; turn++) {
      progress.report(turn / 400.0);
      int steps = turn % 2 == 0 ? turn / 2 : -(turn + 1) / 2;
      double shift = farthest * steps / 200;
      Pairs pairs = of(reference.shifted(shift), log, window);
      double correlation = pairs.fit().correlation();
      if (pairs.count() >= 0.8 * unshifted && correlation > highest + 1e-9) {
        highest = correlation;
        best = shift;
      }
    }
    return best;
  }

  public int count() {
    return depths.length;
  }

  /** The log as a straight line in the reference. */
  public LineFit fit() {
    return LineFit.leastSquares(reference, log);
  }

  /** The mean of the log less the reference. */
  public double bias() {
    return differences().average().orElse(Double.NaN);
  }

  public double rmsDifference() {
    return Math.sqrt(
        differences().map(difference -> difference * difference).average().orElse(Double.NaN));
  }

  private DoubleStream differences() {
    return IntStream.range(0, count()).mapToDouble(i -> log[i] - reference[i]);
  }
}
