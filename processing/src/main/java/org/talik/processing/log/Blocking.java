package org.talik.processing.log;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.talik.model.log.Log;
import org.talik.model.log.Spread;
import org.talik.model.task.Progress;
import org.talik.model.well.Interval;

/** Replaces a log by its mean in each of a series of blocks. Gaps stay gaps. */
public final class Blocking {
  private Blocking() {}

  /** Blocks of one thickness in metres, counted from depth zero. */
  public static Log evenly(Log log, double thickness, LogFilters.Mean mean) {
    LogFilters.requireContinuous(log, thickness);
    return blocked(log, mean, i -> (long) Math.floor(log.depth(i) / thickness + 1e-9));
  }

  /** One block for each unit. Samples outside every unit are left out. */
  public static Log byUnits(Log log, List<Interval> units, LogFilters.Mean mean) {
    Log terms = mean.forward(log);
    double[] result = new double[log.count()];
    Arrays.fill(result, Double.NaN);
    for (Interval unit : units) {
      Arrays.fill(
          result,
          log.firstFrom(unit.top()),
          log.firstFrom(Math.nextUp(unit.base())),
          mean.back(terms.over(unit.top(), unit.base()).mean()));
    }
    Log blocked = log.mapped(log.name(), log.unit(), i -> result[i]);
    if (blocked.count() == 0) {
      throw new IllegalArgumentException(log.reach() + " does not overlap any of the units.");
    }
    return blocked;
  }

  /**
   * The blocks that fit best by least squares when each boundary has a price, found exactly by
   * pruned dynamic programming (PELT).
   *
   * @param thinnest the least thickness of a block in metres
   * @param contrast the least contrast for which a bed of that thickness is kept, in standard
   *     deviations of the whole log; a thicker bed needs less
   */
  public static Log atChanges(
      Log log, double thinnest, double contrast, LogFilters.Mean mean, Progress progress) {
    LogFilters.requireContinuous(log, thinnest);
    if (!(contrast > 0)) {
      throw new IllegalArgumentException("The contrast must be above zero.");
    }
    Log terms = mean.forward(log);
    Spread all = terms.over(log.top(0), log.base(log.count() - 1));
    int fewest = (int) Math.max(1, Math.min(log.count(), Math.round(thinnest / log.spacing())));
    long[] blocks = new long[log.count()];
    for (int[] run : LogFilters.runsOf(log)) {
      double[] scaled =
          IntStream.range(run[0], run[1])
              .mapToDouble(i -> (terms.value(i) - all.mean()) / all.deviation())
              .toArray();
      int[] starts =
          all.deviation() > 0
              ? partition(scaled, fewest, fewest * contrast * contrast / 2, progress)
              : new int[scaled.length + 1];
      for (int end = scaled.length; end > 0; end = starts[end]) {
        Arrays.fill(blocks, run[0] + starts[end], run[0] + end, run[0] + end);
      }
    }
    return blocked(log, mean, i -> blocks[i]);
  }

  /** For each count of samples, where the last block of their best partition starts. */
  private static int[] partition(double[] values, int fewest, double price, Progress progress) {
    int count = values.length;
    double[] sums = new double[count + 1];
    for (int i = 0; i < count; i++) {
      sums[i + 1] = sums[i] + values[i];
    }
    // The sum of the squared values is the same for every partition, so costs leave it out.
    double[] best = new double[count + 1];
    int[] starts = new int[count + 1];
    int[] candidates = new int[count + 1];
    int[] expiry = new int[count + 1];
    double[] costs = new double[count + 1];
    Arrays.fill(expiry, Integer.MAX_VALUE);
    int open = 0;
    for (int end = fewest; end <= count; end++) {
      progress.report(end / (double) count);
      if (end == fewest || end >= 2 * fewest) {
        candidates[open++] = end - fewest;
      }
      best[end] = Double.POSITIVE_INFINITY;
      for (int k = 0; k < open; k++) {
        int start = candidates[k];
        double sum = sums[end] - sums[start];
        costs[k] = best[start] - sum * sum / (end - start);
        if (costs[k] + price < best[end]) {
          best[end] = costs[k] + price;
          starts[end] = start;
        }
      }
      int kept = 0;
      for (int k = 0; k < open; k++) {
        int start = candidates[k];
        // A beaten start stays until the boundary that beat it can itself begin a block.
        if (costs[k] >= best[end]) {
          expiry[start] = Math.min(expiry[start], end + fewest);
        }
        if (expiry[start] > end + 1) {
          candidates[kept++] = start;
        }
      }
      open = kept;
    }
    return starts;
  }

  private static Log blocked(Log log, LogFilters.Mean mean, IntToLongFunction blockOf) {
    Log terms = mean.forward(log);
    double[] result = new double[log.count()];
    int first = 0;
    for (int i = 0; i < log.count(); i++) {
      if (!log.joinsNext(i) || blockOf.applyAsLong(i + 1) != blockOf.applyAsLong(i)) {
        Arrays.fill(
            result,
            first,
            i + 1,
            i == first ? log.value(i) : mean.back(terms.over(log.top(first), log.base(i)).mean()));
        first = i + 1;
      }
    }
    return log.mapped(log.name(), log.unit(), i -> result[i]);
  }
}
